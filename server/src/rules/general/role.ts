import { label, maySend } from '../../duis/catalogue';
import { ROLE_NAMES } from '../../duis/roles';
import { nameSpan, valueSpan } from '../../xml/tree';
import { list } from '../../xml/wording';
import { declaring, sourcesOf, unseenSource } from '../machinery/context-help';
import { defineRule } from '../machinery/rule';

export const role = defineRule({
  title: 'Roles',
  codes: {
    E2: {
      grade: 'stated',
      severity: 'error',
      trigger: 'The role may not send the SRV, or the SRV that it schedules.',
      example: { file: 'create-schedule', context: 'role=ED' },
    },
  },
  check(subject, report) {
    const { request, newSchedule, context } = subject;
    const sender = context.role?.value;
    if (!sender || !request) return;
    const refusal = [
      { service: request.service, field: request.variant, verb: 'send' },
      { service: newSchedule?.scheduled?.request, field: newSchedule?.variant, verb: 'schedule' },
    ].find(({ service }) => service && !maySend(sender, service));
    if (!refusal?.service) return;

    const { service, field, verb } = refusal;
    report('E2', field ? valueSpan(field.element) : nameSpan(request.body!), {
      message: `${sender} (${ROLE_NAMES[sender]}) may not ${verb} ${label(service)}${unseenSource(context, 'role')}. Only ${list(service.roles, 'and')} may.`,
      related: sourcesOf(subject, ['role']),
      fixes: () => service.roles.map((allowed) => declaring(subject, { role: allowed })),
    });
  },
});
