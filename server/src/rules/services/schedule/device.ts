import { list } from '../../../base/wording';
import { describeOrigin } from '../../../context/context';
import type { RuleContext } from '../../../context/rule-context';
import { declaring, reportTrial, sourcesOf, unseenSource } from '../../../linter/context-help';
import { defineFamily, type Definition, type Reporter } from '../../../linter/rule';
import type { ScheduleView } from '../../../message/schedule';
import { generationName } from '../../../spec/parties/devices';
import { MAX_ACTIVE_SCHEDULES, type Schedulable } from '../../../spec/schedules/schedulable';
import { label } from '../../../spec/services/catalogue';
import { nameSpan, valueSpan } from '../../../xml/tree';
import { alternativesTo, schedulingInstead } from './alternatives';
import { ON_SCHEDULES, onSchedule } from './scope';

const SMETS1 = { generation: 'SMETS1' };
const SMETS2 = { generation: 'SMETS2' };

export const scheduleDevice = defineFamily({
  title: 'Create Schedule: the device',
  codes: {
    E050108: {
      ...ON_SCHEDULES,
      description: `The user already owns ${MAX_ACTIVE_SCHEDULES} active schedules for the device.`,
      check: onSchedule(checkCount),
      faulty: [{ context: { activeSchedules: MAX_ACTIVE_SCHEDULES } }],
      valid: [{ name: '98-schedules', context: { activeSchedules: MAX_ACTIVE_SCHEDULES - 1 } }],
    },
    E050110: {
      ...ON_SCHEDULES,
      clause: '1.4.6',
      description:
        'The device is SMETS1, and the scheduled SRV is not available for SMETS1: 4.6.2, 4.12.1, 4.12.2, 4.14, 4.17 or 14.1.',
      check: checkingGeneration('E050110'),
      faulty: [{ scheduled: '4.14', context: SMETS1 }],
      valid: [{ scheduled: '4.14', context: SMETS2 }, { context: SMETS1 }],
    },
    E050111: {
      ...ON_SCHEDULES,
      clause: 'MP192; DUIS 5.4, 3.8.43.3',
      description:
        'Under MP192, the device is SMETS2+ and the scheduled SRV is 4.3 or 4.4.3. In published DUIS, an MDR schedules an SRV that is not for an MDR. Both are checked.',
      supersedes: ['E2'],
      check(ruleContext, report) {
        if (!reportRefusedToMdr(ruleContext, report)) checkingGeneration('E050111')(ruleContext, report);
      },
      faulty: [
        { scheduled: '4.3', context: { ...SMETS2, mp192: 'on' } },
        { scheduled: '4.15', context: { role: 'MDR' } },
      ],
      valid: [
        { scheduled: '4.3', context: { ...SMETS1, mp192: 'on' } },
        { scheduled: '4.8.3', context: { role: 'MDR' } },
      ],
    },
    E050112: {
      ...ON_SCHEDULES,
      description: 'The device is SMETS2+, and the scheduled SRV is 4.2, which can be scheduled on SMETS1 alone.',
      check: checkingGeneration('E050112'),
      faulty: [{ scheduled: '4.2', context: SMETS2 }],
      valid: [{ scheduled: '4.2', context: SMETS1 }],
    },
    'mp192-draft': {
      ...ON_SCHEDULES,
      clause: 'MP192',
      severity: 'information',
      description: 'The scheduled SRV is 4.3 or 4.4.3, which only MP192 allows, and `mp192` is not declared.',
      check: onSchedule(checkDraft),
      faulty: [{ scheduled: '4.3', context: SMETS1 }],
      valid: [{ scheduled: '4.3', context: { ...SMETS1, mp192: 'on' } }],
    },
  },
});

function checkCount(ruleContext: RuleContext, { element, device }: ScheduleView, report: Reporter): void {
  const owned = ruleContext.context.activeSchedules;
  if (!owned || owned.value < MAX_ACTIVE_SCHEDULES) return;
  report(device ? valueSpan(device.element) : nameSpan(element), {
    message: `The sender already owns ${owned.value} active schedules for this device, according to ${describeOrigin(owned)}. The most is ${MAX_ACTIVE_SCHEDULES}: delete one first, with SRV 5.3.`,
    related: sourcesOf(ruleContext, ['activeSchedules']),
  });
}

function generationCodeOf({ only, since }: Schedulable): string | undefined {
  return only && (only === 'SMETS2' ? 'E050110' : since === 'MP192' ? 'E050111' : 'E050112');
}

function checkingGeneration(code: string): NonNullable<Definition['check']> {
  return onSchedule((ruleContext, schedule, report) => {
    const { variant, scheduled, conflictingService } = schedule;
    if (!variant || conflictingService || !scheduled?.only || generationCodeOf(scheduled) !== code) return;
    const { context } = ruleContext;
    const { only, request, since } = scheduled;
    const other = only === 'SMETS1' ? 'SMETS2' : 'SMETS1';
    reportTrial(
      ruleContext,
      report,
      ({ generation }) => generation !== only,
      () => {
        const possible = alternativesTo(ruleContext, schedule, { generation: other });
        const limit = `${label(request)} can be scheduled for ${generationName(only)} devices only`;
        const variants = list(possible.map((one) => one.request.variant));
        return {
          code,
          span: valueSpan(variant.element),
          message: `${limit}${since === 'MP192' ? ' (MP192)' : ''}, and this device is ${generationName(other)}${unseenSource(context, 'generation')}.${variants && ` For it you can schedule ${variants}.`}`,
          conditionalMessage: `${limit}.`,
          conditionalSeverity: since === 'MP192' ? 'warning' : 'information',
          related: sourcesOf(ruleContext, [context.generation ? 'generation' : 'gbcs']),
          fixes: () => [
            ...schedulingInstead(ruleContext, schedule, possible),
            ...(context.generation ? [declaring(ruleContext, { generation: only })] : []),
          ],
        };
      },
    );
  });
}

function reportRefusedToMdr(ruleContext: RuleContext, report: Reporter): boolean {
  const { context, newSchedule: schedule } = ruleContext;
  const { variant, scheduled, conflictingService } = schedule ?? {};
  if (conflictingService?.request.roles.includes('MDR')) return false;
  if (!variant || !scheduled || context.role?.value !== 'MDR' || scheduled.request.roles.includes('MDR')) return false;
  const possible = alternativesTo(ruleContext, schedule!);
  const variants = list(possible.map((one) => one.request.variant));
  report(valueSpan(variant.element), {
    message: `A meter data retriever (MDR) may not schedule ${label(scheduled.request)}${unseenSource(context, 'role')}.${variants && ` It can schedule ${variants}.`}`,
    related: sourcesOf(ruleContext, ['role']),
    fixes: () => [
      ...schedulingInstead(ruleContext, schedule!, possible),
      ...scheduled.request.roles.map((role) => declaring(ruleContext, { role })),
    ],
  });
  return true;
}

function checkDraft(ruleContext: RuleContext, { variant, scheduled }: ScheduleView, report: Reporter): void {
  if (!variant || scheduled?.since !== 'MP192' || ruleContext.context.mp192) return;
  const published = ruleContext.message.choice.edition.schema(false).valuesOf('sr:DSPScheduledServiceReferenceVariant');
  if (published.includes(variant.value)) return;
  report(valueSpan(variant.element), {
    message: `Scheduling ${variant.value} relies on MP192, which is in no published schema. An endpoint on a published schema refuses it. Declare mp192=on if yours supports MP192.`,
    fixes: () => [declaring(ruleContext, { mp192: 'on' })],
  });
}
