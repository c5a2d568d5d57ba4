import type { XmlElement } from '../xml/tree';
import type { Message } from './message';

/** A response or an alert, or the pasted body of one. */
interface ResponseView {
  readonly header: XmlElement | undefined;
  /** The child of Body, such as ResponseMessage or DCCAlertMessage. */
  readonly body: XmlElement | undefined;
}

export function readResponse(message: Message): ResponseView | undefined {
  if (message.isMmc) return undefined;
  const { root } = message;
  const name = message.nameOf(root);
  if (name === 'Response') return { header: message.child(root, 'Header'), body: message.find(root, 'Body/*')[0] };
  const isPastedBody = ['ResponseMessage', 'DeviceAlertMessage', 'DCCAlertMessage', 'SMETS1ResponseMessage'].includes(
    name ?? '',
  );
  return isPastedBody ? { header: undefined, body: root } : undefined;
}

/** What a response carries, such as DSPInventory. For an alert or an acknowledgement, it is the body's own name. */
export function kindOfResponse(message: Message): string | undefined {
  const body = readResponse(message)?.body;
  const name = message.nameOf(body);
  const last = name === 'ResponseMessage' ? message.nameOf(body?.children.at(-1)) : undefined;
  return last?.startsWith('ServiceReference') === false ? last : name;
}
