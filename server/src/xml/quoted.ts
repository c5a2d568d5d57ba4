// A message that was copied out of JSON or CSV with its escapes still on.
import { skipBlanks, skipBlanksBack } from './characters';
import { replace } from './text';
import type { XmlFault } from './tree';

/** The one fault of a text that is escaped as a whole. Whatever else a reader finds in it only echoes this. */
export function quotingFault(text: string, origin: number): XmlFault | undefined {
  const span = { start: skipBlanks(text, origin), end: skipBlanksBack(text, text.length) };
  const written = text.slice(span.start, span.end);
  const isQuoted = /^"(?:\\[nrt]|\s){0,100}</.test(written) && written.endsWith('"');
  const inner = isQuoted ? written.slice(1, -1) : written;
  const quote = inner.indexOf('"');
  const isEscaped = quote < 0 ? isQuoted && inner.includes('\\') : inner[quote - 1] === '\\';
  const json = isEscaped && (isQuoted || inner.startsWith('<')) ? fromJson(inner) : undefined;
  const plain = json ?? (isQuoted && quote >= 0 ? fromCsv(inner) : undefined);
  if (plain === undefined) return undefined;
  const how = json === undefined ? 'CSV-quoted, with each " doubled' : 'JSON-escaped, as a string';
  return {
    code: 'xml-syntax',
    message: `The whole message is ${how}. It is not XML until it is unescaped, so nothing else is checked.`,
    span: { start: span.start, end: span.start + 1 },
    fix: { title: 'Unescape the message', edits: [replace(span, plain)] },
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
