// What a user does, through VS Code's own API.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../../support/eventually';

export { eventually };

export const run = <Result>(command: string, ...args: unknown[]) =>
  vscode.commands.executeCommand<Result>(command, ...args);
export const inWorkspace = (name: string) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
export const read = async (name: string) =>
  Buffer.from(await vscode.workspace.fs.readFile(inWorkspace(name))).toString();
export const write = (name: string, text: string) =>
  vscode.workspace.fs.writeFile(inWorkspace(name), Buffer.from(text));

/** As a click does it. A document opened through showTextDocument would outlive its tab. */
export async function open(name: string) {
  await run('vscode.open', inWorkspace(name), { preview: false });
  return eventually(() => {
    assert.equal(vscode.window.activeTextEditor?.document.uri.path, inWorkspace(name).path);
    return vscode.window.activeTextEditor;
  });
}

export function shows(uri: vscode.Uri, ...codes: string[]) {
  return eventually(() => {
    const diagnostics = vscode.languages.getDiagnostics(uri);
    assert.deepEqual(
      diagnostics.map(({ code }) => (typeof code === 'object' ? code.value : code)),
      codes,
    );
    return diagnostics;
  });
}

export function rangeOf(document: vscode.TextDocument, text: string) {
  const offset = document.getText().lastIndexOf(text);
  assert.ok(offset >= 0, `${text} is not in ${document.getText()}`);
  return new vscode.Range(document.positionAt(offset), document.positionAt(offset + text.length));
}

export const retype = (editor: vscode.TextEditor, from: string, to: string) =>
  editor.edit((edit) => edit.replace(rangeOf(editor.document, from), to));

export async function hoverText(document: vscode.TextDocument, text: string) {
  const hovers = await run<vscode.Hover[]>(
    'vscode.executeHoverProvider',
    document.uri,
    rangeOf(document, text).start.translate(0, 1),
  );
  return hovers
    .flatMap(({ contents }) => contents.map((content) => (content as vscode.MarkdownString).value))
    .join('\n');
}

export const lensesOf = (uri: vscode.Uri) => run<vscode.CodeLens[]>('vscode.executeCodeLensProvider', uri);

export async function applyFix(
  { uri }: vscode.TextDocument,
  { range }: Pick<vscode.Diagnostic, 'range'>,
  title: string,
) {
  const fix = await eventually(async () => {
    const actions = await run<vscode.CodeAction[]>('vscode.executeCodeActionProvider', uri, range);
    return (
      actions.find((action) => action.title === title) ??
      assert.fail(`${title} is not among ${actions.map((action) => action.title)}`)
    );
  });
  await run(fix.command!.command, ...fix.command!.arguments!);
}

export async function acceptCompletion(editor: vscode.TextEditor, position: vscode.Position, label: string) {
  const item = await eventually(async () => {
    const { items } = await run<vscode.CompletionList>(
      'vscode.executeCompletionItemProvider',
      editor.document.uri,
      position,
    );
    return (
      items.find((one) => (typeof one.label === 'string' ? one.label : one.label.label) === label) ??
      assert.fail(`${label} is not offered`)
    );
  });
  const range = item.range instanceof vscode.Range ? item.range : item.range!.replacing;
  if (item.insertText instanceof vscode.SnippetString) return editor.insertSnippet(item.insertText, range);
  const edits = [vscode.TextEdit.replace(range, item.insertText!), ...(item.additionalTextEdits ?? [])];
  return editor.edit((builder) => edits.forEach((edit) => builder.replace(edit.range, edit.newText)));
}
