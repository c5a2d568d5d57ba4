import { DAY, isoDate } from '../../base/time';
import { otaImageOf } from '../../spec/gbcs/firmware-image';
import { gbcsBelow, gbcsFrom, isPolyphase, type Situation } from '../../spec/parties/situation';
import type { Starter, Starters } from './starter';

const firmware: Starter = () => ({
  values: { FirmwareImage: otaImageOf(Buffer.from('REPLACE ME')), FirmwareVersion: '00010203' },
});

function alertSettingsFor(situation: Situation): string {
  if (situation.role === 'ED') return 'ElectricityNetworkOperatorAlerts';
  if (situation.role !== 'GS') return 'ElectricitySupplierAlerts';
  return gbcsBelow(situation, 2) ? 'GasSupplierAlerts' : 'GasSupplierAlertEventSettings';
}

function firstOfNextMonth(now: number): string {
  const fromThe28th = now + (28 - new Date(now).getUTCDate()) * DAY;
  return `${isoDate(fromThe28th + 4 * DAY).slice(0, -2)}01T00:00:00Z`;
}

export const CONFIGURATION_STARTERS: Starters = {
  '6.4.1': () => ({
    values: {
      LoadLimitPeriod: '600',
      LoadLimitPowerThreshold: '20000',
      LoadLimitRestorationPeriod: '60',
      LoadLimitSupplyState: 'Unchanged',
    },
  }),
  // Thresholds are tenths of a volt, and periods are seconds.
  '6.5': (situation) => ({
    wanted: [isPolyphase(situation) ? 'PolyPhaseVoltageSettings' : 'SinglePhaseVoltageSettings'],
    values: {
      RMSExtremeOverVoltageMeasurementPeriod: '180',
      RMSExtremeOverVoltageThreshold: '2650',
      RMSExtremeUnderVoltageMeasurementPeriod: '180',
      RMSExtremeUnderVoltageThreshold: '1900',
      RMSVoltageSagMeasurementPeriod: '180',
      RMSVoltageSagThreshold: '2000',
      RMSVoltageSwellMeasurementPeriod: '180',
      RMSVoltageSwellThreshold: '2600',
      AverageRMSOverVoltageThreshold: '2530',
      AverageRMSUnderVoltageThreshold: '2160',
      AverageRMSVoltageMeasurementPeriod: '1800',
      Phase: ['1', '2', '3'],
    },
  }),
  '6.6': () => ({ values: { CalorificValue: '39.5', ConversionFactor: '1.02264' } }),
  '6.7': (situation) => ({
    wanted: [gbcsFrom(situation, 3.2) ? 'UncontrolledGasFlowRateDecimal' : 'UncontrolledGasFlowRate'],
    values: { StabilisationPeriod: '50', MeasurementPeriod: '10' },
  }),
  '6.8': (_, now) => ({
    wanted: ['Monthly'],
    values: { BillingPeriodStart: firstOfNextMonth(now), Periodicity: 'Monthly' },
  }),
  // A gas meter may need half an hour (DUIS Table 175).
  '6.11': ({ deviceType }) => ({ values: { TolerancePeriod: deviceType === 'GSME' ? '1800' : '60' } }),
  '6.12': () => ({ values: { LowMediumPowerThreshold: '1000', MediumHighPowerThreshold: '4000' } }),
  '6.18.1': () => ({ values: { StartTime: '16:00:00Z', EndTime: '20:00:00Z' } }),
  '6.18.2': () => ({ wanted: ['MaxDemandActivePowerImportValue'] }),
  '6.22': (situation) => ({
    wanted: [alertSettingsFor(situation), 'SupplierESMECommon', 'x810D', 'NetworkOperatorESMECommon', 'x8014'],
    values: { x810D: 'Enable', x8014: 'Enable', WANAlert: 'Enable', EventLog: 'Enable' },
  }),
  '6.28': () => ({
    // The upper band has channels of the same names, and should be empty.
    wanted: [
      'LowerBandSubGHzChannels0To26/Channel1',
      'LowerBandSubGHzChannels0To26/Channel2',
      'Channel27',
      'Channel28',
      'Channel35',
      'Channel36',
    ],
    values: { NormalLimitedDutyCycleThreshold: '1.8', LimitedCriticalDutyCycleThreshold: '2.2', GSMECurfew: '5' },
  }),
  '11.1': firmware,
  '11.4': firmware,
};
