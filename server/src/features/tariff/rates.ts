// What a tariff charges, in words.
import { count } from '../../base/wording';
import type { Subject } from '../../context/subject';
import { money } from '../../duis/money';
import { daysInUse } from '../../message/calendar';
import { inOrder, withNumber } from '../../message/numbered';
import { switchesOf, type Amount, type PricesView, type TariffAction, type TariffView } from '../../message/tariff';
import type { Span } from '../../xml/text';
import { nameSpan } from '../../xml/tree';
import { describeThreshold } from './threshold';

export interface Block {
  /** Such as "up to 5 kWh". */
  readonly extent: string;
  readonly price: string;
  readonly span: Span;
}

/** A time-of-use price, or a row of block prices. */
export interface Rate {
  readonly name: string;
  /** For a kWh. A row of blocks has a range. */
  readonly price: string;
  /** From 0 for the tariff's lowest price to 1 for its highest. A row of blocks has its first block's. */
  readonly level: number | undefined;
  readonly blocks: readonly Block[];
  readonly span: Span;
}

const UNKNOWN_PRICE = 'price unknown';

export class Rates {
  /** Those that a day in use switches to: time-of-use rates first, each kind by number. */
  readonly all: readonly Rate[];
  private readonly prices: PricesView | undefined;
  private readonly actions: readonly TariffAction[];
  private readonly amounts: readonly number[];

  constructor(
    private readonly subject: Subject,
    private readonly tariff: TariffView,
  ) {
    this.prices = tariff.prices?.fuel === tariff.fuel ? tariff.prices : undefined;
    const used = switchesOf(daysInUse(tariff)).flatMap(({ action }) => (action && this.isKnown(action) ? action : []));
    this.actions = [...new Map(used.map((action) => [nameOf(action), action])).values()].sort(
      (a, b) => b.kind.localeCompare(a.kind) || (a.number?.value ?? 0) - (b.number?.value ?? 0),
    );
    this.amounts = this.actions.flatMap((action) => known(this.amountsOf(action)));
    this.all = this.actions.map((action) => this.rateOf(action));
  }

  /** The place of an action's rate in `all`. */
  indexOf(action: TariffAction | undefined): number | undefined {
    const index = action ? this.actions.findIndex((one) => nameOf(one) === nameOf(action)) : -1;
    return index < 0 ? undefined : index;
  }

  get summary(): string {
    const rows = this.actions.filter(({ kind }) => kind === 'block').length;
    return summarise(this.prices, this.actions.length - rows, rows, this.amounts);
  }

  private isKnown({ kind, number }: TariffAction): boolean {
    return number !== undefined || (kind === 'block' && this.tariff.fuel === 'gas');
  }

  private rowOf<Row extends TariffView['thresholds'][number]>(
    rows: readonly Row[],
    { number }: TariffAction,
  ): Row | undefined {
    return this.tariff.fuel === 'gas' ? rows[0] : withNumber(rows, number?.value);
  }

  private thresholdsOf(action: TariffAction): Amount[] {
    return inOrder(this.rowOf(this.tariff.thresholds, action)?.amounts ?? []);
  }

  /** One for each block. A price that is left out is zero. */
  private amountsOf(action: TariffAction): (Amount | undefined)[] {
    const { prices } = this;
    if (!prices) return [];
    if (action.kind === 'time-of-use') return [withNumber(prices.timeOfUse, action.number?.value)];
    const row = this.rowOf(prices.blocks, action)?.amounts ?? [];
    return row.length > 0 ? inOrder(row) : [undefined];
  }

  private rateOf(action: TariffAction): Rate {
    const { prices, subject, tariff } = this;
    const amounts = this.amountsOf(action);
    const spanOf = (amount: Amount | undefined): Span => nameSpan((amount ?? action).element);
    const thresholds = this.thresholdsOf(action).map(({ amount }) =>
      amount === undefined ? '?' : describeThreshold(subject, tariff.fuel, amount),
    );
    const extentOf = (block: number): string => {
      if (block < thresholds.length) return `up to ${thresholds[block]}`;
      return block === thresholds.length && block > 0 ? `above ${thresholds[block - 1]}` : 'no threshold';
    };
    const [first] = known(amounts.slice(0, 1));
    const [least, most] = [Math.min(...this.amounts), Math.max(...this.amounts)];
    return {
      name: nameOf(action),
      price: rangeOf(prices, known(amounts)),
      level: first === undefined ? undefined : most === least ? 0 : (first - least) / (most - least),
      blocks: (action.kind === 'block' ? amounts : []).map((amount, block) => ({
        extent: extentOf(block),
        price: rangeOf(prices, known([amount])),
        span: spanOf(amount),
      })),
      span: spanOf(amounts[0]),
    };
  }
}

/** For 1.2.1 and 1.2.2, which have prices and no calendar. */
export function summarisePrices(prices: PricesView): string {
  const amounts = known([...prices.timeOfUse, ...prices.blocks.flatMap((row) => row.amounts)]);
  return summarise(prices, prices.timeOfUse.length, prices.blocks.length, amounts);
}

function summarise(prices: PricesView | undefined, rates: number, rows: number, amounts: readonly number[]): string {
  const kinds = [rates > 0 && count(rates, 'time-of-use rate'), rows > 0 && count(rows, 'block rate')].filter(Boolean);
  const range = rangeOf(prices, amounts);
  const { standingCharge, standingChargeScale, currency } = prices ?? {};
  const charges = [
    kinds.length > 0 ? `${kinds.join(' and ')}, ${range}${range === UNKNOWN_PRICE ? '' : '/kWh'}` : 'no rate',
    standingCharge !== undefined &&
      standingChargeScale !== undefined &&
      `standing charge ${money(standingCharge, standingChargeScale, currency?.value)} a day`,
  ];
  return charges.filter(Boolean).join(' · ');
}

function nameOf({ kind, number }: TariffAction): string {
  return `${kind === 'block' ? 'Blocks' : 'Rate'}${number ? ` ${number.value}` : ''}`;
}

function known(amounts: readonly (Amount | undefined)[]): number[] {
  return amounts.flatMap((one) => (one ? (one.amount ?? []) : 0));
}

function rangeOf(prices: PricesView | undefined, amounts: readonly number[]): string {
  if (prices?.scale === undefined || amounts.length === 0) return UNKNOWN_PRICE;
  const { scale, currency } = prices;
  const ends = new Set([Math.min(...amounts), Math.max(...amounts)]);
  return [...ends].map((amount) => money(amount, scale, currency?.value)).join(' to ');
}
