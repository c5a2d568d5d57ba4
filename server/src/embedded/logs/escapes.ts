// What loggers do to the text of a message, besides the escapes of any host.
import { editsFor, Rewritten } from '../rewritten';

/** A terminal's colour code: as it is, in JSON, or as rsyslog writes it. */
export const COLOUR = '(?:\\x1B|\\\\u001[bB]|#033)\\[[\\d;]{0,40}[mK]';
export const COLOURS = new RegExp(COLOUR, 'g');

/** HttpClient's wire log. It shows the length before each chunk of a body too. */
const WIRE = /\[\\r\]\[\\n\][\da-f]{1,6}\[\\r\]\[\\n\]|\[\\[rn]\]|(?:\[0x[\da-f]{1,2}\]){1,400}/gi;
/** rsyslog's tab, line feed and carriage return, and the separator that keeps an entry on one line. */
const LINE_ENDS = /(?<!&)#01[125]|\u2028/g;

const MASK_IN_VALUE = /\**(?:redacted|masked)\*+|\*{2,}(?:[-:. ]\*{2,})+|\*{3,}|\[(?:redacted|masked|hidden|filtered)\]/
  .source;
/** These are masks only as a whole value, since base64 may hold any letters. */
const MASK_WORD = /(?:&lt;|[(_]*)(?:redacted|masked|hidden)(?:&gt;|[)_]*)/.source;
const CROSSED_OUT = /[\dA-F:-]{0,60}(?:[X#•●][:-]?){3}[\dA-F:X#•●-]{0,60}/.source;
const MASK = new RegExp(`${MASK_IN_VALUE}|(?<=>)(?:${MASK_WORD}|${CROSSED_OUT})(?=<)`, 'gi');
/** Far quicker, and false for most messages. */
const MAY_HAVE_MASK = /\*\*|\[|[Xx#•●][Xx#•●]|EDACTED|edacted|ASKED|asked|IDDEN|idden/;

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

export function withPlainLineEnds(source: string): Rewritten {
  const meaning = ([escape]: RegExpExecArray): string =>
    escape.length === 1 ? '\n' : String.fromCharCode(parseInt(escape.slice(1), 8));
  return new Rewritten(source, editsFor(source, LINE_ENDS, meaning));
}

/** A masked value becomes a template's placeholder. */
export function withPlaceholders(source: string, root: number): Rewritten | undefined {
  if (!MAY_HAVE_MASK.test(source)) return undefined;
  return new Rewritten(
    source,
    editsFor(source, MASK, ({ 0: mask, index }) => (index > root ? `{{ ${mask} }}` : undefined)),
  );
}
