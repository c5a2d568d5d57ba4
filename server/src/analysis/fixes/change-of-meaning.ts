// A fix may clear its finding and still make the request do something else. It must then say so, or not be offered.
import type { RuleContext } from '../../context/rule-context';
import { deliveryOf } from '../../message/delivery';
import { meansAmount } from '../../spec/services/command-variants';
import type { Delivery } from '../../spec/services/modes';
import type { Fix } from '../../xml/text';

/** With these, the DCC returns the command and sends nothing to the device. */
const NOT_SENT: readonly (number | undefined)[] = [2, 6];

function deliveryIn({ message, request }: RuleContext): Delivery | undefined {
  return request?.body && deliveryOf(message, request);
}

/** The fix under a title that tells of any such change. Undefined if it would reverse or garble the request. */
export function withChangeOfMeaning(fix: Fix, before: RuleContext, after: RuleContext): Fix | undefined {
  const [was, is] = [deliveryIn(before), deliveryIn(after)];
  const service = before.request?.service;
  if (!was || !is || !service) return fix;
  if (was.timing === 'cancellation' && is.timing !== 'cancellation') return undefined;

  const generation = before.context.generation?.value;
  const [wasAmount, isAmount] = [was, is].map(({ commandVariant }) => meansAmount(service, commandVariant, generation));
  const losesAmount = wasAmount && !isAmount && after.request?.service === service;
  if (losesAmount && generation === 'SMETS1') return undefined;

  // With a variant that 2.2 does not take, nothing says what UTRN was meant to be.
  const choosesUtrn =
    service.variant === '2.2' && generation === 'SMETS1' && was.commandVariant !== is.commandVariant && !wasAmount;
  const goesToDevice =
    service.kind !== 'non-device' && NOT_SENT.includes(was.commandVariant) && !NOT_SENT.includes(is.commandVariant);
  const changes = [
    was.timing === 'future-dated' && is.timing === 'on-demand' && !fix.title.includes('at once') && ', to run at once',
    goesToDevice && ', to send it to the device',
    choosesUtrn && (isAmount ? ', so that UTRN is an amount' : ', so that UTRN is a real UTRN'),
    losesAmount && ' (on SMETS1, UTRN is then no longer an amount)',
  ].filter(Boolean);
  return changes.length === 0 ? fix : { ...fix, title: fix.title + changes.join(''), applicability: 'unsafe' };
}
