// What a message does not say about itself. The comment, flags, config and settings all share these keys.
import { closest, didYouMean, list, quote, sameButForCase } from '../base/wording';
import { parseDate } from '../schema/temporal';
import {
  DEVICE_STATUSES,
  DEVICE_TYPES,
  GENERATIONS,
  HAN_VARIANTS,
  hyphenatedEui,
  type DeviceStatus,
  type DeviceType,
  type Generation,
  type HanVariant,
} from '../spec/parties/devices';
import { ROLE_ALIASES, ROLES, type Role } from '../spec/parties/roles';

export interface ContextValues {
  role: Role;
  generation: Generation;
  deviceType: DeviceType;
  /** Major and minor, as in "4.1". */
  gbcs: string;
  /** Letters in upper case, as in "AD". */
  esmeVariant: string;
  hanVariant: HanVariant;
  deviceStatus: DeviceStatus;
  otherDeviceType: DeviceType;
  /** An EUI in upper case. */
  broker: string;
  /** YYYY-MM-DD */
  today: string;
  activeSchedules: number;
  mp192: 'on' | 'off';
}

export type ContextKey = keyof ContextValues;
export type ContextLayer = Partial<ContextValues>;

interface KeyDescription {
  readonly meaning: string;
  readonly choices?: readonly string[];
  readonly aliases?: Readonly<Record<string, string>>;
  /** For a key with no list of choices. */
  readonly form?: string;
  readonly parse?: (text: string) => string | number | undefined;
}

export const CONTEXT_KEYS: Readonly<Record<ContextKey, KeyDescription>> = {
  role: { meaning: 'The role of the user who sends the request.', choices: ROLES, aliases: ROLE_ALIASES },
  generation: { meaning: "The device's generation.", choices: GENERATIONS, aliases: { 'SMETS2+': 'SMETS2' } },
  deviceType: { meaning: "The device's type.", choices: DEVICE_TYPES },
  gbcs: {
    meaning: "The device's GBCS version. Only a SMETS2+ device has one.",
    form: 'a version such as 2.0 or 4.1',
    parse: (text) => (/^[1-9]\d?(\.\d)?$/.test(text) ? Number(text).toFixed(1) : undefined),
  },
  esmeVariant: {
    meaning:
      "An electricity meter's variant: A single element, B twin element or C polyphase, then D for ALCS, E for boost, F for APC or G for SAPC.",
    form: 'A, B or C, and then any of the letters D to G, as in AD',
    parse: (text) => (/^[ABC]D?E?F?G?$/i.test(text) ? text.toUpperCase() : undefined),
  },
  hanVariant: { meaning: 'Whether a communications hub is single or dual band.', choices: HAN_VARIANTS },
  deviceStatus: { meaning: "The device's status in the DCC's inventory.", choices: DEVICE_STATUSES },
  otherDeviceType: {
    meaning: 'The type of a second device that the body names, as in a join or 8.11.',
    choices: DEVICE_TYPES,
  },
  broker: {
    meaning:
      "The EUI of the DCC's Access Control Broker, the target of non-device requests. It differs by environment.",
    form: 'an EUI: eight pairs of hex digits joined by hyphens',
    parse: (text) => hyphenatedEui(text)?.toUpperCase(),
  },
  today: {
    meaning: 'The date to check against, at 00:00:00Z, in place of the clock. It keeps a fixture from ageing.',
    form: 'a real date written YYYY-MM-DD',
    parse: (text) => (/^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) ? text : undefined),
  },
  activeSchedules: {
    meaning: 'How many active schedules the user already owns on the device.',
    form: 'a whole number, 0 or more',
    parse: (text) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined),
  },
  mp192: {
    meaning:
      'Whether the endpoint supports MP192, which makes 4.3 and 4.4.3 schedulable. It is in no published schema.',
    choices: ['on', 'off'],
  },
};

export const CONTEXT_KEY_NAMES = Object.keys(CONTEXT_KEYS) as readonly ContextKey[];

/** What is true of one device, whatever the message. */
export const DEVICE_KEYS = ['generation', 'deviceType', 'gbcs', 'esmeVariant', 'hanVariant', 'deviceStatus'] as const;
export type DeviceKey = (typeof DEVICE_KEYS)[number];

interface BadValue {
  readonly problem: string;
  readonly suggestion: string | undefined;
}

/** Stores the value in the layer, or says what is wrong with it. */
export function assign(layer: ContextLayer, key: ContextKey, text: string): BadValue | undefined {
  const { choices = [], aliases = {}, form, parse } = CONTEXT_KEYS[key];
  const value = parse?.(text) ?? sameButForCase(text, choices) ?? aliases[text.toUpperCase()];
  if (value !== undefined) {
    Object.assign(layer, { [key]: value });
    return undefined;
  }
  const suggestion = closest(text, choices);
  return {
    problem: `${quote(text)} is not a value for ${key}: use ${form ?? list(choices)}.${didYouMean(suggestion)}`,
    suggestion,
  };
}
