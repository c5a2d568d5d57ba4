// Every date and time of DUIS is UTC.
import { isoDate, isoTime, startOfDay, utcDate } from '../../base/time';
import type { RuleContext } from '../../context/rule-context';
import { changingValue } from '../../linter/common-fixes';
import { set, type Example } from '../../linter/example';
import { defineFamily, type Report } from '../../linter/rule';
import type { Field } from '../../message/message';
import { readPeriod } from '../../message/schedule';
import { inUtc, parseDate, parseTime } from '../../schema/temporal';
import { setValue } from '../../xml/editing';
import { valueSpan, type XmlElement } from '../../xml/tree';

const ZONE = /[+-]\d\d:\d\d$/;
const startingAt = (time: string): Example => ({ from: '5.1', changes: [set('ScheduleExecutionStartTime', time)] });

type TimeReport = Report<'not-utc' | 'utc-suffix'>;

export const times = defineFamily({
  title: 'Dates and times',
  codes: {
    'not-utc': {
      clause: '2.3',
      severity: 'warning',
      description:
        'A date or a time of day, in a request or a listed schedule, has a zone other than UTC. The date counts as written, and the time is converted.',
      faulty: [startingAt('02:00:00+01:00')],
      valid: [startingAt('02:00:00+00:00')],
    },
    'utc-suffix': {
      clause: '2.3',
      severity: 'hint',
      description: 'A date or time of a request has no zone. It is read as UTC, and should say so with a trailing Z.',
      faulty: [startingAt('02:00:00')],
      valid: [startingAt('02:00:00Z')],
    },
  },
  check(ruleContext, report) {
    const { request, schedules } = ruleContext;
    if (request?.body) checkBelow(ruleContext, request.body, report);
    else for (const { element } of schedules) checkBelow(ruleContext, element, report);
  },
});

function checkBelow(ruleContext: RuleContext, parent: XmlElement, report: TimeReport): void {
  const { message } = ruleContext;
  for (const element of parent.children) {
    const primitive = message.declarationOf(element)?.type.simple?.primitive;
    if (primitive === undefined) checkBelow(ruleContext, element, report);
    if (primitive !== 'date' && primitive !== 'time' && primitive !== 'dateTime') continue;
    const value = message.valueOf(element);
    if (value === undefined || value.endsWith('Z')) continue;
    if (!ZONE.test(value)) {
      if (ruleContext.request) reportNoZone({ element, value }, report);
    } else if (primitive === 'date') checkDate({ element, value }, report);
    else if (primitive === 'time') checkTime(ruleContext, { element, value }, report);
  }
}

function reportNoZone({ element, value }: Field, report: TimeReport): void {
  report('utc-suffix', valueSpan(element), () => ({
    message: `DUIS dates and times are UTC, and should say so with a trailing Z: ${value}Z.`,
    fixes: () => [changingValue(element, `${value}Z`, true)],
  }));
}

function checkDate({ element, value }: Field, report: TimeReport): void {
  const { local, offset } = parseDate(value)!;
  if (offset === 0) return;
  report('not-utc', valueSpan(element), {
    message: `DUIS dates are UTC, and this one has the zone ${value.slice(-6)}. It counts as written, ${isoDate(local)}.`,
    fixes: () => [changingValue(element, utcDate(local))],
  });
}

function checkTime({ message, schedules }: RuleContext, { element, value }: Field, report: TimeReport): void {
  const time = parseTime(value)!;
  if (time.offset === 0) return;
  const converted = `${isoTime(inUtc(time))}Z`;
  report('not-utc', valueSpan(element), {
    message: `DUIS times are UTC, and this one has the zone ${value.slice(-6)}. It is read as ${converted}.`,
    fixes: () => {
      // A period's time belongs to an offset in days, which moves when the time crosses midnight.
      const edges = schedules.flatMap((schedule) => readPeriod(message, schedule) ?? []);
      const days = edges.find((edge) => edge.time.element === element)?.days;
      const carried = Math.sign(startOfDay(inUtc(time)));
      const carry = days && carried !== 0 ? [setValue(days.element, String(Number(days.value) + carried))] : [];
      return [
        { title: `Convert to ${converted}`, edits: [setValue(element, converted), ...carry] },
        changingValue(element, `${value.slice(0, -6)}Z`),
      ];
    },
  });
}
