import { describeFailing, tryAll, withGasRolesOnGas } from '../../../context/possibilities';
import type { RuleContext } from '../../../context/rule-context';
import { CERTIFICATE_PLACEHOLDER, SAMPLE_CERTIFICATE } from '../../../generate/samples';
import { adding, removing } from '../../../linter/common-fixes';
import { reportTrial, sourcesOf, unseenSource } from '../../../linter/context-help';
import { drop, set } from '../../../linter/example';
import { defineFamily, type Reporter } from '../../../linter/rule';
import { SCHEDULE_CREDENTIAL, type ScheduleView } from '../../../message/schedule';
import { aDevice } from '../../../spec/parties/devices';
import type { Condition } from '../../../spec/parties/situation';
import { label } from '../../../spec/services/catalogue';
import { needsCredential, SENSITIVE_VARIANTS } from '../../../spec/services/sensitivity';
import { nameSpan, valueSpan } from '../../../xml/tree';
import { ON_SCHEDULES, onSchedule } from './scope';

export const scheduleCredential = defineFamily({
  title: 'Create Schedule: the credential',
  codes: {
    E050107: {
      ...ON_SCHEDULES,
      description:
        '`KAPublicSecurityCredential` is missing where it is needed, or present where it is not. It is needed exactly when the response is sensitive and the role is OU or MDR, or the role is GT and the device a GSME.',
      check: onSchedule(checkCredential),
      faulty: [
        { scheduled: '4.8.1', context: { role: 'OU' }, changes: [drop(SCHEDULE_CREDENTIAL)] },
        { context: { role: 'IS' }, changes: [set(SCHEDULE_CREDENTIAL, SAMPLE_CERTIFICATE)] },
        { context: { role: 'MDR' }, changes: [drop(SCHEDULE_CREDENTIAL)] },
        { scheduled: '4.10', context: { role: 'GT', deviceType: 'GSME' }, changes: [drop(SCHEDULE_CREDENTIAL)] },
        { scheduled: '4.10', context: { role: 'GT' }, changes: [drop(SCHEDULE_CREDENTIAL)] },
      ],
      valid: [
        { scheduled: '4.8.1', context: { role: 'OU' } },
        { scheduled: '4.8.1', context: { role: 'GT', deviceType: 'GPF' }, changes: [drop(SCHEDULE_CREDENTIAL)] },
        { scheduled: '4.10', context: { role: 'GT' } },
      ],
      attempts: () => [
        { changes: [drop(SCHEDULE_CREDENTIAL)] },
        { changes: [set(SCHEDULE_CREDENTIAL, SAMPLE_CERTIFICATE)] },
      ],
    },
  },
});

function checkCredential(
  ruleContext: RuleContext,
  { element, variant, scheduled, conflictingService }: ScheduleView,
  report: Reporter,
): void {
  const { message, context, document } = ruleContext;
  if (!variant || !scheduled || conflictingService) return;
  const { request } = scheduled;
  const credential = message.child(element, SCHEDULE_CREDENTIAL);
  const isSensitive = SENSITIVE_VARIANTS.includes(request.variant);
  if (!credential && !(isSensitive && message.lacks(element, SCHEDULE_CREDENTIAL))) return;

  const possible = withGasRolesOnGas(ruleContext.possible);
  const isNeeded: Condition = ({ role, deviceType }) => needsCredential(request.variant, role, deviceType);
  const role = context.role && request.roles.includes(context.role.value) ? context.role.value : undefined;
  const restsOnDevice = role === 'GT' || request.variant === '4.10';
  const related = sourcesOf(ruleContext, !isSensitive ? [] : restsOnDevice ? ['role', 'deviceType'] : ['role']);
  const sender = role && `${role}${unseenSource(context, 'role')}`;
  if (!credential) {
    return reportTrial(
      ruleContext,
      report,
      isNeeded,
      () => ({
        code: 'E050107',
        span: valueSpan(variant.element),
        message: `The response to ${label(request)} is sensitive, so a schedule sent as ${sender}${role === 'GT' ? ' to a GSME' : ''} needs ${SCHEDULE_CREDENTIAL}.`,
        conditionalMessage: `the response to ${request.variant} is sensitive, so the schedule then needs ${SCHEDULE_CREDENTIAL}.`,
        related,
        fixes: () => [adding(ruleContext, element, SCHEDULE_CREDENTIAL, CERTIFICATE_PLACEHOLDER)],
      }),
      possible,
    );
  }
  const need = tryAll(possible, isNeeded);
  const why = !isSensitive
    ? `the response to ${label(request)} is not sensitive`
    : sender
      ? `it is for OU and MDR, and for GT on a GSME, and this ${request.variant} is sent as ${sender}${context.deviceType ? ` to ${aDevice(context.deviceType.value)}` : ''}`
      : `no role that may send ${label(request)} to this device needs one`;
  reportTrial(
    ruleContext,
    report,
    (situation) => !isNeeded(situation),
    () => ({
      code: 'E050107',
      span: nameSpan(credential),
      message: `${SCHEDULE_CREDENTIAL} must be left out: ${why}.`,
      conditionalMessage: `${SCHEDULE_CREDENTIAL} must ${sender || need.failing.length === 0 ? 'then be left out' : `be left out unless ${describeFailing(need)}`}.`,
      related,
      fixes: () => [removing(document, credential)],
    }),
    possible,
  );
}
