import {
  MessageType,
  ShowMessageNotification,
  type ClientCapabilities,
  type Connection,
  type MessageActionItem,
} from 'vscode-languageserver';
import { withoutLinks } from '../base/wording';

/** A message that needs no answer. */
export function showMessage(connection: Connection, kind: 'warning' | 'information', message: string): void {
  const type = kind === 'warning' ? MessageType.Warning : MessageType.Info;
  void connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(message) });
}

/** The action that the user takes. An editor that cannot ask, or cannot be sent the edit, gets the warning alone. */
export async function offerActions(
  { connection, client }: { readonly connection: Connection; readonly client: ClientCapabilities },
  warning: string,
  ...actions: MessageActionItem[]
): Promise<MessageActionItem | undefined> {
  if (client.workspace?.applyEdit) {
    try {
      const taken = await connection.window.showWarningMessage(withoutLinks(warning), ...actions);
      return actions.find(({ title }) => title === taken?.title);
    } catch {
      // No capability says whether an editor has window/showMessageRequest.
    }
  }
  showMessage(connection, 'warning', warning);
  return undefined;
}
