// A request names its SRV in several places. Choosing it in one changes the others.
import type { RuleContext } from '../../context/rule-context';
import { addChild, headerEdits, setChild } from '../../generate/edits';
import { draftOptionsFor } from '../../generate/guidance';
import { scheduleEdits } from '../../generate/schedule-edits';
import { swapElement } from '../../generate/swap';
import { isScheduledBody } from '../../message/schedule';
import { schedulableWithElement, type Schedulable } from '../../spec/schedules/schedulable';
import { referenceOf, serviceRequestWithBody, type ServiceRequest } from '../../spec/services/catalogue';
import { SIGNED_PRE_COMMAND } from '../../spec/services/command-variants';
import type { Edit } from '../../xml/text';
import type { XmlElement } from '../../xml/tree';

export function choosingService(ruleContext: RuleContext, service: ServiceRequest): Edit[] {
  const { message, request } = ruleContext;
  const { header, body } = request ?? {};
  if (!header) return [];
  const staysSigned = service.kind === 'critical' && message.nameOf(body) === SIGNED_PRE_COMMAND;
  const holder = message.child(message.root, 'Body');
  const options = draftOptionsFor(ruleContext, service);
  const drafted = draftOptionsFor(ruleContext, serviceRequestWithBody(message.nameOf(body)));
  const ofBody = (): Edit[] => {
    if (body) return staysSigned ? [] : swapElement(message, body, service.element, options, drafted);
    return holder?.children.length === 0 && !holder.damaged ? addChild(message, holder, service.element, options) : [];
  };
  return [...whereSound(header, headerEdits(message, header, service, staysSigned)), ...ofBody()];
}

/** In a response, only the two items that name the SRV change. */
export function choosingAnswered({ message }: RuleContext, parent: XmlElement, { variant }: ServiceRequest): Edit[] {
  return whereSound(parent, [
    ...setChild(message, parent, 'ServiceReference', referenceOf(variant)),
    ...setChild(message, parent, 'ServiceReferenceVariant', variant),
  ]);
}

export function choosingScheduled(ruleContext: RuleContext, schedule: XmlElement, scheduled: Schedulable): Edit[] {
  const { message } = ruleContext;
  const { reference, variant, body: adding } = scheduleEdits(message, schedule, scheduled);
  const body = schedule.children.find(({ local }) => isScheduledBody(local));
  const options = draftOptionsFor(ruleContext);
  return [
    ...whereSound(schedule, [...reference, ...variant, ...(body ? [] : adding)]),
    ...(body ? swapElement(message, body, scheduled.element, options, options) : []),
  ];
}

/** What follows from putting an element of this name in `parent`. */
export function choosingElement({ message, request }: RuleContext, parent: XmlElement, name: string): Edit[] {
  const scheduled = schedulableWithElement(name);
  if (scheduled) {
    const { reference, variant } = scheduleEdits(message, parent, scheduled);
    return whereSound(parent, [...reference, ...variant]);
  }
  const service = message.nameOf(parent) === 'Body' ? serviceRequestWithBody(name) : undefined;
  return service && request?.header ? whereSound(request.header, headerEdits(message, request.header, service)) : [];
}

/** Among broken tags, a child that seems to be missing may be there, and a value may be another's. */
function whereSound(parent: XmlElement, edits: readonly Edit[]): Edit[] {
  const isInDoubt =
    parent.textStart >= 0 || parent.children.some(({ form, damaged }) => damaged && form !== 'unclosed');
  const isInSoundChild = (edit: Edit): boolean =>
    parent.children.some(({ start, end, damaged }) => !damaged && start < edit.start && edit.start < end);
  return edits.filter((edit) => !isInDoubt || isInSoundChild(edit));
}
