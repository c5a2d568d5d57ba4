// When each message was logged. A timestamp may lack its zone, its year or its whole date.
import { IANAZone } from 'luxon';
import { memoize } from '../base/memoize';
import { DAY, HOUR, MINUTE, startOfDay } from '../base/time';
import type { Timestamp } from '../embedded/logs/timestamps';
import type { Entry } from './entry';

export interface LoggedTime {
  readonly likeliest: number;
  /** Every instant that it could mean. */
  readonly readings: readonly number[];
}

/** A timestamp this near to the DCC's own time in a response shows which zone the log is in. */
const SAME_MOMENT = 10 * MINUTE;

const ukOffsetAt = memoize((hour) => IANAZone.create('Europe/London').offset(Number(hour) * HOUR) * MINUTE, {
  maxEntries: 10_000,
  maxLength: 20,
});

const nearest = (instants: readonly number[], to: number): number =>
  instants.reduce((best, one) => (Math.abs(one - to) < Math.abs(best - to) ? one : best));

/** `near` is a ResponseDateTime from close by. With none, a day with no year is the last such day before `clock`. */
function localTimes({ year, month, day, maySwap, time }: Timestamp, near: number | undefined, clock: number): number[] {
  if (month === undefined || day === undefined) {
    const days = near === undefined ? [] : [-DAY, 0, DAY].map((shift) => startOfDay(near) + shift + time);
    return near === undefined ? [] : [nearest(days, near)];
  }
  if (year === undefined) {
    const middle = new Date(near ?? clock).getUTCFullYear();
    const years = [middle + 1, middle, middle - 1].map((one) => Date.UTC(one, month - 1, day) + time);
    return [near === undefined ? years.find((one) => one <= clock + DAY)! : nearest(years, near)];
  }
  const orders = [Date.UTC(year, month - 1, day) + time, ...(maySwap ? [Date.UTC(year, day - 1, month) + time] : [])];
  return near === undefined ? orders : [nearest(orders, near)];
}

/** Each local time as UTC and as UK time, unless it has a zone. */
function readingsOf(timestamp: Timestamp, near: number | undefined, clock: number): number[] {
  const { offset } = timestamp;
  return localTimes(timestamp, near, clock).flatMap((local) =>
    // The hour that October repeats is taken as summer time, since the UTC reading covers the other.
    offset === undefined ? [local, local - ukOffsetAt(String(Math.floor(local / HOUR) - 1))] : [local - offset],
  );
}

function inOrderOf(first: Timestamp['first'], timestamp: Timestamp): Timestamp {
  const { day, month, maySwap } = timestamp;
  if (!maySwap || !first) return timestamp;
  return { ...timestamp, maySwap: false, ...(first === 'month' && { day: month, month: day }) };
}

/** Noon on the day in a name such as app-2027-01-15.log. */
function dayInName(path: string): number | undefined {
  const [, year, month, day] = /(20\d\d)-?(\d\d)-?(\d\d)[^\\/]*$/.exec(path) ?? [];
  return Date.parse(`${year}-${month}-${day}T12:00:00Z`) || undefined;
}

/** For the entries of one file. Those with no usable timestamp are left out. */
export function loggedTimes(entries: readonly Entry[], clock: number): [Entry, LoggedTime][] {
  const first = entries.find(({ timestamp }) => timestamp?.first)?.timestamp!.first;
  let near = entries.findLast(({ respondedAt }) => respondedAt)?.respondedAt ?? dayInName(entries[0]?.place.path ?? '');
  const read = entries.toReversed().flatMap((entry) => {
    near = entry.respondedAt ?? near;
    const readings = entry.timestamp ? readingsOf(inOrderOf(first, entry.timestamp), near, clock) : [];
    return readings.length > 0 ? [{ entry, readings }] : [];
  });
  const [asUtc = 0, asUk = 0] = [0, 1].map(
    (zone) => read.filter(({ entry, readings }) => Math.abs(readings[zone]! - entry.respondedAt!) < SAME_MOMENT).length,
  );
  const zone = asUk > asUtc ? 1 : 0;
  return read.map(({ entry, readings }) => {
    const likeliest = readings[zone] ?? readings[0]!;
    return [entry, { likeliest, readings: [...new Set([likeliest, ...readings])] }];
  });
}

/** The entries of all the files by time. Each file keeps its own order, and an entry with no time stays with its neighbour. */
export function inOrder(
  files: readonly (readonly Entry[])[],
  timeOfEntry: (entry: Entry) => number | undefined,
): Entry[] {
  if (files.length === 1) return [...files[0]!];
  const keyed = files.flatMap((entries) => {
    const first = entries.find((entry) => timeOfEntry(entry) !== undefined);
    let key = (first && timeOfEntry(first)) ?? 0;
    return entries.map((entry) => ({ entry, key: (key = Math.max(key, timeOfEntry(entry) ?? key)) }));
  });
  return keyed.sort((a, b) => a.key - b.key).map(({ entry }) => entry);
}
