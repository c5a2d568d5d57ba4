import { applyEdits, type Edit } from '../xml/text';

/** Where an offset goes when text was removed or added there: to what follows, or to what precedes. */
export type Side = 'start' | 'end';

/** A text made from another by edits, with the way from each offset of one to the other. */
export class Rewritten {
  readonly text: string;
  /** Where the text of each edit starts in the result. */
  private readonly starts: number[] = [];

  /** The edits are in order, and do not overlap. */
  constructor(
    readonly source: string,
    readonly edits: readonly Edit[],
    /** Turns new text into what the source would have for it. */
    readonly encode: (text: string) => string = (text) => text,
  ) {
    this.text = applyEdits(source, edits);
    let growth = 0;
    for (const { start, end, text } of edits) {
      this.starts.push(start + growth);
      growth += text.length - (end - start);
    }
  }

  toSource(offset: number, side: Side): number {
    const { starts, edits } = this;
    const index = lastWhere(edits.length, (at) => (side === 'start' ? starts[at]! <= offset : starts[at]! < offset));
    const edit = edits[index];
    if (!edit) return offset;
    const beyond = offset - starts[index]! - edit.text.length;
    return beyond >= 0 ? edit.end + beyond : edit[side];
  }

  fromSource(offset: number): number {
    const index = lastWhere(this.edits.length, (at) => this.edits[at]!.start < offset);
    const edit = this.edits[index];
    if (!edit) return offset;
    return this.starts[index]! + (offset < edit.end ? 0 : edit.text.length + offset - edit.end);
  }
}

/** The last index for which a test holds, given that it holds for all before it; or -1. */
export function lastWhere(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [-1, length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (holds(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** An edit for each match for which `replacement` has a text. */
export function editsFor(
  text: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string | undefined,
): Edit[] {
  const edits: Edit[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    const replaced = replacement(match);
    if (replaced !== undefined) edits.push({ start: match.index, end: pattern.lastIndex, text: replaced });
  }
  return edits;
}
