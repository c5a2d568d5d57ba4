// Which files Check Workspace covers, and when they change.
import { Disposable, FileType, Uri, workspace, type CancellationToken } from 'vscode';
import { CONFIG_NAME, hasMessageExtension, isSkippedFolder } from '../../server/src/client-entry';
import type { Server } from './server';

const MESSAGES = '**/*.{[xX][mM][lL],[dD][uU][iI][sS]}';

const LOGS_AND_TESTS = '**/*.{log,txt,feature,http,json,jmx,yaml,yml,md,csv,java,kt,groovy,cs,py,rb,js,ts}';
const MAX_LOOKED_AT = 3000;

interface Found {
  readonly uris: readonly string[];
  /** A config has `include` globs, so a file of any name may be among them. */
  readonly isAnyName: boolean;
}

export async function findMessages(server: Server, token?: CancellationToken): Promise<Found> {
  const find = async (glob: string): Promise<string[]> =>
    (await workspace.findFiles(glob, undefined, undefined, token)).filter((uri) => !isInSkippedFolder(uri)).map(String);
  // A folder's config may lie above it.
  const inRoots = (workspace.workspaceFolders ?? []).map(({ uri }) => Uri.joinPath(uri, CONFIG_NAME).toString());
  const configs = [...inRoots, ...(await find(`**/${CONFIG_NAME}`))];
  const isAnyName = (await server.ask('duis/hasIncludes', { uris: configs })) === true;
  const found = await find(isAnyName ? '**/*' : MESSAGES);
  return { uris: await askOfEachFolder(server, 'duis/selectFiles', found), isAnyName };
}

/** The logs and tests that hold a message, and that no `include` names. It looks at only so many. */
export async function findLeftOut(server: Server, token: CancellationToken): Promise<string[]> {
  const found = await workspace.findFiles(LOGS_AND_TESTS, '**/{node_modules,.*}/**', MAX_LOOKED_AT, token);
  return askOfEachFolder(server, 'duis/leftOut', found.map(String).sort());
}

async function askOfEachFolder(
  server: Server,
  method: 'duis/selectFiles' | 'duis/leftOut',
  found: readonly string[],
): Promise<string[]> {
  const answers = (workspace.workspaceFolders ?? []).map(async (root) => {
    const uris = found.filter((uri) => workspace.getWorkspaceFolder(Uri.parse(uri))?.index === root.index);
    return (await server.ask(method, { root: root.uri.toString(), uris })) ?? [];
  });
  return (await Promise.all(answers)).flat();
}

/** Reports each message, config or folder that is made, changed or removed. A folder's files get no events of their own. */
export function watchMessages(holdsMessages: (uri: Uri) => boolean, onTouched: (uri: Uri) => void): Disposable {
  const notice = async (uri: Uri): Promise<void> => {
    if (isInSkippedFolder(uri)) return;
    const isConfig = uri.path.endsWith(`/${CONFIG_NAME}`);
    if (isConfig || hasMessageExtension(uri.path) || holdsMessages(uri) || (await isFolder(uri))) onTouched(uri);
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
