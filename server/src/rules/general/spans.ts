// Where a request names its SRV.
import type { RuleContext } from '../../context/rule-context';
import type { Span } from '../../xml/text';
import { nameSpan, valueSpan } from '../../xml/tree';

/** For a request with an SRV, which then has a valid variant or a known body. */
export function spanOfService({ request }: RuleContext): Span {
  return request!.variant ? valueSpan(request!.variant.element) : nameSpan(request!.body!);
}

/** In Create Schedule this is the scheduled SRV. */
export function spanOfSentService(ruleContext: RuleContext): Span {
  const scheduled = ruleContext.newSchedule?.variant;
  return scheduled ? valueSpan(scheduled.element) : spanOfService(ruleContext);
}
