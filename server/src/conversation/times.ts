// When each message was logged. A timestamp may lack its zone, its year or its whole date.
import { IANAZone } from 'luxon';
import { memoize } from '../base/memoize';
import { DAY, HOUR, MINUTE, startOfDay } from '../base/time';
import type { Timestamp } from '../embedded/logs/timestamps';
import type { Entry } from './entry';

export interface LoggedTime {
  /** Taking a time with no zone to be UTC, and to be UK time. */
  readonly asUtc: number;
  readonly asUk: number;
  /** Every instant that it could mean. */
  readonly readings: readonly number[];
}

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

function timeOf(timestamp: Timestamp, near: number | undefined, clock: number): LoggedTime | undefined {
  const { offset } = timestamp;
  const pairs = localTimes(timestamp, near, clock).map((local) => {
    if (offset !== undefined) return [local - offset, local - offset] as const;
    // The hour that October repeats is taken as summer time, since the UTC reading covers the other.
    return [local, local - ukOffsetAt(String(Math.floor(local / HOUR) - 1))] as const;
  });
  return pairs[0] && { asUtc: pairs[0][0], asUk: pairs[0][1], readings: [...new Set(pairs.flat())] };
}

/** For the entries of one file. Those with no usable timestamp are left out. */
export function loggedTimes(entries: readonly Entry[], clock: number): [Entry, LoggedTime][] {
  let near = entries.findLast(({ respondedAt }) => respondedAt !== undefined)?.respondedAt;
  return entries.toReversed().flatMap((entry): [Entry, LoggedTime][] => {
    near = entry.respondedAt ?? near;
    const time = entry.timestamp && timeOf(entry.timestamp, near, clock);
    return time ? [[entry, time]] : [];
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
