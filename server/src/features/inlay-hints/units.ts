// The unit of each item of a request that has one, from the "Units" column of its table in DUIS.
import type { RuleContext } from '../../context/rule-context';
import { numeralIn } from '../../message/numbered';
import { inDaysAndUnits } from '../../spec/values/duration';
import { MONTHS, WEEKDAYS } from '../../spec/values/instants';
import { MILLIPENCE, money, scaled } from '../../spec/values/money';
import type { XmlElement } from '../../xml/tree';

type Reading = (amount: number, parent: XmlElement | undefined, ruleContext: RuleContext) => string | undefined;

const millipence: Reading = (amount) => money(amount, MILLIPENCE);
const volts: Reading = (tenths) => `${scaled(tenths, -1)} V`;
const watts: Reading = (amount) => `${scaled(amount, -3)} kW`;
const lasting =
  (secondsEach: number): Reading =>
  (amount) =>
    inDaysAndUnits(amount * secondsEach);
const PERIODS: Readonly<Record<string, string>> = { HOURLY: ' an hour', DAILY: ' a day' };
/** A real UTRN has twenty digits that look random, so one this small is meant as an amount. */
const LARGEST_LIKELY_TOP_UP = 1e9;

const recoveryCap: Reading = (amount, parent, { message }) =>
  `${money(amount, message.nameOf(parent) === 'UpdatePrepayConfigGas' ? MILLIPENCE : 0)} a week`;

const recoveryRate: Reading = (amount, parent, { message }) => {
  const isGas = message.nameOf(parent)?.startsWith('Gas');
  const scale = isGas ? MILLIPENCE : numeralIn(message, message.child(parent, 'DebtRecoveryRatePriceScale'))?.value;
  const period = PERIODS[message.field(parent, 'DebtRecoveryRatePeriod')?.value ?? ''] ?? '';
  return scale === undefined ? undefined : money(amount, scale) + period;
};

/** On SMETS1, with Command Variant 2 or 3, the DCC makes the UTRN from an amount in pence (DUIS 1.4.7.5). */
const topUp: Reading = (pence, _, { request, context }) => {
  if (![2, 3].includes(Number(request?.commandVariant?.value)) || !Number.isSafeInteger(pence)) return undefined;
  const generation = context.generation?.value;
  if (generation === 'SMETS1') return money(pence, -2);
  return generation === undefined && pence < LARGEST_LIKELY_TOP_UP ? `${money(pence, -2)} on SMETS1` : undefined;
};

const VOLTAGE_EVENTS = ['RMSExtremeOverVoltage', 'RMSExtremeUnderVoltage', 'RMSVoltageSag', 'RMSVoltageSwell'];

const ROWS: readonly (readonly [Reading, ...names: string[]])[] = [
  [millipence, 'AdjustMeterBalance', 'DisablementThreshold', 'MaxMeterBalance', 'MaxCreditThreshold'],
  [millipence, 'EmergencyCreditLimit', 'EmergencyCreditThreshold', 'LowCreditThreshold'],
  [millipence, 'TimeDebtRegister1', 'TimeDebtRegister2', 'PaymentDebtRegister'],
  [recoveryCap, 'DebtRecoveryRateCap'],
  [recoveryRate, 'DebtRecoveryRate'],
  [(hundredths) => `${scaled(hundredths, -2)}%`, 'DebtRecoveryPerPayment'],
  [topUp, 'UTRN'],
  [volts, 'AverageRMSOverVoltageThreshold', 'AverageRMSUnderVoltageThreshold'],
  [volts, ...VOLTAGE_EVENTS.map((event) => `${event}Threshold`)],
  [watts, 'LoadLimitPowerThreshold', 'LowMediumPowerThreshold', 'MediumHighPowerThreshold'],
  [lasting(1), 'AverageRMSVoltageMeasurementPeriod', ...VOLTAGE_EVENTS.map((event) => `${event}MeasurementPeriod`)],
  [lasting(1), 'LoadLimitPeriod', 'LoadLimitRestorationPeriod', 'MeasurementPeriod', 'TolerancePeriod'],
  [lasting(1), 'RandomisedOffsetLimit', 'JoinTimePeriod'],
  [(tenths) => `${scaled(tenths, -1)} s`, 'StabilisationPeriod'],
  [lasting(60), 'Duration', 'LocalCHNoiseMeasurementPeriod'],
  [lasting(1800), 'NonGSMEPoorCommsMeasurementPeriods'],
  [lasting(3600), 'GSMECurfew'],
  [(day) => WEEKDAYS[day - 1], 'Weekly'],
  [(month) => MONTHS[month - 1], 'BillingPeriodStartMonth'],
];

export const UNITS: ReadonlyMap<string, Reading> = new Map(
  ROWS.flatMap(([reading, ...names]) => names.map((name) => [name, reading] as const)),
);

export function inUnits(ruleContext: RuleContext, element: XmlElement, amount: number): string | undefined {
  return UNITS.get(ruleContext.message.nameOf(element) ?? '')?.(amount, element.parent, ruleContext);
}
