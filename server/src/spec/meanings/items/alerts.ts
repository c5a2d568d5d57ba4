// The bodies of the DCC's own alerts. Those of a dual-band hub are with the hub's other items.
import type { Glossary } from './glossary';

const FIRMWARE_REQUEST = 'The ID of the request that asked for the firmware update.';
const FIRMWARE_TARGET = 'The device that the image is for.';
const IMAGE_VERSION = 'The firmware version of the image.';
const EVENT_TIME = 'When the event behind the alert took place, in UTC.';
const OF_SCHEDULE = "The DCC's number for the schedule, where the request was one of its runs.";
const held = (reason: string): string => `Anomaly detection quarantined the request, as ${reason}.`;
const replaced = (party: string): string =>
  `A kind of certificate of the ${party} that one of the Access Control Broker's has replaced.`;

// prettier-ignore
export const ALERTS: Glossary = {
  'sr:DCCAlert': ['3.9.1', {
    PowerOutageEvent: 'For AD1: a hub has lost power.',
    DeviceStatusChangeEvent: "For N1, N2, N8, N9, N16, N28, N29, N44 and N45: a device's status in the inventory has changed.",
    DSPScheduleRemoval: 'For N4, N5, N6, N17, N37 and N40: the DCC has deleted a schedule.',
    CommandFailure: 'For N3, N7, N10 to N15, N33 to N36, N38, N41 and N53: a command failed or was cancelled.',
    FirmwareDistributionFailure: 'For N18 to N23: passing firmware to the communications service provider failed, for some devices at least.',
    UpdateHANDeviceLogResult: 'For N24 and N25: whether a device that was added to a whitelist made contact with the hub.',
    ChangeOfSupplier: 'For N26 and N27: a change of supplier by SRV 6.23 has failed or succeeded.',
    DeviceLogRestored: 'For N30 and N31: the device log of a CHF or a GPF has been restored.',
    PPMIDAlert: 'For N39: a PPMID has raised an alert.',
    SecurityCredentialsUpdated: "For N42: another party's request has put the recipient's certificates on a device.",
    PPMIDRemoval: "For N43: a PPMID that was joined to both the ESME and the GSME has been taken off the hub's device log.",
    QuarantinedRequest: 'For N46, N47 and N48: anomaly detection has quarantined a request.',
    FirmwareVersionMismatch: "For N49 to N52: a device reported a firmware version that differs from the inventory's.",
    DualBandCHAlert: 'For N54: a dual-band hub has raised an alert about its Sub GHz radio.',
    S1SPAlertDSP: 'For N55 and N56, on SMETS1 only: the SMETS1 Service Provider has an error or a notice to report, or a UTRN to deliver.',
    SMETS1CHFirmwareNotification: 'For N57: tells the gas supplier that firmware was requested or activated for a SMETS1 hub or PPMID.',
    ALCSHCALCSConfigurationChange: "For N58: the configuration of an ESME's auxiliary controllers has changed.",
    FirmwareUpgradeRequested: 'For N59: the devices that the communications service provider has approved for a firmware update.',
    CSPFirmwareDeliveryStatus: 'For N60 and N61: whether the communications service provider got a firmware image to a hub.',
    CommsHubAlert: 'For N62: a hub has raised an alert.',
    ECoSAlert: "For N63: the DCC's change-of-supplier party (ECoS) has raised an alert.",
    CommsHubFirmwareActivation: 'For N64: a SMETS2+ hub has activated new firmware.',
    CoSCertificateAlert: 'For N65: a device was installed with a change-of-supplier certificate that belongs to no active party.',
    DUISVersionMismatch: "For N999: stands in for an alert or a response that the recipient's version of DUIS cannot carry.",
  }],
  'sr:PowerOutageEvent': ['3.9.2.1', {
    CommsHubDeviceID: 'The hub that reported the outage.',
    StartDateTime: 'When the outage began, in UTC, as the communications service provider gives it.',
    MPxN: "The meter point at the hub: the ESME's primary MPAN for IS and ED, and the GSME's MPRN for GS and GT.",
  }],
  'sr:DeviceStatusChangeEvent': ['3.9.3.1', { DeviceID: 'The device whose status has changed.', DeviceStatusChange: 'The kind of change.' }],
  'sr:DeviceStatusChange': ['3.9.3.1', {
    MeterIdentity: 'For N16: the meter points of a meter, and its variant.',
    MeterDecommissioningOrWithdrawal: 'For N1 and N2: a meter has been decommissioned or withdrawn.',
    DeviceRemovedFromInventory: 'For N8: the device has left the inventory after more than 36 months as Pending.',
    CHFDecommissioning: 'For N9: the CHF has been decommissioned.',
    DeviceSuspended: 'For N28: the device has been suspended.',
    DeviceRestored: 'For N29: the device is no longer suspended.',
    RecoveryCompleteACBCredentials: "For N44: key recovery is over, and has left at least one certificate of the Access Control Broker on the device in place of a party's own.",
    RecoveryComplete: "For N45: key recovery is over, and the device holds the supplier's and the network operator's certificates again.",
  }],
  'sr:MeterIdentity': ['3.9.3.1', { MeterMPxNs: 'The meter points of the meter.' }],
  'sr:MeterDecommissioningOrWithdrawal': ['3.9.3.1', {
    MeterDecommissionOrWithdrawal: 'The meter points of the meter that was decommissioned or withdrawn.',
    AssociatedType1Device: 'A Type 1 device, which is an HCALCS or a PPMID, that goes with the meter. The alert lists them all.',
  }],
  'sr:AssociatedType1Device': ['3.9.3.1', { DeviceID: 'The device that goes with the meter.', DeviceType: 'The kind of that device: here HCALCS or PPMID.' }],
  'sr:RecoveryCompleteACBCredentials': ['3.9.3.1', { SupplierCertificateType: replaced('supplier'), NetworkOperatorCertificateType: replaced('network operator') }],
  'sr:DSPScheduleRemoval': ['3.9.4.1', { DeviceID: 'The device that the deleted schedule read.', DSPScheduleID: "The DCC's number for the deleted schedule." }],
  'sr:CommandFailure': ['3.9.5.1', { CommandRequestID: 'The ID of the command that failed.', DSPScheduleID: OF_SCHEDULE, DeviceID: 'The device that the command was for.' }],
  'sr:FirmwareDistributionFailure': ['3.9.6.1', {
    UpdateFirmwareRequestID: FIRMWARE_REQUEST,
    MeterIDs: 'For N19, the meters that the communications service provider could not identify. For the other alerts, those in the command that failed.',
  }],
  'sr:UpdateHANDeviceLogResult': ['3.9.7.1', { UpdateHANDeviceLogServiceRequestID: 'The ID of the SRV 8.11 request. N24 means that it succeeded, and N25 that it failed.' }],
  'sr:ChangeOfSupplier': ['3.9.8.1', {
    ChangeOfSupplierServiceRequestID: 'For N26, which goes to the sender: the ID of the SRV 6.23 request that failed.',
    ECoSErrorCode: 'For N26: why the change-of-supplier party (ECoS) could not process the request. This clause does not list the codes.',
    DeviceChangeOfSupplier: 'For N27, which goes to the old supplier: the device that it has lost.',
  }],
  'sr:DeviceChangeOfSupplier': ['3.9.8.1', {
    DeviceID: 'The device that has changed supplier.',
    DeviceType: 'The kind of that device: here ESME, GSME, GPF or HCALCS.',
    MPxNs: "The device's meter points: MPANs for an ESME or an HCALCS, and the MPRN for a GSME or a GPF.",
  }],
  'sr:DeviceLogRestored': ['3.9.9.1', {
    RestoredDate: 'The date on which the device log was restored.',
    CHFDeviceLog: "For N30: the old and the new hub, where the CHF's log was restored.",
    GPFDeviceLog: "For N31: the old and the new hub, where the GPF's log was restored.",
  }],
  'sr:CHFGPFDeviceIDs': ['3.9.9.1', {
    OldCHFDeviceID: 'The old CHF, from which SRV 8.12.1 takes the device log.',
    NewCHFDeviceID: 'The new CHF, to which SRV 8.12.1 restores the device log.',
    OldGPFDeviceID: "The old hub's GPF, from which SRV 8.12.2 takes the device log.",
    NewGPFDeviceID: "The new hub's GPF, to which SRV 8.12.2 restores the device log.",
  }],
  'sr:PPMIDAlert': ['3.9.10.1', {
    DeviceID: 'The PPMID that raised the alert.',
    DeviceAlertCode: "The code of the PPMID's alert: 8F1E, 8F30, 8F3D, 8F3E, 8F3F, 8F78 or 8F8B.",
    Timestamp: EVENT_TIME,
    PPMIDFirmwareUpgradeAlert: "The PPMID's report on activating new firmware.",
  }],
  'sr:PPMIDFirmwareUpgradeAlert': ['3.9.10.1', { FirmwareVersion: 'The firmware that the PPMID now runs.', ActivateImageResultCode: 'Whether the PPMID activated the new image.' }],
  'sr:SecurityCredentialsUpdated': ['3.9.11.1', {
    DeviceID: 'The device whose credentials have changed.',
    RemotePartyRole: 'The role whose certificates have changed: here only NetworkOperator.',
    RemotePartySeqNumberChange: 'The floors for the counters that go with the new certificates.',
    Certificates: 'A certificate that the request put on the device, by its kind and its hash.',
  }],
  'sr:RemotePartySeqNumberChange': ['3.9.11.1', {
    RemotePartyFloorSeqNumber: "The floor for the role's originator counter.",
    RemotePartyPrepaymentTopUpFloorSeqNumber: 'The floor for the counter of prepayment top-ups.',
  }],
  'sr:Certificates': ['3.9.11.1', { CertificateType: 'The kind of certificate that was replaced. KeyAgreementTopUp is the one for prepayment top-ups.', CertificateHash: 'The SHA-1 hash of the certificate.' }],
  'sr:PPMIDRemoval': ['3.9.12.1', { PPMIDDeviceID: 'The PPMID that was removed.', CHFDeviceID: 'The CHF from whose device log it was removed.' }],
  'sr:FirmwareVersionMismatch': ['3.9.13.1', {
    DeviceID: 'The device whose firmware version differs from the inventory.',
    DeviceType: 'The kind of that device: here ESME, GSME, CHF, PPMID or HCALCS.',
    FirmwareVersionSMI: 'The version that the inventory held. After N49, N50 or N51 it has been replaced; after N52 it stands.',
    FirmwareVersionDevice: "The version that the device reported. For N51 it is not on the Central Products List; for N52 it is the GSME's, as the GPF reported it.",
  }],
  'sr:S1SPAlertDSP': ['3.9.15.1', { S1SPAlert: "The SMETS1 Service Provider's own signed alert.", DSPScheduleID: OF_SCHEDULE }],
  'sr:S1SPAlert': ['3.9.15.2', {
    RequestID: 'The ID of the request that the alert is about.',
    DeviceID: 'The device that the alert is about.',
    S1SPAlertCode: ['3.9.15.3', "What the SMETS1 Service Provider reports: one of its own codes, which start with S1, or one of the DCC's response codes."],
    AdditionalInformation: 'Anything more that the SMETS1 Service Provider has to say.',
    UTRN: 'The Unique Transaction Reference Number that was made for a SMETS1 top-up (SRV 2.2).',
    DateTime: 'When the SMETS1 Service Provider raised the alert, in UTC.',
  }],
  'sr:DUISVersionMismatch': ['3.9.16.1', {
    DCCAlertVersionMismatch: "The DCC alert that the recipient's version of DUIS cannot carry.",
    ServiceResponseVersionMismatch: "The request whose response the recipient's version of DUIS cannot carry.",
    ServiceUserDUISVersion: "The version of DUIS that the DCC has on record for the recipient. It equals this message's `schemaVersion`.",
  }],
  'sr:DCCAlertVersionMismatch': ['3.9.16.1', {
    DCCAlertCode: 'The code of the alert that could not be sent.',
    DeviceID: 'The device that the unsent alert was about.',
    RequestID: 'The ID of the request that the unsent alert was about.',
  }],
  'sr:ServiceResponseVersionMismatch': ['3.9.16.1', {
    RequestID: 'The ID of the request whose response could not be sent.',
    ServiceReference: 'The Service Reference of the request whose response could not be sent.',
    ServiceReferenceVariant: 'The SRV of the request whose response could not be sent.',
    ServiceRequestDUISVersion: 'The version of DUIS in which that request was made.',
  }],
  'sr:QuarantinedRequest': ['3.9.17.1', {
    ADUserThresholdBreach: `For N46. ${held("the user's own volume threshold was passed")}`,
    ADDCCThresholdBreach: `For N47. ${held('a volume threshold for the whole DCC was passed')}`,
    ADAttributeLimitsBreach: `For N48. ${held('the limit on an attribute was broken')}`,
  }],
  'sr:ADBreach': ['3.9.17.1', {
    RequestID: 'The ID of the quarantined request.',
    QuarantineEventRef: "The DCC's reference for this breach. It is not an incident reference.",
  }],
  'sr:SMETS1CHFirmwareNotification': ['3.9.18.1', {
    DeviceID: 'The SMETS1 GPF or PPMID that the firmware affects.',
    FirmwareVersion: 'The version of the image in the request, in hex as on the Central Products List.',
    FirmwareVersionUpdateStatus: 'Whether the update has only been requested (SRV 11.1) or has been activated (SRV 11.3).',
  }],
  'sr:ALCSHCALCSConfigurationChange': ['3.9.19.1', {
    ESMEDeviceID: 'The ESME whose auxiliary controllers have a new configuration.',
    DeviceGBCSVersion: "The ESME's GBCS version as the inventory records it, such as 4.0.",
  }],
  'sr:FirmwareUpgradeRequested': ['3.9.20.1', {
    DeviceType: 'The kind of device that the firmware is for: here only PPMID.',
    FirmwareVersion: IMAGE_VERSION,
    DeviceList: "The devices that passed both the DCC's checks and the communications service provider's.",
  }],
  'sr:CSPFirmwareDeliveryStatus': ['3.9.21.1', {
    UpdateFirmwareRequestID: FIRMWARE_REQUEST,
    CommsHubDeviceID: 'The hub to which the image was sent.',
    TargetDeviceID: FIRMWARE_TARGET,
    FirmwareVersion: IMAGE_VERSION,
    TimeStamp: 'When the communications service provider recorded this status, in UTC.',
    CommsHubTransferStatus: 'Whether the image reached the hub: Success for N61, and Failure for N60.',
  }],
  'sr:CommsHubAlert': ['3.9.22.1', {
    CommsHubDeviceID: 'The hub that raised the alert.',
    AlertCode: "The code of the hub's alert. For a firmware transfer, 8F8A is success and 8F89 failure.",
    TimeStamp: EVENT_TIME,
    FirmwareTransferAlert: "The hub's report on passing a firmware image to its device.",
  }],
  'sr:FirmwareTransferAlert': ['3.9.22.1', {
    UpdateFirmwareRequestID: FIRMWARE_REQUEST,
    OtherDeviceID: FIRMWARE_TARGET,
    FirmwareVersion: 'The firmware version of the image that was passed on or thrown away.',
    TransferResponseCode: 'How the transfer ended. FileTransferSuccess goes with alert 8F8A, and the others with 8F89.',
  }],
  'sr:ECoSAlert': ['3.9.23.1', {
    AlertID: "The alert's own ID: from the change-of-supplier party (ECoS) to the user, with that party's counter.",
    RequestID: 'The ID of the request that the alert is about.',
    ECoSAlertCode: "The change-of-supplier party's code for what happened. This clause does not list the codes.",
    DeviceID: 'The device that the alert is about.',
    AdditionalInformation: 'Anything more that the change-of-supplier party has to say.',
  }],
  'sr:CoSCertificateAlert': ['3.9.24.1', {
    DeviceID: 'The device that holds the certificate.',
    CertificateSerialNumber: 'The serial number of the certificate that the device holds for the change-of-supplier party.',
  }],
  'sr:CommsHubFirmwareActivation': ['3.9.25.1', { DeviceID: 'The hub that has activated new firmware.', FirmwareVersion: 'The firmware version that it activated.' }],
};
