// A minimal editor, talking to the server over the real protocol in this process.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { PassThrough } from 'node:stream';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type ClientCapabilities,
  type Diagnostic,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import { fromRoot } from '../../scripts/paths';
import { startServer } from '../../server/src/lsp/server';
import { CLOCK } from './engine';

const PATIENCE = 30_000;

export const CAPABILITIES: ClientCapabilities = {
  workspace: { applyEdit: true, configuration: true, codeLens: { refreshSupport: true } },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { snippetSupport: true, preselectSupport: true, labelDetailsSupport: true } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } }, isPreferredSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true },
  },
};

export class Editor {
  clock = CLOCK;
  settings: () => unknown = () => ({});
  readonly published: PublishDiagnosticsParams[] = [];
  readonly logged: string[] = [];
  readonly shown: string[] = [];
  readonly connection;
  private readonly events = new EventEmitter();
  private version = 0;

  constructor() {
    const [up, down] = [new PassThrough(), new PassThrough()];
    startServer((options) => createConnection(new StreamMessageReader(up), new StreamMessageWriter(down), options), {
      clock: () => this.clock,
      pollInterval: 5,
      ruleReference: fromRoot('docs/rules.md'),
    });
    const connection = (this.connection = createMessageConnection(
      new StreamMessageReader(down),
      new StreamMessageWriter(up),
    ));
    connection.onRequest('workspace/configuration', async () => [await this.settings()]);
    connection.onRequest('workspace/codeLens/refresh', () => null);
    connection.onNotification('window/logMessage', ({ message }) => void this.logged.push(message));
    connection.onNotification('window/showMessage', ({ message }) => void this.shown.push(message));
    connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.push(params);
      this.events.emit('published');
    });
    connection.listen();
  }

  async start(rootUri: string | null = null, capabilities = CAPABILITIES, options = {}) {
    await this.connection.sendRequest('initialize', {
      processId: null,
      rootUri,
      capabilities,
      initializationOptions: { typingPause: 1, ...options },
    });
    await this.connection.sendNotification('initialized', {});
    return this;
  }

  async stop() {
    await this.connection.sendRequest('shutdown');
    this.connection.dispose();
  }

  open(uri: string, text: string, languageId = 'xml') {
    void this.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId, version: ++this.version, text },
    });
    return TextDocument.create(uri, languageId, this.version, text);
  }

  change(uri: string, text: string) {
    void this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: ++this.version },
      contentChanges: [{ text }],
    });
  }

  close(uri: string) {
    void this.connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  }

  changeSettings(settings: () => unknown) {
    this.settings = settings;
    void this.connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
  }

  ask<Result>(method: string, uri: string, params: object = {}) {
    return this.connection.sendRequest<Result>(`textDocument/${method}`, { textDocument: { uri }, ...params });
  }

  /** Settles when the file's latest diagnostics have exactly these codes. */
  async shows(uri: string, ...codes: string[]): Promise<Diagnostic[]> {
    for (;;) {
      const latest = this.published.findLast((params) => params.uri === uri)?.diagnostics;
      if (latest?.map(({ code }) => code).join() === codes.join()) return latest;
      await once(this.events, 'published', { signal: AbortSignal.timeout(PATIENCE) }).catch(() =>
        assert.fail(`${uri} shows ${latest?.map(({ code }) => code).slice(0, 20)}, not ${codes.slice(0, 20)}`),
      );
    }
  }
}
