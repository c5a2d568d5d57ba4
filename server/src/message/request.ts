import { serviceRequest, serviceRequestWithBody, type ServiceRequest } from '../spec/services/catalogue';
import { SIGNED_PRE_COMMAND } from '../spec/services/command-variants';
import type { XmlElement } from '../xml/tree';
import type { Field, Message } from './message';

export const REQUEST_CREDENTIAL = 'KAPublicSecurityCredentials';
export const PRECEDING = 'PrecedingServiceRequestID';
export const EXECUTION = 'ExecutionDateTime';

/** A request, or a pasted request body. A part is undefined when it is missing or invalid. */
export interface RequestView {
  readonly header: XmlElement | undefined;
  readonly id: Field | undefined;
  readonly commandVariant: Field | undefined;
  readonly reference: Field | undefined;
  readonly variant: Field | undefined;
  /** The child of Body. */
  readonly body: XmlElement | undefined;
  /** What the header says, or failing that the body. */
  readonly service: ServiceRequest | undefined;
  /** The SRV that the body belongs to, when that is not the header's. */
  readonly conflictingService: ServiceRequest | undefined;
}

export function readRequest(message: Message): RequestView | undefined {
  const { root } = message;
  const rootName = message.nameOf(root);
  const isPastedBody =
    message.isFragment && (serviceRequestWithBody(rootName) !== undefined || rootName === SIGNED_PRE_COMMAND);
  if (rootName !== 'Request' && !isPastedBody) return undefined;

  const header = message.child(root, 'Header');
  const variant = message.field(header, 'ServiceReferenceVariant');
  const body = isPastedBody
    ? root
    : message.child(root, 'Body')?.children.find((child) => message.declarationOf(child));
  const ofBody = serviceRequestWithBody(message.nameOf(body));
  const service = variant ? serviceRequest(variant.value) : ofBody;
  return {
    header,
    id: message.field(header, 'RequestID'),
    commandVariant: message.field(header, 'CommandVariant'),
    reference: message.field(header, 'ServiceReference'),
    variant,
    body,
    service,
    conflictingService: ofBody === service ? undefined : ofBody,
  };
}

/** Who sends a message and which device it is about, as upper-case EUIs. */
export interface Parties {
  readonly user: string | undefined;
  readonly device: string | undefined;
  /** Where the device is named. */
  readonly deviceElement: XmlElement | undefined;
  /** The devices of a DeviceIDList, which stands in place of one device. */
  readonly listed: readonly string[] | undefined;
  readonly listElement: XmlElement | undefined;
  /** A second device in the body, as in a join. */
  readonly otherDevice: string | undefined;
  readonly otherElement: XmlElement | undefined;
}

export function readParties(message: Message, request: RequestView | undefined): Parties {
  const { root } = message;
  const id = request?.id ?? message.field(message.child(root, 'Header') ?? root, 'RequestID');
  const user = id?.value.slice(0, 23).toUpperCase();
  const answered = request ? undefined : message.child(root, 'Body')?.children[0];
  const service = request?.service ?? serviceRequest(message.field(answered, 'ServiceReferenceVariant')?.value);
  const isTargeted = service !== undefined && service.kind !== 'non-device';
  const named = isTargeted ? id : message.field(request?.body ?? root, 'DeviceID');
  const list = named ? undefined : message.field(request?.body, 'DeviceIDList');
  const otherElement = request?.body?.children.find(
    (child) => message.declarationOf(child)?.is('sr:EUI') && (isTargeted || message.nameOf(child) !== 'DeviceID'),
  );
  return {
    user,
    device: (isTargeted ? named?.value.slice(24, 47) : named?.value)?.toUpperCase(),
    deviceElement: named?.element,
    listed: list?.value.toUpperCase().split(','),
    listElement: list?.element,
    otherDevice: message.valueOf(otherElement)?.toUpperCase(),
    otherElement,
  };
}
