// The DCC's own alerts: DUIS 3.6.4 gives each one's response codes, and 3.9 its body.

export interface DccAlert {
  readonly code: string;
  readonly responseCodes: readonly string[];
  /** The child of DCCAlert. */
  readonly body: string;
  /** Where the body has a branch for each alert, the path from the body to this alert's. */
  readonly branch: string | undefined;
}

/** Alert codes, their response codes, and the path from DCCAlert to what they hold. */
const ROWS: readonly (readonly [codes: string, responseCodes: string, path: string])[] = [
  ['AD1', 'I0', 'PowerOutageEvent'],
  ['N1 N2', 'I0', 'DeviceStatusChangeEvent/DeviceStatusChange/MeterDecommissioningOrWithdrawal'],
  ['N8', 'I0', 'DeviceStatusChangeEvent/DeviceStatusChange/DeviceRemovedFromInventory'],
  ['N9', 'I0', 'DeviceStatusChangeEvent/DeviceStatusChange/CHFDecommissioning'],
  ['N16', 'I0', 'DeviceStatusChangeEvent/DeviceStatusChange/MeterIdentity'],
  ['N28', 'I0', 'DeviceStatusChangeEvent/DeviceStatusChange/DeviceSuspended'],
  ['N29', 'I0', 'DeviceStatusChangeEvent/DeviceStatusChange/DeviceRestored'],
  ['N44', 'I0', 'DeviceStatusChangeEvent/DeviceStatusChange/RecoveryCompleteACBCredentials'],
  ['N45', 'I0', 'DeviceStatusChangeEvent/DeviceStatusChange/RecoveryComplete'],
  ['N4 N5 N6 N17 N37 N40', 'I0', 'DSPScheduleRemoval'],
  ['N3 N33 N34 N35 N36 N38 N41', 'I0', 'CommandFailure'],
  ['N7', 'E1 E2 E3 E4 E5 E19 E56 E57 E1007 E060502', 'CommandFailure'],
  ['N10', 'E30', 'CommandFailure'],
  ['N11', 'E31', 'CommandFailure'],
  ['N12', 'E20', 'CommandFailure'],
  ['N13', 'E21', 'CommandFailure'],
  ['N14', 'E43 E46 E47', 'CommandFailure'],
  ['N15', 'E44', 'CommandFailure'],
  ['N53', 'E58', 'CommandFailure'],
  ['N18 N19 N20 N21', 'I0', 'FirmwareDistributionFailure'],
  ['N22', 'E20', 'FirmwareDistributionFailure'],
  ['N23', 'E21', 'FirmwareDistributionFailure'],
  ['N24 N25', 'I0', 'UpdateHANDeviceLogResult'],
  [
    'N26',
    'E1 E2 E3 E4 E5 E19 E66 E67 E68 E69 E70 E71 E100 E1007 E062304 E062305 E062306',
    'ChangeOfSupplier/ChangeOfSupplierServiceRequestID',
  ],
  ['N27', 'I0', 'ChangeOfSupplier/DeviceChangeOfSupplier'],
  ['N30', 'I0', 'DeviceLogRestored/CHFDeviceLog'],
  ['N31', 'I0', 'DeviceLogRestored/GPFDeviceLog'],
  ['N39', 'I0', 'PPMIDAlert'],
  ['N42', 'I0', 'SecurityCredentialsUpdated'],
  ['N43', 'I0', 'PPMIDRemoval'],
  ['N46', 'I0', 'QuarantinedRequest/ADUserThresholdBreach'],
  ['N47', 'I0', 'QuarantinedRequest/ADDCCThresholdBreach'],
  ['N48', 'I0', 'QuarantinedRequest/ADAttributeLimitsBreach'],
  ['N49 N50 N51 N52', 'I0', 'FirmwareVersionMismatch'],
  ['N54', 'I0 E59', 'DualBandCHAlert'],
  ['N55', 'E62', 'S1SPAlertDSP'],
  ['N56', 'I0', 'S1SPAlertDSP'],
  ['N57', 'I0', 'SMETS1CHFirmwareNotification'],
  ['N58', 'I0', 'ALCSHCALCSConfigurationChange'],
  ['N59', 'I0', 'FirmwareUpgradeRequested'],
  ['N60 N61', 'I0', 'CSPFirmwareDeliveryStatus'],
  ['N62', 'I0', 'CommsHubAlert'],
  ['N63', 'I0', 'ECoSAlert'],
  ['N64', 'I0', 'CommsHubFirmwareActivation'],
  ['N65', 'I0', 'CoSCertificateAlert'],
  ['N999', 'I0', 'DUISVersionMismatch'],
];

let alerts: readonly DccAlert[] | undefined;

export function dccAlerts(): readonly DccAlert[] {
  return (alerts ??= ROWS.flatMap(([codes, responseCodes, path]) => {
    const [body = '', ...steps] = path.split('/');
    const branch = steps.join('/') || undefined;
    return codes.split(' ').map((code) => ({ code, responseCodes: responseCodes.split(' '), body, branch }));
  }));
}

export function dccAlert(code: string | undefined): DccAlert | undefined {
  return dccAlerts().find((alert) => alert.code === code);
}

/** N54 passes on a hub's Sub GHz alert, which decides its response code. */
export const SUB_GHZ_RESPONSE_CODES: Readonly<Record<string, string | undefined>> = {
  '8F20': 'E59',
  '8F21': 'I0',
  '8F22': 'E59',
  '8F23': 'I0',
  '8F24': 'E59',
  '8F25': 'I0',
  '8F26': 'I0',
  '8F27': 'I0',
  '8F28': 'I0',
  '8F29': 'E59',
  '8F2A': 'I0',
  '8F2B': 'E59',
  '8F2C': 'E59',
  '8F2D': 'E59',
};
