// The communications hub: its Sub GHz radio (SRV 6.28 and alert N54), and its installation and return (SRVs 8.14.x).
import type { Glossary } from './glossary';

const channels = (range: string, page: number): string =>
  `Which of channels ${range} in the lower band, 863 to 876 MHz, the hub may use (GBCS page ${page}). List at least two (E062802).`;
const SCAN_TRIGGER = 'What set off the channel scan. SMHANFormation is the forming of the home area network.';

const JOB = {
  UserRefID: "The user's own reference for the job.",
  AdditionalInformation: 'Anything more that the user wants to record about the hub or the job.',
};
const INSTALLATION = {
  ...JOB,
  DeviceID: 'The hub that was installed, by the ID of its CHF (E081401).',
  InstallDateTime: 'When the hub was installed, in UTC. It must not be in the future (E081402).',
  GISData: 'The GPS coordinates of the premises, or other location data where there is no address.',
  AerialInstall: 'Whether an external aerial was fitted.',
  CHFLocation: 'Where in the premises the hub is.',
};
const RETURN = {
  ...JOB,
  DeviceID: 'The hub that is being returned, by the ID of its CHF (E081401).',
  UserRefDateTime: 'When the job took place, in UTC. It must not be in the future (E081405).',
  IncidentReference: "The reference of a related incident in the DCC's service management.",
};

// prettier-ignore
export const HUBS: Glossary = {
  'sr:SubGHzConfiguration': ['3.8.82.2', {
    LowerBandSubGHzChannels0To26: channels('0 to 26', 28),
    LowerBandSubGHzChannels27To34: channels('27 to 34', 29),
    LowerBandSubGHzChannels35To61: channels('35 to 61', 30),
    UpperBandSubGHzChannels0To26: 'Which channels in the upper band, 915 to 921 MHz, the hub may use (GBCS page 31). It should be empty, though the DCC does not check that.',
    NormalLimitedDutyCycleThreshold: 'The duty cycle above which the hub goes from normal to limited working, as a percentage. GBCS 10.6.2.3 defines it.',
    LimitedCriticalDutyCycleThreshold: 'The duty cycle that divides limited from critical working, as a percentage. It must be above `NormalLimitedDutyCycleThreshold` (E062803). GBCS 10.6.2.3 defines it.',
    MaximumSubGHzChannelChangesPerWeek: 'How often the hub may change channel in a week, not counting changes that follow a requested scan.',
    GSMECurfew: 'How long the GSME may stay silent before the hub treats it as lost, in hours.',
    ChannelQuieterThreshold: 'How much quieter another channel must be, in decibels, in the cases that GBCS 10.6.2.8 sets out.',
    ChannelNoisierThreshold: 'How much noisier another channel may be, in decibels, in the cases that GBCS 10.6.2.8 sets out.',
    NonGSMEPoorCommsPercentageThreshold: 'The threshold for reports of poor communications from devices other than the GSME, as a percentage. GBCS 10.6.2.6 defines it.',
    NonGSMEPoorCommsMeasurementPeriods: 'The time over which the hub weighs reports of poor communications from devices other than the GSME, in half hours.',
    LocalCHNoiseMeasurementPeriod: 'How far back the hub looks when it works out its own share of retried messages, in minutes.',
    LocalCHFailurePercentage: "The hub's own failure setting, as a percentage. DUIS leaves its definition to GBCS 10.6.2.6.",
    LocalCHRetryPercentage: "The hub's own retry setting, as a percentage. DUIS leaves its definition to GBCS 10.6.2.6.",
  }],
  '(any)': ['3.8.82.2; 3.9.14.1', {
    ChannelN: 'A Sub GHz channel, by its number. In a configuration the hub may use only the channels that are listed; in a report of a change, this is the one now in use.',
  }],

  'sr:DualBandCHAlert': ['3.9.14.1', {
    CHFDeviceID: 'The dual-band hub that raised the alert.',
    DeviceAlertCode: "The code of the hub's alert, without the 0x that GBCS puts before it.",
    GBCSHexadecimalMessageCode: 'The GBCS message code, for an alert with data of its own: 0110 goes with 8F20, 0111 with 8F26, 0112 with 8F28, 0113 with 8F2A, 0114 with 8F2C and 0115 with 8F2D.',
    LimitedDutyCycleActionTaken: 'For 8F20: the duty cycle rose above the normal limit, so the hub picked out the device that sent it the most messages.',
    SubGHzChannelChanged: 'For 8F26: the hub moved to another channel after a scan.',
    SubGHzChannelScanRequestAssessmentOutcome: 'For 8F28: whether the hub will make a channel scan that was called for.',
    SubGHzConfigurationChanged: 'For 8F2A: the configuration that the hub has after SRV 6.28.',
    MessageDiscardedDueToDutyCycleManagement: 'For 8F2C: the hub dropped a command for a device, other than the GSME, with which it has suspended communication.',
    NoMoreSubGHzDeviceCapacity: 'For 8F2D: the hub refused to let a device join on Sub GHz, as four have already, not counting a GSME or an HCALCS.',
  }],
  'sr:LimitedDutyCycleActionTaken': ['3.9.14.1', { DeviceIDToSuspend: 'The device that the hub suspends. It cannot be reached over the home area network until the suspension ends.' }],
  'sr:SubGHzChannelChanged': ['3.9.14.1', { OperatingSubGHzChannel: 'The channel that the home area network now uses.', ScanTrigger: SCAN_TRIGGER }],
  'sr:OperatingSubGHzChannel': ['3.9.14.1', {
    OperatingLowerBandSubGHzChannel: 'The channel in use, where it is in the lower band, 863 to 876 MHz.',
    OperatingUpperBandSubGHzChannel: 'The channel in use, where it is in the upper band, 915 to 921 MHz.',
  }],
  'sr:SubGHzChannelScanRequestAssessmentOutcome': ['3.9.14.1', {
    StatusCode: 'ScanRequestAccepted if the hub will scan; otherwise the first check that failed. HHT is a hand-held terminal, and OTA distribution a firmware transfer.',
    ScanTrigger: SCAN_TRIGGER,
  }],
  'sr:MessageDiscarded': ['3.9.14.1', { RequestID: 'The ID of the command that the hub dropped.', CRAFlag: 'The kind of GBCS message that the hub dropped.' }],
  'sr:DeviceNotJoinedSubGHzSMHAN': ['3.9.14.1', {
    DeviceID: 'The device that the hub did not let join on Sub GHz.',
    DeviceType: 'The kind of that device, which the DCC adds if the inventory has it.',
  }],

  'sr:CHFInstallSuccessSMWAN': ['3.8.118.2', {
    ...INSTALLATION,
    CHFInstallType: 'Whether the hub is new to the premises or replaces another. The value for no SM WAN belongs to SRV 8.14.2.',
    MPxN: 'A meter point at the premises: an MPAN or an MPRN. With both fuels, either will do.',
  }],
  'sr:CHFInstallSuccessNoSMWAN': ['3.8.119.2', {
    ...INSTALLATION,
    CHFInstallType: 'The kind of installation: here only "CHF Install - no SM WAN", for a hub with no wide area network.',
    MPxN: 'An import meter point at the premises: an MPAN or an MPRN.',
    PremiseType: 'The kind of property, which helps to resolve the lack of coverage.',
    MetalObstructionCheck: 'Whether there is a metal obstruction nearby, or a metal meter cabinet.',
    ConnectivityObstructionCheck: 'Whether the premises have thick stone walls.',
    SharedObstructionCheck: 'Whether the hub is in a shared or communal area.',
  }],
  'sr:CHFFaultReturn': ['3.8.120.2', {
    ...RETURN,
    CHFFaultReturnType: 'Whether the fault was found before or after the hub was installed.',
    OtherDeviceID: "The ESME or GSME that goes with the hub. If there is none, give the CHF's own ID.",
    CHFConnectionMethod: 'How the hub was mounted and connected to the rest of the metering system.',
    CHFFaultReason: 'The fault, as the user sees it. SM WAN is the wide area network and SMHAN the home area network.',
  }],
  'sr:CHFNoFaultReturn': ['3.8.121.2', { ...RETURN, CHFNoFaultReturnType: 'Why a hub with no fault is being returned, or that it was lost or stolen.' }],
};
