// Tells the menus of package.json which documents each command suits.
import { commands, Disposable, Uri, workspace } from 'vscode';
import type { Contents } from '../../server/src/client-entry';
import type { Server } from './server';

/** Lists rather than flags, because each editor of a split window has a title bar of its own. */
const LISTS: Readonly<Record<string, (contents: Contents) => boolean>> = {
  'duis.messages': () => true,
  'duis.logs': ({ isLog }) => isLog,
  'duis.requests': ({ isRequest }) => isRequest,
  'duis.schedules': ({ hasSchedule }) => hasSchedule,
  'duis.tariffs': ({ hasTariff }) => hasTariff,
};

export class Menus implements Disposable {
  private readonly known = new Map<string, Contents>();
  private readonly listeners: Disposable;

  constructor(private readonly server: Server) {
    this.listeners = Disposable.from(
      server.onAnalysed((uri) => this.learn(uri).catch(() => undefined)),
      workspace.onDidCloseTextDocument(({ uri }) => this.set(uri.toString(), null)),
    );
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private async learn(uri: string): Promise<void> {
    const contents = await this.server.ask('duis/contents', { uri });
    this.set(uri, workspace.textDocuments.some((open) => open.uri.toString() === uri) ? contents : null);
  }

  private set(uri: string, contents: Contents | null): void {
    const before = this.known.get(uri);
    if (contents) this.known.set(uri, contents);
    else this.known.delete(uri);
    for (const [key, suits] of Object.entries(LISTS)) {
      if (Boolean(before && suits(before)) === Boolean(contents && suits(contents))) continue;
      // As a Uri, not as text, each is translated for a remote window.
      const uris = [...this.known].filter(([, each]) => suits(each)).map(([each]) => Uri.parse(each));
      void commands.executeCommand('setContext', key, uris);
    }
  }
}
