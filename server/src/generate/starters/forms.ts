// The SRVs whose body is a choice, and how to start each branch.
import type { ContextLayer } from '../../context/keys';
import type { DeviceType } from '../../spec/parties/devices';
import type { Role } from '../../spec/parties/roles';
import type { ServiceRequest } from '../../spec/services/catalogue';
import { ALL_YEAR } from './metering';
import type { Starter } from './starter';

/** Its `wanted` replaces that of the SRV's starter, and its `values` are laid over the starter's. */
export interface Form extends ReturnType<Starter> {
  readonly name: string;
  readonly summary: string;
  /** What the starter drafts it for, in place of the same keys of the real context. */
  readonly context?: ContextLayer;
}

const ELECTRICITY: ContextLayer = { deviceType: 'ESME' };
const GAS: ContextLayer = { deviceType: 'GSME' };

const branch = (name: string, summary: string, ...wanted: string[]): Form => ({ name, summary, wanted });

const FUELS: readonly Form[] = [
  { name: 'electricity', summary: 'For an electricity meter', context: ELECTRICITY },
  { name: 'gas', summary: 'For a gas meter', context: GAS },
];

/** Two blocks, of which the second is cheaper. */
function inBlocks(prices: string, blockPrices: readonly string[]): ReturnType<Starter> {
  return {
    wanted: [prices, 'BlockTariffAction', 'BlockPrices', 'BlockPrice', ...ALL_YEAR],
    times: { BlockPrice: 2 },
    values: { BlockPrice: blockPrices, BlockThreshold: '100000' },
  };
}

const TARIFFS: readonly Form[] = [
  { name: 'electricity-tou', summary: 'Electricity, priced by time of use', context: ELECTRICITY },
  {
    name: 'electricity-block',
    summary: 'Electricity, priced in blocks',
    context: ELECTRICITY,
    ...inBlocks('BlockTariff', ['2450', '2000']),
  },
  {
    name: 'electricity-hybrid',
    summary: 'Electricity, with both kinds of price (SMETS2+)',
    context: ELECTRICITY,
    ...inBlocks('HybridTariff', ['2450', '2000']),
  },
  { name: 'gas-tou', summary: 'Gas, priced by time of use', context: GAS },
  { name: 'gas-block', summary: 'Gas, priced in blocks', context: GAS, ...inBlocks('BlockTariff', ['6200', '5500']) },
];

const SCHEDULES: readonly Form[] = [
  branch('schedule-id', 'One schedule, by its DSPScheduleID', 'DSPScheduleID'),
  branch('device-id', 'Your schedules on a device, by its DeviceID', 'DeviceID'),
];

const BY_UPRN = branch('uprn', 'A property, by its UPRN', 'UPRN');

const billing = (name: string, period: string): Form => ({
  ...branch(`electricity-${name}`, `For an electricity meter, billed ${name}`, period),
  context: ELECTRICITY,
});

/** Each group of settings gets one alert, since an empty group is refused. */
function alerts(name: string, role: Role, settings: string, summary: string): Form {
  const alert = role === 'ED' ? ['NetworkOperatorESMECommon', 'x8014'] : ['SupplierESMECommon', 'x810D'];
  return { ...branch(name, `${summary} (${role})`, settings, ...alert), context: { role } };
}

const notifying = (deviceType: DeviceType, summary: string): Form => ({
  name: deviceType.toLowerCase(),
  summary,
  context: { deviceType },
});

const FORMS: Readonly<Record<string, readonly Form[]>> = {
  '1.1.1': TARIFFS,
  '1.2.1': TARIFFS,
  '1.5': [
    branch('prepayment-adjust', 'Adjust the balance, in prepayment mode', 'PrepaymentMode', 'AdjustMeterBalance'),
    branch('prepayment-reset', 'Reset the balance, in prepayment mode', 'PrepaymentMode', 'ResetMeterBalance'),
    branch('credit-adjust', 'Adjust the balance, in credit mode', 'CreditMode', 'AdjustMeterBalance'),
    branch('credit-reset', 'Reset the balance, in credit mode', 'CreditMode', 'ResetMeterBalance'),
  ],
  '1.6': [
    branch('credit', 'Change to credit mode', 'Credit'),
    branch('prepayment', 'Change to prepayment mode', 'Prepayment'),
  ],
  '2.1': FUELS,
  '2.3': FUELS,
  '5.2': SCHEDULES,
  '5.3': SCHEDULES,
  '6.5': [
    branch('single-phase', 'For a single or twin element meter (variant A or B)', 'SinglePhaseVoltageSettings'),
    branch('polyphase', 'For a polyphase meter (variant C)', 'PolyPhaseVoltageSettings'),
  ],
  '6.7': [
    branch('whole', 'A whole-number flow rate (SMETS1, or GBCS 1.0 or 2.0)', 'UncontrolledGasFlowRate'),
    branch('decimal', 'A decimal flow rate (GBCS 3.2 or later)', 'UncontrolledGasFlowRateDecimal'),
  ],
  '6.8': [
    billing('monthly', 'Monthly'),
    billing('daily', 'Daily'),
    billing('weekly', 'Weekly'),
    billing('quarterly', 'Quarterly'),
    billing('six-monthly', 'SixMonthly'),
    billing('yearly', 'Yearly'),
    FUELS[1]!,
  ],
  '6.14.2': [
    branch('alcs', 'A switch in the meter (ALCS)', 'SwitchTypeAndId', 'ALCS'),
    branch('hcalcs', 'A switch on the HAN (HCALCS)', 'SwitchTypeAndId', 'HCALCS'),
  ],
  '6.15.1': [
    { name: 'supplier', summary: "Replace the supplier's certificates", context: { role: 'IS' } },
    { name: 'network-operator', summary: "Replace the network operator's certificates", context: { role: 'ED' } },
  ],
  '6.20.1': FUELS,
  '6.22': [
    alerts('electricity-wan', 'IS', 'ElectricitySupplierAlerts', "An electricity meter's WAN alerts"),
    alerts('electricity-han', 'IS', 'ElectricitySupplierHANAlertSettings', "An electricity meter's HAN alerts"),
    alerts('electricity-alarms', 'IS', 'ElectricitySupplierAlarmSettings', "An electricity meter's alarms"),
    alerts('electricity-logging', 'IS', 'ElectricitySupplierLoggingSettings', "An electricity meter's logging"),
    alerts('network-wan', 'ED', 'ElectricityNetworkOperatorAlerts', "The network operator's WAN alerts"),
    alerts('network-logging', 'ED', 'ElectricityNetworkOperatorLoggingSettings', "The network operator's logging"),
    alerts('gas', 'GS', 'GasSupplierAlertEventSettings', "A gas meter's alerts and events, from GBCS 2.0"),
    alerts('gas-wan', 'GS', 'GasSupplierAlerts', "A gas meter's WAN alerts, on GBCS 1.0"),
  ],
  '8.2': [
    branch('device-id', 'A device, by its DeviceID', 'DeviceID'),
    branch('mpxn', 'A meter point, by its MPAN or MPRN', 'MPxN'),
    BY_UPRN,
    branch('property-filter', 'A property, by its postcode and address', 'PropertyFilter'),
  ],
  '8.4': [
    branch('status', 'Set the status of a meter, an HCALCS or a PPMID', 'UpdateDeviceStatusExceptCH'),
    branch('hub-status', "Set a hub's status", 'UpdateDeviceStatusCH'),
    branch('details', "Change a device's manufacturer, model or versions", 'UpdateDeviceDetails', 'DeviceModel'),
    branch('delete', 'Delete a device', 'DeleteDevice'),
    branch('import-mpxn', 'Change the import MPAN or MPRN', 'UpdateMPxN', 'ImportMPxN'),
    branch('secondary-mpan', "Change a twin element meter's second MPAN", 'UpdateMPxN', 'SecondaryImportMPAN'),
    branch('export-mpan', 'Change the export MPAN', 'UpdateMPxN', 'ExportMPAN'),
  ],
  '8.11': [
    { name: 'add', summary: "Add a device to a hub's log" },
    { ...branch('remove', "Remove a device from a hub's log"), values: { RequestType: 'Remove' } },
  ],
  '12.1': [BY_UPRN, branch('partial-address', 'A property, by its postcode and address', 'PartialAddress')],
  '12.2': [
    notifying('ESME', 'An electricity meter'),
    notifying('GSME', 'A gas meter'),
    notifying('CHF', 'A communications hub, with its GPF'),
    notifying('HCALCS', 'A load control switch on the HAN'),
    notifying('PPMID', 'A prepayment interface device'),
    notifying('IHD', 'An in-home display'),
    notifying('CAD', 'A consumer access device'),
  ],
};

/** Empty when the SRV has only one. */
export function formsOf({ variant }: ServiceRequest): readonly Form[] {
  return FORMS[variant] ?? [];
}
