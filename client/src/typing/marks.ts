import type { TextDocument, TextDocumentChangeEvent } from 'vscode';

const MAX_MARKS = 400;

/** The offsets just after each ">" and "/" that was typed at a single cursor, and has not been seen to yet. */
export class Marks {
  private document: TextDocument | undefined;
  private offsets: number[] = [];

  in(document: TextDocument): readonly number[] {
    return document === this.document ? this.offsets : [];
  }

  changed({ document, contentChanges, reason }: TextDocumentChangeEvent): void {
    if (document !== this.document || reason !== undefined) this.clear();
    this.document = document;
    for (const { rangeOffset: start, rangeLength, text } of contentChanges.toSorted(
      (a, b) => b.rangeOffset - a.rangeOffset,
    ))
      this.offsets = this.offsets
        .filter((mark) => mark <= start || mark > start + rangeLength)
        .map((mark) => (mark > start ? mark + text.length - rangeLength : mark));
    const [typed, other] = contentChanges;
    if (typed && !other && reason === undefined && (typed.text === '>' || typed.text === '/'))
      this.offsets = [...this.offsets.slice(-MAX_MARKS), typed.rangeOffset + 1];
  }

  drop(offset: number | undefined): void {
    this.offsets = this.offsets.filter((mark) => mark !== offset);
  }

  clear(): void {
    this.offsets = [];
  }
}
