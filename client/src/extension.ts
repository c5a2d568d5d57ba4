import { commands, window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import {
  causeOf,
  OPEN_RULE,
  SHOW_CONVERSATION,
  SHOW_FORMATTED,
  SHOW_SCHEDULE,
  SHOW_TARIFF,
  SIGN,
  type MessageId,
} from '../../server/src/client-entry';
import { chosenLog, chosenMessage, documentAt } from './chosen-message';
import { ContextStatus } from './context-status';
import { createConfig } from './create-config';
import { FirstSuggestions } from './first-suggestions';
import { generateFixtures, generateSuite } from './fixtures';
import { FormattedView } from './formatted-view';
import { Formatters } from './formatters';
import { serveHosts } from './host-features';
import { Hosts } from './hosts';
import { openManual, openRule } from './manual';
import { Menus } from './menus';
import { newRequest } from './new-request';
import { newResponse } from './new-response';
import { warn } from './notify';
import { checkOpenConfigs } from './open-configs';
import { ConversationPanel } from './panel/conversation-panel';
import { SchedulePanel } from './panel/schedule-panel';
import { TariffPanel } from './panel/tariff-panel';
import { isDuis } from './recognise';
import { RESTART_SERVER, Server, ServerFailure } from './server';
import { setContext } from './set-context';
import { signCopy } from './sign';
import { helpTyping } from './typing';
import { Walkthrough } from './walkthrough';
import { WorkspaceCheck } from './workspace-check';

export interface ExtensionApi {
  isServerStarted(): boolean;
}

const STATUS_MESSAGE_TIME = 5000;

let running: Server | undefined;

export function activate({ extension, extensionUri, subscriptions, workspaceState }: ExtensionContext): ExtensionApi {
  const server = (running = new Server(extensionUri));
  const formatters = new Formatters(server);
  const hosts = new Hosts();
  const chosen = (given: unknown): Promise<MessageId> => chosenMessage(server, hosts, given);
  // A lens names its message, and a menu only its editor.
  const named = async (uri: unknown, message: unknown): Promise<MessageId> =>
    typeof uri === 'string' ? { uri, message: Number(message) || 0 } : chosen(uri);
  const schedulePanel = new SchedulePanel(server, extensionUri);
  const tariffPanel = new TariffPanel(server, extensionUri);
  const conversationPanel = new ConversationPanel(server, extensionUri);
  const formattedView = new FormattedView(server);
  const walkthrough = new Walkthrough(extensionUri, extension.id);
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
    schedulePanel,
    tariffPanel,
    conversationPanel,
    formattedView,
    workspaceCheck,
    hosts,
    serveHosts(server, hosts),
    new ContextStatus(server, hosts),
    checkOpenConfigs(server),
    new Menus(server),
    helpTyping(),
    workspace.onDidOpenTextDocument(notice),
    new FirstSuggestions(server, workspaceState),
    workspace.onDidChangeTextDocument(({ document }) => notice(document)),
    workspace.onDidCloseTextDocument((document) => formatters.set(document, false)),
    command(SHOW_SCHEDULE, async (uri?: unknown, index?: unknown, message?: unknown) =>
      schedulePanel.show({ ...(await named(uri, message)), index: Number(index) || 0, page: 0 }),
    ),
    command(SHOW_TARIFF, async (uri?: unknown, _?: unknown, message?: unknown) =>
      tariffPanel.show(await named(uri, message)),
    ),
    command(SHOW_CONVERSATION, async (uri?: unknown) =>
      conversationPanel.show({ ...(await chosenLog(server, hosts, uri)), filter: {}, page: 0 }),
    ),
    command(SHOW_FORMATTED, async (uri?: unknown, _?: unknown, message?: unknown) =>
      formattedView.show(await named(uri, message)),
    ),
    command('duis.setContext', async (uri?: unknown) => setContext(server, await chosen(uri))),
    command('duis.newRequest', (variant?: unknown, scheduled?: unknown, form?: unknown) =>
      newRequest(server, { variant, scheduled, form }),
    ),
    command('duis.newResponse', async (uri?: unknown) => newResponse(server, await chosen(uri).catch(() => undefined))),
    command('duis.checkWorkspace', () => workspaceCheck.run()),
    command('duis.clearWorkspaceProblems', () => workspaceCheck.clear()),
    command('duis.generateFixtures', async (given?: unknown) =>
      generateFixtures(server, await chosen(given), documentAt(given) ? undefined : given),
    ),
    command('duis.generateSuite', (folder?: unknown) => generateSuite(server, folder)),
    command(SIGN, async (uri?: unknown, _?: unknown, message?: unknown) => signCopy(server, await named(uri, message))),
    command('duis.createConfig', async () => {
      const message = await chosen(undefined).catch(() => undefined);
      await createConfig(message ? await server.ask('duis/context', message) : null);
    }),
    command('duis.getStarted', () => walkthrough.open()),
    command('duis.takeStep', (step?: unknown) => walkthrough.take(step)),
    command(OPEN_RULE, (anchor?: unknown) => openRule(extensionUri, anchor)),
    command('duis.openManual', () => openManual(extensionUri)),
    command(RESTART_SERVER, async () => {
      await server.restart();
      window.setStatusBarMessage('The DUIS server has restarted.', STATUS_MESSAGE_TIME);
    }),
  );
  workspace.textDocuments.forEach(notice);

  return { isServerStarted: () => server.isStarted };
}

export function deactivate(): Promise<void> | undefined {
  return running?.dispose();
}
