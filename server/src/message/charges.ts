// What a tariff really charges: the rates and blocks that can be reached, each with its price or with none.
import { daysInForce } from './calendar';
import { inOrder, withNumber } from './numbered';
import { switchesOf, type Amount, type BlockRow, type PricesView, type TariffAction, type TariffView } from './tariff';

/** DCC's samples use the largest threshold for "no limit" (inferred). */
export const NO_LIMIT = 4_294_967_295;

/** A time-of-use rate, or one block. */
export interface Charge {
  /** Its place among its blocks, from 1. */
  readonly index: number;
  /** Undefined when it is left out, which makes it free (DUIS Tables 82 and 87). */
  readonly price: Amount | undefined;
  /** The thresholds below and above a block, where it has them. */
  readonly from?: Amount;
  readonly to?: Amount;
}

export function pricesFor({ prices, fuel }: TariffView): PricesView | undefined {
  return prices?.fuel === fuel ? prices : undefined;
}

/** Each once: time-of-use rates first, and each kind by number. */
export function actionsInForce(tariff: TariffView): TariffAction[] {
  const distinct = new Map<string, TariffAction>();
  for (const { action } of switchesOf(daysInForce(tariff))) {
    const isKnown = action && (action.number !== undefined || (action.kind === 'block' && tariff.fuel === 'gas'));
    if (isKnown && !distinct.has(nameOfAction(action))) distinct.set(nameOfAction(action), action);
  }
  return [...distinct.values()].sort(
    (a, b) => b.kind.localeCompare(a.kind) || (a.number?.value ?? 0) - (b.number?.value ?? 0),
  );
}

export function nameOfAction({ kind, number }: TariffAction): string {
  return `${kind === 'block' ? 'Blocks' : 'Rate'}${number ? ` ${number.value}` : ''}`;
}

export function priceRowOf(prices: PricesView, action: TariffAction): BlockRow | undefined {
  return rowOf(prices, prices.blocks, action);
}

function rowOf({ fuel }: PricesView, rows: readonly BlockRow[], { number }: TariffAction): BlockRow | undefined {
  return fuel === 'gas' ? rows[0] : withNumber(rows, number?.value);
}

export function chargesOf(tariff: TariffView, prices: PricesView, action: TariffAction): Charge[] {
  if (action.kind === 'time-of-use') return [{ index: 1, price: withNumber(prices.timeOfUse, action.number?.value) }];
  const written = inOrder(rowOf(prices, tariff.thresholds, action)?.amounts ?? []);
  const thresholds = written.slice(0, prices.thresholdCount);
  const row = priceRowOf(prices, action);
  if (written.length === 0) return blocksWithoutThresholds(prices, row);
  const unlimited = thresholds.findIndex(({ amount }) => amount === NO_LIMIT);
  const limits = unlimited < 0 ? thresholds : thresholds.slice(0, unlimited);
  const blocks = [...limits, undefined].map((to, at): Charge => ({
    index: at + 1,
    price: withNumber(row?.amounts ?? [], at + 1),
    from: limits[at - 1],
    to,
  }));
  // DUIS does not say what thresholds that do not rise mean, so no block is then called free.
  const rises = limits.every(({ amount = 0 }, at) => amount > (limits[at - 1]?.amount ?? 0));
  return rises ? blocks : blocks.filter(({ price, index }) => price !== undefined || index === 1);
}

/** For prices that come with no tariff. Only gas then says how many blocks there are. */
export function blocksWithoutThresholds({ thresholdCount }: PricesView, row: BlockRow | undefined): Charge[] {
  const amounts = row?.amounts ?? [];
  const highest = amounts.reduce((most, { number }) => Math.max(most, number?.value ?? 0), 1);
  const length = thresholdCount === undefined ? highest : thresholdCount + 1;
  return Array.from({ length }, (_, at) => ({ index: at + 1, price: withNumber(amounts, at + 1) }));
}
