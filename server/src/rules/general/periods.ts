import type { Subject } from '../../context/subject';
import { inDaysAndUnits } from '../../duis/duration';
import type { Field } from '../../message/message';
import { offsetOf, readPeriod, type PeriodEdge } from '../../message/schedule';
import { DAY, inUtc, isoDate, isoInstant, parseDateTime, SECOND, timeOfDay } from '../../schema/temporal';
import { removeElement, setValue } from '../../xml/editing';
import type { Edit } from '../../xml/text';
import { valueSpan } from '../../xml/tree';
import { changingValue } from '../machinery/common-fixes';
import { sourcesOf } from '../machinery/context-help';
import { defineRule, INFERRED, type Report } from '../machinery/rule';

const CANCEL_DATE = '3000-12-31';
const MOST_DAYS_AHEAD = 30;

export const periods = defineRule({
  title: 'Periods and future dating',
  codes: {
    E1000: {
      grade: 'inferred',
      severity: 'warning',
      trigger: `\`ExecutionDateTime\` is past, or over ${MOST_DAYS_AHEAD} days ahead. ${CANCEL_DATE} means "cancel", and is fine.`,
      example: {
        file: 'read-profile',
        changes: [
          ['<sr:ReadLogPeriod>', '<sr:ExecutionDateTime>2027-06-01T00:00:00Z</sr:ExecutionDateTime><sr:ReadLogPeriod>'],
        ],
      },
    },
    E1003: {
      grade: 'code unconfirmed',
      severity: 'error',
      trigger: 'A `ReadLogPeriod` ends before it starts.',
      example: { file: 'read-profile', changes: [['2027-01-14T', '2027-01-12T']] },
    },
    E1004: {
      grade: 'code unconfirmed',
      severity: 'error',
      trigger: "A schedule's period ends before it starts.",
      example: { file: 'create-schedule', changes: [['EndDateOffset>0<', 'EndDateOffset>-40<']] },
    },
  },
  check(subject, report) {
    checkExecution(subject, report);
    checkLogPeriod(subject, report);
    checkScheduledPeriod(subject, report);
  },
});

const instantOf = ({ value }: Field): number => inUtc(parseDateTime(value)!);
const swap = (a: Field, b: Field): Edit[] => [setValue(a.element, b.value), setValue(b.element, a.value)];

function checkExecution(subject: Subject, report: Report<'E1000'>): void {
  const { message, request, now, document } = subject;
  const execution = message.field(request?.body, 'ExecutionDateTime');
  if (!execution || execution.value.startsWith(CANCEL_DATE)) return;
  const at = instantOf(execution);
  const latest = now + MOST_DAYS_AHEAD * DAY;
  if ((at >= now && at <= latest) || isoDate(at) === CANCEL_DATE) return;
  const tomorrow = `${isoDate(now + DAY)}T00:00:00Z`;
  report('E1000', valueSpan(execution.element), {
    message: `ExecutionDateTime ${isoInstant(at)} is ${at < now ? 'in the past' : `over ${MOST_DAYS_AHEAD} days ahead`}. It can be from now (${isoDate(now)}) to ${isoDate(latest)}, or ${CANCEL_DATE} to cancel.${INFERRED}`,
    related: sourcesOf(subject, ['today']),
    fixes: () => [
      changingValue(execution.element, tomorrow),
      { title: 'Remove it, to run at once', edits: [removeElement(document, execution.element)] },
    ],
  });
}

function checkLogPeriod({ message, request }: Subject, report: Report<'E1003'>): void {
  const period = message.child(request?.body, 'ReadLogPeriod');
  const start = message.field(period, 'StartDateTime');
  const end = message.field(period, 'EndDateTime');
  if (!start || !end || instantOf(end) >= instantOf(start)) return;
  report('E1003', valueSpan(end.element), {
    message: `The period ends at ${end.value}, before it starts. EndDateTime must be ${start.value} or later.`,
    related: [{ message: 'The period starts here', span: valueSpan(start.element) }],
    fixes: () => [{ title: 'Swap the start and the end', edits: swap(start, end) }],
  });
}

/** The other reading of 24:00:00, or of a zone that crosses midnight: the time stays on its own day. */
function offsetWithinDay(edge: PeriodEdge): number {
  return Number(edge.days.value) * DAY + timeOfDay(offsetOf(edge));
}

function checkScheduledPeriod({ message, newSchedule }: Subject, report: Report<'E1004'>): void {
  const [start, end] = (newSchedule && readPeriod(message, newSchedule)) ?? [];
  if (!start || !end || offsetOf(end) >= offsetOf(start) || offsetWithinDay(end) >= offsetWithinDay(start)) return;
  const describe = ({ days, time }: PeriodEdge): string => `day ${days.value} at ${time.value}`;
  const part = Number(start.days.value) === Number(end.days.value) ? 'time' : 'days';
  report('E1004', valueSpan(end[part].element), {
    message: `The period ends on ${describe(end)}, ${inDaysAndUnits((offsetOf(start) - offsetOf(end)) / SECOND)} before it starts. It must end on ${describe(start)} or later.`,
    related: [{ message: 'The period starts here', span: valueSpan(start[part].element) }],
    fixes: () => [
      { title: 'Swap the start and the end', edits: [...swap(start.days, end.days), ...swap(start.time, end.time)] },
    ],
  });
}
