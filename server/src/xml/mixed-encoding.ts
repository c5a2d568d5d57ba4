// A file that changes between UTF-8 and UTF-16, as when Windows PowerShell's ">>" appends to another program's log.

export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface Segment {
  readonly encoding: UnicodeEncoding;
  readonly start: number;
  readonly end: number;
}

// These patterns read bytes, as Latin-1.
const ASCII_IN_UTF16 = /(?:[\t\n\r -~]\0){8}/g;
const RUN_LENGTH = 16;
const ASCII_STRETCH = /[\t\n\r -~]{24}/;
const WORD = /[A-Za-z]{6}/;
/** It may be followed by the first byte, or the mark, of more UTF-16. */
const SHORT_LINES = /^[\t\n\r -~]{1,200}\n(?:[ -~]|\xFF\xFE|\xFE\xFF)?$/;
const MARKS: Readonly<Record<string, UnicodeEncoding>> = { '\xFF\xFE': 'utf-16le', '\xFE\xFF': 'utf-16be' };

/** The stretches of each encoding, with their byte order marks. Most files have one. */
export function segmentsOf(buffer: Buffer, first: UnicodeEncoding): Segment[] {
  if (!buffer.includes(0)) return [{ encoding: first, start: 0, end: buffer.length }];
  const bytes = buffer.toString('latin1');
  const segments: Segment[] = first === 'utf-8' ? [] : [utf16From(bytes, first, 0, 2)];
  for (let start = segments[0]?.end ?? 0; start < bytes.length;) {
    const next = nextUtf16(bytes, start);
    const end = next?.start ?? bytes.length;
    if (end > start) segments.push({ encoding: 'utf-8', start, end });
    if (next) segments.push(next);
    start = next?.end ?? end;
  }
  return segments;
}

/** A row of one character, such as a line of a box, can look like ASCII in the other byte order. */
function isVaried(run: string): boolean {
  return new Set(run).size > 4;
}

function nextUtf16(bytes: string, floor: number): Segment | undefined {
  ASCII_IN_UTF16.lastIndex = floor;
  let run = ASCII_IN_UTF16.exec(bytes);
  while (run && !isVaried(run[0])) run = ASCII_IN_UTF16.exec(bytes);
  if (!run) return undefined;

  let start = run.index;
  while (start - 2 >= floor && bytes[start - 1] === '\0' && bytes[start - 2] !== '\0') start -= 2;
  const known = run.index + RUN_LENGTH - 2;
  // ASCII reads the same in either byte order, one byte apart, so only what precedes it tells them apart.
  if (start - 1 >= floor && bytes.startsWith('\xFE\xFF', start - 1))
    return utf16From(bytes, 'utf-16be', start - 1, known + 1);
  if (start - 2 >= floor && MARKS[bytes.slice(start - 2, start)] === 'utf-16le')
    return utf16From(bytes, 'utf-16le', start - 2, known);
  if (start > floor && bytes[start - 1] === '\0') return utf16From(bytes, 'utf-16be', start - 1, known + 1);
  if (bytes[start] === '\n') return utf16From(bytes, 'utf-16be', start + 1, known + 1);
  return utf16From(bytes, 'utf-16le', start, known);
}

/** The bytes from `start` to `known` are UTF-16 for certain. */
function utf16From(bytes: string, encoding: UnicodeEncoding, start: number, known: number): Segment {
  const high = encoding === 'utf-16le' ? 1 : 0;
  for (let at = known; at < bytes.length; at += 2) {
    if (bytes[at + high] === '\0') continue;
    const found = bytes.indexOf('\0', at);
    const zero = found < 0 ? bytes.length : found;
    const isOutOfStep = (zero - at) % 2 !== high && startsRun(bytes, zero + 1);
    if (isOutOfStep || isUtf8Text(bytes.slice(at, zero), bytes[at - 1 - high] === '\n'))
      return { encoding, start, end: at };
    at += Math.max(0, zero - at - 2) & ~1;
  }
  return { encoding, start, end: bytes.length };
}

function startsRun(bytes: string, start: number): boolean {
  const ahead = bytes.slice(start, start + 4 * RUN_LENGTH);
  const ascii = /^(?:[\t\n\r -~]\0){8,}/.exec(ahead);
  return ascii !== null && isVaried(ascii[0]);
}

/** Chinese or Japanese in UTF-16 has no zero bytes either. */
function isUtf8Text(stretch: string, startsLine: boolean): boolean {
  return (ASCII_STRETCH.test(stretch) && WORD.test(stretch)) || (startsLine && SHORT_LINES.test(stretch));
}
