import type { Uri } from 'vscode';
import type { ConversationView, MessageId, PanelConversation } from '../../../server/src/client-entry';
import type { Server } from '../server';
import type { FromConversationPage } from './messages';
import { Panel } from './panel';

type Shown = MessageId & ConversationView;

export class ConversationPanel extends Panel<Shown, PanelConversation, FromConversationPage> {
  constructor(server: Server, extensionUri: Uri) {
    super(server, extensionUri, 'Conversation');
  }

  protected fetch(shown: Shown): Promise<PanelConversation | null> {
    return this.server.ask('duis/conversation', shown);
  }

  protected async receive(message: FromConversationPage, shown: Shown): Promise<void> {
    if (message.kind === 'view') {
      this.shown = { ...shown, ...message.view };
      return this.refresh();
    }
    if (message.kind === 'go') {
      const [start, end] = [message.place.start, message.place.end].map(({ line, column }) => ({
        line: line - 1,
        character: column - 1,
      }));
      return this.select(shown.uri, { start: start!, end: end! });
    }
    const text = await this.server.ask('duis/exportConversation', shown);
    if (text === null) throw new Error('There is nothing to export: the log is closed.');
    await this.export(shown, text, 'csv', 'CSV');
  }
}
