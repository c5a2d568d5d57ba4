import { MessageType, ShowMessageNotification, type Connection, type MessageActionItem } from 'vscode-languageserver';
import { withoutLinks } from '../xml/wording';
import type { Front } from './front';

/** A message that needs no answer. */
export function tell(connection: Connection, kind: 'warning' | 'information', message: string): void {
  const type = kind === 'warning' ? MessageType.Warning : MessageType.Info;
  void connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(message) });
}

/** Whether the user takes the action. An editor that cannot ask, or cannot be sent the edit, gets the warning alone. */
export async function offerEdit(
  { connection, client }: Front,
  warning: string,
  action: MessageActionItem,
): Promise<boolean> {
  if (client.workspace?.applyEdit) {
    try {
      return (await connection.window.showWarningMessage(withoutLinks(warning), action))?.title === action.title;
    } catch {
      // No capability says whether an editor has window/showMessageRequest.
    }
  }
  tell(connection, 'warning', warning);
  return false;
}
