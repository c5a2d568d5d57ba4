// New documents that have a name, and are not on disk until the user saves them.
import { Position, Uri, window, workspace, WorkspaceEdit, type TextDocument, type ViewColumn } from 'vscode';
import { defaultFolder, typeOnDisk } from './places';

/** VS Code names an untitled document after its first line, unless it has a path. */
export async function unusedName(stem: string, folder = defaultFolder()): Promise<Uri> {
  for (let copy = 1; ; copy++) {
    const file = Uri.joinPath(folder, `${stem}${copy > 1 ? `-${copy}` : ''}.xml`);
    const untitled = file.with({ scheme: 'untitled' });
    const isOpen = workspace.textDocuments.some(({ uri }) => uri.toString() === untitled.toString());
    if (!isOpen && (await typeOnDisk(file)) === undefined) return untitled;
  }
}

export async function openUntitled(uri: Uri, text: string, viewColumn?: ViewColumn): Promise<TextDocument> {
  const document = await workspace.openTextDocument(uri);
  const change = new WorkspaceEdit();
  change.insert(document.uri, new Position(0, 0), text);
  await workspace.applyEdit(change);
  await window.showTextDocument(document, {
    viewColumn,
    selection: document.lineAt(0).range.with({ end: new Position(0, 0) }),
  });
  return document;
}

/** "request.xml" and "signed" give "request.signed.xml", beside it. */
export function nameBeside(source: Uri, suffix: string): Promise<Uri> {
  const stem = source.path.replace(/^.*\/|\.[^./]*$/g, '');
  return unusedName(`${stem}.${suffix}`, source.scheme === 'file' ? Uri.joinPath(source, '..') : undefined);
}
