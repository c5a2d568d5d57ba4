// Runs as CSV and iCalendar. Only values that passed the schema reach a row, so no cell can hold a formula.
import { readable } from '../../duis/instants';
import { isoInstant } from '../../schema/temporal';
import type { RunRow, ScheduleSummary } from './preview';

export interface ScheduleRuns extends ScheduleSummary {
  readonly runs: readonly RunRow[];
}

const CRLF = '\r\n';

export function toCsv(schedules: readonly ScheduleRuns[]): string {
  const head = 'at,from,to,uk_time,run,moved_from_day,expected_by,schedule_id,srv,device';
  const rows = schedules.flatMap(({ id, variant, device, runs }) =>
    runs.map(({ at, from, to, ukTime, number, movedFromDay, expectedBy }) => {
      const expected = expectedBy.map((time) => `${time.devices} ${time.at}`).join('; ');
      return [at, from, to, ukTime, number, movedFromDay, expected, id, variant, device].join(',');
    }),
  );
  return [head, ...rows, ''].join(CRLF);
}

export function toICalendar(schedules: readonly ScheduleRuns[], now: number): string {
  const stamp = (iso: string): string => iso.replace(/[-:]/g, '');
  const text = (value: string): string => value.replace(/[\\;,]/g, '\\$&');
  const events = schedules.flatMap(({ id, title, variant, device, runs }, index) =>
    runs.flatMap(({ at, from, to, movedFromDay }) => {
      const notes = [
        'The run may start at any time after this.',
        from && to && `It reads ${readable(from)} to ${readable(to)} UTC.`,
        movedFromDay && `It is moved to the end of a month that has no day ${movedFromDay}.`,
      ];
      return [
        'BEGIN:VEVENT',
        `UID:${[stamp(at), variant, device, id ?? index].filter((part) => part !== undefined).join('-')}@duis-xml`,
        `DTSTAMP:${stamp(isoInstant(now))}`,
        `DTSTART:${stamp(at)}`,
        `SUMMARY:${text(title)}`,
        `DESCRIPTION:${text(notes.filter(Boolean).join(' '))}`,
        'END:VEVENT',
      ];
    }),
  );
  const lines = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//duis-xml//schedule//EN', ...events, 'END:VCALENDAR'];
  // RFC 5545 folds at 75 octets; these lines are ASCII.
  return lines.map((line) => line.replace(/.{74}(?=.)/g, `$&${CRLF} `) + CRLF).join('');
}
