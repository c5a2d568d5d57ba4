// What a project knows of its devices and schedules, from its config and its saved responses.
import { HAN_VARIANTS } from '../duis/devices';
import { readDevices } from '../message/inventory';
import type { Message } from '../message/message';
import { readParties } from '../message/request';
import { dateOf, readSchedules } from '../message/schedule';
import { Lines } from '../xml/text';
import { valueSpan, type XmlElement } from '../xml/tree';
import { assign, DEVICE_KEYS, type ContextLayer, type DeviceKey } from './keys';
import { placeOf, type Place } from './place';

export interface DeviceSighting extends Readonly<Pick<ContextLayer, DeviceKey>> {
  readonly origin: 'devices' | 'inventory';
  readonly place: Place;
  readonly provider?: string;
}

export interface ScheduleSighting {
  readonly id: number;
  readonly place: Place;
  readonly end: number | undefined;
}

export const DEVICE_TRAITS = [...DEVICE_KEYS, 'provider'] as const;
export type DeviceTrait = (typeof DEVICE_TRAITS)[number];

function append<T>(map: Map<string, T[]>, key: string, item: T): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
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

/** EUIs are in upper case throughout. */
export class Knowledge {
  private readonly devices = new Map<string, DeviceSighting[]>();
  private readonly schedules = new Map<string, ScheduleSighting[]>();

  addDevice(eui: string, sighting: DeviceSighting): void {
    append(this.devices, eui, sighting);
  }

  learn(path: string, message: Message): void {
    const lines = new Lines(message.document.text);
    // A string cut from a file would keep the whole file in memory.
    const copy = (text: string): string => Buffer.from(text).toString();
    for (const { element, id, deviceType, evidence, provider } of readDevices(message)) {
      if (!id) continue;
      this.addDevice(copy(id.value.toUpperCase()), {
        origin: 'inventory',
        place: placeOf(path, lines, valueSpan(id.element)),
        generation: evidence?.generation,
        deviceType,
        ...variantsOf(message, element),
        provider: copy(message.valueOf(provider)?.trim() ?? '') || undefined,
      });
    }
    const { user } = readParties(message, undefined);
    for (const { id, device, end } of readSchedules(message, undefined)) {
      if (!user || !id || !device) continue;
      const sighting = {
        id: Number(id.value),
        place: placeOf(path, lines, valueSpan(id.element)),
        end: end && dateOf(end),
      };
      append(this.schedules, copy(`${user} ${device.value.toUpperCase()}`), sighting);
    }
  }

  sightingsOf(device: string | undefined): readonly DeviceSighting[] {
    return this.devices.get(device ?? '') ?? [];
  }

  knownDevices(): string[] {
    return [...this.devices.keys()];
  }

  /** One sighting for each different answer; more than one is a conflict. */
  answers(device: string | undefined, trait: DeviceTrait): DeviceSighting[] {
    const distinct = new Map<string, DeviceSighting>();
    for (const sighting of this.sightingsOf(device)) {
      const answer = sighting[trait]?.toLowerCase();
      if (answer !== undefined && !distinct.has(answer)) distinct.set(answer, sighting);
    }
    return [...distinct.values()];
  }

  /** The config's word is final. Responses count only when they agree. */
  settled(device: string | undefined, trait: DeviceTrait): DeviceSighting | undefined {
    const answers = this.answers(device, trait);
    return answers.length === 1 ? answers[0] : answers.find(({ origin }) => origin === 'devices');
  }

  /** The sightings of each schedule that the user owns on the device. */
  schedulesOf(user: string | undefined, device: string | undefined): ScheduleSighting[][] {
    const byId = new Map<string, ScheduleSighting[]>();
    for (const sighting of this.schedules.get(`${user} ${device}`) ?? []) append(byId, String(sighting.id), sighting);
    return [...byId.values()];
  }
}

export function isActive({ end }: ScheduleSighting, today: number): boolean {
  return end === undefined || end >= today;
}
