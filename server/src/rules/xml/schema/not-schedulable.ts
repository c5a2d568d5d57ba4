// A schedule of the wrong SRV breaks the schema in three places, and is one mistake.
import { list } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import { scheduling } from '../../../linter/common-fixes';
import { declaring, sourcesOf, unseenSource } from '../../../linter/context-help';
import type { Explanation } from '../../../linter/rule';
import { SCHEDULED_REFERENCE, SCHEDULED_VARIANT, type ScheduleView } from '../../../message/schedule';
import type { SchemaFault } from '../../../schema/faults';
import { SCHEDULABLE, schedulable } from '../../../spec/schedules/schedulable';
import { label, referenceOf, serviceRequest, type ServiceRequest } from '../../../spec/services/catalogue';
import type { XmlElement } from '../../../xml/tree';
import { laterEditionFor } from './later-edition';

interface Unschedulable {
  readonly variant: XmlElement;
  readonly explain: () => Explanation;
  /** Whether a fault is only another face of this mistake. */
  readonly covers: (fault: SchemaFault) => boolean;
}

export function findUnschedulable(
  ruleContext: RuleContext,
  { element: schedule }: ScheduleView,
): Unschedulable | undefined {
  const { message } = ruleContext;
  const variant = message.child(schedule, SCHEDULED_VARIANT);
  const request = serviceRequest(variant?.text.trim());
  const allowed = message.declarationOf(variant)?.type.simple?.enumeration ?? [];
  if (!variant || variant.damaged || !request || allowed.includes(request.variant)) return undefined;

  const reference = message.child(schedule, SCHEDULED_REFERENCE);
  const body = schedule.children.find(({ local }) => local === request.element || local === `DSP${request.element}`);
  const covers = ({ element, kind }: SchemaFault): boolean => {
    if (element === reference) return kind === 'value' && element.text.trim() === referenceOf(request.variant);
    if (element === variant) return kind === 'value';
    return body !== undefined && body.start <= element.start && element.end <= body.end;
  };
  return { variant, covers, explain: () => explain(ruleContext, schedule, variant, request, allowed) };
}

function explain(
  ruleContext: RuleContext,
  schedule: XmlElement,
  variant: XmlElement,
  request: ServiceRequest,
  allowed: readonly string[],
): Explanation {
  const { message, context } = ruleContext;
  if (schedulable(request.variant)?.since === 'MP192') {
    return {
      message: `${label(request)} can be scheduled only under MP192, which is in no published schema, and mp192 is off${unseenSource(context, 'mp192')}.`,
      related: sourcesOf(ruleContext, ['mp192']),
      fixes: () => [declaring(ruleContext, { mp192: 'on' })],
    };
  }
  const later = laterEditionFor(ruleContext, { element: variant });
  if (later) return { message: `Scheduling ${label(request)} ${later.reason}.`, fixes: () => later.fixes };

  const possible = SCHEDULABLE.filter((one) => allowed.includes(one.request.variant));
  return {
    message: `${label(request)} cannot be scheduled. These can: ${list(
      possible.map((one) => one.request.variant),
      'and',
    )}.`,
    fixes: () =>
      possible
        .filter((one) => referenceOf(one.request.variant) === referenceOf(request.variant))
        .map((one) => scheduling(message, schedule, one)),
  };
}
