import { describeFailing, tryAll } from '../../../context/possibilities';
import { label } from '../../../duis/catalogue';
import { needsCredential, SENSITIVE_VARIANTS } from '../../../duis/sensitivity';
import { addChild } from '../../../message/edits';
import { CERTIFICATE_PLACEHOLDER } from '../../../message/samples';
import { SCHEDULE_CREDENTIAL } from '../../../message/schedule';
import { removeElement } from '../../../xml/editing';
import { nameSpan, valueSpan } from '../../../xml/tree';
import { keysBehindCredential, reportTrial, sourcesOf, unseenSource } from '../../machinery/context-help';
import { defineRule } from '../../machinery/rule';

export const scheduleCredential = defineRule({
  title: 'Create Schedule: the credential',
  codes: {
    E050107: {
      grade: 'stated',
      severity: 'error',
      trigger:
        '`KAPublicSecurityCredential` is missing where it is needed, or present where it is not. It is needed exactly when the response is sensitive and the role is OU, or the role is GT and the device a GSME.',
      example: {
        file: 'create-schedule',
        context: 'role=OU',
        changes: [
          ['>4.6<', '>4.8<'],
          ['>4.6.1<', '>4.8.1<'],
          ['DSPRetrieveImportDailyReadLog', 'DSPReadActiveImportProfileData'],
        ],
      },
    },
  },
  check(subject, report) {
    const { message, context, document, now } = subject;
    const { element, variant, scheduled } = subject.newSchedule ?? {};
    if (!element || !variant || !scheduled) return;
    const { request } = scheduled;
    const credential = message.child(element, SCHEDULE_CREDENTIAL);
    const isSensitive = SENSITIVE_VARIANTS.includes(request.variant);
    if (!credential && !(isSensitive && message.lacks(element, SCHEDULE_CREDENTIAL))) return;

    const need = tryAll(context, request, ({ role, deviceType }) => needsCredential(request.variant, role, deviceType));
    const related = sourcesOf(subject, isSensitive ? keysBehindCredential(context, request) : []);
    const sender = context.role ? `${context.role.value}${unseenSource(context, 'role')}` : undefined;
    if (!credential) {
      const settled = { [SCHEDULE_CREDENTIAL]: CERTIFICATE_PLACEHOLDER };
      return reportTrial(subject, report, need, () => ({
        code: 'E050107',
        span: valueSpan(variant.element),
        message: `The response to ${label(request)} is sensitive, so a schedule sent as ${sender}${context.role?.value === 'GT' ? ' to a GSME' : ''} needs ${SCHEDULE_CREDENTIAL}.`,
        conditionalMessage: `the response to ${request.variant} is sensitive, so the schedule then needs ${SCHEDULE_CREDENTIAL}.`,
        related,
        fixes: () => [
          {
            title: `Add ${SCHEDULE_CREDENTIAL}`,
            edits: addChild(message, element, SCHEDULE_CREDENTIAL, { now, settled }),
          },
        ],
      }));
    }
    const why = !isSensitive
      ? `the response to ${label(request)} is not sensitive`
      : sender
        ? `it is for OU, and for GT on a GSME, and this ${request.variant} is sent as ${sender}${context.deviceType ? ` to a device of type ${context.deviceType.value}` : ''}`
        : `no role that may send ${label(request)} needs one`;
    reportTrial(subject, report, { failing: need.passing, passing: need.failing }, () => ({
      code: 'E050107',
      span: nameSpan(credential),
      message: `${SCHEDULE_CREDENTIAL} must be left out: ${why}.`,
      conditionalMessage: `${SCHEDULE_CREDENTIAL} must ${sender || need.failing.length === 0 ? 'then be left out' : `be left out unless ${describeFailing(need)}`}.`,
      related,
      fixes: () => [{ title: `Remove ${SCHEDULE_CREDENTIAL}`, edits: [removeElement(document, credential)] }],
    }));
  },
});
