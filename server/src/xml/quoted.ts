// A message that was copied out of JSON or CSV with its escapes still on.
import { skipWhitespace, skipWhitespaceBack } from './characters';
import { replace } from './text';
import type { XmlFault } from './tree';

/** The first attribute, after any comments, with its quotes escaped or doubled. No well-formed text starts so. */
const ESCAPED_START =
  /^[^<]*(?:<!--(?:[^-]|-(?!-))*-->[^<]*)*(?<tag><(?:\?xml|[\w:.-]+))(?:\s|\\+[nrt])+[\w:.-]+=(?:(?<json>\\+")|""[^"\s<>]+"")/d;
const MAX_START_LENGTH = 4096;

const AS_JSON = 'JSON-escaped, as a string';
const AS_CSV = 'CSV-quoted, with each " doubled';

/** The one fault of a text that is escaped as a whole. Whatever else a reader finds in it only echoes this. */
export function quotingFault(text: string, origin: number): XmlFault | undefined {
  const span = { start: skipWhitespace(text, origin), end: skipWhitespaceBack(text, text.length) };
  const written = text.slice(span.start, span.end);
  const isQuoted = /^"(?:\\[nrt]|\s){0,100}</.test(written) && written.endsWith('"');
  const inner = isQuoted ? written.slice(1, -1) : written;
  const quote = inner.indexOf('"');
  const isEscaped = quote < 0 ? isQuoted && inner.includes('\\') : inner[quote - 1] === '\\';
  const json = isEscaped && (isQuoted || inner.startsWith('<')) ? fromJson(inner) : undefined;
  const plain = json ?? (isQuoted && quote >= 0 ? fromCsv(inner) : undefined);
  if (plain === undefined) return embeddedFault(written, span.start);
  const fix = { title: 'Unescape the message', edits: [replace(span, plain)] };
  return { ...faultAt(span.start, json === undefined ? AS_CSV : AS_JSON), fix };
}

/** Such as a field of a JSON object or a CSV row. It has no fix, which would have to drop the other fields. */
function embeddedFault(written: string, origin: number): XmlFault | undefined {
  const match = ESCAPED_START.exec(written.slice(0, MAX_START_LENGTH));
  const tag = match?.indices?.groups?.tag;
  return tag && faultAt(origin + tag[0], match.groups?.json ? AS_JSON : AS_CSV);
}

function faultAt(start: number, how: string): XmlFault {
  return {
    code: 'xml-syntax',
    message: `The whole message is ${how}. It is not XML until it is unescaped, so nothing else is checked.`,
    span: { start, end: start + 1 },
  };
}

function fromJson(inner: string): string | undefined {
  try {
    return JSON.parse(`"${inner}"`) as string;
  } catch {
    return undefined;
  }
}

function fromCsv(inner: string): string | undefined {
  const parts = inner.split('""');
  return parts.some((part) => part.includes('"')) ? undefined : parts.join('"');
}
