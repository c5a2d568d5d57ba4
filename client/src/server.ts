import { EventEmitter, Uri } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { CONFIG_NAME } from '../../server/src/context/config';
import { ANALYSED, type InitializationOptions, type Requests } from '../../server/src/lsp/protocol';
import { LANGUAGES } from './recognise';

/** The language server, which starts only when something needs it. */
export class Server {
  private readonly analysed = new EventEmitter<string>();
  /** Fires with a document's URI when its findings have been worked out again. */
  readonly onAnalysed = this.analysed.event;
  private starting: Promise<LanguageClient> | undefined;

  constructor(private readonly extensionUri: Uri) {}

  get isStarted(): boolean {
    return this.starting !== undefined;
  }

  start(): Promise<LanguageClient> {
    return (this.starting ??= this.launch());
  }

  async ask<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
  ): Promise<Requests[Method][1] | null> {
    return (await this.start()).sendRequest(method, params);
  }

  async stop(): Promise<void> {
    await (await this.starting)?.stop();
  }

  private async launch(): Promise<LanguageClient> {
    const module = Uri.joinPath(this.extensionUri, 'dist', 'server.js').fsPath;
    const initializationOptions: InitializationOptions = { isOwnClient: true };
    const documentSelector = [
      ...LANGUAGES.map((language) => ({ language })),
      // For its quick fixes.
      { scheme: 'file', pattern: `**/${CONFIG_NAME}` },
    ];
    const client = new LanguageClient(
      'duis',
      'DUIS',
      { module, transport: TransportKind.ipc },
      { documentSelector, initializationOptions },
    );
    client.onNotification(ANALYSED, ({ uri }: { uri: string }) => this.analysed.fire(uri));
    await client.start();
    return client;
  }
}
