// What the items of the messages at the heart of the product mean. The schema supplies their types and limits.

const SCHEDULE: Readonly<Record<string, string>> = {
  ScheduleFrequency:
    "How often the schedule runs. Weekly keeps the start date's weekday. Monthly, Quarterly, Half-Yearly and Yearly keep its day of the month, or use the last day of a month that lacks it.",
  ScheduleStartDate: 'The UTC date of the first run. In a request it must be later than today (E050101).',
  ScheduleEndDate:
    'The last UTC date of the schedule; it may equal the start date (E050103). Without it the schedule lasts until it is deleted. An Other User (OU) must give one (E050102).',
  ScheduleExecutionStartTime: 'The UTC time after which a run may start, not an exact time. The default is 00:01:00.',
  KAPublicSecurityCredential:
    "The sender's key-agreement certificate. It is needed exactly when the response is sensitive and the sender is OU, or is GT and the device a GSME; otherwise it must be left out (E050107).",
  DSPScheduledServiceReference:
    'The Service Reference of the scheduled request: the first two numbers of its variant (E050105).',
  DSPScheduledServiceReferenceVariant:
    'The request that each run sends. The last element of the schedule must match it (E050109).',
  DeviceID: 'The device that each run reads. A user may own at most 99 active schedules on one device (E050108).',
};

const PERIOD: Readonly<Record<string, string>> = {
  StartDateOffset: "The day on which the period starts, counted from each run's own date: -1 is the day before.",
  StartTime: 'The UTC time at which the period starts.',
  EndDateOffset: "The day on which the period ends, counted from each run's own date: 0 is the day of the run.",
  EndTime: 'The UTC time at which the period ends. It must not end before it starts (E1004).',
};

const ONE_KEY = 'A Read Inventory request holds exactly one of UPRN, DeviceID, MPxN and PropertyFilter.';
const INVENTORY_REQUEST: Readonly<Record<string, string>> = {
  UPRN: `Looks up devices by the Unique Property Reference Number of their premises. ${ONE_KEY}`,
  DeviceID: `Looks up by a device's EUI. ${ONE_KEY}`,
  MPxN: `Looks up devices by meter point: an MPAN for electricity or an MPRN for gas. ${ONE_KEY}`,
  PropertyFilter: `Looks up devices by postcode and address. ${ONE_KEY}`,
};

const DEVICE: Readonly<Record<string, string>> = {
  DeviceID: "The device's EUI.",
  DeviceType: 'The kind of device.',
  DeviceStatus: "The device's status in the inventory.",
  DeviceManufacturer: "Identifies the device's manufacturer.",
  DeviceModel: "Identifies the device's model.",
  SMETSCHTSVersion:
    'The version of the technical specification that the device follows. SMETS1… and SMETS V1.2 are read as SMETS1; SMETS2…, SMETS V2 or later and CHTS… as SMETS2+ (inferred). Any other V1.x says nothing: SMETS2 meters have SMETS V1.58.',
  DeviceFirmwareVersion: "The device's firmware version.",
  DeviceFirmwareVersionStatus: 'The status of that firmware version.',
  CPLStatus: "The status of the device's entry in the Central Products List.",
  DateCommissioned: 'The date on which the device was commissioned.',
  ImportMPxN: 'The import meter point: an MPAN for electricity or an MPRN for gas.',
  SecondaryImportMPAN: 'The secondary import meter point.',
  ExportMPAN: 'The export meter point.',
  ESMEVariant: 'The variant of an electricity meter.',
  UPRN: 'The Unique Property Reference Number of the premises.',
  PropertyFilter: 'The postcode and address of the premises.',
  CSPRegion:
    'The region that serves the device. SMETS1 is for SMETS1 devices only, which sit behind a SMETS1 Service Provider. The 4G regions need schema 5.3 or later.',
  DeviceGBCSVersion: "The device's GBCS version.",
  HANVariant: "The device's home area network variant.",
  S1SP: "The SMETS1 Service Provider, such as Secure; optional, and for SMETS1 devices only. Every published schema spells it S1SP, with the digit one; MP192's text spells it SISP, with the letter I.",
  Connectivity: 'How the device is connected. It needs schema 5.4 or later.',
};

const MMC_HEADER: Readonly<Record<string, string>> = {
  BusinessOriginatorID: 'The device that sent the response or the alert.',
  BusinessTargetID: 'The party that the device addressed.',
};

/** By the type of the parent, then by name. */
export const ITEMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'ra:HeaderType': MMC_HEADER,
  'sr:DSPSchedule': SCHEDULE,
  'sr:ReadLogPeriodOffset': PERIOD,
  'sr:DSPSchedules': {
    DSPScheduleID: "The DCC's number for the schedule. It is above 0.",
    DSPScheduleDetails: 'The schedule as it was created. A start date in the past is normal here.',
  },
  'sr:ReadInventory': INVENTORY_REQUEST,
  'sr:PropertyFilter': {
    PostCode: 'The postcode of the premises.',
    AddressIdentifier: 'Picks out the premises within the postcode.',
  },
  'sr:ResponseMessage': { DSPInventory: 'The answer to Read Inventory (8.2): up to 17 devices.' },
  'sr:DSPInventory': { Device: 'One device in the inventory.' },
  'sr:Device': DEVICE,
};
