import { commands, window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { SHOW_SCHEDULE } from '../../server/src/lsp/protocol';
import { causeOf } from '../../server/src/xml/wording';
import { ContextStatus, setContext } from './context-status';
import { suggestOnceStarted } from './first-suggestions';
import { generateFixtures } from './fixtures';
import { Formatters } from './formatters';
import { newRequest } from './new-request';
import { warn } from './notify';
import { checkOpenConfigs } from './open-configs';
import { SchedulePanel } from './panel/schedule-panel';
import { isDuis } from './recognise';
import { Server } from './server';
import { WorkspaceCheck } from './workspace-check';

export interface ExtensionApi {
  isServerStarted(): boolean;
}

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
    commands.registerCommand(id, (...args: Args) => action(...args).catch((error: unknown) => warn(causeOf(error))));

  subscriptions.push(
    formatters,
    panel,
    workspaceCheck,
    new ContextStatus(server),
    checkOpenConfigs(server),
    workspace.onDidOpenTextDocument(notice),
    workspace.onDidChangeTextDocument((event) => suggestOnceStarted(server, event).catch(() => undefined)),
    workspace.onDidChangeTextDocument(({ document }) => notice(document)),
    workspace.onDidCloseTextDocument((document) => formatters.set(document, false)),
    command(SHOW_SCHEDULE, (uri?: unknown, index?: unknown) =>
      panel.show(typeof uri === 'string' ? uri : activeUri(), Number(index) || 0),
    ),
    command('duis.setContext', () => setContext(server, activeUri())),
    command('duis.newRequest', (variant?: unknown, scheduled?: unknown, form?: unknown) =>
      newRequest(server, { variant, scheduled, form }),
    ),
    command('duis.checkWorkspace', () => workspaceCheck.run()),
    command('duis.generateFixtures', (folder?: unknown) => generateFixtures(server, activeUri(), folder)),
  );
  workspace.textDocuments.forEach(notice);
  return { isServerStarted: () => server.isStarted };
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}

function activeUri(): string {
  const document = window.activeTextEditor?.document;
  if (!document || !isDuis(document)) throw new Error('Open a DUIS message first.');
  return document.uri.toString();
}
