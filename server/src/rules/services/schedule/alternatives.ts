// What could be scheduled in place of an SRV that the context refuses.
import { valuesOf } from '../../../context/context';
import type { ContextLayer } from '../../../context/keys';
import { allowsScheduling } from '../../../context/possibilities';
import type { RuleContext } from '../../../context/rule-context';
import { scheduling } from '../../../linter/common-fixes';
import type { ScheduleView } from '../../../message/schedule';
import { SCHEDULABLE, type Schedulable } from '../../../spec/schedules/schedulable';
import { referenceOf } from '../../../spec/services/catalogue';
import type { Fix } from '../../../xml/text';

const MAX_FIXES = 4;

export function alternativesTo(
  ruleContext: RuleContext,
  { variant }: ScheduleView,
  assumed?: ContextLayer,
): Schedulable[] {
  const inEdition = ruleContext.message.declarationOf(variant?.element)?.type.simple?.enumeration ?? [];
  const known = { ...valuesOf(ruleContext.context), ...assumed };
  return SCHEDULABLE.filter((one) => inEdition.includes(one.request.variant) && allowsScheduling(known, one));
}

/** The SRV's own relatives and the daily read, or failing those any. */
export function schedulingInstead(
  ruleContext: RuleContext,
  schedule: ScheduleView,
  possible: readonly Schedulable[],
): Fix[] {
  const near = [referenceOf(schedule.variant?.value ?? ''), '4.6'];
  const related = possible.filter(({ request }) => near.includes(referenceOf(request.variant)));
  return (related.length > 0 ? related : possible.slice(0, MAX_FIXES)).map((one) =>
    scheduling(ruleContext.message, schedule.element, one),
  );
}
