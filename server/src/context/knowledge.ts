// What a project knows of its devices and schedules, from its config and its saved responses.
import { append } from '../base/collections';
import { detached } from '../base/memoize';
import { readDevices } from '../message/inventory';
import type { Message } from '../message/message';
import { readParties } from '../message/request';
import { dateOf, readSchedules } from '../message/schedule';
import { HAN_VARIANTS } from '../spec/parties/devices';
import type { Span } from '../xml/text';
import { valueSpan, type XmlElement } from '../xml/tree';
import { assign, DEVICE_KEYS, type ContextLayer, type DeviceKey } from './keys';
import type { Place } from './place';

export interface DeviceRecord extends Readonly<Pick<ContextLayer, DeviceKey>> {
  readonly origin: 'devices' | 'inventory' | 'log';
  readonly place: Place;
  readonly provider?: string;
  /** The response has signs of both generations. */
  readonly isContradictory?: boolean;
}

interface ScheduleRecord {
  readonly id: number;
  readonly place: Place;
  readonly end: number | undefined;
}

export const DEVICE_TRAITS = [...DEVICE_KEYS, 'provider'] as const;
type DeviceTrait = (typeof DEVICE_TRAITS)[number];

/** Two make a conflict, and each is listed in every finding about it. */
const MAX_ANSWERS = 20;

function innerMap<T>(outer: Map<string, Map<string, T>>, key: string): Map<string, T> {
  if (!outer.has(key)) outer.set(key, new Map());
  return outer.get(key)!;
}

/** A value that names none, such as "Unknown HAN Variant", teaches nothing. */
function variantsOf(message: Message, device: XmlElement): Pick<ContextLayer, 'gbcs' | 'esmeVariant' | 'hanVariant'> {
  const item = (name: string): string => message.field(device, name)?.value.trim() ?? '';
  const bands = item('HANVariant').toLowerCase();
  const traits: ContextLayer = { hanVariant: HAN_VARIANTS.find((variant) => bands.startsWith(`${variant} band`)) };
  assign(traits, 'gbcs', item('DeviceGBCSVersion'));
  assign(traits, 'esmeVariant', item('ESMEVariant'));
  return traits;
}

/** What an inventory response says of each device. */
export function devicesIn(message: Message, placeOf: (span: Span) => Place): [eui: string, DeviceRecord][] {
  return readDevices(message).flatMap(({ element, id, deviceType, evidence, provider, status, isContradictory }) => {
    if (!id) return [];
    const record: DeviceRecord = {
      origin: 'inventory',
      place: placeOf(valueSpan(id.element)),
      generation: isContradictory ? undefined : evidence?.generation,
      isContradictory,
      deviceStatus: status,
      deviceType,
      ...variantsOf(message, element),
      provider: detached(message.valueOf(provider)?.trim() ?? '') || undefined,
    };
    return [[detached(id.value.toUpperCase()), record]];
  });
}

/** EUIs are in upper case throughout. */
export class Knowledge {
  private readonly devices = new Map<string, DeviceRecord[]>();
  private readonly contradictory = new Set<string>();
  /** By device and trait, and then by answer. */
  private readonly distinct = new Map<string, Map<string, DeviceRecord>>();
  /** By user and device, and then by schedule ID. */
  private readonly schedules = new Map<string, Map<string, ScheduleRecord[]>>();

  addDevice(eui: string, record: DeviceRecord): void {
    append(this.devices, eui, record);
    if (record.isContradictory) this.contradictory.add(eui);
    for (const trait of DEVICE_TRAITS) {
      const answer = record[trait]?.toLowerCase();
      if (answer === undefined) continue;
      const answers = innerMap(this.distinct, `${eui} ${trait}`);
      if (!answers.has(answer) && answers.size < MAX_ANSWERS) answers.set(answer, record);
    }
  }

  /** Says whether the message taught anything. */
  learn(message: Message, placeOf: (span: Span) => Place): boolean {
    const devices = devicesIn(message, placeOf);
    for (const [eui, record] of devices) this.addDevice(eui, record);
    let hasLearnt = devices.length > 0;
    const { user } = readParties(message, undefined);
    for (const { id, device, end } of readSchedules(message, undefined)) {
      if (!user || !id || !device) continue;
      const record = {
        id: Number(id.value),
        place: placeOf(valueSpan(id.element)),
        end: end && dateOf(end),
      };
      const byId = innerMap(this.schedules, detached(`${user} ${device.value.toUpperCase()}`));
      const key = String(record.id);
      if (!byId.get(key)?.some((earlier) => earlier.end === record.end)) append(byId, key, record);
      hasLearnt = true;
    }
    return hasLearnt;
  }

  recordsOf(device: string | undefined): readonly DeviceRecord[] {
    return this.devices.get(device ?? '') ?? [];
  }

  knownDevices(): string[] {
    return [...this.devices.keys()];
  }

  /** One record for each different answer; more than one is a conflict. */
  answers(device: string | undefined, trait: DeviceTrait): DeviceRecord[] {
    return [...(this.distinct.get(`${device} ${trait}`)?.values() ?? [])];
  }

  /** Whether anything is said of this trait, even if it settles nothing. */
  mentions(device: string, trait: DeviceTrait): boolean {
    return this.distinct.has(`${device} ${trait}`) || this.isContradicted(device, trait);
  }

  /** The config's word is final. Responses count only when they agree. */
  settled(device: string | undefined, trait: DeviceTrait): DeviceRecord | undefined {
    const answers = this.answers(device, trait);
    const isAgreed = answers.length === 1 && !this.isContradicted(device, trait);
    return isAgreed ? answers[0] : answers.find(({ origin }) => origin === 'devices');
  }

  private isContradicted(device: string | undefined, trait: DeviceTrait): boolean {
    return trait === 'generation' && this.contradictory.has(device ?? '');
  }

  /** The records of each schedule that the user owns on the device. */
  schedulesOf(user: string | undefined, device: string | undefined): ScheduleRecord[][] {
    return [...(this.schedules.get(`${user} ${device}`)?.values() ?? [])];
  }
}

export function isActive({ end }: ScheduleRecord, today: number): boolean {
  return end === undefined || end >= today;
}
