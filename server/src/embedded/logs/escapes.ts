// What loggers do to the text of a message, besides the escapes of any host.
import { editsFor, Rewritten } from '../rewritten';

/** A terminal's colour code: as it is, in JSON, or as rsyslog writes it. */
export const COLOUR = '(?:\\x1B|\\\\u001[bB]|#033)\\[[\\d;]{0,40}[mK]';
export const COLOURS = new RegExp(COLOUR, 'g');

/** HttpClient's wire log. It shows the length before each chunk of a body too. */
const WIRE = /\[\\r\]\[\\n\][\da-f]{1,6}\[\\r\]\[\\n\]|\[\\[rn]\]|(?:\[0x[\da-f]{1,2}\]){1,400}/gi;
/** rsyslog's tab, line feed and carriage return. */
const OCTAL = /(?<!&)#01[125]/g;

const STARS = /\*{2,}(?:[-:. ]\*{2,})+|\*{3,}/.source;
const WORDS = /\[(?:redacted|masked|hidden|filtered)\]|(?<=>)X{4,}(?:-X{2,})*(?=\d{0,4}<)/.source;
const MASK = new RegExp(`\\**(?:redacted|masked)\\*+|${STARS}|${WORDS}`, 'gi');

function fromWire(escape: string): string {
  if (escape[1] === '\\') return { '[\\n]': '\n', '[\\r]': '\r' }[escape] ?? '';
  return Buffer.from(escape.slice(1, -1).split('][').map(Number)).toString();
}

export function withoutColours(source: string): Rewritten | undefined {
  return source.includes('[')
    ? new Rewritten(
        source,
        editsFor(source, COLOURS, () => ''),
      )
    : undefined;
}

export function withoutWireEscapes(source: string): Rewritten | undefined {
  return source.includes('[')
    ? new Rewritten(
        source,
        editsFor(source, WIRE, ([escape]) => fromWire(escape)),
      )
    : undefined;
}

export function withoutOctalEscapes(source: string): Rewritten {
  const meaning = ([escape]: RegExpExecArray): string => String.fromCharCode(parseInt(escape.slice(1), 8));
  return new Rewritten(source, editsFor(source, OCTAL, meaning));
}

/** A masked value becomes a template's placeholder. */
export function withPlaceholders(source: string, root: number): Rewritten | undefined {
  if (!['*', '[', 'XXXX', 'xxxx'].some((sign) => source.includes(sign))) return undefined;
  return new Rewritten(
    source,
    editsFor(source, MASK, ({ 0: mask, index }) => (index > root ? `{{${mask}}}` : undefined)),
  );
}

export function withMasksAsWritten(words: string): string {
  return words.replace(new RegExp(`\\{\\{(${MASK.source}|[X-]+)\\}\\}`, 'gi'), '$1');
}
