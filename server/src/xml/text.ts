/** Offsets in UTF-16 code units; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** `unsafe` if it is left out. */
  readonly applicability?: Applicability;
}

/**
 * A `safe` fix has one right answer, so it may be applied without asking. An `unsafe` one is the user's choice. A
 * `suppression` hides the finding and mends nothing, so it is offered last.
 */
type Applicability = 'safe' | 'unsafe' | 'suppression';

export function safeIf(hasOneAnswer: boolean): Applicability {
  return hasOneAnswer ? 'safe' : 'unsafe';
}

export function replace(span: Span, text: string): Edit {
  return { start: span.start, end: span.end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function overlap(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** The edits must not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** One edit that turns `before` into `after`, and leaves alone what they start and end with. */
export function difference(before: string, after: string): Edit {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < most - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // An editor has no position inside a CRLF or a surrogate pair.
  if (/[\r\uD800-\uDBFF]/.test(before.charAt(start - 1))) start--;
  if (tail > 0 && /[\n\uDC00-\uDFFF]/.test(before.at(-tail)!)) tail--;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets into positions that count from 1. LF, CRLF and CR all end a line. */
export class Lines {
  /** Typed, as a file of nothing but line ends would fill the heap with an array. */
  private readonly starts: Uint32Array;

  constructor(
    private readonly text: string,
    /** Where the text starts, if it is only a piece of a file. */
    private readonly origin: Position = { line: 1, column: 1 },
  ) {
    let starts = new Uint32Array(16);
    let count = 1;
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) {
      if (count === starts.length) {
        const full = starts;
        (starts = new Uint32Array(count * 2)).set(full);
      }
      starts[count++] = lineEnd.lastIndex;
    }
    this.starts = starts.subarray(0, count);
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    const { line, column } = this.origin;
    return { line: line + low, column: offset - this.starts[low]! + (low === 0 ? column : 1) };
  }

  /** The line that holds an offset, without its line end. */
  lineAt(offset: number): Span {
    const { text, starts } = this;
    const index = this.positionAt(offset).line - this.origin.line;
    const next = starts[index + 1];
    return { start: starts[index]!, end: next ? next - (text.endsWith('\r\n', next) ? 2 : 1) : text.length };
  }
}
