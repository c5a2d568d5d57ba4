import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import { withoutLinks } from '../xml/wording';

/** A message that needs no answer. */
export function tell(connection: Connection, kind: 'warning' | 'information', message: string): void {
  const type = kind === 'warning' ? MessageType.Warning : MessageType.Info;
  void connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(message) });
}
