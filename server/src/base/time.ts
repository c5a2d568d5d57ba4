// Instants and lengths of time as plain milliseconds, in UTC.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The calendar repeats every 400 years, which lets Date.UTC serve for any year. */
export const CYCLE = 146_097 * DAY;

export function timeOfDay(instant: number): number {
  return ((instant % DAY) + DAY) % DAY;
}

export function startOfDay(instant: number): number {
  return instant - timeOfDay(instant);
}

/** 2027-01-31T00:01:00Z, for any year that XSD can write. */
export function isoInstant(instant: number): string {
  const cycles = Math.floor(instant / CYCLE);
  const inCycle = new Date(((instant % CYCLE) + CYCLE) % CYCLE).toISOString();
  const year = Number(inCycle.slice(0, 4)) + cycles * 400;
  return `${year < 0 ? '-' : ''}${String(Math.abs(year)).padStart(4, '0')}${inCycle.slice(4, 19)}Z`;
}

export function isoDate(instant: number): string {
  return isoInstant(instant).slice(0, -10);
}

/** A date as DUIS writes it: 2027-01-31Z. */
export function utcDate(instant: number): string {
  return `${isoDate(instant)}Z`;
}

export function isoTime(instant: number): string {
  return isoInstant(instant).slice(-9, -1);
}
