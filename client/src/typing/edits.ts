import { Range, SnippetString, SnippetTextEdit, workspace, WorkspaceEdit, type TextEditor } from 'vscode';
import type { Edit } from '../../../server/src/client-entry';

function rangeOf({ document }: TextEditor, { start, end }: Edit): Range {
  return new Range(document.positionAt(start), document.positionAt(end));
}

/** A cursor at an insertion ends up after it. False if the text has changed meanwhile. */
export async function applyEdits(editor: TextEditor, edits: readonly Edit[]): Promise<boolean> {
  return editor.edit((builder) => {
    for (const edit of edits) {
      const range = rangeOf(editor, edit);
      if (range.isEmpty) builder.insert(range.start, edit.text);
      else builder.replace(range, edit.text);
    }
  });
}

/** There is one insertion for each cursor, and each cursor stays before its own. */
export async function insertAfterCursors(editor: TextEditor, insertions: readonly Edit[]): Promise<boolean> {
  const snippetOf = ({ text }: Edit): SnippetString => new SnippetString('$0').appendText(text);
  const first = insertions[0]!;
  // Only this way keeps the tab stops of a snippet that is being filled in, but it has one text for all cursors.
  if (insertions.every(({ text }) => text === first.text)) {
    // VS Code before 1.97 passes over keepWhitespace, and only indents a new line too far.
    const options = { undoStopBefore: true, undoStopAfter: true, keepWhitespace: true };
    const ranges = insertions.map((one) => rangeOf(editor, one));
    return editor.insertSnippet(snippetOf(first), ranges, options);
  }
  const edit = new WorkspaceEdit();
  const snippets = insertions.map((one) => new SnippetTextEdit(rangeOf(editor, one), snippetOf(one)));
  edit.set(editor.document.uri, snippets);
  return workspace.applyEdit(edit);
}
