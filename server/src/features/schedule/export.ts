// Runs as CSV and iCalendar. Only values that passed the schema reach a row, so no cell can hold a formula.
import { createHash } from 'node:crypto';
import { isoInstant } from '../../base/time';
import type { Plan } from '../../spec/schedules/recurrence';
import { readable } from '../../spec/values/instants';
import type { RunRow, ScheduleSummary } from './preview';

export interface ScheduleRuns extends ScheduleSummary {
  readonly runs: readonly RunRow[];
}

interface PlannedRuns extends ScheduleRuns {
  readonly plan: Plan | undefined;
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

/** Undefined if there is no run: RFC 5545 has no empty calendar. */
export function toICalendar(schedules: readonly PlannedRuns[], now: number): string | undefined {
  const stamp = (iso: string): string => iso.replace(/[-:]/g, '');
  const text = (value: string): string => value.replace(/[\\;,]/g, '\\$&');
  const distinct = new Map(schedules.map((schedule) => [identityOf(schedule), schedule]));
  const events = [...distinct].flatMap(([identity, { title, runs }]) =>
    runs.flatMap(({ at, from, to, movedFromDay }) => {
      const notes = [
        'The run may start at any time after this.',
        from && to && `It reads ${readable(from)} to ${readable(to)} UTC.`,
        movedFromDay && `It is moved to the end of a month that has no day ${movedFromDay}.`,
      ];
      return [
        'BEGIN:VEVENT',
        `UID:${stamp(at)}-${identity}@duis-xml`,
        `DTSTAMP:${stamp(isoInstant(now))}`,
        `DTSTART:${stamp(at)}`,
        `SUMMARY:${text(title)}`,
        `DESCRIPTION:${text(notes.filter(Boolean).join(' '))}`,
        'END:VEVENT',
      ];
    }),
  );
  if (events.length === 0) return undefined;
  const lines = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//duis-xml//schedule//EN', ...events, 'END:VCALENDAR'];
  // RFC 5545 folds at 75 octets; these lines are ASCII.
  return lines.map((line) => line.replace(/.{74}(?=.)/g, `$&${CRLF} `) + CRLF).join('');
}

/** A calendar replaces an event that has the same UID, so this follows what a schedule does, not how or where it is written. */
function identityOf({ id, variant, device, plan }: PlannedRuns): string {
  const facts = [id, variant, device?.toUpperCase(), plan?.frequency, plan?.start, plan?.end, plan?.time, plan?.period];
  return createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 24);
}
