import { describeOrigin } from '../../../context/context';
import { tryAll } from '../../../context/possibilities';
import type { Subject } from '../../../context/subject';
import { label, maySend, referenceOf } from '../../../duis/catalogue';
import { generationName } from '../../../duis/devices';
import { MOST_ACTIVE_SCHEDULES, SCHEDULABLE, suitsGeneration } from '../../../duis/schedulable';
import type { ScheduleView } from '../../../message/schedule';
import { nameSpan, valueSpan } from '../../../xml/tree';
import { list } from '../../../xml/wording';
import { scheduling } from '../../machinery/common-fixes';
import { declaring, reportTrial, sourcesOf, unseenSource } from '../../machinery/context-help';
import { defineRule, INFERRED, type Example, type Report } from '../../machinery/rule';

const PREPAY_VALUES: Example['changes'] = [
  ['>4.6<', '>4.3<'],
  ['>4.6.1<', '>4.3<'],
  ['<sr:DSPRetrieveImportDailyReadLog>…</sr:DSPRetrieveImportDailyReadLog>', '<sr:DSPReadInstantaneousPrepayValues/>'],
];

export const scheduleDevice = defineRule({
  title: 'Create Schedule: the device',
  codes: {
    E050108: {
      grade: 'stated',
      severity: 'error',
      trigger: `The user already owns ${MOST_ACTIVE_SCHEDULES} active schedules for the device.`,
      example: { file: 'create-schedule', context: 'activeSchedules=99' },
    },
    E050110: {
      grade: 'inferred',
      severity: 'warning',
      trigger:
        'The device is SMETS1, and the scheduled SRV has no Secure expected time: 4.6.2, 4.12.1, 4.12.2, 4.14, 4.17 or 14.1.',
      example: {
        file: 'create-schedule',
        context: 'generation=SMETS1',
        changes: [
          ['>4.6<', '>4.17<'],
          ['>4.6.1<', '>4.17<'],
          ['DSPRetrieveImportDailyReadLog', 'DSPRetrieveDailyConsumptionLog'],
        ],
      },
    },
    E050111: {
      grade: 'stated',
      severity: 'error',
      trigger:
        "The device is SMETS2+, and the scheduled SRV is 4.3 or 4.4.3. This is MP192's meaning of the code; what the published 5.3 means by it was not read.",
      example: { file: 'create-schedule', context: 'generation=SMETS2 mp192=on', changes: PREPAY_VALUES },
    },
    'mp192-draft': {
      grade: 'stated',
      severity: 'information',
      trigger: 'The scheduled SRV is 4.3 or 4.4.3, which only MP192 allows, and `mp192` is not declared.',
      example: { file: 'create-schedule', context: 'generation=SMETS1', changes: PREPAY_VALUES },
    },
  },
  check(subject, report) {
    const schedule = subject.newSchedule;
    if (!schedule) return;
    checkCount(subject, schedule, report);
    checkGeneration(subject, schedule, report);
    checkDraft(subject, schedule, report);
  },
});

function checkCount(subject: Subject, { element, device }: ScheduleView, report: Report<'E050108'>): void {
  const owned = subject.context.activeSchedules;
  if (!owned || owned.value < MOST_ACTIVE_SCHEDULES) return;
  report('E050108', device ? valueSpan(device.element) : nameSpan(element), {
    message: `The sender already owns ${owned.value} active schedules for this device, according to ${describeOrigin(owned)}. The most is ${MOST_ACTIVE_SCHEDULES}: delete one first, with SRV 5.3.`,
    related: sourcesOf(subject, ['activeSchedules']),
  });
}

function checkGeneration(subject: Subject, schedule: ScheduleView, report: Report<'E050110' | 'E050111'>): void {
  const { context, message } = subject;
  const { element, variant, scheduled } = schedule;
  if (!variant || !scheduled?.only) return;
  const { only, request } = scheduled;
  const other = only === 'SMETS1' ? 'SMETS2' : 'SMETS1';
  const allowed = message.declarationOf(variant.element)?.type.simple?.enumeration ?? [];
  const possible = SCHEDULABLE.filter(
    (one) =>
      allowed.includes(one.request.variant) &&
      suitsGeneration(one, other) &&
      (!context.role || maySend(context.role.value, one.request)),
  );
  const limit = `${label(request)} can be scheduled for ${generationName(only)} devices only`;
  const caveat = only === 'SMETS2' ? INFERRED : '';
  const instead =
    possible.length > 0 ? ` For it you can schedule ${list(possible.map((one) => one.request.variant))}.` : '';
  reportTrial(
    subject,
    report,
    tryAll(context, request, ({ generation }) => generation !== only),
    () => ({
      code: only === 'SMETS1' ? 'E050111' : 'E050110',
      span: valueSpan(variant.element),
      message: `${limit}${only === 'SMETS1' ? ' (MP192)' : ''}, and this device is ${generationName(other)}${unseenSource(context, 'generation')}.${instead}${caveat}`,
      conditionalMessage: `${limit}.${caveat}`,
      conditionalSeverity: only === 'SMETS1' ? 'warning' : 'information',
      related: sourcesOf(subject, ['generation']),
      fixes: () => [
        ...possible
          .filter((one) => [referenceOf(request.variant), '4.6'].includes(referenceOf(one.request.variant)))
          .map((one) => scheduling(message, element, one)),
        ...(context.generation ? [declaring(subject, { generation: only })] : []),
      ],
    }),
  );
}

function checkDraft(subject: Subject, { variant, scheduled }: ScheduleView, report: Report<'mp192-draft'>): void {
  if (!variant || scheduled?.since !== 'MP192' || subject.context.mp192) return;
  const published = subject.message.choice.edition.schema(false).valuesOf('sr:DSPScheduledServiceReferenceVariant');
  if (published.includes(variant.value)) return;
  report('mp192-draft', valueSpan(variant.element), {
    message: `Scheduling ${variant.value} relies on MP192, which is in no published schema. An endpoint on a published schema refuses it. Declare mp192=on if yours supports MP192.`,
    fixes: () => [declaring(subject, { mp192: 'on' })],
  });
}
