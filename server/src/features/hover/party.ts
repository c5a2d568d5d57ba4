// What is known of an EUI, and the parts of a message's ID.
import { count, shorten } from '../../base/wording';
import { CONFIG_NAME } from '../../context/config';
import { describeOrigin, recordsOf } from '../../context/context';
import { DEVICE_TRAITS, type DeviceRecord } from '../../context/knowledge';
import type { RuleContext } from '../../context/rule-context';
import { aRole } from '../../spec/parties/roles';
import { deviceInWords } from '../context/report';
import { heading, paragraph, type MarkupBlock } from './blocks';

const MAX_RECORDS = 6;

export function summariseRecord(record: DeviceRecord): string {
  const { provider } = record;
  return [...deviceInWords(record), ...(provider ? [`provider ${shorten(provider)}`] : [])].join(', ');
}

export function describeEui(ruleContext: RuleContext, eui: string): MarkupBlock[] {
  const { project } = ruleContext.environment;
  const { broker } = ruleContext.context;
  if (broker?.value === eui)
    return [heading(eui, ` is the DCC's Access Control Broker, from ${describeOrigin(broker)}.`)];
  const role = project?.config.users.get(eui)?.values.role;
  if (role) return [heading(eui, ` is ${aRole(role)}, from "users" in ${CONFIG_NAME}.`)];

  const records = recordsOf(ruleContext.environment, eui);
  const schedules = ruleContext.contextOf(eui).activeSchedules;
  const conflicts = DEVICE_TRAITS.filter(
    (trait) => project !== undefined && project.knowledge.answers(eui, trait).length > 1,
  );
  const facts = [
    ...records
      .slice(0, MAX_RECORDS)
      .map((record) => `${summariseRecord(record) || 'Listed'}, from ${describeOrigin(record)}`),
    ...(records.length > MAX_RECORDS ? [count(records.length - MAX_RECORDS, 'more source')] : []),
    ...(schedules?.origin === 'inventory'
      ? [`The sender owns ${count(schedules.value, 'active schedule')} on it`]
      : []),
    ...conflicts.map((trait) => `These sources disagree on its ${trait}`),
  ];
  return facts.length === 0 ? [] : [heading(`Device ${eui}`), { bullets: facts.map((fact) => [fact]) }];
}

/** What is known of the request that a header's own RequestID identifies. */
interface OwnRequest {
  readonly isNonDevice: boolean | undefined;
}

const EITHER_TARGET = 'The device, or the DCC for a non-device request';

/** The target of another request, where the element's name fixes its SRV or its kind. */
const TARGETS: ReadonlyMap<string, string> = new Map([
  ['OriginalRequestID', 'The device'],
  ['ChangeOfSupplierServiceRequestID', 'The device'],
  ['UpdateHANDeviceLogServiceRequestID', 'The hub'],
  ['UpdateFirmwareRequestID', 'The DCC, as a firmware update is a non-device request'],
]);

function meaningsOfParts(name: string, own: OwnRequest | undefined): string[] {
  if (!name.includes('RequestID'))
    return [
      'The party that sends this message',
      'The party that receives it',
      "The originator's number for this message",
    ];
  if (!own)
    return [
      'The party that sent that request',
      TARGETS.get(name) ?? EITHER_TARGET,
      "The originator's number for that request",
    ];
  const known = own.isNonDevice ? 'The DCC, as this is a non-device request' : 'The device';
  const target = own.isNonDevice === undefined ? EITHER_TARGET : known;
  return ['The user who sends the request', target, "The originator's number for this request"];
}

/** `part` is 0, 1 or 2, or undefined when the pointer is on the element's name. */
export function describeId(
  name: string,
  value: string,
  part: number | undefined,
  own: OwnRequest | undefined,
): MarkupBlock[] {
  const meanings = meaningsOfParts(name, own);
  const values = value.split(':', 4);
  const rows = ['Originator', 'Target', 'Counter'].map((title, index) => [
    index === part ? { strong: title } : title,
    { code: shorten(values[index] ?? '') || '?' },
    meanings[index]!,
  ]);
  return [paragraph({ strong: name }, ' is originator:target:counter.'), { head: ['Part', 'Value', 'Meaning'], rows }];
}
