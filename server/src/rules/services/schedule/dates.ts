import { tryAll } from '../../../context/possibilities';
import type { Subject } from '../../../context/subject';
import { addChild } from '../../../message/edits';
import type { Field } from '../../../message/message';
import { dateOf, type ScheduleView } from '../../../message/schedule';
import { DAY, isoDate, startOfDay } from '../../../schema/temporal';
import { removeElement, setValue } from '../../../xml/editing';
import type { Edit, Fix } from '../../../xml/text';
import { nameSpan, valueSpan } from '../../../xml/tree';
import { declaring, reportTrial, sourcesOf, unseenSource } from '../../machinery/context-help';
import { defineRule, type Report } from '../../machinery/rule';

export const scheduleDates = defineRule({
  title: 'Create Schedule: dates',
  codes: {
    E050101: {
      grade: 'stated',
      severity: 'error',
      trigger: 'The start date is today (UTC) or earlier.',
      example: { file: 'create-schedule', context: 'today=2027-01-31' },
    },
    E050102: {
      grade: 'stated',
      severity: 'error',
      trigger: 'The role is OU and there is no end date.',
      example: {
        file: 'create-schedule',
        context: 'role=OU',
        changes: [
          ['<sr:ScheduleEndDate>…</sr:ScheduleEndDate>', ''],
          ['>4.6<', '>4.8<'],
          ['>4.6.1<', '>4.8.2<'],
          ['DSPRetrieveImportDailyReadLog', 'DSPReadReactiveImportProfileData'],
        ],
      },
    },
    E050103: {
      grade: 'stated',
      severity: 'error',
      trigger: 'The end date is before the start date. The same day is fine.',
      example: { file: 'create-schedule', changes: [['2027-12-31', '2027-01-30']] },
    },
  },
  check(subject, report) {
    const schedule = subject.newSchedule;
    if (!schedule) return;
    checkStart(subject, schedule, report);
    checkEndGiven(subject, schedule, report);
    checkEndAfterStart(subject, schedule, report);
  },
});

function setDate({ element }: Field, date: number): Edit {
  return setValue(element, isoDate(date));
}

function checkStart(subject: Subject, { start, end }: ScheduleView, report: Report<'E050101'>): void {
  const today = startOfDay(subject.now);
  if (!start || dateOf(start) > today) return;
  const tomorrow = today + DAY;
  const when = dateOf(start) === today ? 'is today' : `is before today, ${isoDate(today)}`;
  const fixes = (): Fix[] => {
    const movedEnd =
      end && dateOf(end) < tomorrow ? [setDate(end, tomorrow + Math.max(0, dateOf(end) - dateOf(start)))] : [];
    const title = `Start tomorrow, ${isoDate(tomorrow)}${movedEnd.length > 0 ? ', and move the end date with it' : ''}`;
    return [
      { title, edits: [setDate(start, tomorrow), ...movedEnd] },
      declaring(subject, { today: isoDate(dateOf(start) - DAY) }),
    ];
  };
  report('E050101', valueSpan(start.element), {
    message: `The start date ${isoDate(dateOf(start))} ${when} in UTC${unseenSource(subject.context, 'today')}. A schedule must start in the future: ${isoDate(tomorrow)} or later.`,
    related: sourcesOf(subject, ['today']),
    fixes,
  });
}

function checkEndGiven(subject: Subject, { element, start, scheduled }: ScheduleView, report: Report<'E050102'>): void {
  const { message, context, service, now } = subject;
  // Which roles are possible depends on the scheduled SRV.
  if (!service || !(scheduled ?? context.role) || !message.lacks(element, 'ScheduleEndDate')) return;
  reportTrial(
    subject,
    report,
    tryAll(context, service, ({ role }) => role === 'OU'),
    () => {
      const end = isoDate((start ? dateOf(start) : now) + 365 * DAY);
      return {
        code: 'E050102',
        span: nameSpan(element),
        message: `A schedule sent by an other user (OU) must have a ScheduleEndDate${unseenSource(context, 'role')}.`,
        conditionalMessage: 'an other user must give a ScheduleEndDate.',
        related: sourcesOf(subject, ['role']),
        fixes: () => [
          {
            title: `Add ScheduleEndDate ${end}`,
            edits: addChild(message, element, 'ScheduleEndDate', { now, settled: { ScheduleEndDate: end } }),
          },
        ],
      };
    },
  );
}

function checkEndAfterStart({ document }: Subject, { start, end }: ScheduleView, report: Report<'E050103'>): void {
  if (!start || !end || dateOf(end) >= dateOf(start)) return;
  const first = isoDate(dateOf(start));
  report('E050103', valueSpan(end.element), {
    message: `The end date ${isoDate(dateOf(end))} is before the start date. It must be ${first} or later.`,
    related: [{ message: 'The schedule starts here', span: valueSpan(start.element) }],
    fixes: () => [
      { title: 'Swap the start and end dates', edits: [setDate(start, dateOf(end)), setDate(end, dateOf(start))] },
      { title: `End on the start date, ${first}`, edits: [setDate(end, dateOf(start))] },
      { title: 'Remove the end date', edits: [removeElement(document, end.element)] },
    ],
  });
}
