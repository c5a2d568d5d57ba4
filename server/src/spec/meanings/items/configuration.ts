// The settings of a meter: SRVs 3.x and most of 6.x.
import type { Glossary } from './glossary';

const TENTHS = 'in tenths of a volt';
const lasts = (condition: string): string => `The time over which the meter measures ${condition}, in seconds.`;
const reports = (side: string, condition: string): string =>
  `The RMS voltage ${side} which the meter reports ${condition}, ${TENTHS}.`;
const FLOW = 'The flow that counts as uncontrolled when the supply is enabled, in cubic metres an hour.';
const onEvent = (event: string): string => `Whether the supply is locked or left as it is when ${event}.`;
const ON_TAMPER = onEvent('the meter detects tampering');
const MAY_BE_SKIPPED = 'A SMETS1 meter need not support it, and then the DCC does not send it.';
const every = (period: string): string =>
  `Takes billing data every ${period}, from the given day and month. Not on GBCS 1.0 (E060803).`;
const resets = (register: string): string =>
  `Resets the register of ${register}. The request must name at least one register (E061803).`;
const NOT_ON_1 = 'Not on GBCS 1.0 (E062203).';
const alertsOf = (meters: string): string =>
  `The settings for the alerts of ${meters}. Give at least one (E062201); any that is left out stays as it is.`;
const CLOCK = {
  CurrentDateTime: "The supplier's own time now, in UTC. It starts the interval in which the meter's clock is valid.",
  TolerancePeriod: 'The length of that interval from `CurrentDateTime`, in seconds. A GSME may need at least 1800.',
};

// prettier-ignore
export const CONFIGURATION: Glossary = {
  'sr:DisplayMessage': ['3.8.12.2', { SupplierMessage: 'The text to show to the consumer.' }],
  'sr:RestrictAccessForChangeOfTenancy': ['3.8.13.2', {
    RestrictionDateTime: 'The device withholds personal data from before this UTC time, both from the home area network and from its user interface.',
  }],
  'sr:ClearEventLog': ['3.8.14.2; 1.4.6', {
    ESMEEventLogType: "The log to clear: needed for an ESME, and for no other device (E030301). ESME is the meter's own event log; ALCS is that of its auxiliary load switches or controllers, and is not for SMETS1 (E030302).",
  }],
  'sr:UpdateSupplierName': ['3.8.15.2', {
    SupplierName: "The supplier's name, for the meter to hold.",
    SupplierTelephoneNumber: "The supplier's telephone number, for the meter to hold.",
  }],

  'sr:UpdateDeviceConfigurationLoadLimitingGeneralSettings': ['3.8.55.2', {
    LoadLimitPeriod: 'How long imported power must stay above the threshold to count as a load-limiting event, in seconds.',
    LoadLimitPowerThreshold: 'The active power above which the meter starts to time the `LoadLimitPeriod`, in watts.',
    LoadLimitRestorationPeriod: 'How long the meter waits to enable a supply that was armed after a load-limiting event, in seconds.',
    LoadLimitSupplyState: 'Whether a load-limiting event cuts off the supply or leaves it as it is.',
  }],
  'sr:UpdateDeviceConfigurationVoltage': ['3.8.57.2', {
    RMSVoltageSettings: 'When the meter reports sags, swells and extreme voltages. These apply to a single-phase and to a polyphase ESME.',
    SinglePhaseVoltageSettings: 'For a single-phase ESME only, with one element or two (E060501): the limits on average voltage.',
    PolyPhaseVoltageSettings: 'For a polyphase ESME only (E060501): the limits on the average voltage of one of its three phases.',
    RMSVoltageCountersNotReset: "Keeps the meter's RMS voltage counters, which this request otherwise resets. Not on GBCS 1.0 (E060502).",
  }],
  'sr:RMSVoltageSettings': ['3.8.57.2', {
    RMSExtremeOverVoltageMeasurementPeriod: lasts('an extreme over-voltage'),
    RMSExtremeOverVoltageThreshold: reports('above', 'an extreme over-voltage'),
    RMSExtremeUnderVoltageMeasurementPeriod: lasts('an extreme under-voltage'),
    RMSExtremeUnderVoltageThreshold: reports('below', 'an extreme under-voltage'),
    RMSVoltageSagMeasurementPeriod: lasts('a voltage sag'),
    RMSVoltageSagThreshold: reports('below', 'a sag'),
    RMSVoltageSwellMeasurementPeriod: lasts('a voltage swell'),
    RMSVoltageSwellThreshold: reports('above', 'a swell'),
  }],
  'sr:AverageRMSVoltageSettings': ['3.8.57.2', {
    AverageRMSOverVoltageThreshold: `The average RMS voltage above which the meter reports an over-voltage, ${TENTHS}.`,
    AverageRMSUnderVoltageThreshold: `The average RMS voltage below which the meter reports an under-voltage, ${TENTHS}.`,
    AverageRMSVoltageMeasurementPeriod: 'The time over which the meter averages the RMS voltage, in seconds.',
  }],
  'sr:PolyPhaseVoltageSettings': ['3.8.57.2', { Phase: 'The phase that these settings are for.', PhaseVoltageSettings: 'The limits on the average voltage of this phase.' }],
  'sr:UpdateDeviceConfigurationGasConversion': ['3.8.58.2', {
    CalorificValue: 'The energy in the gas, in megajoules per cubic metre. The GSME uses it to turn volume into energy.',
    ConversionFactor: 'The correction for the temperature, pressure and compressibility of the gas, used to turn volume into energy. It has no unit.',
  }],
  'sr:UpdateDeviceConfigurationGasFlow': ['3.8.59.2; 1.4.7.10', {
    UncontrolledGasFlowRate: `${FLOW} For SMETS1, and for GBCS 1.0 and 2.0 (E060701).`,
    UncontrolledGasFlowRateDecimal: `${FLOW} For GBCS 3.2 or later, and not for SMETS1 (E060701).`,
    SupplyDepletionState: ['3.8.59.2', onEvent('the GSME loses power')],
    SupplyTamperState: ['3.8.59.2', ON_TAMPER],
    StabilisationPeriod: `The time that the flow is given to settle, in tenths of a second. ${MAY_BE_SKIPPED}`,
    MeasurementPeriod: `The time over which the flow is measured against the uncontrolled rate, in seconds. ${MAY_BE_SKIPPED}`,
  }],

  'sr:BillingCalendar': ['3.8.60.2', {
    ElectricityBillingCalendar: 'For an ESME only (E060801): when the meter takes its billing data.',
    GasBillingCalendar: 'For a GSME only (E060801): when the meter takes its billing data.',
  }],
  'sr:ElectricityBillingCalendar': ['3.8.60.2', {
    BillingTime: 'The UTC time of day at which each billing period starts.',
    Daily: 'Takes billing data every day.',
    Weekly: 'Takes billing data every week, on this day: 1 is Monday and 7 is Sunday.',
    Monthly: 'Takes billing data every month, on this day of the month.',
    Quarterly: every('three months'),
    SixMonthly: every('six months'),
    Yearly: every('year'),
  }],
  'sr:BillingCalendarQSMY': ['3.8.60.2', {
    DayOfMonth: 'The day of the month on which each billing period starts.',
    BillingPeriodStartMonth: 'The month from which the billing periods are counted: 1 is January. Quarterly from 7 means July, October, January and April.',
  }],
  'sr:GasBillingCalendar': ['3.8.60.2', {
    BillingPeriodStart: 'When the first billing period starts, in UTC. It must not be the 29th, 30th or 31st of a month (E060802).',
    Periodicity: 'How often the GSME takes billing data, counted from `BillingPeriodStart`. GBCS 1.0 has nothing longer than Monthly (E060803).',
  }],
  'sr:SynchroniseClock': ['3.8.61.2', CLOCK],
  CommissionDeviceSynchroniseClock: ['3.8.103.2', CLOCK],
  'sr:UpdateDeviceConfigurationInstantaneousPowerThreshold': ['3.8.62.2', {
    LowMediumPowerThreshold: 'The imported active power that divides low use from medium, in watts.',
    MediumHighPowerThreshold: 'The imported active power that divides medium use from high, in watts.',
  }],
  'sr:ReadEventOrSecurityLog': ['3.8.63.2; 1.4.6', {
    LogToRead: "Event and Security are the target's own logs; GSMEEvent and GSMESecurity are the gas meter's, read from the GPF. PowerEvent and ALCSEvent (auxiliary loads) are for a SMETS2+ ESME, and ALCSEvent is only for IS, or for ED from GBCS 3.2 (E061304).",
  }],
  'sr:SetMaximumDemandConfigurableTimePeriod': ['3.8.70.2', { MaximumDemandTimePeriodSchedule: 'The part of each day, up to 24 hours, in which the meter records maximum demand.' }],
  'sr:MaximumDemandTimePeriodSchedule': ['3.8.70.2', {
    StartTime: 'The UTC time at which the daily period of maximum demand starts: on the hour or the half hour (E061801).',
    EndTime: 'The UTC time at which the daily period of maximum demand ends: on the hour or the half hour (E061802).',
  }],
  'sr:ResetMaximumDemandRegisters': ['3.8.71.2', {
    MaxDemandActivePowerImportValue: resets('the highest active power imported'),
    MaxDemandActivePowerExportValue: resets('the highest active power exported'),
    MaxDemandConfigTimeActivePowerImportValue: resets('the highest active power imported in the daily period that SRV 6.18.1 sets'),
  }],
  'sr:SetDeviceConfigurationImportMPxN': ['3.8.72.2', {
    ImportMPANs: 'For an ESME only: the import meter points for it to hold.',
    ImportMPRN: 'For a GSME only: the Meter Point Reference Number for it to hold.',
  }],
  'sr:ImportMPANs': ['3.8.72.2', {
    ImportMPAN: 'The Meter Point Administration Number for import through the primary element.',
    SecondaryImportMPAN: 'For a twin-element ESME only: the Meter Point Administration Number for import through the secondary element.',
  }],
  // The schema misspells this type.
  'sr:SetDeviceConfiguratinExportMPAN': ['3.8.73.2', { ExportMPAN: 'The Meter Point Administration Number for export, for the ESME to hold.' }],

  'sr:ConfigureAlertBehaviour': ['3.8.75.2', {
    ElectricitySupplierAlerts: 'For IS and an ESME: which alerts the meter sends over the wide area network.',
    ElectricitySupplierHANAlertSettings: `For IS and an ESME: which alerts the meter sends over the home area network. ${NOT_ON_1}`,
    ElectricitySupplierAlarmSettings: `For IS and an ESME: which events sound the alarm. ${NOT_ON_1}`,
    ElectricitySupplierLoggingSettings: `For IS and an ESME: which events go into the event logs. ${NOT_ON_1}`,
    ElectricityNetworkOperatorAlerts: 'For ED and an ESME: which alerts the meter sends over the wide area network.',
    ElectricityNetworkOperatorLoggingSettings: `For ED and an ESME: which events go into the power event log. ${NOT_ON_1}`,
    GasSupplierAlerts: 'For GS and a GSME on GBCS 1.0 only (E062203): which alerts the meter sends over the wide area network.',
    GasSupplierAlertEventSettings: `For GS and a GSME: for each event, whether it raises alerts, is logged and sounds the alarm. ${NOT_ON_1}`,
  }],
  'sr:ElectricitySupplierAlerts': ['3.8.75.2', { SupplierESMECommon: alertsOf('every ESME'), SupplierESMEPolyPhase: alertsOf('a polyphase ESME only') }],
  'sr:ElectricityNetworkOperatorAlerts': ['3.8.75.2', {
    NetworkOperatorESMECommon: alertsOf('every ESME'),
    NetworkOperatorESMESinglePhase: alertsOf('a single-phase ESME only'),
    NetworkOperatorESMEPolyPhase: alertsOf('a polyphase ESME only'),
  }],
  'sr:WANHANEventLogAlarm': ['3.8.75.2', {
    WANAlert: 'Whether the GSME sends an alert over the wide area network for this event.',
    HANAlert: 'Whether the GSME sends an alert over the home area network for this event.',
    EventLog: 'Whether the GSME records this event in its event log.',
    Alarm: 'Whether the GSME sounds its alarm for this event.',
  }],
  'sr:SetElectricitySupplyTamperState': ['3.8.79.2', { SupplyTamperState: ON_TAMPER }],
  'sr:UpdateDeviceConfigurationDailyResettingOfTariffBlockCounterMatrix': ['3.8.80.2', {
    DailyTariffBlockCounterMatrixReset: 'Whether the ESME resets its tariff block counters every day.',
  }],
};
