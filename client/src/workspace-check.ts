// Tells the server which files the workspace holds. The server lists every problem, open file or closed, so none is listed twice.
import { extname } from 'node:path';
import {
  commands,
  Disposable,
  ProgressLocation,
  Uri,
  window,
  workspace,
  type CancellationToken,
  type Progress,
} from 'vscode';
import { CONFIG_NAME, count, thousands, type SavedFile } from '../../server/src/client-entry';
import { inform, warn } from './notify';
import type { Server } from './server';
import { findLeftOut, findMessages, watchMessages, withFolders } from './workspace-files';

/** Files to a request. Typing is served between requests. */
const BATCH = 20;
/** Milliseconds for which changes are gathered, since a checkout makes many. */
const GATHERING = 150;

export class WorkspaceCheck implements Disposable {
  /** Set from a check until it is cleared. */
  private following: Disposable | undefined;
  private known = new Set<string>();
  private folders = new Set<string>();
  private isAnyName = false;
  private touched = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly server: Server) {}

  async run(): Promise<void> {
    if (!workspace.workspaceFolders?.length) throw new Error('Open a folder first: there is no workspace to check.');
    const options = { location: ProgressLocation.Notification, title: 'Checking DUIS messages', cancellable: true };
    await window.withProgress(options, (progress, token) => this.inTurn(() => this.checkAll(progress, token)));
  }

  async clear(): Promise<void> {
    this.stopFollowing();
    await this.inTurn(async () => {
      this.stopFollowing();
      if (this.server.isStarted) await this.server.ask('duis/clearList', {});
    });
  }

  dispose(): void {
    this.stopFollowing();
  }

  private async checkAll(
    progress: Progress<{ message: string; increment: number }>,
    token: CancellationToken,
  ): Promise<void> {
    await this.server.ask('duis/clearList', {});
    this.follow();
    const uris = await this.find(token);
    await this.list(uris, (done) => {
      const message = `${thousands(done + 1)} of ${thousands(uris.length)}`;
      progress.report({ message, increment: (100 * BATCH) / uris.length });
      return !token.isCancellationRequested;
    });
    const summary = await this.server.ask('duis/listSummary', {});
    if (!summary) return;
    const { text, unreadable, hasProblems } = summary;
    inform(
      token.isCancellationRequested || !this.following
        ? `Cancelled. ${text}`
        : text + describeLeftOut(await findLeftOut(this.server, token)),
    );
    if (unreadable[0]) {
      const first = `${workspace.asRelativePath(Uri.parse(unreadable[0].uri))}: ${unreadable[0].cause}`;
      warn(`${count(unreadable.length, 'file')} could not be read. ${first}.`);
    }
    if (hasProblems) await commands.executeCommand('workbench.panel.markers.view.focus');
  }

  private follow(): void {
    const touchAll = (): void => workspace.workspaceFolders?.forEach(({ uri }) => this.touch(uri));
    this.following ??= Disposable.from(
      watchMessages(
        (uri) => this.isAnyName || this.folders.has(uri.toString()),
        (uri) => this.touch(uri),
      ),
      this.server.onStarted(touchAll),
      workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('files.exclude') && touchAll()),
    );
    void commands.executeCommand('setContext', 'duis.isWorkspaceChecked', true);
  }

  private stopFollowing(): void {
    if (!this.following) return;
    this.following.dispose();
    clearTimeout(this.timer);
    this.following = this.timer = undefined;
    this.touched.clear();
    void commands.executeCommand('setContext', 'duis.isWorkspaceChecked', false);
  }

  private touch(uri: Uri): void {
    this.touched.add(uri.toString().replace(/\/$/, ''));
    // Only a stopped server fails this, and its next start lists everything again.
    this.timer ??= setTimeout(() => void this.inTurn(() => this.catchUp()).catch(() => undefined), GATHERING);
  }

  private async catchUp(): Promise<void> {
    const { touched, known: before } = this;
    [this.touched, this.timer] = [new Set(), undefined];
    if (!this.following) return;
    const now = await this.find();
    await this.server.ask('duis/unlistFiles', { uris: [...before].filter((uri) => !this.known.has(uri)) });
    await this.list(now.filter((uri) => !before.has(uri) || withFolders(uri).some((path) => touched.has(path))));
  }

  private async find(token?: CancellationToken): Promise<readonly string[]> {
    const { uris, isAnyName } = await findMessages(this.server, token);
    this.isAnyName = isAnyName;
    this.known = new Set(uris);
    this.folders = new Set(uris.flatMap((uri) => withFolders(uri).slice(0, -1)));
    return uris;
  }

  private async list(uris: readonly string[], mayGoOn: (done: number) => boolean = () => true): Promise<void> {
    for (let done = 0; done < uris.length && this.following && mayGoOn(done); done += BATCH) {
      const files = await Promise.all(uris.slice(done, done + BATCH).map(savedFile));
      await this.server.ask('duis/listFiles', { files });
    }
  }

  /** One at a time, so that an older view of the workspace never follows a newer. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }
}

/** The server reads only the disk. A virtual file that cannot be read goes without bytes, and is reported there. */
async function savedFile(uri: string): Promise<SavedFile> {
  if (uri.startsWith('file:')) return { uri };
  return workspace.fs.readFile(Uri.parse(uri)).then(
    (bytes) => ({ uri, bytes: Buffer.from(bytes).toString('base64') }),
    () => ({ uri }),
  );
}

function describeLeftOut(uris: readonly string[]): string {
  if (!uris[0]) return '';
  const globs = [...new Set(uris.map((uri) => `"**/*${extname(uri)}"`))].join(', ');
  const first = workspace.asRelativePath(Uri.parse(uris[0]));
  const which = uris.length > 1 ? `${first} and ${count(uris.length - 1, 'other')}` : first;
  return ` Logs and tests with messages in them were left out: ${which}. To check them, add "include": [${globs}] to ${CONFIG_NAME}.`;
}
