// The inventory, the home area network and coverage: SRVs 8.x and 12.x, and their responses.
import type { Glossary } from './glossary';

const ONE_KEY = 'A Read Inventory request holds exactly one of UPRN, DeviceID, MPxN and PropertyFilter.';
const ADDRESS = {
  PostCode: 'The postcode of the premises, in upper or lower case.',
  AddressIdentifier: 'The house number or name, in upper or lower case. It picks out the premises within the postcode.',
};
const METER_POINTS = {
  ImportMPxN: 'The import meter point: an MPAN for electricity or an MPRN for gas.',
  SecondaryImportMPAN: 'For a twin-element ESME only: the import meter point of the secondary element.',
  ExportMPAN: 'For an ESME that exports: the export meter point.',
};
const AS_LISTED = 'as on the Central Products List without the colons';
const FIRMWARE = `The firmware that the device runs: eight hex digits, ${AS_LISTED}.`;
const SPECIFICATION = 'The version of the technical specification that the device follows; not for a CAD.';
// prettier-ignore
const MODEL = {
  DeviceManufacturer: `The device's manufacturer: four hex digits, ${AS_LISTED}. For an IHD or a CAD it is free text.`,
  DeviceModel: `The device's model: eight hex digits, ${AS_LISTED}. Four are the model, two the hardware version and two its revision. For an IHD or a CAD it is free text.`,
  SMETSCHTSVersion: SPECIFICATION,
  ESMEVariant: 'For an ESME only. A is single element, B twin element and C polyphase; D adds a load switch (ALCS), E a boost function and F a proportional controller (APC); G marks a standalone one (SAPC). F and G need GBCS 4.0.',
};
const LISTING = 'Active means that the Central Products List has it as current, and Cancelled as removed.';
const JOINS = { OtherDeviceID: 'The device to pair with the target of the request.' };
const UNJOINS = { OtherDeviceID: "The device to remove from the target's device log." };
const IF_ANSWERED = 'Present when the region has an answer.';
const COVERAGE = {
  CSPRegion: 'The region of the communications service provider that this answer is for.',
  CoverageAvailability: `Whether the wide area network covers the premises. ${IF_ANSWERED}`,
  AnticipatedCoverageDate: 'Where there is no coverage: when it is expected. 3000-12-31 means that none is planned.',
  WANTechnology: `The technology to use here, as the hub's installation materials name it. ${IF_ANSWERED}`,
  ConnectivityLikelihood: `How strong the connection is likely to be. ${IF_ANSWERED}`,
  AuxiliaryEquipmentRequired: 'Any extra equipment that the installation needs, in free text.',
  AdditionalInformation: 'Anything more about the coverage, in free text.',
};

// prettier-ignore
export const INVENTORY: Glossary = {
  'sr:ReadInventory': ['3.8.104.2', {
    UPRN: `Looks up devices by the Unique Property Reference Number of their premises. ${ONE_KEY}`,
    DeviceID: `Looks up by a device's EUI. ${ONE_KEY}`,
    MPxN: `Looks up devices by meter point: an MPAN for electricity or an MPRN for gas. ${ONE_KEY}`,
    PropertyFilter: `Looks up devices by postcode and address. ${ONE_KEY}`,
  }],
  'sr:PropertyFilter': ['3.8.104.2', ADDRESS],
  'sr:DSPInventory': ['3.8.104.4', { Device: 'One device in the inventory.' }],
  'sr:Device': ['3.8.104.4', {
    ...MODEL,
    ...METER_POINTS,
    DeviceID: "The device's EUI.",
    DeviceType: 'The kind of device. ESME and GSME are the electricity and gas meters; CHF is the hub and GPF its gas proxy; HCALCS is a load switch, PPMID a prepayment interface, IHD an in-home display and CAD a consumer access device.',
    DeviceStatus: "The device's status in the inventory. An IHD or a CAD has none.",
    SMETSCHTSVersion: `${SPECIFICATION} SMETS1… and SMETS V1.2 are read as SMETS1; SMETS2…, SMETS V2 or later and CHTS… as SMETS2+ (inferred). Any other V1.x says nothing: SMETS2 meters have SMETS V1.58.`,
    DeviceFirmwareVersion: FIRMWARE,
    DeviceFirmwareVersionStatus: `The status of that firmware version. ${LISTING} The other values are not in use.`,
    CPLStatus: `The status of the device's assurance certificate. ${LISTING} The other values are not in use.`,
    DateCommissioned: 'The UTC date on which the device was commissioned. An IHD or a CAD has none.',
    ImportMPxN: `${METER_POINTS.ImportMPxN} Only a meter has one.`,
    UPRN: 'The Unique Property Reference Number of the premises.',
    PropertyFilter: 'The postcode and address of the premises.',
    CSPRegion: ['3.8.104.4; 1.4.7.15', 'The region that serves the device. SMETS1 is for SMETS1 devices only, which sit behind a SMETS1 Service Provider. The 4G regions need schema 5.3 or later.'],
    DeviceGBCSVersion: "The device's GBCS version as the inventory records it, such as 2.0.",
    HANVariant: 'For a CHF only: its home area network variant. Single Band uses 2.4 GHz, and Dual Band uses 868 MHz too.',
    S1SP: ['1.4.7.15', "The SMETS1 Service Provider, such as Secure; for SMETS1 devices only. Every published schema spells it S1SP, with the digit one; MP192's text spells it SISP, with the letter I."],
    Connectivity: 'For a CHF with a Virtual WAN device joined to it: the network over which the DCC now reaches it. It needs schema 5.4 or later.',
  }],
  // Two alerts quote the variant from the inventory.
  'sr:MeterIdentity': ['3.9.3.1; 3.8.104.4', { ESMEVariant: MODEL.ESMEVariant }],
  'sr:ALCSHCALCSConfigurationChange': ['3.9.19.1; 3.8.104.4', { ESMEVariant: MODEL.ESMEVariant }],
  'sr:DecommissionDevice': ['3.8.105.2', {
    DeviceID: 'The device to decommission. It must not be a GPF, an IHD or a CAD (E080302), nor be Pending, Withdrawn or already Decommissioned (E080301).',
  }],
  'sr:UpdateInventory': ['3.8.106.2; 3.8.106.4', {
    DeviceID: 'The device to update or delete. For a hub it is the CHF, not the GPF.',
    UpdateDeviceStatusExceptCH: 'A new status, from the responsible supplier: Pending to InstalledNotCommissioned, or Whitelisted to Pending. Not for a CHF, a GPF, an IHD or a CAD.',
    UpdateDeviceStatusCH: 'A new status for a CHF, from the responsible supplier; it can change that of the GPF too. Withdrawn also ends the schedules and future-dated requests of its devices.',
    UpdateDeviceDetails: 'Corrects one or more pre-notified details. The user who added the device may do so while it is Pending, or at any time for an IHD or a CAD. The registered supplier may also change `ESMEVariant` on a SMETS2+ ESME that is Whitelisted, InstalledNotCommissioned or Commissioned.',
    DeleteDevice: 'Removes the device from the inventory. The user who added it may do so while it is Pending, or at any time for an IHD or a CAD. A CHF takes its GPF with it.',
    UpdateMPxN: 'Links the device to one new meter point, for which the sender must be the registered supplier (E080415).',
  }],
  'sr:UpdateDeviceDetails': ['3.8.106.2', { ...MODEL, FirmwareVersion: FIRMWARE }],
  'sr:UpdateMPxN': ['3.8.106.2', METER_POINTS],
  'sr:ServiceOptIn': ['3.8.108.2', {
    DeviceID: 'The device that is to enter the services of the DCC. It must be Pending (E080604).',
    DeviceType: 'The kind of device: here not an IHD or a CAD.',
    MPxNs: 'The meter points to link to the device once it has opted in.',
    OptInDate: 'The UTC date on which the device is to enter the services of the DCC. It must be in the future (E080601).',
  }],
  'sr:MeterMPxNs': ['3.8.108.2; 3.9.3.1', METER_POINTS],
  'sr:DSPOptIn': ['3.8.108.4', {
    DeviceID: 'The device that is opting in.',
    DSPBrokerSecurityCredentialsDigitalSigning: "For a PPMID or a CHF only: the Access Control Broker's digital-signing certificate, for the supplier to put on the device.",
    DSPBrokerSecurityCredentialsKeyAgreement: "The Access Control Broker's key-agreement certificate, for the supplier to put on the device so that the DCC can reach it.",
  }],

  JoinServiceCritical: ['3.8.109.2', JOINS],
  JoinServiceNonCritical: ['3.8.110.2', JOINS],
  UnjoinServiceCritical: ['3.8.111.2', UNJOINS],
  UnjoinServiceNonCritical: ['3.8.112.2', UNJOINS],
  'sr:ReadDeviceLog': ['3.8.113.2', { ReadSecurityDetails: "Asks for the hub's historic device log as well as its current one. Only for a CHF (E080903) on GBCS 3.2 or later (E080902)." }],
  'sr:UpdateHANDeviceLog': ['3.8.114.2', {
    DeviceID: "The device to add to the hub's whitelist, or to remove from it. An Other User (OU) may name only a CAD (E081108).",
    RequestType: "Whether the device goes on to the hub's whitelist or comes off it.",
    AddDeviceToCHFWhitelist: 'What the hub needs to let the device join. Give it for Add, and leave it out for Remove (E081106).',
  }],
  'sr:AddDeviceToCHFWhitelist': ['3.8.114.2', {
    ...METER_POINTS,
    JoinTimePeriod: 'How long the hub lets the device join the home area network, in seconds.',
    InstallCode: "The device's installation credentials. For SMETS2+ they must be 16 bytes, which is 32 hex digits (E081111).",
    ImportMPxN: `${METER_POINTS.ImportMPxN} Needed for an ESME, a GSME or an HCALCS, and for no other device.`,
  }],
  'sr:RestoreHANDeviceLog': ['3.8.115.2', { OldCHFID: 'The CHF that is being replaced, whose device log the new one is to get.' }],
  'sr:RestoreGPFDeviceLog': ['3.8.116.2', { OldGPFID: 'The GPF that is being replaced, whose device log the new one is to get.' }],
  'sr:ReturnLocalCommandResponse': ['3.8.117.2', {
    OriginalRequestID: 'The `RequestID` of the request whose command was delivered locally. Give it with a response, and leave it out with an alert.',
    DeviceGBCSResponse: "The device's response or alert in GBCS form, as it was collected locally.",
  }],

  'sr:RequestWANMatrix': ['3.8.127.2', {
    UPRN: 'The premises whose coverage is wanted, by their Unique Property Reference Number.',
    PartialAddress: 'The premises whose coverage is wanted, by postcode and address.',
  }],
  'sr:PartialAddress': ['3.8.127.2', ADDRESS],
  // Before schema 5.3 the one answer sits directly in the matrix.
  'sr:DSPWANMatrix': ['3.8.127.4', { ...COVERAGE, Request: 'The premises that the request asked about.', DSPWANMatrixResponse: 'The coverage of the premises in one region.' }],
  'sr:DSPWANMatrixResponse': ['3.8.127.4', { ...COVERAGE, CSPRegionResponseCode: 'The outcome for this region: I0 if it has an answer, or else E120101, E120102 or E120103.' }],
  'sr:DevicePrenotification': ['3.8.128.2', {
    ...MODEL,
    DeviceID: 'The device to add to the inventory. If it is there already, it must be Decommissioned or Withdrawn (E120201).',
    DeviceType: 'The kind of device. A GPF cannot be notified by itself (E120207): it comes with its CHF.',
    FirmwareVersion: `${FIRMWARE} Needed for every device but an IHD or a CAD, which takes none (E120204).`,
    AssociatedGPFDeviceID: 'The gas proxy in the same hub. Needed for a CHF, and for no other device (E120204).',
  }],
};
