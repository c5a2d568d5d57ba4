// ISO instants as people read them. The schedule panel's page uses these too.
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** "2027-01-31 00:01", with seconds only when there are any. */
export function readable(iso: string): string {
  return iso.replace('T', ' ').replace(/(:00)?Z$/, '');
}

/** "Sun 2027-01-31 00:01" */
export function withWeekday(iso: string): string {
  return `${WEEKDAYS[new Date(iso).getUTCDay()] ?? ''} ${readable(iso)}`.trim();
}
