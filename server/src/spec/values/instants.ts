// ISO instants as people read them. The schedule panel's page uses these too.
export const WEEKDAYS: readonly string[] = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
];
export const MONTHS: readonly string[] = [
  ...['January', 'February', 'March', 'April', 'May', 'June'],
  ...['July', 'August', 'September', 'October', 'November', 'December'],
];

/** DUIS has this date for "cancel", "to the end", "none planned" and "not supported". */
export const FAR_FUTURE = Date.UTC(3000, 11, 31);

/** "2027-01-31 00:01", with seconds only when there are any. */
export function readable(iso: string): string {
  return iso.replace('T', ' ').replace(/(:00)?Z$/, '');
}

/** "Sun 2027-01-31 00:01" */
export function withWeekday(iso: string): string {
  return `${WEEKDAYS[(new Date(iso).getUTCDay() + 6) % 7]?.slice(0, 3) ?? ''} ${readable(iso)}`.trim();
}
