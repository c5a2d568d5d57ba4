// A tariff (1.1.1, 1.1.2) and its prices (those two, 1.2.1 and 1.2.2), for either fuel.
import { MILLIPENCE } from '../spec/values/money';
import type { XmlElement } from '../xml/tree';
import { readCalendar, type Calendar } from './calendar';
import type { Fuel } from './fuel';
import type { Field, Message } from './message';
import { numberedByAttribute, numberedByChild, numeralIn, type Numbered } from './numbered';

/** What is charged: the time-of-use price, or the row of block prices and thresholds, with this number. */
export interface TariffAction extends Numbered {
  readonly kind: 'time-of-use' | 'block';
}

export interface TariffSwitch {
  /** A ProfileSchedule, or for gas the DayProfile. */
  readonly element: XmlElement;
  /** A gas day has one switch, with no time: it runs from midnight. */
  readonly time: Field | undefined;
  /** A gas block action has no number, as gas has one row of blocks. */
  readonly action: TariffAction | undefined;
}

export interface TariffDay extends Numbered {
  readonly switches: readonly TariffSwitch[];
}

/** A price or a threshold as written. Its number is its index. */
export interface Amount extends Numbered {
  readonly amount: number | undefined;
}

/** The prices or thresholds of one set of blocks. Gas has one row, with no number. */
export interface BlockRow extends Numbered {
  readonly amounts: readonly Amount[];
}

/** A price is its amount × 10^scale, in pounds or euros for a kWh. A price that is left out is zero. */
export interface PricesView {
  readonly element: XmlElement;
  readonly fuel: Fuel;
  readonly kind: TariffAction['kind'] | 'hybrid' | undefined;
  /** Electricity has it in the tariff, so 1.2.1 and a secondary element have none. */
  readonly currency: Field | undefined;
  readonly scale: number | undefined;
  /** For a day. A secondary element has none. */
  readonly standingCharge: number | undefined;
  readonly standingChargeScale: number | undefined;
  readonly timeOfUse: readonly Amount[];
  readonly blocks: readonly BlockRow[];
  /** For gas: how many of the thresholds count. */
  readonly thresholdCount: number | undefined;
}

/** A part is undefined when it is missing or invalid. */
export interface TariffView extends Calendar<TariffDay> {
  /** ElecTariffElements, GasTariffElements, or the body of 1.1.2. */
  readonly element: XmlElement;
  readonly fuel: Fuel;
  /** In Wh, except for gas on SMETS1, which is in kWh. */
  readonly thresholds: readonly BlockRow[];
  /** They can be for the other fuel, which is a fault. */
  readonly prices: PricesView | undefined;
}

const PRICE_KINDS = [
  ['TOUTariff', 'time-of-use'],
  ['BlockTariff', 'block'],
  ['HybridTariff', 'hybrid'],
] as const;

/** Several rules and features ask for the same tariff. */
const tariffs = new WeakMap<XmlElement, TariffView | undefined>();

/** Undefined unless `body` is that of 1.1.1 or 1.1.2. */
export function readTariff(message: Message, body: XmlElement | undefined): TariffView | undefined {
  if (body && !tariffs.has(body)) tariffs.set(body, tariffIn(message, body));
  return body && tariffs.get(body);
}

function tariffIn(message: Message, body: XmlElement): TariffView | undefined {
  const gas = message.child(body, 'GasTariffElements');
  const isSecondary = message.nameOf(body) === 'UpdateImportTariffSecondaryElement';
  const element = isSecondary ? body : (gas ?? message.child(body, 'ElecTariffElements'));
  if (!element) return undefined;
  const table = message.child(element, 'SwitchingTable');
  const days = message.find(table, 'DayProfiles/DayProfile').map((day) => ({
    ...numberedByChild(message, day, 'DayName'),
    switches: (gas ? [day] : message.children(day, 'ProfileSchedule')).map((one) => readSwitch(message, one)),
  }));
  return {
    ...readCalendar(message, days, table, message.child(element, 'SpecialDays')),
    element,
    fuel: gas ? 'gas' : 'electricity',
    thresholds: readRows(message, element, gas ? 'ThresholdMatrix' : 'ThresholdMatrix/Thresholds', 'BlockThreshold'),
    prices: readPrices(message, body),
  };
}

function readSwitch(message: Message, element: XmlElement): TariffSwitch {
  const timeOfUse = message.child(element, 'TOUTariffAction');
  const action = timeOfUse ?? message.child(element, 'BlockTariffAction') ?? message.child(element, 'BlockTariff');
  return {
    element,
    time: message.field(element, 'StartTime'),
    action: action && {
      element: action,
      number: numeralIn(message, action),
      kind: timeOfUse ? 'time-of-use' : 'block',
    },
  };
}

function readAmounts(message: Message, parent: XmlElement | undefined, name: string): Amount[] {
  return message
    .children(parent, name)
    .map((element) => ({ ...numberedByAttribute(message, element), amount: numeralIn(message, element)?.value }));
}

function readRows(message: Message, from: XmlElement | undefined, path: string, name: string): BlockRow[] {
  return message
    .find(from, path)
    .map((row) => ({ ...numberedByAttribute(message, row), amounts: readAmounts(message, row, name) }));
}

/** Undefined unless `body` is that of 1.1.1, 1.1.2, 1.2.1 or 1.2.2. */
export function readPrices(message: Message, body: XmlElement | undefined): PricesView | undefined {
  const holder = message.child(body, 'PriceElements');
  const gas = message.child(holder, 'GasPriceElements');
  const isSecondary = message.nameOf(body)?.endsWith('SecondaryElement');
  const element = isSecondary ? holder : (gas ?? message.child(holder, 'ElectricityPriceElements'));
  if (!element) return undefined;
  const [branchName = '', kind] = PRICE_KINDS.find(([name]) => message.child(element, name)) ?? [];
  const branch = message.child(element, branchName);
  const numberAt = (name: string): number | undefined => numeralIn(message, message.child(element, name))?.value;
  return {
    element,
    fuel: gas ? 'gas' : 'electricity',
    kind: isSecondary ? 'time-of-use' : kind,
    currency: message.field(gas ?? message.child(body, 'ElecTariffElements'), 'CurrencyUnits'),
    scale: gas ? MILLIPENCE : numberAt('PriceScale'),
    standingCharge: numberAt('StandingCharge'),
    standingChargeScale: gas ? MILLIPENCE : numberAt('StandingChargeScale'),
    timeOfUse: isSecondary
      ? readAmounts(message, element, 'ElectricityPriceElement')
      : readAmounts(message, branch, 'TOUPrice'),
    blocks: readRows(message, element, gas ? 'BlockTariff' : '*/BlockPrices', 'BlockPrice'),
    thresholdCount: numeralIn(message, message.child(branch, 'NumberOfThresholds'))?.value,
  };
}

export function switchesOf(days: readonly TariffDay[]): TariffSwitch[] {
  return days.flatMap(({ switches }) => switches);
}
