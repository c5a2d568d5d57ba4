// Findings for files that are not open. An open file's come from the server, as it is typed.
import {
  commands,
  Disposable,
  languages,
  ProgressLocation,
  window,
  workspace,
  type CancellationToken,
  type Progress,
  type Uri,
} from 'vscode';
import { causeOf, count, thousands } from '../../server/src/xml/wording';
import { inform, warn } from './notify';
import { LANGUAGES } from './recognise';
import type { Server } from './server';

const MESSAGES = '**/*.{[xX][mM][lL],[dD][uU][iI][sS]}';
/** Files between redraws, which cost more than a check does. */
const PROGRESS_STEP = 20;
const DEPENDENCIES = /\/node_modules\//;

export class WorkspaceCheck implements Disposable {
  private readonly problems = languages.createDiagnosticCollection('duis-workspace');
  private readonly onOpen = workspace.onDidOpenTextDocument(({ uri }) => isOpen(uri) && this.problems.delete(uri));
  private watcher: Disposable | undefined;

  constructor(private readonly server: Server) {}

  async run(): Promise<void> {
    if (!workspace.workspaceFolders?.length) throw new Error('Open a folder first: there is no workspace to check.');
    const options = { location: ProgressLocation.Notification, title: 'Checking DUIS messages', cancellable: true };
    await window.withProgress(options, (progress, token) => this.checkAll(progress, token));
  }

  dispose(): void {
    for (const part of [this.problems, this.onOpen, this.watcher]) part?.dispose();
  }

  private async checkAll(
    progress: Progress<{ message: string; increment: number }>,
    token: CancellationToken,
  ): Promise<void> {
    this.problems.clear();
    this.watcher ??= this.watch();
    const uris = (await workspace.findFiles(MESSAGES, undefined, undefined, token)).filter(
      ({ path }) => !DEPENDENCIES.test(path),
    );
    const unreadable: string[] = [];
    let checked = 0;
    let withFindings = 0;
    for (const [index, uri] of uris.entries()) {
      if (token.isCancellationRequested) break;
      if (index % PROGRESS_STEP === 0)
        progress.report({
          message: `${thousands(index + 1)} of ${thousands(uris.length)}`,
          increment: (100 * PROGRESS_STEP) / uris.length,
        });
      const found = await this.check(uri).catch(
        (error: unknown) => void unreadable.push(`${workspace.asRelativePath(uri)}: ${causeOf(error)}`),
      );
      if (found !== undefined) checked++;
      if (found) withFindings++;
    }
    inform(
      `${token.isCancellationRequested ? 'Cancelled. ' : ''}${count(checked, 'DUIS message')} checked, ${thousands(withFindings)} with findings.`,
    );
    if (unreadable[0]) warn(`${count(unreadable.length, 'file')} could not be read. ${unreadable[0]}.`);
    if (withFindings > 0) await commands.executeCommand('workbench.actions.view.problems');
  }

  /** How many findings the file has, or undefined if it is not DUIS. */
  private async check(uri: Uri): Promise<number | undefined> {
    const bytes = uri.scheme === 'file' ? undefined : Buffer.from(await workspace.fs.readFile(uri)).toString('base64');
    const found = await this.server.ask('duis/checkFile', { uri: uri.toString(), bytes });
    const diagnostics = await (await this.server.start()).protocol2CodeConverter.asDiagnostics(found ?? []);
    this.problems.set(uri, isOpen(uri) || diagnostics.length === 0 ? undefined : diagnostics);
    return found?.length;
  }

  /** A listed problem must not outlive its cause. */
  private watch(): Disposable {
    const watcher = workspace.createFileSystemWatcher('**/*', true);
    watcher.onDidChange((uri) => this.problems.has(uri) && this.check(uri).catch(() => this.problems.delete(uri)));
    watcher.onDidDelete((gone) => {
      this.problems.forEach((uri) => `${uri.path}/`.startsWith(`${gone.path}/`) && this.problems.delete(uri));
    });
    return watcher;
  }
}

function isOpen(uri: Uri): boolean {
  return workspace.textDocuments.some(
    (document) => LANGUAGES.includes(document.languageId) && document.uri.toString() === uri.toString(),
  );
}
