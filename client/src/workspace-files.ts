// Which files Check Workspace covers, and when they change.
import { Disposable, FileType, workspace, type CancellationToken, type Uri } from 'vscode';
import { hasMessageExtension, isSkippedFolder } from '../../server/src/host/walk';

const MESSAGES = '**/*.{[xX][mM][lL],[dD][uU][iI][sS]}';

export async function findMessages(token?: CancellationToken): Promise<Uri[]> {
  const found = await workspace.findFiles(MESSAGES, undefined, undefined, token);
  return found.filter((uri) => !isInSkippedFolder(uri));
}

/** Reports each message or folder that is made, changed or removed. A folder's files get no events of their own. */
export function watchMessages(holdsMessages: (folder: Uri) => boolean, onTouched: (uri: Uri) => void): Disposable {
  const notice = async (uri: Uri): Promise<void> => {
    if (isInSkippedFolder(uri)) return;
    if (hasMessageExtension(uri.path) || holdsMessages(uri) || (await isFolder(uri))) onTouched(uri);
  };
  const noticeAll = (uris: readonly Uri[]): void => uris.forEach((uri) => void notice(uri));
  const watcher = workspace.createFileSystemWatcher('**/*');
  return Disposable.from(
    watcher,
    watcher.onDidCreate(notice),
    watcher.onDidChange(notice),
    watcher.onDidDelete(notice),
    // The editor's own operations count even where files.watcherExclude silences the watcher.
    workspace.onDidSaveTextDocument(({ uri }) => notice(uri)),
    workspace.onDidCreateFiles(({ files }) => noticeAll(files)),
    workspace.onDidDeleteFiles(({ files }) => noticeAll(files)),
    workspace.onDidRenameFiles(({ files }) => noticeAll(files.flatMap(({ oldUri, newUri }) => [oldUri, newUri]))),
    workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
      [...added, ...removed].forEach(({ uri }) => onTouched(uri)),
    ),
  );
}

/** The URI itself, and each folder above it. */
export function withFolders(uri: string): string[] {
  return uri.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
}

function isInSkippedFolder(uri: Uri): boolean {
  const root = workspace.getWorkspaceFolder(uri)?.uri.path;
  return root === undefined || uri.path.slice(root.length).split('/').slice(0, -1).some(isSkippedFolder);
}

async function isFolder(uri: Uri): Promise<boolean> {
  try {
    return (await workspace.fs.stat(uri)).type === FileType.Directory;
  } catch {
    return false;
  }
}
