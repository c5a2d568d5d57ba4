// When a schedule runs. Instants are UTC milliseconds, and a date is its midnight.
import { DateTime } from 'luxon';
import { DAY, MINUTE, startOfDay } from '../../base/time';

const STEPS = {
  Daily: { days: 1, months: 0 },
  Weekly: { days: 7, months: 0 },
  Monthly: { days: 0, months: 1 },
  Quarterly: { days: 0, months: 3 },
  'Half-Yearly': { days: 0, months: 6 },
  Yearly: { days: 0, months: 12 },
} as const;

export type Frequency = keyof typeof STEPS;

export function isFrequency(text: string): text is Frequency {
  return Object.hasOwn(STEPS, text);
}

export const DEFAULT_START_TIME = MINUTE;
export const FIRST_DATE = Date.parse('0001-01-01T00:00:00Z');
export const LAST_DATE = Date.parse('9999-12-31T00:00:00Z');

export interface Period {
  readonly from: number;
  readonly to: number;
}

export interface Plan {
  readonly frequency: Frequency;
  readonly start: number;
  readonly end: number | undefined;
  /** From midnight. */
  readonly time: number;
  /** From the midnight of each run's date; undefined for a request that reads no log. */
  readonly period: Period | undefined;
}

export interface Run {
  /** 0 for the first run. */
  readonly index: number;
  readonly date: number;
  readonly at: number;
  readonly period: Period | undefined;
  /** The day of the month that the run would have had, when its month is too short. */
  readonly movedFromDay: number | undefined;
}

/** Always counted from the start date, so that 31 January gives 28 February and then 31 March. */
function runAt({ frequency, start, time, period }: Plan, index: number): Run {
  const { days, months } = STEPS[frequency];
  const first = DateTime.fromMillis(start, { zone: 'utc', locale: 'en-GB' });
  const day = first.plus({ days: days * index, months: months * index });
  const date = day.toMillis();
  return {
    index,
    date,
    at: date + time,
    period: period && { from: date + period.from, to: date + period.to },
    movedFromDay: months > 0 && day.day !== first.day ? first.day : undefined,
  };
}

/** How many runs have a date up to and including `date`, with no regard to the end date. */
export function runsThrough(plan: Plan, date: number): number {
  if (date < plan.start) return 0;
  const { days, months } = STEPS[plan.frequency];
  if (days > 0) return Math.floor((date - plan.start) / (days * DAY)) + 1;
  const monthNumber = (instant: number): number =>
    new Date(instant).getUTCFullYear() * 12 + new Date(instant).getUTCMonth();
  const index = Math.floor((monthNumber(date) - monthNumber(plan.start)) / months);
  return runAt(plan, index).date <= date ? index + 1 : index;
}

/** For a schedule with no end, this counts to the end of the year 9999. */
export function runCount(plan: Plan): number {
  return runsThrough(plan, Math.min(plan.end ?? LAST_DATE, LAST_DATE));
}

export function runsBefore(plan: Plan, instant: number): number {
  return Math.min(runsThrough(plan, startOfDay(instant - plan.time - 1)), runCount(plan));
}

export function runsFrom(plan: Plan, first: number, most: number): Run[] {
  const length = Math.max(0, Math.min(most, runCount(plan) - first));
  return Array.from({ length }, (_, offset) => runAt(plan, first + offset));
}

export function nextRuns(plan: Plan, now: number, most: number): Run[] {
  return runsFrom(plan, runsBefore(plan, now), most);
}
