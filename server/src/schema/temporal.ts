// Reads XSD's dates and times.
import { CYCLE, HOUR, MINUTE, SECOND } from '../base/time';

/** A value as written, and how far its zone is ahead of UTC. Both are in milliseconds. */
interface Zoned {
  readonly local: number;
  readonly offset: number;
}

const DATE_PART = '(-?(?:\\d{4}|[1-9]\\d{4,17}))-(\\d\\d)-(\\d\\d)';
const TIME_PART = '(\\d\\d):(\\d\\d):(\\d\\d(?:\\.\\d+)?)';
const ZONE_PART = '(Z|[+-]\\d\\d:\\d\\d)?';
const DATE = new RegExp(`^${DATE_PART}${ZONE_PART}$`);
const TIME = new RegExp(`^${TIME_PART}${ZONE_PART}$`);
const DATE_TIME = new RegExp(`^${DATE_PART}T${TIME_PART}${ZONE_PART}$`);

function midnight([year, month, day]: readonly string[]): number | undefined {
  const cycles = Math.floor(Number(year) / 400) - 5;
  const [yearInCycle, monthNumber, dayNumber] = [Number(year) - cycles * 400, Number(month), Number(day)];
  const inCycle = Date.UTC(yearInCycle, monthNumber - 1, dayNumber);
  const inMonth = dayNumber >= 1 && (dayNumber <= 28 || inCycle < Date.UTC(yearInCycle, monthNumber, 1));
  return Number(year) !== 0 && monthNumber >= 1 && monthNumber <= 12 && inMonth ? inCycle + cycles * CYCLE : undefined;
}

function sinceMidnight([hour, minute, second]: readonly string[]): number | undefined {
  const wholeSeconds = parseInt(second!, 10);
  const inRange = Number(hour) < 24 && Number(minute) < 60 && wholeSeconds < 60;
  const isEndOfDay = hour === '24' && minute === '00' && Number(second) === 0;
  return inRange || isEndOfDay ? Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * SECOND : undefined;
}

function zoned(local: number | undefined, zone: string | undefined): Zoned | undefined {
  if (local === undefined || Number.isNaN(local)) return undefined;
  if (zone === undefined || zone === 'Z') return { local, offset: 0 };
  const minutes = Number(zone.slice(4));
  const size = Number(zone.slice(1, 3)) * HOUR + minutes * MINUTE;
  if (minutes > 59 || size > 14 * HOUR) return undefined;
  return { local, offset: zone.startsWith('-') ? 0 - size : size };
}

export function parseDate(text: string): Zoned | undefined {
  const match = DATE.exec(text);
  return match ? zoned(midnight(match.slice(1)), match[4]) : undefined;
}

export function parseTime(text: string): Zoned | undefined {
  const match = TIME.exec(text);
  return match ? zoned(sinceMidnight(match.slice(1)), match[4]) : undefined;
}

export function parseDateTime(text: string): Zoned | undefined {
  const match = DATE_TIME.exec(text);
  return match
    ? zoned((midnight(match.slice(1)) ?? NaN) + (sinceMidnight(match.slice(4)) ?? NaN), match[7])
    : undefined;
}

export function inUtc({ local, offset }: Zoned): number {
  return local - offset;
}
