// These hold for a schedule in a response too.
import type { Field } from '../../../message/message';
import { readPeriod } from '../../../message/schedule';
import { inUtc, isoDate, isoTime, parseDate, parseTime, startOfDay } from '../../../schema/temporal';
import { setValue } from '../../../xml/editing';
import { valueSpan } from '../../../xml/tree';
import { changingValue } from '../../machinery/common-fixes';
import { defineRule, type Report } from '../../machinery/rule';

export const scheduleValues = defineRule({
  title: 'Schedules, in requests and responses',
  codes: {
    'not-utc': {
      grade: 'stated',
      severity: 'warning',
      trigger:
        'A date or time of a schedule has a zone other than UTC. The date counts as written, and the time is converted.',
      example: { file: 'create-schedule', changes: [['02:00:00Z', '02:00:00+01:00']] },
    },
    'schedule-id': {
      grade: 'stated',
      severity: 'error',
      trigger: '`DSPScheduleID` is 0, which the XSD lets through.',
      example: { file: 'schedules-response', changes: [['>1001<', '>0<']] },
    },
  },
  check({ message, document, schedules }, report) {
    for (const schedule of schedules) {
      const { start, end, element } = schedule;
      for (const date of [start, end]) if (date) checkDate(date, report);
      const time = message.field(element, 'ScheduleExecutionStartTime');
      if (time) checkTime(time, undefined, report);
      for (const edge of readPeriod(message, schedule) ?? []) checkTime(edge.time, edge.days, report);
    }
    for (const element of document.elements) {
      if (element.local !== 'DSPScheduleID' || Number(message.valueOf(element)) !== 0) continue;
      report('schedule-id', valueSpan(element), {
        message: 'DSPScheduleID must be above 0, although the schema lets 0 through.',
      });
    }
  },
});

function checkDate({ element, value }: Field, report: Report<'not-utc'>): void {
  const { local, offset } = parseDate(value)!;
  if (offset === 0) return;
  const date = isoDate(local);
  report('not-utc', valueSpan(element), {
    message: `DUIS dates are UTC, and this one has the zone ${value.slice(-6)}. It counts as written, ${date}.`,
    fixes: () => [changingValue(element, date, true)],
  });
}

/** `days` is the offset that a period's time belongs to, which moves when the time crosses midnight. */
function checkTime({ element, value }: Field, days: Field | undefined, report: Report<'not-utc'>): void {
  const time = parseTime(value)!;
  if (time.offset === 0) return;
  const converted = `${isoTime(inUtc(time))}Z`;
  const asWritten = `${value.slice(0, -6)}Z`;
  const carried = Math.sign(startOfDay(inUtc(time)));
  const carry = days && carried !== 0 ? [setValue(days.element, String(Number(days.value) + carried))] : [];
  report('not-utc', valueSpan(element), {
    message: `DUIS times are UTC, and this one has the zone ${value.slice(-6)}. It is read as ${converted}.`,
    fixes: () => [
      { title: `Convert to ${converted}`, edits: [setValue(element, converted), ...carry] },
      changingValue(element, asWritten),
    ],
  });
}
