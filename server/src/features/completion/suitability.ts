// Completion leaves out what the context rules out.
import { valuesOf } from '../../context/context';
import { allows, allowsScheduling } from '../../context/possibilities';
import type { Subject } from '../../context/subject';
import { maySend, type ServiceRequest } from '../../duis/catalogue';
import type { Schedulable } from '../../duis/schedulable';
import { fuelOfBranch, meterFor } from '../../message/fuel';
import { REGISTRY } from '../../rules';
import { isRuledOut } from '../../rules/machinery/items';
import type { XmlElement } from '../../xml/tree';

export function canSend({ context, request }: Subject, service: ServiceRequest | undefined): boolean {
  if (!request || !service) return true;
  // A non-device request need not be about the device that the context describes.
  const isAboutDevice = service.kind !== 'non-device' && service.roles.length > 0;
  return isAboutDevice ? allows(valuesOf(context), service) : !context.role || maySend(context.role.value, service);
}

export function canSchedule({ context, request }: Subject, scheduled: Schedulable | undefined): boolean {
  const known = valuesOf(context);
  return !scheduled || allowsScheduling(request ? known : { ...known, role: undefined }, scheduled);
}

/** Whether `parent` may hold this child, or this child with this value. */
export function canHold(subject: Subject, parent: XmlElement, name: string, value?: string): boolean {
  const { message, content, context } = subject;
  const fuel = fuelOfBranch(message.nameOf(content), name);
  const type = context.deviceType?.value;
  if (fuel && (type === 'ESME' || type === 'GSME') && type !== meterFor(fuel)) return false;
  return !isRuledOut(subject, REGISTRY.rulesFor(subject), parent, name, value);
}
