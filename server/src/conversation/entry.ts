// What pairing needs to know of one message. It is read from the text, so that one which is cut off or invalid pairs too.
import { createHash } from 'node:crypto';
import { detached } from '../base/memoize';
import { readDirective } from '../context/directive';
import type { ContextLayer } from '../context/keys';
import { devicesIn, type DeviceRecord } from '../context/knowledge';
import type { Place } from '../context/place';
import type { Timestamp } from '../embedded/logs/timestamps';
import { Message, parseMessage } from '../message/message';
import { inUtc, parseDateTime } from '../schema/temporal';
import { dccAlert } from '../spec/codes/dcc-alerts';
import { dataShapeOf, reachesDevice } from '../spec/codes/response-shapes';
import { serviceRequest, type ServiceRequest } from '../spec/services/catalogue';
import type { Delivery } from '../spec/services/modes';
import { FAR_FUTURE } from '../spec/values/instants';
import type { Span } from '../xml/text';

export type EntryKind =
  | 'request'
  | 'acknowledgement'
  | 'rejection'
  /** A schedule ID, an inventory and the like. */
  | 'data'
  | 'pre-command'
  | 'local-command'
  | 'device-response'
  | 'run'
  | 'dcc-alert'
  | 'device-alert'
  | 'unreadable';

export interface Entry {
  readonly kind: EntryKind;
  /** The name of its root. */
  readonly place: Place;
  readonly timestamp: Timestamp | undefined;
  /** Its own, or the one that it answers or names. EUIs are in upper case. */
  readonly requestId?: string;
  readonly service?: ServiceRequest;
  readonly device?: string;
  /** Equal for two copies of one message, however they are laid out or signed. A partial copy has none. */
  readonly fingerprint?: string;
  readonly delivery?: Delivery;
  /** Its ExecutionDateTime. */
  readonly dueAt?: number;
  readonly predecessor?: string;
  readonly responseCode?: string;
  readonly alertCode?: string;
  /** Its ResponseDateTime. */
  readonly respondedAt?: number;
  readonly scheduleId?: string;
  readonly isFromSmets1?: boolean;
  /** The device says that it did not carry the command out. */
  readonly deviceFailed?: boolean;
  readonly comment?: ContextLayer;
  readonly inventory?: readonly (readonly [eui: string, DeviceRecord])[];
  /** The devices whose status, firmware or variant it may change, or may say have changed. */
  readonly affected?: readonly string[];
}

interface EntrySource {
  /** The message as plain XML, or as much of it as there is. */
  readonly text: string;
  readonly isPartial: boolean;
  readonly place: Place;
  readonly placeOf: (span: Span) => Place;
  readonly timestamp?: Timestamp;
}

const NAMES = [
  'Request|Response|GBCSResponse|SMETS1SignedResponse|S1SPAlert',
  '\\w{0,30}RequestID|ResponseID|CommandVariant|ServiceReferenceVariant|ExecutionDateTime|DeviceID|DSPScheduleID',
  'ResponseCode|ResponseDateTime|DCCAlertCode|AlertCode|GBCSHexAlertCode|FutureDatedAlertCode',
  'Business(?:Originator|Target)ID|OriginatorCounter',
  'PreCommand|LocalCommand|DSPInventory|DSPScheduledMessage|SMETS1ResponseMessage|DeviceAlertMessage',
];
const ITEM = new RegExp(`<(?:[\\w.-]+:)?(${NAMES.join('|')})(?:\\s[^<>]*)?>\\s*([^<]{0,100})`, 'g');
/** An EUI may be masked. The rest of the ID then still pairs. */
const ID = /^([ -9;-~•●]{3,40}:[ -9;-~•●]{3,40}:)0*(\d{1,20})$/;
const EUIS = /[\dA-F]{2}(?:-[\dA-F]{2}){7}/gi;
const LAYOUT = /\sxmlns(?::[\w.-]+)?=(?:"[^"]*"|'[^']*')|(?<=<\/?)[\w.-]+:|\s+/g;
const SIGNATURE = /<(?:[\w.-]+:)?Signature[\s>]/;
const AFFECTS_DEVICES = /^(?:8\.(?!2$|9$)|11\.[^2]|12\.2)/;
const MAX_AFFECTED = 50_000;

type Items = ReadonlyMap<string, string>;

export function readEntry({ text: written, isPartial, place, placeOf, timestamp }: EntrySource): Entry {
  const text = withoutComments(written);
  const items = new Map<string, string>();
  for (const [, name = '', value = ''] of text.matchAll(ITEM))
    if (!items.has(name)) items.set(name, value.replace(/\{\{ | \}\}|\s+$/g, ''));
  const service = serviceRequest(items.get('ServiceReferenceVariant'));
  const kind = kindOf(items, service);
  const isRequest = kind === 'request';
  const requestId = idIn(isRequest ? items.get('RequestID') : answeredId(items));
  const isAlert = kind === 'dcc-alert' || kind === 'device-alert';
  const affects = isAlert || (isRequest && AFFECTS_DEVICES.test(service?.variant ?? ''));
  return {
    kind,
    place,
    timestamp,
    requestId,
    service,
    device: deviceIn(items, kind, service, requestId),
    fingerprint: isPartial || text.includes('{{') ? undefined : fingerprintOf(text),
    delivery: isRequest ? deliveryIn(items) : undefined,
    dueAt: instantIn(items.get('ExecutionDateTime')),
    predecessor: idIn(items.get('PrecedingServiceRequestID')),
    responseCode: matching(items.get('ResponseCode'), /^[IEW]\d{1,6}$/),
    alertCode: alertCodeIn(items),
    respondedAt: instantIn(items.get('ResponseDateTime')),
    scheduleId: matching(items.get('DSPScheduleID'), /^\d{1,20}$/)?.replace(/^0+/, ''),
    isFromSmets1: items.has('SMETS1SignedResponse'),
    deviceFailed: !isRequest && /MessageSuccess=["'](?:false|0)/.test(text),
    comment: text !== written && isRequest ? readDirective(parseMessage(written)).values : undefined,
    inventory:
      items.has('DSPInventory') && !isPartial
        ? devicesIn(new Message(parseMessage(written), true), placeOf)
        : undefined,
    affected: affects ? euisIn(text) : undefined,
  };
}

function withoutComments(text: string): string {
  if (!text.includes('<!--')) return text;
  const [first = '', ...others] = text.split('<!--');
  return first + others.map((part) => part.slice(part.indexOf('-->') + 3)).join('');
}

function kindOf(items: Items, service: ServiceRequest | undefined): EntryKind {
  const [root] = items.keys();
  const code = items.get('ResponseCode') ?? '';
  if (root === 'Request') return 'request';
  if (items.has('DCCAlertCode') || root === 'S1SPAlert') return 'dcc-alert';
  if (items.has('DeviceAlertMessage') || items.has('FutureDatedAlertCode')) return 'device-alert';
  if (root === 'GBCSResponse' || root === 'SMETS1SignedResponse') return 'device-response';
  if (root !== 'Response' || !/^[IEW]\d/.test(code)) return 'unreadable';
  if (code.startsWith('E')) return 'rejection';
  if (code !== 'I0') return 'acknowledgement';
  if (items.has('PreCommand')) return 'pre-command';
  if (items.has('LocalCommand')) return 'local-command';
  if (service && (dataShapeOf(service) || !reachesDevice(service))) return 'data';
  return items.has('DSPScheduleID') ? 'run' : 'device-response';
}

/** An alert names its request in its body, and a parsed response has the parts of the ID the other way round. */
function answeredId(items: Items): string | undefined {
  for (const [name, value] of items) if (name.endsWith('RequestID')) return value;
  const parts = ['BusinessTargetID', 'BusinessOriginatorID', 'OriginatorCounter'].map((name) => items.get(name));
  return items.has('DeviceAlertMessage') ? undefined : parts.join(':');
}

function idIn(value: string | undefined): string | undefined {
  const [, parties, counter] = ID.exec(value?.toUpperCase() ?? '') ?? [];
  return parties && detached(parties + counter);
}

function matching(value: string | undefined, pattern: RegExp): string | undefined {
  return value !== undefined && pattern.test(value) ? detached(value) : undefined;
}

function alertCodeIn(items: Items): string | undefined {
  const names = ['DCCAlertCode', 'FutureDatedAlertCode', 'AlertCode', 'GBCSHexAlertCode'];
  const code = names.map((name) => items.get(name)).find(Boolean);
  return matching(code?.toUpperCase(), /^[A-Z\d]{2,4}$/);
}

function deviceIn(items: Items, kind: EntryKind, service?: ServiceRequest, requestId?: string): string | undefined {
  const [target] = euisIn(requestId?.split(':')[1] ?? '');
  const isAboutCommand = dccAlert(items.get('DCCAlertCode'))?.body === 'CommandFailure';
  if (target && (isAboutCommand || (service && service.kind !== 'non-device'))) return target;
  const isFromDevice = kind === 'run' || kind.startsWith('device-');
  const named = isFromDevice ? (items.get('BusinessOriginatorID') ?? items.get('ResponseID')) : items.get('DeviceID');
  return items.has('DSPInventory') ? undefined : euisIn(named ?? '')[0];
}

function euisIn(text: string): string[] {
  return [...new Set(text.match(EUIS))].slice(0, MAX_AFFECTED).map((eui) => detached(eui.toUpperCase()));
}

function instantIn(value: string | undefined): number | undefined {
  const parsed = value === undefined ? undefined : parseDateTime(value);
  return parsed && inUtc(parsed);
}

function deliveryIn(items: Items): Delivery {
  const later = instantIn(items.get('ExecutionDateTime')) === FAR_FUTURE ? 'cancellation' : 'future-dated';
  return {
    timing: items.has('ExecutionDateTime') ? later : 'on-demand',
    commandVariant: Number(items.get('CommandVariant')) || undefined,
  };
}

function fingerprintOf(text: string): string {
  const header = text.search(/<(?:[\w.-]+:)?Header[\s>]/);
  const signature = text.search(SIGNATURE);
  const content = text.slice(Math.max(0, header), signature < 0 ? text.lastIndexOf('<') : signature);
  return createHash('sha1').update(content.replace(LAYOUT, '')).digest('base64');
}
