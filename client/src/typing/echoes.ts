// An extension that we do not know may add the same end tag just after us. One of the two is then taken out.
import { window, type TextDocument, type TextDocumentChangeEvent } from 'vscode';
import { replace, type Edit } from '../../../server/src/client-entry';
import { applyEdits } from './edits';

/** In milliseconds. Any later, and it may be the user's own paste. */
const LATEST_ECHO = 2000;

export class Echoes {
  private expected: { document: TextDocument; version: number; time: number; tag: Edit } | undefined;

  /** Called just before our tags go in. */
  expect(document: TextDocument, [tag, ...others]: readonly Edit[]): void {
    const isSingle = tag && others.length === 0;
    this.expected = isSingle ? { document, version: document.version + 2, time: Date.now(), tag } : undefined;
  }

  changed({ document, reason, contentChanges }: TextDocumentChangeEvent): void {
    const editor = window.activeTextEditor;
    if (!editor || this.expected?.document !== document || this.expected.version !== document.version) return;
    const { tag, time } = this.expected;
    if (reason !== undefined || Date.now() - time > LATEST_ECHO) return;
    if (!document.getText().startsWith(tag.text.repeat(2), tag.start)) return;
    // The other extension has put the cursor before its own copy, which may be the second.
    const start = tag.start + (contentChanges[0]?.rangeOffset === tag.start ? tag.text.length : 0);
    applyEdits(editor, [replace({ start, end: start + tag.text.length }, '')]).catch(() => undefined);
  }
}
