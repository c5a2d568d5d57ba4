// The amounts of a tariff, whose scale and currency stand elsewhere in the message (DUIS Tables 82 to 91).
import type { RuleContext } from '../../context/rule-context';
import { readPrices, readTariff } from '../../message/tariff';
import { money } from '../../spec/values/money';
import type { XmlElement } from '../../xml/tree';
import { describeThreshold } from '../tariff/threshold';

export function priceReadings(ruleContext: RuleContext): ReadonlyMap<XmlElement, string> {
  const { message, request } = ruleContext;
  const readings = new Map<XmlElement, string>();
  const tariff = readTariff(message, request?.body);
  for (const { element, amount } of tariff?.thresholds.flatMap(({ amounts }) => amounts) ?? [])
    if (amount !== undefined) readings.set(element, describeThreshold(ruleContext, tariff!.fuel, amount));

  const prices = readPrices(message, request?.body);
  if (!prices) return readings;
  const add = (element: XmlElement, amount: number | undefined, scale: number | undefined, per: string): void => {
    if (amount !== undefined && scale !== undefined)
      readings.set(element, `${money(amount, scale, prices.currency?.value)}${per}`);
  };
  const standing = message.child(prices.element, 'StandingCharge');
  if (standing) add(standing, prices.standingCharge, prices.standingChargeScale, ' a day');
  for (const { element, amount } of [...prices.timeOfUse, ...prices.blocks.flatMap(({ amounts }) => amounts)])
    add(element, amount, prices.scale, '/kWh');
  return readings;
}
