// What a tariff charges, in words.
import { count } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import {
  actionsInForce,
  blocksWithoutThresholds,
  chargesOf,
  nameOfAction,
  pricesFor,
  type Charge,
} from '../../message/charges';
import { deliveryOf } from '../../message/delivery';
import { type Amount, type PricesView, type TariffAction, type TariffView } from '../../message/tariff';
import { money } from '../../spec/values/money';
import type { Span } from '../../xml/text';
import { nameSpan } from '../../xml/tree';
import { describeThreshold } from './threshold';

interface TariffBlock {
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
  readonly blocks: readonly TariffBlock[];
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
    private readonly ruleContext: RuleContext,
    private readonly tariff: TariffView,
  ) {
    this.prices = pricesFor(tariff);
    this.actions = actionsInForce(tariff);
    this.amounts = this.actions.flatMap((action) => known(this.chargesOf(action)));
    this.all = this.actions.map((action) => this.rateOf(action));
  }

  /** The place of an action's rate in `all`. */
  indexOf(action: TariffAction | undefined): number | undefined {
    const index = action ? this.actions.findIndex((one) => nameOfAction(one) === nameOfAction(action)) : -1;
    return index < 0 ? undefined : index;
  }

  get summary(): string {
    if (isCancellation(this.ruleContext)) return 'cancels the tariff that is waiting, and sets none';
    const rows = this.actions.filter(({ kind }) => kind === 'block').length;
    return summarise(this.prices, this.actions.length - rows, rows, this.amounts);
  }

  private chargesOf(action: TariffAction): Charge[] {
    return this.prices ? chargesOf(this.tariff, this.prices, action) : [];
  }

  private rateOf(action: TariffAction): Rate {
    const { prices, ruleContext, tariff } = this;
    const charges = this.chargesOf(action);
    const spanOf = (charge: Charge | undefined): Span => nameSpan((charge?.price ?? charge?.from ?? action).element);
    const inWords = ({ amount }: Amount): string =>
      amount === undefined ? '?' : describeThreshold(ruleContext, tariff.fuel, amount);
    const extentOf = ({ from, to }: Charge): string =>
      to ? `up to ${inWords(to)}` : from ? `above ${inWords(from)}` : 'no threshold';
    const [first] = known(charges.slice(0, 1));
    const [least, most] = [Math.min(...this.amounts), Math.max(...this.amounts)];
    return {
      name: nameOfAction(action),
      price: rangeOf(prices, known(charges)),
      level: first === undefined ? undefined : most === least ? 0 : (first - least) / (most - least),
      blocks: (action.kind === 'block' ? charges : []).map((charge) => ({
        extent: extentOf(charge),
        price: rangeOf(prices, known([charge])),
        span: spanOf(charge),
      })),
      span: spanOf(charges[0]),
    };
  }
}

/** For 1.2.1 and 1.2.2, which have prices and no calendar. */
export function summarisePrices(ruleContext: RuleContext, prices: PricesView): string {
  if (isCancellation(ruleContext)) return 'cancels the prices that are waiting, and sets none';
  const blocks = prices.blocks.flatMap((row) => blocksWithoutThresholds(prices, row));
  const amounts = known([...prices.timeOfUse.map((price) => ({ price })), ...blocks]);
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

export function isCancellation({ message, request }: RuleContext): boolean {
  return request !== undefined && deliveryOf(message, request).timing === 'cancellation';
}

/** A price that is left out is zero, and one that cannot be read is passed over. */
function known(charges: readonly Pick<Charge, 'price'>[]): number[] {
  return charges.flatMap(({ price }) => (price ? (price.amount ?? []) : 0));
}

function rangeOf(prices: PricesView | undefined, amounts: readonly number[]): string {
  if (prices?.scale === undefined || amounts.length === 0) return UNKNOWN_PRICE;
  const { scale, currency } = prices;
  const ends = new Set([Math.min(...amounts), Math.max(...amounts)]);
  return [...ends].map((amount) => money(amount, scale, currency?.value)).join(' to ');
}
