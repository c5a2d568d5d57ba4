import { Disposable, window, workspace } from 'vscode';
import { EnterRules } from './enter-rules';
import { TagCloser } from './tag-closer';

export function helpTyping(): Disposable {
  const enterRules = new EnterRules();
  const closer = new TagCloser();
  enterRules.update();
  return Disposable.from(
    enterRules,
    window.onDidChangeActiveTextEditor(() => enterRules.update()),
    // A change of language reopens the document.
    workspace.onDidOpenTextDocument(() => enterRules.update()),
    workspace.onDidChangeTextDocument((event) => {
      if (event.document === window.activeTextEditor?.document) enterRules.update();
      closer.changed(event);
    }),
    // The editor may close before an edit reaches it.
    window.onDidChangeTextEditorSelection(({ textEditor }) => closer.moved(textEditor).catch(() => undefined)),
  );
}
