import { isGasDevice } from '../../spec/parties/devices';
import type { Starter, Starters } from './starter';

/** From 1 January of any year. */
export const ALL_YEAR = ['NonSpecifiedYear', 'SpecifiedMonth', 'SpecifiedDayOfMonth', 'NonSpecifiedDayOfWeek'];

/** One rate: 24.5p a kWh and 53p a day for electricity, 6.2p and 32p for gas. */
const singleRate: Starter = ({ deviceType }) => ({
  wanted: ['TOUTariff', ...ALL_YEAR],
  values: {
    SeasonName: 'All year',
    BlockThreshold: '4294967295',
    'ElectricityPriceElements/StandingCharge': '5300',
    'GasPriceElements/StandingCharge': '32000',
    StandingChargeScale: '-4',
    PriceScale: '-4',
    TOUPrice: isGasDevice(deviceType) ? '6200' : '2450',
    ElectricityPriceElement: '1250',
  },
});

export const METERING_STARTERS: Starters = {
  '1.1.1': singleRate,
  '1.1.2': singleRate,
  '1.2.1': singleRate,
  '1.2.2': singleRate,
  '2.1': () => ({
    wanted: ALL_YEAR,
    values: {
      // Whole pounds for electricity. Every other amount is in thousandths of a penny.
      'UpdatePrepayConfigElectricity/DebtRecoveryRateCap': '10',
      'UpdatePrepayConfigGas/DebtRecoveryRateCap': '1000000',
      EmergencyCreditLimit: '1000000',
      EmergencyCreditThreshold: '200000',
      LowCreditThreshold: '300000',
      MaxMeterBalance: '50000000',
      MaxCreditThreshold: '25000000',
    },
  }),
  '3.3': ({ deviceType }) => ({ wanted: deviceType === 'ESME' ? ['ESMEEventLogType'] : [] }),
};
