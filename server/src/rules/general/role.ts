// Who may send a request, and to whom.
import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { SAMPLE_DCC, SAMPLE_DEVICE, SAMPLE_USER } from '../../generate/samples';
import { declaring, sourcesOf, unseenSource } from '../../linter/context-help';
import { set } from '../../linter/example';
import { defineFamily, INFERRED, type Reporter } from '../../linter/rule';
import { aRole, ROLES } from '../../spec/parties/roles';
import { label, maySend, type ServiceRequest } from '../../spec/services/catalogue';
import { mustUseProxy, SUPPLIER_ONLY_ON_GSME } from '../../spec/services/suitability';
import { setValue } from '../../xml/editing';
import { valueSpan } from '../../xml/tree';
import { spanOfSentService, spanOfService } from './spans';

const ON_GAS_METER = { deviceType: 'GSME', generation: 'SMETS2' };

export const role = defineFamily({
  title: 'Roles and parties',
  codes: {
    E2: {
      clause: '3.2.4',
      description: 'The role may not send the SRV, or the SRV that it schedules. No role may send 7.16, 8.5 or 8.6.',
      check: checkRole,
      faulty: [
        { from: '4.1.1', context: { role: 'ES' } },
        { from: '5.1', scheduled: '4.6.1', context: { role: 'ED' } },
        { from: '8.6', context: { expect: null } },
      ],
      valid: [
        { from: '4.1.1', context: { role: 'ED' } },
        { from: '8.14.3', context: { role: 'RSA' } },
      ],
      attempts: () => ROLES.map((other) => ({ context: { role: other } })),
    },
    E19: {
      clause: '3.2.4',
      description:
        "The target in the `RequestID` of a non-device request is not the DCC's Access Control Broker, which `broker` names. The DCC also gives it for a device that does not exist.",
      check: checkBroker,
      faulty: [
        {
          from: '8.2',
          context: { broker: SAMPLE_DCC },
          changes: [set('/Header/RequestID', `${SAMPLE_USER}:${SAMPLE_DEVICE}:1`)],
        },
        { from: '4.1.1', context: { broker: SAMPLE_DEVICE }, inferred: true },
      ],
      valid: [{ from: '8.2', context: { broker: SAMPLE_DCC.toLowerCase() } }],
    },
    E1010: {
      clause: '3.10.2',
      srvs: [...SUPPLIER_ONLY_ON_GSME, '5.1'],
      description: `A role other than GS sends or schedules ${list(SUPPLIER_ONLY_ON_GSME)} to a GSME. Everyone but its supplier reads the GPF.`,
      supersedes: ['E1006', 'E050107'],
      check: checkGasMeter,
      faulty: [
        { from: '4.8.1', context: { role: 'OU', ...ON_GAS_METER } },
        { from: '5.1', scheduled: '4.8.1', context: { role: 'GT', ...ON_GAS_METER } },
      ],
      valid: [
        { from: '4.8.1', context: { role: 'GS', ...ON_GAS_METER } },
        { from: '4.8.1', context: { role: 'OU', deviceType: 'GPF' } },
      ],
      attempts: () => ROLES.map((other) => ({ context: { role: other, deviceType: 'GSME' } })),
    },
  },
});

function checkRole(ruleContext: RuleContext, report: Reporter): void {
  const { request, newSchedule, context } = ruleContext;
  const sender = context.role?.value;
  const refuses = (service: ServiceRequest): boolean =>
    sender ? !maySend(sender, service) : service.roles.length === 0;
  // When the header and the body disagree, either may be what was meant.
  const isRefused =
    request?.service && refuses(request.service) && refuses(request.conflictingService ?? request.service);
  const service = isRefused ? request.service : newSchedule?.scheduled?.request;
  if (!service || !refuses(service)) return;
  if (!isRefused && newSchedule?.conflictingService && !refuses(newSchedule.conflictingService.request)) return;

  const span = isRefused ? spanOfService(ruleContext) : spanOfSentService(ruleContext);
  if (!sender || service.roles.length === 0)
    return report(span, { message: `No role may send ${label(service)}: DUIS 5.4 lists none as eligible.` });
  report(span, {
    message: `${aRole(sender).replace(/^a/, 'A')} may not ${isRefused ? 'send' : 'schedule'} ${label(service)}${unseenSource(context, 'role')}. Only ${list(service.roles, 'and')} may.`,
    related: sourcesOf(ruleContext, ['role']),
    fixes: () => service.roles.map((allowed) => declaring(ruleContext, { role: allowed })),
  });
}

function checkBroker(ruleContext: RuleContext, report: Reporter): void {
  const { context, request, document } = ruleContext;
  const broker = context.broker?.value;
  const { id, service, conflictingService } = request ?? {};
  if (broker === undefined || !id || !service || conflictingService) return;
  const [originator, target = '', counter] = id.value.split(':');
  const isNonDevice = service.kind === 'non-device';
  if (isNonDevice === (target.toUpperCase() === broker)) return;

  const whole = valueSpan(id.element);
  const start = whole.start + originator!.length + 1;
  const span = document.text.startsWith(target, start) ? { start, end: start + target.length } : whole;
  const related = sourcesOf(ruleContext, ['broker']);
  const theBroker = `the DCC's Access Control Broker${unseenSource(context, 'broker')}`;
  if (!isNonDevice) {
    const message = `${label(service)} goes to a device, and this target is ${theBroker}. Give the device's ID.`;
    return report(span, { message, related }, INFERRED);
  }
  report(span, {
    message: `${label(service)} is a non-device request, so its target must be ${broker}, ${theBroker}.`,
    related,
    fixes: () => [
      { title: `Change the target to ${broker}`, edits: [setValue(id.element, `${originator}:${broker}:${counter}`)] },
    ],
  });
}

function checkGasMeter(ruleContext: RuleContext, report: Reporter): void {
  const { context, service, request, newSchedule } = ruleContext;
  const sender = context.role?.value;
  if (!service || !sender || !context.deviceType) return;
  if (request?.conflictingService || newSchedule?.conflictingService || newSchedule?.scheduled?.since === 'MP192')
    return;
  if (!maySend(sender, service) || !mustUseProxy(service, sender, context.deviceType.value)) return;
  const other = ['IS', 'ED', 'MDR'].includes(sender)
    ? ' The DCC may answer E4 first, as the role is for electricity.'
    : '';
  report(spanOfSentService(ruleContext), {
    message: `Only its gas supplier (GS) may read ${label(service)} from a GSME${unseenSource(context, 'deviceType')}, and the sender is ${sender}${unseenSource(context, 'role')}. Read it from the gas proxy, the GPF.${other}`,
    related: sourcesOf(ruleContext, ['role', 'deviceType']),
    fixes: () => [declaring(ruleContext, { deviceType: 'GPF' }), declaring(ruleContext, { role: 'GS' })],
  });
}
