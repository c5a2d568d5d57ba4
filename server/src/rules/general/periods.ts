import { DAY, isoDate, isoInstant, SECOND, startOfDay, timeOfDay } from '../../base/time';
import type { RuleContext } from '../../context/rule-context';
import { changingValue } from '../../linter/common-fixes';
import { sourcesOf } from '../../linter/context-help';
import { instantIn, set, type Change, type Value } from '../../linter/example';
import { defineFamily, INFERRED, type Reporter } from '../../linter/rule';
import type { Field } from '../../message/message';
import { EXECUTION } from '../../message/request';
import { offsetOf, readPeriod, type PeriodEdge } from '../../message/schedule';
import { inUtc, parseDateTime } from '../../schema/temporal';
import { inDaysAndUnits } from '../../spec/values/duration';
import { FAR_FUTURE } from '../../spec/values/instants';
import { removeElement, setValue } from '../../xml/editing';
import type { Edit } from '../../xml/text';
import { valueSpan } from '../../xml/tree';
import { asSignedPreCommand, withVariant } from './changes';

const CANCEL = '3000-12-31T00:00:00Z';
export const MAX_DAYS_AHEAD = 30;
const START = 'ReadLogPeriod/StartDateTime';
const END = 'ReadLogPeriod/EndDateTime';

const instantOf = ({ value }: Field): number => inUtc(parseDateTime(value)!);
const swap = (a: Field, b: Field): Edit[] => [setValue(a.element, b.value), setValue(b.element, a.value)];

const startingAt = (start: Value): Change[] => [set(START, start), set(END, CANCEL)];
const lasting = (length: number): Change =>
  set(END, ({ message, request }) => {
    const start = message.fieldAt(request?.body, START);
    return start && isoInstant(instantOf(start) + length);
  });
const inScheduledPeriod =
  (name: string, value: string): Change =>
  (ruleContext) =>
    ruleContext.newSchedule?.body && set(`${ruleContext.newSchedule.body.local}/${name}`, value)(ruleContext);
const offsets = (start: number, end: number): Change[] => [
  inScheduledPeriod('StartDateOffset', String(start)),
  inScheduledPeriod('EndDateOffset', String(end)),
];

export const periods = defineFamily({
  title: 'Periods and future dating',
  codes: {
    E1000: {
      clause: '3.10.2',
      description: `\`${EXECUTION}\` is not in the future, or is over ${MAX_DAYS_AHEAD} days ahead. ${CANCEL} means "cancel", and is fine; another time on that date is a warning.`,
      check: checkExecution,
      faulty: [
        { from: '4.1.1', changes: [set(EXECUTION, instantIn(-1))] },
        { from: '4.1.1', changes: [set(EXECUTION, instantIn(0))] },
        { from: '4.1.1', changes: [set(EXECUTION, instantIn(MAX_DAYS_AHEAD + 1))] },
        { from: '1.6', changes: [withVariant(5), asSignedPreCommand(), set(EXECUTION, instantIn(-1))] },
        { from: '4.1.1', changes: [set(EXECUTION, '3000-12-31T12:00:00Z')], inferred: true },
      ],
      valid: [
        { from: '4.1.1', name: '30-days-ahead', changes: [set(EXECUTION, instantIn(MAX_DAYS_AHEAD))] },
        { from: '4.1.1', changes: [set(EXECUTION, instantIn(0, SECOND))] },
        { from: '4.1.1', changes: [set(EXECUTION, '3000-12-31T01:00:00+01:00')] },
      ],
    },
    E1001: {
      clause: '3.10.2',
      description: `A \`ReadLogPeriod\` starts later than now, or in a future-dated request later than \`${EXECUTION}\`.`,
      check: checkLogStart,
      faulty: [
        { from: '4.8.1', changes: startingAt(instantIn(1)) },
        { from: '4.8.1', changes: [set(EXECUTION, instantIn(2)), ...startingAt(instantIn(2, SECOND))] },
      ],
      valid: [
        { from: '4.8.1', changes: startingAt(instantIn(0)) },
        { from: '4.8.1', changes: [set(EXECUTION, instantIn(2)), ...startingAt(instantIn(2))] },
      ],
    },
    E1003: {
      clause: '3.10.2',
      description: 'A `ReadLogPeriod` ends before it starts.',
      check: checkLogEnd,
      faulty: [{ from: '4.8.1', changes: [lasting(-SECOND)] }],
      valid: [{ from: '4.8.1', name: 'empty-period', changes: [lasting(0)] }],
    },
    E1004: {
      clause: '3.10.2',
      srvs: ['5.1'],
      description:
        "A schedule's `EndDateOffset` is smaller than its `StartDateOffset`. It is a warning when they are equal, and the times are reversed.",
      check: checkScheduledPeriod,
      faulty: [
        { changes: offsets(-1, -2) },
        { changes: [...offsets(-1, -1), inScheduledPeriod('StartTime', '12:00:00Z')], inferred: true },
      ],
      valid: [{ changes: offsets(-1, -1) }],
      attempts: () => [{ changes: [inScheduledPeriod('EndDateOffset', '-400')] }],
    },
  },
});

function checkExecution(ruleContext: RuleContext, report: Reporter): void {
  const { message, request, now, document } = ruleContext;
  const execution = message.field(request?.body, EXECUTION);
  if (!execution) return;
  const at = instantOf(execution);
  // DUIS counts from "the current date", so the whole of the last day passes.
  const lastDay = startOfDay(now) + MAX_DAYS_AHEAD * DAY;
  if ((at > now && at < lastDay + DAY) || at === FAR_FUTURE) return;
  const span = valueSpan(execution.element);
  if (startOfDay(at) === FAR_FUTURE || execution.value.startsWith(isoDate(FAR_FUTURE))) {
    const words = `To cancel a future-dated request, ${EXECUTION} is ${CANCEL}. Another time on that date may be refused.`;
    return report(span, { message: words, fixes: () => [changingValue(execution.element, CANCEL)] }, INFERRED);
  }
  const fault =
    at < now ? 'in the past' : at === now ? 'now, and not in the future' : `over ${MAX_DAYS_AHEAD} days ahead`;
  report(span, {
    message: `${EXECUTION} ${isoInstant(at)} is ${fault}. It can be after now (${isoDate(now)}) and up to ${isoDate(lastDay)}, or ${CANCEL} to cancel.`,
    related: sourcesOf(ruleContext, ['today']),
    fixes: () => [
      changingValue(execution.element, isoInstant(startOfDay(now) + DAY)),
      { title: 'Remove it, to run at once', edits: [removeElement(document, execution.element)] },
    ],
  });
}

function checkLogStart(ruleContext: RuleContext, report: Reporter): void {
  const { message, request, now } = ruleContext;
  const start = message.fieldAt(request?.body, START);
  if (!start) return;
  const execution = message.field(request!.body, EXECUTION);
  if (!execution && !message.lacks(request!.body!, EXECUTION)) return;
  // An execution time in the past has its own finding.
  const runsAt = Math.max(now, execution ? instantOf(execution) : now);
  if (instantOf(start) <= runsAt) return;
  const isFutureDated = execution && runsAt > now;
  report(valueSpan(start.element), {
    message: `The period starts later than ${isFutureDated ? `the request runs, at ${execution.value}` : `now (${isoDate(now)})`}. A log can only be read from a time that has come.`,
    related: isFutureDated
      ? [{ message: 'It runs at this time', span: valueSpan(execution.element) }]
      : sourcesOf(ruleContext, ['today']),
    fixes: () => [changingValue(start.element, isoInstant(startOfDay(runsAt) - DAY))],
  });
}

function checkLogEnd({ message, request }: RuleContext, report: Reporter): void {
  const start = message.fieldAt(request?.body, START);
  const end = start && message.fieldAt(request?.body, END);
  if (!start || !end || instantOf(end) >= instantOf(start)) return;
  report(valueSpan(end.element), {
    message: `The period ends at ${end.value}, before it starts. EndDateTime must be ${start.value} or later.`,
    related: [{ message: 'The period starts here', span: valueSpan(start.element) }],
    fixes: () => [{ title: 'Swap the start and the end', edits: swap(start, end) }],
  });
}

/** The other reading of 24:00:00, or of a zone that crosses midnight: the time stays on its own day. */
function offsetWithinDay(edge: PeriodEdge): number {
  return Number(edge.days.value) * DAY + timeOfDay(offsetOf(edge));
}

function checkScheduledPeriod({ message, newSchedule }: RuleContext, report: Reporter): void {
  const [start, end] = (newSchedule && readPeriod(message, newSchedule)) ?? [];
  if (!start || !end) return;
  const days = Number(end.days.value) - Number(start.days.value);
  const areTimesReversed = offsetOf(end) < offsetOf(start) && offsetWithinDay(end) < offsetWithinDay(start);
  if (days > 0 || (days === 0 && !areTimesReversed)) return;
  const describe = (edge: PeriodEdge): string => `day ${edge.days.value} at ${edge.time.value}`;
  const part = days === 0 ? 'time' : 'days';
  const by = areTimesReversed ? `, ${inDaysAndUnits((offsetOf(start) - offsetOf(end)) / SECOND)}` : ', a day';
  const explanation = {
    message: `The period ends on ${describe(end)}${by} before it starts. It must end on ${describe(start)} or later.`,
    related: [{ message: 'The period starts here', span: valueSpan(start[part].element) }],
    fixes: () => [
      { title: 'Swap the start and the end', edits: [...swap(start.days, end.days), ...swap(start.time, end.time)] },
    ],
  };
  report(valueSpan(end[part].element), explanation, days === 0 ? INFERRED : undefined);
}
