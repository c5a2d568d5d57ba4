import { homedir } from 'node:os';
import { Uri, workspace, type FileType } from 'vscode';

/** Where a file goes that has no folder yet. The server checks an untitled document by the same folder's config. */
export function defaultFolder(): Uri {
  const first = workspace.workspaceFolders?.[0]?.uri;
  return first?.scheme === 'file' ? first : Uri.file(homedir());
}

/** Undefined when nothing is there. */
export async function typeOnDisk(uri: Uri): Promise<FileType | undefined> {
  try {
    return (await workspace.fs.stat(uri)).type;
  } catch {
    return undefined;
  }
}
