import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { set } from '../../linter/example';
import type { Definition, Reporter } from '../../linter/rule';
import {
  actionsInForce,
  blocksWithoutThresholds,
  chargesOf,
  priceRowOf,
  pricesFor,
  type Charge,
} from '../../message/charges';
import { deliveryOf } from '../../message/delivery';
import { isWhole, type Numbered } from '../../message/numbered';
import { readPrices, readTariff, type BlockRow, type PricesView, type TariffAction } from '../../message/tariff';
import { setValue } from '../../xml/editing';
import { nameSpan, valueSpan } from '../../xml/tree';

const ACTION = 'ElecTariffElements/SwitchingTable/DayProfiles/DayProfile/ProfileSchedule/TOUTariffAction';
const MAX_FIXES = 4;
const FREE =
  'The DCC sets a missing price to zero, so that energy is free. Give it a price, or a price of 0 if that is meant.';

export const tariffPrice: Definition = {
  severity: 'warning',
  clause: '3.8.1.2; 3.8.3.2',
  description:
    'A rate or a block that the tariff uses has no price, so its energy is free. A price that is written as 0 is taken to be meant.',
  srvs: ['1.1.1', '1.1.2', '1.2.1'],
  check: checkPrices,
  faulty: [{ changes: [set(ACTION, '2')] }],
  valid: [{ changes: [set('PriceElements/ElectricityPriceElements/TOUTariff/TOUPrice', '0')] }],
};

function checkPrices(ruleContext: RuleContext, report: Reporter): void {
  const { message, request, content } = ruleContext;
  const tariff = readTariff(message, content);
  const prices = tariff ? pricesFor(tariff) : readPrices(message, content);
  if (!prices?.kind || !areAllRead(ruleContext, prices) || deliveryOf(message, request!).timing === 'cancellation')
    return;
  const related = [{ message: 'The prices are here', span: nameSpan(prices.element) }];

  if (!tariff) {
    const [row] = prices.fuel === 'gas' ? prices.blocks : [];
    const blocks = row && unpriced(blocksWithoutThresholds(prices, row), row);
    if (blocks)
      report(nameSpan(row.element), {
        message: `NumberOfThresholds brings ${blocks} into use, with no price. ${FREE}`,
      });
    return;
  }
  const actions = actionsInForce(tariff);
  // A gas tariff that mixes the two kinds has a finding of its own.
  const suits = ({ kind }: TariffAction): boolean => kind === prices.kind;
  if (tariff.fuel === 'gas' && !actions.every(suits) && (prices.kind === 'block' || actions.some(suits))) return;
  for (const action of actions) {
    const charges = chargesOf(tariff, prices, action);
    const row = action.kind === 'block' ? priceRowOf(prices, action) : undefined;
    const blocks = row && unpriced(charges, row);
    if (blocks)
      report(nameSpan(row.element), { message: `The thresholds bring ${blocks} into use, with no price. ${FREE}` });
    const siblings = action.kind === 'block' ? prices.blocks : prices.timeOfUse;
    if (row || charges[0]?.price || (prices.kind !== 'hybrid' && isGap(siblings, action.number?.value ?? 1))) continue;
    const name = `${action.kind === 'block' ? 'Block' : 'Time-of-use'} rate${action.number ? ` ${action.number.value}` : ''}`;
    report(action.number ? valueSpan(action.element) : nameSpan(action.element), {
      message: `${name} is in use, and has no price. ${FREE}`,
      related,
      fixes: () =>
        siblings.slice(0, MAX_FIXES).flatMap(({ number }) =>
          number
            ? {
                title: `Charge rate ${number.value} instead`,
                edits: [setValue(action.element, String(number.value))],
              }
            : [],
        ),
    });
  }
}

function areAllRead({ message }: RuleContext, { element, timeOfUse, blocks }: PricesView): boolean {
  const lists = [element, ...element.children].every((holder) => isWhole(message, holder, timeOfUse));
  return lists && blocks.every((row) => isWhole(message, row.element, row.amounts));
}

/** A gap or a repeat in the numbering is reported as that. */
function isGap(given: readonly Numbered[], index: number): boolean {
  return (
    given.some(({ number }) => (number?.value ?? 0) > index) ||
    new Set(given.map(({ number }) => number?.value)).size < given.length
  );
}

function unpriced(charges: readonly Charge[], row: BlockRow): string | undefined {
  const missing = charges
    .filter(({ price, index }) => !price && !isGap(row.amounts, index))
    .map(({ index }) => String(index));
  return missing.length > 0 ? `block${missing.length > 1 ? 's' : ''} ${list(missing, 'and')}` : undefined;
}
