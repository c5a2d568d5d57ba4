// Completion leaves out what the context rules out.
import { valuesOf } from '../../context/context';
import { allows, allowsScheduling } from '../../context/possibilities';
import type { RuleContext } from '../../context/rule-context';
import { isRuledOut } from '../../linter/items';
import { fuelOfBranch, meterFor } from '../../message/fuel';
import { REGISTRY } from '../../rules';
import { readGbcsHeader } from '../../spec/gbcs/gbcs-header';
import type { Schedulable } from '../../spec/schedules/schedulable';
import { maySend, SERVICE_REQUESTS, serviceRequest, type ServiceRequest } from '../../spec/services/catalogue';
import { SIGNED_PRE_COMMAND } from '../../spec/services/command-variants';
import type { XmlElement } from '../../xml/tree';

export function canSend({ context, request }: RuleContext, service: ServiceRequest | undefined): boolean {
  if (!request || !service) return true;
  // A non-device request need not be about the device that the context describes.
  const isAboutDevice = service.kind !== 'non-device' && service.roles.length > 0;
  return isAboutDevice ? allows(valuesOf(context), service) : !context.role || maySend(context.role.value, service);
}

/** The SRV for a new header: the body's, or else one that the context allows. */
export function serviceForHeader(ruleContext: RuleContext): ServiceRequest | undefined {
  const { message, request } = ruleContext;
  if (!request || request.service) return request?.service;
  // Every role may read the inventory.
  if (message.nameOf(request.body) !== SIGNED_PRE_COMMAND) return serviceRequest('8.2');
  const gbcs = readGbcsHeader(message.field(request.body, 'GBCSPayload')?.value ?? '');
  const critical = SERVICE_REQUESTS.filter(({ kind }) => kind === 'critical');
  const owners = critical.filter(
    ({ messageCodes }) => typeof gbcs !== 'string' && messageCodes.includes(gbcs.messageCode),
  );
  const candidates = owners.length > 0 ? owners : critical;
  return candidates.find((service) => canSend(ruleContext, service)) ?? candidates[0];
}

export function canSchedule({ context, request }: RuleContext, scheduled: Schedulable | undefined): boolean {
  const known = valuesOf(context);
  return !scheduled || allowsScheduling(request ? known : { ...known, role: undefined }, scheduled);
}

/** Whether `parent` may hold this child, or this child with this value. */
export function canHold(ruleContext: RuleContext, parent: XmlElement, name: string, value?: string): boolean {
  const { message, content, context } = ruleContext;
  const fuel = fuelOfBranch(message.nameOf(content), name);
  const type = context.deviceType?.value;
  if (fuel && (type === 'ESME' || type === 'GSME') && type !== meterFor(fuel)) return false;
  return !isRuledOut(ruleContext, REGISTRY.rulesFor(ruleContext), parent, name, value);
}
