// What a message does not say about itself. The comment, flags, config and settings all share these keys.
import { DEVICE_TYPES, GENERATIONS, type DeviceType, type Generation } from '../duis/devices';
import { ROLE_ALIASES, ROLES, type Role } from '../duis/roles';
import { parseDate } from '../schema/temporal';
import { closest, didYouMean, list, quote, sameButForCase } from '../xml/wording';

export interface ContextValues {
  role: Role;
  generation: Generation;
  deviceType: DeviceType;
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

export interface BadValue {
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
