import type { RuleContext } from '../../context/rule-context';
import { NO_LIMIT } from '../../message/charges';
import type { Fuel } from '../../message/fuel';
import { scaled } from '../../spec/values/money';

/** A block threshold is in Wh, but for gas on SMETS1 in kWh (DUIS 1.4.7.1). */
export function describeThreshold({ context }: RuleContext, fuel: Fuel, amount: number): string {
  if (amount === NO_LIMIT) return 'no limit';
  const [fromWh, fromKwh] = [`${scaled(amount, -3)} kWh`, `${scaled(amount, 0)} kWh`];
  if (fuel === 'electricity' || amount === 0) return fromWh;
  const generation = context.generation?.value;
  if (generation === undefined) return `${fromWh}, or ${fromKwh} on SMETS1`;
  return generation === 'SMETS1' ? fromKwh : fromWh;
}
