import { isUtf8 } from 'node:buffer';
import { shorten } from '../base/wording';
import { STANDARD_DECLARATION } from './markup';
import { segmentsOf, type Segment, type UnicodeEncoding } from './mixed-encoding';
import { safeFix } from './source';
import { replace, type Fix } from './text';
import type { XmlFault } from './tree';

export interface DecodedFile {
  /** Without the byte order mark. */
  readonly text: string;
  /** How the bytes were read, as a TextDecoder name, `latin1`, or `mixed`. */
  readonly encoding: string;
  readonly hasMark: boolean;
  readonly fault?: XmlFault;
}

interface Label {
  readonly name: string;
  readonly offset: number;
}

const LABEL = /^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])([A-Za-z][\w.-]*)["']/;
const HEAD_LENGTH = 200;
const MIXED = 'mixed';

/** Decodes as an XML reader must: by the byte order mark, then by the declaration, else as UTF-8. */
export function decode(bytes: Buffer): DecodedFile {
  const encoding = encodingAtStart(bytes);
  const segments = segmentsOf(bytes, encoding);
  if (segments.length > 1) return decodeMixed(bytes, segments);
  const { 0: first, 1: second, 2: third } = bytes;
  const hasMark = first !== 0 && second !== 0;
  if (encoding !== 'utf-8') return decodeUnicode(bytes.subarray(hasMark ? 2 : 0), encoding, hasMark);
  if (first === 0xef && second === 0xbb && third === 0xbf) return decodeAfterUtf8Mark(bytes.subarray(3));

  const head = bytes.toString('latin1', 0, HEAD_LENGTH);
  if (head.startsWith(STANDARD_DECLARATION) && isUtf8(bytes))
    return { text: bytes.toString(), encoding: 'utf-8', hasMark: false };
  const label = labelIn(head);
  if (!label || isUnicode(label)) return decodeUnicode(bytes, 'utf-8', false);
  return decodeLegacy(bytes, label);
}

function encodingAtStart({ 0: first, 1: second }: Buffer): UnicodeEncoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

/** The fault matters only if the file is one document: a log may be written by several programs. */
function decodeMixed(bytes: Buffer, segments: readonly Segment[]): DecodedFile {
  const parts = segments.map(({ encoding, start, end }) =>
    read(bytes.subarray(start, end), encoding).replace(/^\uFEFF/, ''),
  );
  const text = parts.join('');
  const start = Math.max(0, Math.min(parts[0]!.length, text.length - 1));
  const message =
    'The file changes between UTF-8 and UTF-16 here, so no XML reader can read it. Save it in one encoding.';
  return {
    text,
    encoding: MIXED,
    hasMark: false,
    fault: { code: 'xml-encoding', message, span: { start, end: start + 1 } },
  };
}

function labelIn(text: string): Label | undefined {
  const match = LABEL.exec(text.slice(0, HEAD_LENGTH));
  return match ? { name: match[2]!, offset: match[1]!.length } : undefined;
}

function labelFault(label: Label, message: string, actual?: string): XmlFault {
  const span = { start: label.offset, end: label.offset + label.name.length };
  const fix: Fix | undefined = actual
    ? { title: `Declare ${actual}`, edits: [replace(span, actual)], applicability: 'safe' }
    : undefined;
  return { code: 'xml-encoding', message, span, fix };
}

function decodeUnicode(bytes: Buffer, encoding: string, hasMark: boolean): DecodedFile {
  if (encoding === 'utf-8' && !isUtf8(bytes)) return decodeBrokenUtf8(bytes, hasMark);
  const text = read(bytes, encoding);
  if (hasMark && text.startsWith('\uFEFF')) return { text, encoding, hasMark, fault: repeatedMarkFault(text) };
  const label = labelIn(text);
  const actual = encoding === 'utf-8' ? 'UTF-8' : 'UTF-16';
  // Java takes UTF16, with no hyphen, to be big-endian.
  const declared = label?.name
    .toLowerCase()
    .replace(/^utf16$/, 'utf-16be')
    .replace(/^utf-?/, 'utf-');
  if (!label || declared === encoding || declared === actual.toLowerCase()) return { text, encoding, hasMark };
  const message = `The file declares ${shorten(label.name)} but is saved as ${actual}. Save it as declared, or declare ${actual}.`;
  return { text, encoding, hasMark, fault: labelFault(label, message, actual) };
}

function repeatedMarkFault(text: string): XmlFault {
  const span = { start: 0, end: /^\uFEFF+/.exec(text)![0].length };
  const message = 'The file starts with more than one byte order mark. XML takes the second for text before the root.';
  return { code: 'xml-encoding', message, span, fix: safeFix('Keep one byte order mark', span, '') };
}

function isUnicode({ name }: Label): boolean {
  return /^utf-?(8|16)/i.test(name);
}

/** Xerces passes over the mark of UTF-8, and believes the declaration. */
function decodeAfterUtf8Mark(bytes: Buffer): DecodedFile {
  const label = labelIn(bytes.toString('latin1', 0, HEAD_LENGTH));
  const declared = label && !isUnicode(label) ? decodeLegacy(bytes, label) : undefined;
  if (!label || !declared || (declared.fault && !declared.fault.suspicion)) return decodeUnicode(bytes, 'utf-8', true);
  const isAsMarked = isUtf8(bytes);
  const message = `The file declares ${label.name} but starts with the byte order mark of UTF-8. XML readers differ on which to believe.`;
  const fault = { ...labelFault(label, message, isAsMarked ? 'UTF-8' : undefined), suspicion: true };
  return { ...(isAsMarked ? { text: bytes.toString(), encoding: 'utf-8' } : declared), hasMark: true, fault };
}

function decodeBrokenUtf8(bytes: Buffer, hasMark: boolean): DecodedFile {
  const text = bytes.toString('utf8');
  const rewritten = Buffer.from(text);
  const byteOffset = bytes.findIndex((byte, index) => byte !== rewritten[index]);
  const start = bytes.toString('utf8', 0, byteOffset).replace(/\uFFFD$/, '').length;
  const message =
    'The bytes here are not UTF-8, which the file is read as. It was probably saved in Windows-1252 ("ANSI"): ' +
    'save it as UTF-8, or declare its real encoding.';
  return {
    text,
    encoding: 'utf-8',
    hasMark,
    fault: { code: 'xml-encoding', message, span: { start, end: start + 1 } },
  };
}

function decodeLegacy(bytes: Buffer, label: Label): DecodedFile {
  const isAscii = /^(us-)?ascii$/i.test(label.name);
  const encoding = isAscii || /^(iso[-_]?8859[-_]1|latin-?1)$/i.test(label.name) ? 'latin1' : decoderName(label.name);
  if (encoding === undefined) {
    const fault = labelFault(
      label,
      `${shorten(label.name)} is not a known encoding. DUIS messages are normally UTF-8.`,
    );
    return { text: read(bytes, 'utf-8'), encoding: 'utf-8', hasMark: false, fault };
  }
  const beyondAscii = bytes.some((byte) => byte > 0x7f);
  if (beyondAscii && isUtf8(bytes)) {
    const message = `The file declares ${label.name} but its bytes look like UTF-8, so its accented letters will be misread.`;
    const fault = { ...labelFault(label, message, 'UTF-8'), suspicion: !isAscii };
    return { text: read(bytes, 'utf-8'), encoding: 'utf-8', hasMark: false, fault };
  }
  const fault =
    beyondAscii && isAscii ? labelFault(label, `The file declares ${label.name} but has bytes outside it.`) : undefined;
  return { text: read(bytes, encoding), encoding, hasMark: false, fault };
}

function decoderName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function read(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8' || encoding === 'latin1') return bytes.toString(encoding);
  // Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The bytes of `text` in the file's own encoding, or undefined if that encoding cannot be written. */
export function encode(text: string, { encoding, hasMark }: DecodedFile): Buffer | undefined {
  if (encoding === MIXED) return undefined;
  const marked = hasMark ? `\uFEFF${text}` : text;
  if (encoding === 'utf-8') return Buffer.from(marked);
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const byteOf = new Map(Array.from({ length: 256 }, (_, byte) => [read(Buffer.of(byte), encoding), byte]));
  const bytes = Buffer.alloc(text.length).map((_, index) => byteOf.get(text[index]!) ?? 0) as Buffer;
  if (read(bytes, encoding) !== text) return undefined;
  return hasMark ? Buffer.concat([Buffer.from('\uFEFF'), bytes]) : bytes;
}
