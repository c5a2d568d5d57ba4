// The near misses that people make in values, each with its cause and what was meant.
import { DAY, isoDate } from '../../../base/time';
import { closest, sameButForCase } from '../../../base/wording';
import { accepts } from '../../../schema/check-value';
import { isEuiList } from '../../../schema/describe';
import { choicesOfType, type SimpleType } from '../../../schema/simple-type';
import { parseDate } from '../../../schema/temporal';
import { hyphenatedEui } from '../../../spec/parties/devices';
import { lookAlikeIn, withPlainCharacters } from '../../../xml/characters';

interface Repair {
  readonly value: string;
  /** A sentence that names what went wrong. */
  readonly cause?: string;
  /** No other value can have been meant. */
  readonly isSafe: boolean;
}

type Repairer = (value: string, type: SimpleType) => Repair | undefined;

/** A list of 50,000 EUIs fits. */
const MAX_REPAIRED_LENGTH = 1_500_000;

const twoDigits = (digits: string): string => digits.padStart(2, '0');

const plainCharacters: Repairer = (value) => {
  const name = lookAlikeIn(value);
  const cause = `It holds ${name}, probably pasted from a document.`;
  return name === undefined ? undefined : { value: withPlainCharacters(value).trim(), cause, isSafe: true };
};

const trimmed: Repairer = (value) => ({
  value: value.trim(),
  cause: 'Whitespace around this value counts as part of it.',
  isSafe: true,
});

const letterCase: Repairer = (value, type) => {
  // In base64, another letter case is other bytes.
  if (type.primitive === 'base64Binary') return undefined;
  const recased = sameButForCase(value.trim(), choicesOfType(type));
  return { value: recased ?? value.toUpperCase(), cause: 'Letter case matters.', isSafe: true };
};

const ukDate: Repairer = (value) => {
  const [, day, month, year, time] = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})(?:Z|[ T](.+))?$/.exec(value) ?? [];
  if (!day || !month) return undefined;
  const clock = time === undefined ? '' : `T${time.replace(/^\d\d:\d\d$/, '$&:00').replace(/:\d\d$/, '$&Z')}`;
  return {
    value: `${year}-${twoDigits(month)}-${twoDigits(day)}${clock}`,
    cause: 'This looks like a UK date, day first.',
    // 03/04/2027 could be an American's 4 March.
    isSafe: Number(day) > 12 || Number(day) === Number(month),
  };
};

const looseDate: Repairer = (value) => {
  const [, year, month, day, time] = /^(\d{4})[/.-]?(\d\d?)[/.-]?(\d\d?)(?:Z|[ T](.+))?$/.exec(value) ?? [];
  if (!day || !month) return undefined;
  const clock = time === undefined ? '' : `T${withSeconds(time)}`;
  return {
    value: `${year}-${twoDigits(month)}-${twoDigits(day)}${clock}`,
    isSafe: /^\d{4}(\D\d+\D|\d{4})/.test(value),
  };
};

function withSeconds(time: string): string {
  return time.replace(/^\d:/, '0$&').replace(/^(\d\d:\d\d)(?=$|[Z+-])/, '$1:00');
}

const looseTime: Repairer = (value) => ({ value: withSeconds(value), isSafe: true });

const impossibleDate: Repairer = (value) => {
  const [, month, rest] = /^(\d{4}-\d\d)-(?:29|3[01])(.*)$/.exec(value) ?? [];
  const first = month === undefined ? undefined : parseDate(`${month}-01`);
  if (!first) return undefined;
  const last = [30, 29, 28, 27]
    .map((days) => isoDate(first.local + days * DAY))
    .find((date) => date.startsWith(month!))!;
  return { value: last + rest, cause: `That month has ${last.slice(-2)} days.`, isSafe: false };
};

const otherPrecision: Repairer = (value, { primitive }) => {
  if (primitive === 'date')
    return { value: value.replace(/T.*/, ''), cause: 'It takes no time of day.', isSafe: false };
  return { value: `${value.replace(/Z$/, '')}T00:00:00Z`, cause: 'It needs a time of day as well.', isSafe: false };
};

const hyphens: Repairer = (value, type) => {
  const separator = isEuiList(type) ? ',' : ':';
  const parts = value.split(separator).map((part, index) => {
    const isCounter = separator === ':' && index === 2;
    return isCounter ? part.trim() : (hyphenatedEui(part) ?? part);
  });
  const rewritten = hyphenatedEui(value) ?? parts.join(separator);
  const cause =
    rewritten === value.replace(/\s/g, '')
      ? 'It cannot hold whitespace.'
      : 'An EUI needs a hyphen between each pair of digits.';
  return type.patterns.length > 0 ? { value: rewritten, cause, isSafe: true } : undefined;
};

const withoutArmour: Repairer = (value) => ({
  value: value.replace(/-{5}(?:BEGIN|END)[A-Z ]*-{5}/g, '').trim(),
  cause: 'Leave out the BEGIN and END lines of the PEM file.',
  // A chain would run together into one value, and a key is no certificate.
  isSafe: value.indexOf('-BEGIN') === value.lastIndexOf('-BEGIN') && !value.includes('KEY-----'),
});

const misspelling: Repairer = (value, { enumeration }) => {
  // A neighbouring number is a different SRV or code, not a better spelling.
  const meant = /[A-Za-z]{2}/.test(value) ? closest(value.trim(), enumeration ?? []) : undefined;
  return meant === undefined ? undefined : { value: meant, isSafe: false };
};

const REPAIRERS = [
  ...[plainCharacters, trimmed, letterCase, ukDate, looseDate, looseTime, impossibleDate, otherPrecision],
  ...[hyphens, withoutArmour, misspelling],
];

function withZone({ primitive }: SimpleType, value: string): string {
  const isTemporal = primitive === 'date' || primitive === 'time' || primitive === 'dateTime';
  return isTemporal && !/(Z|[+-]\d\d:\d\d)$/.test(value) ? `${value}Z` : value;
}

export function repairOf(type: SimpleType, value: string): Repair | undefined {
  if (value.length > MAX_REPAIRED_LENGTH) return undefined;
  for (const repairer of REPAIRERS) {
    const repair = repairer(value, type);
    if (repair && repair.value !== value && accepts(type, repair.value))
      return { ...repair, value: withZone(type, repair.value) };
  }
  return undefined;
}
