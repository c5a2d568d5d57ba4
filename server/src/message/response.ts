import { shapeWithPayload } from '../spec/codes/response-shapes';
import { serviceRequest, type ServiceRequest } from '../spec/services/catalogue';
import type { XmlElement } from '../xml/tree';
import type { Field, Message } from './message';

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

/** A ResponseMessage or a SMETS1ResponseMessage: an answer to a request, as opposed to an alert. */
export interface AnswerView {
  readonly body: XmlElement;
  readonly isFromSmets1: boolean;
  readonly code: Field | undefined;
  readonly reference: Field | undefined;
  readonly variant: Field | undefined;
  readonly service: ServiceRequest | undefined;
  /** What follows the SRV in a ResponseMessage. */
  readonly payload: XmlElement | undefined;
}

export function readAnswer(message: Message): AnswerView | undefined {
  const { header, body } = readResponse(message) ?? {};
  const name = message.nameOf(body);
  if (!body || (name !== 'ResponseMessage' && name !== 'SMETS1ResponseMessage')) return undefined;
  const variant = message.field(body, 'ServiceReferenceVariant');
  const isFromSmets1 = name !== 'ResponseMessage';
  return {
    body,
    isFromSmets1,
    code: message.field(header, 'ResponseCode'),
    reference: message.field(body, 'ServiceReference'),
    variant,
    service: serviceRequest(variant?.value),
    payload: isFromSmets1 ? undefined : body.children.find((child) => shapeWithPayload(message.nameOf(child))),
  };
}

/** What a response carries, such as DSPInventory. For an alert or an acknowledgement, it is the body's own name. */
export function kindOfResponse(message: Message): string | undefined {
  const body = readResponse(message)?.body;
  const name = message.nameOf(body);
  const last = name === 'ResponseMessage' ? message.nameOf(body?.children.at(-1)) : undefined;
  return last?.startsWith('ServiceReference') === false ? last : name;
}
