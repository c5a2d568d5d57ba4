// A global replace keeps some 30 bytes for each match, which a long value of whitespace turns into the whole heap.
import { isWhitespaceCode } from './characters';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const DROP = -1;
/** Below this length, as between two references, a buffer costs more than it saves. */
const SHORT = 13;

/** Maps each UTF-16 code unit, given the one before it, to another or to DROP. */
type Mapping = (code: number, previous: number) => number;

function rewrite(text: string, map: Mapping): string {
  return text.length < SHORT ? rewriteShort(text, map) : rewriteLong(text, map);
}

function rewriteShort(text: string, map: Mapping): string {
  let result = '';
  for (let index = 0; index < text.length; index++) {
    const mapped = map(text.charCodeAt(index), index > 0 ? text.charCodeAt(index - 1) : DROP);
    if (mapped !== DROP) result += String.fromCharCode(mapped);
  }
  return result;
}

function rewriteLong(text: string, map: Mapping): string {
  const isWide = /[\u0100-\uFFFF]/.test(text);
  const encoding = isWide ? 'utf16le' : 'latin1';
  const bytes = Buffer.from(text, encoding);
  const codes = isWide ? new Uint16Array(bytes.buffer, bytes.byteOffset, text.length) : bytes;
  let kept = 0;
  let previous = DROP;
  for (let index = 0; index < text.length; index++) {
    const code = codes[index]!;
    const mapped = map(code, previous);
    if (mapped !== DROP) codes[kept++] = mapped;
    previous = code;
  }
  return bytes.toString(encoding, 0, kept * codes.BYTES_PER_ELEMENT);
}

function asLineFeed(code: number, previous: number): number {
  if (code === RETURN) return LINE_FEED;
  return code === LINE_FEED && previous === RETURN ? DROP : code;
}

function asSpace(code: number, previous: number): number {
  const mapped = asLineFeed(code, previous);
  return mapped === LINE_FEED || mapped === TAB ? SPACE : mapped;
}

/** Line ends as XML reads them in text. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? rewrite(text, asLineFeed) : text;
}

/** Spaces as XML reads them in an attribute. */
export function whitespaceAsSpaces(text: string): string {
  return /[\t\n\r]/.test(text) ? rewrite(text, asSpace) : text;
}

export function withSingleSpaces(text: string): string {
  return rewrite(text, (code, previous) =>
    !isWhitespaceCode(code) ? code : isWhitespaceCode(previous) ? DROP : SPACE,
  );
}

export function withoutWhitespace(text: string): string {
  return rewrite(text, (code) => (isWhitespaceCode(code) ? DROP : code));
}
