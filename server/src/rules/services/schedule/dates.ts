import { DAY, isoDate, startOfDay, utcDate } from '../../../base/time';
import type { RuleContext } from '../../../context/rule-context';
import { addChild } from '../../../generate/edits';
import { declaring, reportTrial, sourcesOf, unseenSource } from '../../../linter/context-help';
import { dateIn, drop, set, type Change } from '../../../linter/example';
import { defineFamily, type Reporter } from '../../../linter/rule';
import type { Field } from '../../../message/message';
import { dateOf, type ScheduleView } from '../../../message/schedule';
import { removeElement, setValue } from '../../../xml/editing';
import type { Edit, Fix } from '../../../xml/text';
import { nameSpan, valueSpan } from '../../../xml/tree';
import { ON_SCHEDULES, onSchedule } from './scope';

const endingAfter = (days: number): Change =>
  set('ScheduleEndDate', ({ newSchedule }) => newSchedule?.start && utcDate(dateOf(newSchedule.start) + days * DAY));

export const scheduleDates = defineFamily({
  title: 'Create Schedule: dates',
  codes: {
    E050101: {
      ...ON_SCHEDULES,
      description: 'The start date is today (UTC) or earlier.',
      check: onSchedule(checkStart),
      faulty: [{ changes: [set('ScheduleStartDate', dateIn(0))] }],
      valid: [{ name: 'start-tomorrow', changes: [set('ScheduleStartDate', dateIn(1))] }],
    },
    E050102: {
      ...ON_SCHEDULES,
      description: 'The role is OU and there is no end date.',
      check: onSchedule(checkEndGiven),
      faulty: [{ scheduled: '4.8.2', context: { role: 'OU' }, changes: [drop('ScheduleEndDate')] }],
      valid: [{ scheduled: '4.8.3', context: { role: 'MDR' }, changes: [drop('ScheduleEndDate')] }],
    },
    E050103: {
      ...ON_SCHEDULES,
      description: 'The end date is before the start date. The same day is fine.',
      check: onSchedule(checkEndAfterStart),
      faulty: [{ changes: [endingAfter(-1)] }],
      valid: [{ name: 'end-on-start-date', changes: [endingAfter(0)] }],
    },
  },
});

function setDate({ element }: Field, date: number): Edit {
  return setValue(element, utcDate(date));
}

function checkStart(ruleContext: RuleContext, { start, end }: ScheduleView, report: Reporter): void {
  const today = startOfDay(ruleContext.now);
  if (!start || dateOf(start) > today) return;
  const tomorrow = today + DAY;
  const when = dateOf(start) === today ? 'is today' : `is before today, ${isoDate(today)}`;
  const fixes = (): Fix[] => {
    const movedEnd =
      end && dateOf(end) < tomorrow ? [setDate(end, tomorrow + Math.max(0, dateOf(end) - dateOf(start)))] : [];
    const title = `Start tomorrow, ${isoDate(tomorrow)}${movedEnd.length > 0 ? ', and move the end date with it' : ''}`;
    return [
      { title, edits: [setDate(start, tomorrow), ...movedEnd] },
      {
        ...declaring(ruleContext, { today: isoDate(dateOf(start) - DAY) }),
        title: "Pin this fixture's date",
        applicability: 'suppression',
      },
    ];
  };
  report(valueSpan(start.element), {
    message: `The start date ${isoDate(dateOf(start))} ${when} in UTC${unseenSource(ruleContext.context, 'today')}. A schedule must start in the future: ${isoDate(tomorrow)} or later.`,
    related: sourcesOf(ruleContext, ['today']),
    fixes,
  });
}

function checkEndGiven(ruleContext: RuleContext, { element, start, scheduled }: ScheduleView, report: Reporter): void {
  const { message, context, now } = ruleContext;
  // Which roles are possible depends on the scheduled SRV.
  if (!(scheduled ?? context.role) || !message.lacks(element, 'ScheduleEndDate')) return;
  reportTrial(
    ruleContext,
    report,
    ({ role }) => role === 'OU',
    () => {
      const end = (start ? dateOf(start) : now) + 365 * DAY;
      return {
        code: 'E050102',
        span: nameSpan(element),
        message: `A schedule sent by an Other User (OU) must have a ScheduleEndDate${unseenSource(context, 'role')}.`,
        conditionalMessage: 'an Other User (OU) must give a ScheduleEndDate.',
        related: sourcesOf(ruleContext, ['role']),
        fixes: () => [
          {
            title: `Add ScheduleEndDate ${isoDate(end)}`,
            edits: addChild(message, element, 'ScheduleEndDate', { now, settled: { ScheduleEndDate: utcDate(end) } }),
          },
        ],
      };
    },
  );
}

function checkEndAfterStart({ document }: RuleContext, { start, end }: ScheduleView, report: Reporter): void {
  if (!start || !end || dateOf(end) >= dateOf(start)) return;
  const first = isoDate(dateOf(start));
  report(valueSpan(end.element), {
    message: `The end date ${isoDate(dateOf(end))} is before the start date. It must be ${first} or later.`,
    related: [{ message: 'The schedule starts here', span: valueSpan(start.element) }],
    fixes: () => [
      { title: 'Swap the start and end dates', edits: [setDate(start, dateOf(end)), setDate(end, dateOf(start))] },
      { title: `End on the start date, ${first}`, edits: [setDate(end, dateOf(start))] },
      { title: 'Remove the end date', edits: [removeElement(document, end.element)] },
    ],
  });
}
