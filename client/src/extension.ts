import { commands, Uri, window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { SHOW_SCHEDULE } from '../../server/src/lsp/protocol';
import { causeOf } from '../../server/src/xml/wording';
import { ContextStatus, setContext } from './context-status';
import { createConfig } from './create-config';
import { suggestBeginning, suggestIfBegun } from './first-suggestions';
import { generateFixtures } from './fixtures';
import { Formatters } from './formatters';
import { openManual } from './manual';
import { Menus } from './menus';
import { newRequest } from './new-request';
import { warn } from './notify';
import { checkOpenConfigs } from './open-configs';
import { SchedulePanel } from './panel/schedule-panel';
import { isDuis } from './recognise';
import { RESTART_SERVER, Server, ServerFailure } from './server';
import { helpTyping } from './typing';
import { WorkspaceCheck } from './workspace-check';

export interface ExtensionApi {
  isServerStarted(): boolean;
}

const STATUS_MESSAGE_TIME = 5000;

let running: Server | undefined;

export function activate({ extensionUri, subscriptions }: ExtensionContext): ExtensionApi {
  const server = (running = new Server(extensionUri));
  const formatters = new Formatters(server);
  const panel = new SchedulePanel(server, extensionUri);
  const workspaceCheck = new WorkspaceCheck(server);
  const notice = (document: TextDocument): void => {
    const isOurs = isDuis(document);
    formatters.set(document, isOurs);
    if (isOurs) server.start().catch(() => undefined);
  };
  const command = <Args extends unknown[]>(
    id: string,
    action: (...args: Args) => Promise<unknown>,
  ): { dispose(): void } =>
    commands.registerCommand(id, async (...args: Args) => {
      server.allowRetry();
      try {
        return await action(...args);
      } catch (error) {
        return error instanceof ServerFailure ? undefined : warn(causeOf(error));
      }
    });

  subscriptions.push(
    formatters,
    panel,
    workspaceCheck,
    new ContextStatus(server),
    checkOpenConfigs(server),
    new Menus(server),
    helpTyping(),
    workspace.onDidOpenTextDocument(notice),
    workspace.onDidChangeTextDocument((event) => suggestBeginning(server, event).catch(() => undefined)),
    workspace.onDidChangeTextDocument(({ document }) => notice(document)),
    workspace.onDidCloseTextDocument((document) => formatters.set(document, false)),
    command(SHOW_SCHEDULE, (uri?: unknown, index?: unknown) =>
      panel.show(typeof uri === 'string' ? uri : messageUri(uri), Number(index) || 0),
    ),
    command('duis.setContext', (uri?: unknown) => setContext(server, messageUri(uri))),
    command('duis.newRequest', (variant?: unknown, scheduled?: unknown, form?: unknown) =>
      newRequest(server, { variant, scheduled, form }),
    ),
    command('duis.checkWorkspace', () => workspaceCheck.run()),
    command('duis.clearWorkspaceProblems', () => workspaceCheck.clear()),
    command('duis.generateFixtures', (given?: unknown) =>
      generateFixtures(server, messageUri(given), documentAt(given) ? undefined : given),
    ),
    command('duis.createConfig', createConfig),
    command('duis.openManual', () => openManual(extensionUri)),
    command(RESTART_SERVER, async () => {
      await server.restart();
      window.setStatusBarMessage('The DUIS server has restarted.', STATUS_MESSAGE_TIME);
    }),
  );
  workspace.textDocuments.forEach(notice);
  suggestIfBegun(server).catch(() => undefined);
  return { isServerStarted: () => server.isStarted };
}

export function deactivate(): Promise<void> | undefined {
  return running?.dispose();
}

function documentAt(given: unknown): TextDocument | undefined {
  return given instanceof Uri
    ? workspace.textDocuments.find(({ uri }) => uri.toString() === given.toString())
    : undefined;
}

/** A menu passes its own editor's URI, which need not be the active one. */
function messageUri(given: unknown): string {
  const document = documentAt(given) ?? window.activeTextEditor?.document;
  if (!document || !isDuis(document)) throw new Error('Open a DUIS message first.');
  return document.uri.toString();
}
