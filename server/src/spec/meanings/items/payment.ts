// Tariffs, prices, prepayment and debt: SRVs 1.x and 2.x.
import type { Glossary } from './glossary';

const MILLIPENCE = 'in thousandths of a penny (or of a cent)';
const CURRENCY = 'The currency that the meter displays: GBP is pounds and ECB is euros.';
const SPECIAL_DAYS = "The dates that do not follow their season's week. Leave it empty if there are none.";
const PRIMARY_PRICES = "The standing charge and the prices: those of a GSME, or of an ESME's primary element.";
const SECONDARY_PRICES = "The time-of-use prices of an ESME's secondary element.";
const PRICE_SCALE = 'The power of ten that turns each price into pounds (or euros): with -2, a price of 1 is £0.01.';
const SCALED = 'Multiplied by ten to the power of `PriceScale`, it is in pounds (or euros) per kWh.';
const LEFT_OUT = 'The DCC sets any price that is left out to zero.';
const BLOCK_PRICES = 'The prices of one set of blocks. Its `index` counts up from 1, as that of `Thresholds` does.';
const TOU_PRICE = `The price of the time-of-use rate with this \`index\`. ${SCALED}`;
const MAY_BE_SKIPPED = 'A SMETS1 meter need not support it, and then the DCC does not send it.';
const OWN_ON_SMETS1 = 'On SMETS1 the SMETS1 Supporting Requirements define it instead.';
const NON_DISABLEMENT = 'The periods, in UTC, in which a meter in prepayment mode does not cut off the supply.';
const CAP = 'The most debt that the meter may recover from payments in a week';
const RATE = 'The debt that the meter recovers in each `DebtRecoveryRatePeriod`';
const RATE_PERIOD = 'How often the meter recovers the `DebtRecoveryRate`.';
const adjusts = (register: string): string =>
  `The amount to add to the ${register}, ${MILLIPENCE}. A negative amount reduces the debt.`;
const recovers = (device: string, register: number): string =>
  `For ${device} only: how fast the meter recovers time-based debt ${register}.`;

// prettier-ignore
const CREDIT_LIMITS = {
  EmergencyCreditLimit: `The emergency credit that the consumer gets on activating it, ${MILLIPENCE}.`,
  EmergencyCreditThreshold: `The balance below which the consumer may activate emergency credit, ${MILLIPENCE}.`,
  LowCreditThreshold: `The balance below which the meter warns of low credit, ${MILLIPENCE}.`,
  MaxMeterBalance: ['3.8.8.2; 1.4.7.4', `The balance above which the meter refuses a top-up, ${MILLIPENCE}. ${MAY_BE_SKIPPED}`],
  MaxCreditThreshold: ['3.8.8.2; 1.4.7.4', `The most credit that one top-up may add, ${MILLIPENCE}. ${MAY_BE_SKIPPED}`],
} as const;

// prettier-ignore
export const PAYMENT: Glossary = {
  'sr:TariffPrimaryElement': ['3.8.1.2', {
    ElecTariffElements: 'For an ESME only: when each rate applies, and where the blocks divide.',
    GasTariffElements: 'For a GSME only: when each rate applies, and where the blocks divide.',
    PriceElements: PRIMARY_PRICES,
  }],
  'sr:ElecTariffElements': ['3.8.1.2', {
    CurrencyUnits: CURRENCY,
    SwitchingTable: 'The calendar, in UTC, by which the primary element changes rate.',
    SpecialDays: SPECIAL_DAYS,
    ThresholdMatrix: 'The eight sets of thresholds that block pricing can use.',
  }],
  'sr:ElecThresholdMatrix': ['3.8.1.2', { Thresholds: 'One set of boundaries between blocks. A `BlockTariffAction` selects it by its `index`.' }],
  'sr:ElecThresholds': ['3.8.1.2', { BlockThreshold: 'The consumption at which one block gives way to the next, in Wh.' }],
  'sr:GasTariffElements': ['3.8.1.2', {
    SwitchingTable: 'The calendar, in UTC, by which the GSME changes rate.',
    SpecialDays: SPECIAL_DAYS,
    ThresholdMatrix: 'The boundaries between the blocks of block pricing.',
  }],
  'sr:GasThresholdMatrix': ['3.8.1.2; 1.4.7.1', { BlockThreshold: 'The consumption at which one block gives way to the next: in Wh on SMETS2+, but in kWh on SMETS1.' }],
  'sr:TariffSecondaryElement': ['3.8.2.2', {
    SwitchingTable: "The calendar, in UTC, by which an ESME's secondary element changes rate.",
    SpecialDays: SPECIAL_DAYS,
    PriceElements: SECONDARY_PRICES,
  }],

  'sr:UpdatePricePrimaryElement': ['3.8.3.2', { PriceElements: PRIMARY_PRICES }],
  'sr:PricePrimary': ['3.8.3.2', {
    ElectricityPriceElements: 'For an ESME only: the standing charge and the prices, with their scales.',
    GasPriceElements: 'For a GSME only: the currency, the standing charge and the prices.',
  }],
  'sr:ElecPriceElementsPrimary': ['3.8.3.2', {
    StandingCharge: 'The daily charge, in credit and in prepayment mode. Multiplied by ten to the power of `StandingChargeScale`, it is in pounds (or euros).',
    StandingChargeScale: 'The power of ten that turns `StandingCharge` into pounds (or euros): with -2, a charge of 1 is £0.01.',
    PriceScale: PRICE_SCALE,
    BlockTariff: `Prices that depend on how much has been used. ${LEFT_OUT}`,
    TOUTariff: `Time-of-use prices, which depend on when the energy is used. ${LEFT_OUT}`,
    HybridTariff: ['3.8.3.2; 1.4.6', `Block and time-of-use prices together; not for a SMETS1 ESME (E010102, E010201). ${LEFT_OUT}`],
  }],
  'sr:ElecBlockTariff': ['3.8.3.2', { BlockPrices: BLOCK_PRICES }],
  'sr:ElecBlocks': ['3.8.3.2', { BlockPrice: `The price of the block with this \`index\`. ${SCALED}` }],
  'sr:ElecTOUTariff': ['3.8.3.2', { TOUPrice: TOU_PRICE }],
  'sr:ElecHybridTariff': ['3.8.3.2', { BlockPrices: BLOCK_PRICES, TOUPrice: TOU_PRICE }],
  'sr:GasPriceElements': ['3.8.3.2', {
    CurrencyUnits: CURRENCY,
    StandingCharge: `The daily charge, in credit and in prepayment mode, ${MILLIPENCE}.`,
    BlockTariff: `Prices that depend on how much has been used. ${LEFT_OUT}`,
    TOUTariff: `Time-of-use prices, which depend on the day on which the gas is used. ${LEFT_OUT}`,
  }],
  'sr:GasBlockPriceMatrix': ['3.8.3.2', {
    BlockPrice: `The price per kWh of the block with this \`index\`, ${MILLIPENCE}.`,
    NumberOfThresholds: 'How many block thresholds the GSME uses.',
  }],
  'sr:GasTOUPriceMatrix': ['3.8.3.2', { TOUPrice: `The price per kWh of the time-of-use rate with this \`index\`, ${MILLIPENCE}.` }],
  'sr:UpdatePriceSecondaryElement': ['3.8.4.2', { PriceElements: SECONDARY_PRICES }],
  'sr:PriceSecondary': ['3.8.4.2', { PriceScale: PRICE_SCALE, ElectricityPriceElement: TOU_PRICE }],

  'sr:UpdateMeterBalance': ['3.8.5.2', {
    PrepaymentMode: 'For a meter in prepayment mode. On a GSME it selects the prepayment balance; an ESME has only one balance.',
    CreditMode: 'For a meter in credit mode. On a GSME it selects the credit balance; an ESME has only one balance.',
  }],
  'sr:AdjustOrReset': ['3.8.5.2', {
    AdjustMeterBalance: `The amount by which to change the balance, up or down, ${MILLIPENCE}.`,
    ResetMeterBalance: 'Sets the balance to zero.',
  }],
  'sr:UpdatePaymentMode': ['3.8.6.2', { Credit: 'Puts the meter into credit mode.', Prepayment: 'Puts the meter into prepayment mode, with these settings.' }],
  Prepayment: ['3.8.6.2; 1.4.7.3', {
    SuspendDebtDisabled: `If true, the meter stops collecting time-based debt while the supply is off for lack of credit; it takes the standing charge either way. ${OWN_ON_SMETS1}`,
    SuspendDebtEmergency: `If true, the standing charge and time-based debt build up in the accumulated debt register while emergency credit is in use; if false, they come out of that credit. ${OWN_ON_SMETS1}`,
    DisablementThreshold: ['3.8.6.2', `The balance at which the meter cuts off the supply, ${MILLIPENCE}.`],
  }],

  'sr:UpdatePrepayConfiguration': ['3.8.8.2', {
    UpdatePrepayConfigElectricity: 'For an ESME only: the prepayment settings.',
    UpdatePrepayConfigGas: 'For a GSME only: the prepayment settings.',
  }],
  'sr:UpdatePrepayConfigElec': ['3.8.8.2', {
    ...CREDIT_LIMITS,
    DebtRecoveryRateCap: `${CAP}, in whole pounds (or euros). The unit for gas differs.`,
    ElectricityNonDisablementCalendar: NON_DISABLEMENT,
  }],
  'sr:UpdatePrepayConfigGas': ['3.8.8.2', {
    ...CREDIT_LIMITS,
    DebtRecoveryRateCap: `${CAP}, ${MILLIPENCE}. The unit for electricity differs.`,
    GasNonDisablementCalendar: NON_DISABLEMENT,
  }],
  'sr:TopUpDevice': ['3.8.9.2; 1.4.7.5', {
    UTRN: 'The Unique Transaction Reference Number, which carries a top-up securely to the meter. On SMETS1 with Command Variant 2 or 3 it is the amount in pence instead, with leading zeros, and the DCC makes the UTRN.',
  }],
  'sr:UpdateDebt': ['3.8.10.2', {
    TimeDebtRegister1: adjusts('first time-based debt register'),
    TimeDebtRegister2: adjusts('second time-based debt register'),
    PaymentDebtRegister: adjusts('register of debt that is recovered from payments'),
    DebtRecoveryPerPayment: 'The share of each payment that goes to repay debt, in hundredths of a per cent: 10000 is all of it.',
    ElecDebtRecovery1: recovers('an ESME', 1),
    ElecDebtRecovery2: recovers('an ESME', 2),
    GasDebtRecovery1: recovers('a GSME', 1),
    GasDebtRecovery2: recovers('a GSME', 2),
  }],
  'sr:ElecDebtRecovery': ['3.8.10.2', {
    DebtRecoveryRate: `${RATE}. Multiplied by ten to the power of \`DebtRecoveryRatePriceScale\`, it is in pounds (or euros).`,
    DebtRecoveryRatePriceScale: 'The power of ten that turns `DebtRecoveryRate` into pounds (or euros): with -2, a rate of 1 is £0.01.',
    DebtRecoveryRatePeriod: RATE_PERIOD,
  }],
  'sr:GasDebtRecovery': ['3.8.10.2', { DebtRecoveryRate: `${RATE}, ${MILLIPENCE}.`, DebtRecoveryRatePeriod: RATE_PERIOD }],
};
