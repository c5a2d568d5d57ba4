import {
  DidChangeConfigurationNotification,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { version } from '../../../package.json';
import { HOUR } from '../schema/temporal';
import { CODE_ACTION_KINDS, serveCodeActions } from './code-actions';
import { COMPLETION_TRIGGERS, serveCompletion } from './completion';
import { DiagnosticPublisher } from './diagnostics';
import { serveFormatting } from './formatting';
import type { Front } from './front';
import { serveOwnRequests } from './own-requests';
import type { InitializationOptions } from './protocol';
import { LIST_RUNS, serveReading } from './reading';
import { SettingsStore } from './settings';
import { Workspace } from './workspace';

const TYPING_PAUSE = 120;

/** Times are in milliseconds. */
export interface ServerOptions {
  readonly clock: () => number;

  readonly pollInterval: number;
}

export function startServer(connection: Connection, options: ServerOptions): void {
  connection.onInitialize(({ capabilities: client, initializationOptions, workspaceFolders, rootUri }) => {
    const { isOwnClient = false, typingPause = TYPING_PAUSE } = (initializationOptions ?? {}) as InitializationOptions;
    const settings = new SettingsStore(connection, client.workspace?.configuration === true);
    const workspace = new Workspace(
      connection,
      settings,
      options.clock,
      workspaceFolders?.[0]?.uri ?? rootUri ?? undefined,
    );
    const front = { connection, workspace, client, isOwnClient };
    const publisher = new DiagnosticPublisher(front, typingPause);
    serveReading(front);
    serveCompletion(front);
    serveCodeActions(front);
    serveFormatting(front);
    serveOwnRequests(front, publisher);
    followSurroundings(front, publisher, options);
    return { capabilities: capabilitiesFor(isOwnClient), serverInfo: { name: 'duis', version } };
  });
  connection.listen();
}

function capabilitiesFor(isOwnClient: boolean): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    definitionProvider: true,
    codeLensProvider: {},
    completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
    codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
    documentSymbolProvider: { label: 'DUIS' },
    foldingRangeProvider: true,
    linkedEditingRangeProvider: true,
    documentFormattingProvider: !isOwnClient,
    executeCommandProvider: isOwnClient ? undefined : { commands: [LIST_RUNS] },
  };
}

function followSurroundings(
  { connection, workspace, client }: Front,
  publisher: DiagnosticPublisher,
  options: ServerOptions,
): void {
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    connection.client.register(DidChangeConfigurationNotification.type, { section: 'duis' }).catch(() => undefined);
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    workspace.settings.changed(settings);
    void publisher.recheckAll();
  });
  // Polling sees a config above the workspace, needs nothing of the editor, and still notices midnight after a sleep.
  const hourOf = (): number => Math.floor(options.clock() / HOUR);
  let hour = hourOf();
  const poll = setInterval(() => {
    const isNewHour = hour !== hourOf();
    hour = hourOf();
    if (workspace.projects.refresh() || isNewHour) void publisher.recheckAll();
  }, options.pollInterval).unref();
  connection.onShutdown(() => clearInterval(poll));
}
