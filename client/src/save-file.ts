import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { workspace, type Uri } from 'vscode';
import { fileProblem, writeSafely } from '../../server/src/client-entry';

/** Makes the folder too. The editor's own writer, which a virtual folder needs, would leave half a file on a full disk. */
export async function saveFile(uri: Uri, text: string): Promise<void> {
  if (uri.scheme !== 'file') return workspace.fs.writeFile(uri, Buffer.from(text));
  try {
    mkdirSync(dirname(uri.fsPath), { recursive: true });
    writeSafely(uri.fsPath, text, { overwrite: true });
  } catch (error) {
    throw new Error(`${workspace.asRelativePath(uri)} cannot be written: ${fileProblem(error)}.`, { cause: error });
  }
}
