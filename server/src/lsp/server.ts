import {
  DidChangeConfigurationNotification,
  TextDocumentSyncKind,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { version } from '../../../package.json';
import { HOUR } from '../base/time';
import { DiagnosticPublisher } from './diagnostics/publisher';
import { RuleLinks } from './diagnostics/rule-links';
import { SettingsStore } from './documents/settings';
import { pathOf } from './documents/uris';
import { Workspace } from './documents/workspace';
import { CODE_ACTION_KINDS, serveCodeActions } from './handlers/code-actions';
import { commandsFor, serveCommands } from './handlers/commands';
import { COMPLETION_TRIGGERS, serveCompletion } from './handlers/completion';
import { serveFormatting } from './handlers/formatting';
import { serveOwnRequests } from './handlers/own-requests';
import { serveReading } from './handlers/reading';
import { serveTyping, TYPING_TRIGGERS } from './handlers/typing';
import { connectWithLifecycle, type Connect } from './lifecycle';
import type { InitializationOptions } from './protocol';
import type { ServerContext } from './server-context';

const TYPING_PAUSE = 120;

/** Times are in milliseconds. */
interface ServerOptions {
  readonly clock: () => number;
  readonly pollInterval: number;
  /** The path of the manual's rules.md. */
  readonly ruleReference?: string;
}

export function startServer(connect: Connect, options: ServerOptions): void {
  const connection = connectWithLifecycle(connect);
  connection.onInitialize(({ capabilities: client, initializationOptions, workspaceFolders, rootUri, rootPath }) => {
    const { isOwnClient = false, typingPause = TYPING_PAUSE } = (initializationOptions ?? {}) as InitializationOptions;
    const settings = new SettingsStore(connection, client.workspace?.configuration === true);
    const root = workspaceFolders?.[0]?.uri ?? rootUri;
    const workspace = new Workspace(connection, settings, options.clock, root ? pathOf(root) : (rootPath ?? undefined));
    const server = { connection, workspace, client, isOwnClient };
    const { ruleReference } = options;
    const canLink = ruleReference !== undefined && client.textDocument?.publishDiagnostics?.codeDescriptionSupport;
    const links = canLink ? new RuleLinks(ruleReference, isOwnClient) : undefined;
    const publisher = new DiagnosticPublisher(server, typingPause, links);
    serveReading(server);
    serveCompletion(server);
    serveCodeActions(server);
    serveCommands(server);
    serveFormatting(server);
    serveTyping(server);
    serveOwnRequests(server, publisher);
    followEnvironment(server, publisher, options);
    return { capabilities: capabilitiesFor(server), serverInfo: { name: 'duis', version } };
  });
  connection.listen();
}

function capabilitiesFor(server: ServerContext): ServerCapabilities {
  const { client, isOwnClient } = server;
  const { codeAction, documentSymbol, rename } = client.textDocument ?? {};
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    definitionProvider: true,
    codeLensProvider: {},
    inlayHintProvider: true,
    completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
    codeActionProvider: codeAction?.codeActionLiteralSupport
      ? { codeActionKinds: CODE_ACTION_KINDS }
      : client.workspace?.applyEdit === true,
    documentSymbolProvider: documentSymbol?.labelSupport ? { label: 'DUIS' } : true,
    foldingRangeProvider: true,
    linkedEditingRangeProvider: true,
    documentFormattingProvider: !isOwnClient,
    documentOnTypeFormattingProvider: isOwnClient ? undefined : TYPING_TRIGGERS,
    renameProvider: rename?.prepareSupport ? { prepareProvider: true } : true,
    executeCommandProvider: { commands: commandsFor(server) },
  };
}

function followEnvironment(
  { connection, workspace, client }: ServerContext,
  publisher: DiagnosticPublisher,
  options: ServerOptions,
): void {
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    connection.client.register(DidChangeConfigurationNotification.type, { section: 'duis' }).catch(() => undefined);
  });
  connection.onDidChangeConfiguration((params?: { settings?: unknown }) => {
    workspace.settings.changed(params?.settings);
    void publisher.recheckAll();
  });
  workspace.documents.onDidSave(({ document: { uri } }) => {
    if (workspace.projects.refresh([pathOf(uri) ?? uri])) void publisher.recheckAll();
  });
  // Polling sees a config above the workspace, needs nothing of the editor, and still notices midnight after a sleep.
  const hourOf = (): number => Math.floor(options.clock() / HOUR);
  let hour = hourOf();
  const poll = setInterval(() => {
    const isNewHour = hour !== hourOf();
    hour = hourOf();
    if (workspace.projects.poll() || isNewHour) void publisher.recheckAll();
  }, options.pollInterval).unref();
  connection.onShutdown(() => clearInterval(poll));
}
