// Certificates and firmware: SRVs 6.15.x, 6.17, 6.21, 6.23, 6.24.x, 8.5 and 11.x.
import type { Glossary } from './glossary';

const floor = (party: string): string =>
  `The floor for the originator counter of ${party}, which guards against replayed commands.`;
const TOP_UP_FLOOR = 'A separate floor for the counter of prepayment top-ups, which guards against their replay.';
const REPLACEMENTS = 'The new certificates for the device to hold.';
const VALIDATION = {
  CertificationPathCertificates: "The issuers' certificates, which link the new ones to the root on the device.",
  ApplyTimeBasedCPVChecks: 'Whether the device makes the time-based checks when it validates the certificate path.',
};
const SIGNING = "The party's new digital-signing certificate.";
const AGREEMENT = "The party's new key-agreement certificate.";
const TOP_UP = "The supplier's new key-agreement certificate for prepayment top-ups.";
const AGREEMENT_NEEDED = `${AGREEMENT} Needed for every device but an HCALCS, which takes none.`;

const IMAGE = 'The whole OTA upgrade image as GBCS defines it, with its header.';
const VERSION = 'The version of the image, in hex as on the Central Products List but without the colons';
const WARNINGS = {
  NotApplicableFirmwareDeviceIDList: 'The devices that this firmware version is not for.',
  OtherRequestInProgressList: 'The devices that already have a firmware update under way.',
};

// prettier-ignore
export const SECURITY: Glossary = {
  'sr:UpdateSecurityCredentialsKRP': ['3.8.67.2', {
    ...VALIDATION,
    RemotePartyRole: 'Whose certificates to replace: here only Supplier, NetworkOperator or LoadController. LoadController needs an ESME on GBCS 4.0 or later (E061509).',
    RemotePartyFloorSeqNumber: `${floor('the party')} Needed for LoadController, and of no use for NetworkOperator.`,
    RemotePartyPrepaymentTopUpFloorSeqNumber: `${TOP_UP_FLOOR} Only for Supplier, on an ESME or a GSME (E061504).`,
    ReplacementCertificates: REPLACEMENTS,
  }],
  'sr:ReplacementCertificatesKRP': ['3.8.67.2', { SupplierOrNetworkOperatorCertificates: 'The new certificates of the supplier, the network operator or the load controller.' }],
  'sr:SupplierOrNetworkOperatorCertificatesKRP': ['3.8.67.2', {
    DigitalSigningCertificate: SIGNING,
    KeyAgreementCertificate: `${AGREEMENT} Not for an HCALCS (E061505).`,
    KeyAgreementTopUpCertificate: `${TOP_UP} Only for Supplier, on an ESME or a GSME.`,
  }],
  'sr:CertificationPathCertificates': ['3.8.67.2; 3.10.2', { Certificate: 'The certificate of an authority that issued at least one of the new certificates (E1007).' }],
  'sr:UpdateSecurityCredentialsDevice': ['3.8.68.2', { DeviceCertificate: "The device's own new certificate, for digital signing or for key agreement." }],
  'sr:IssueSecurityCredentials': ['3.8.69.2', { CredentialType: 'Which of its own two credentials the device is to issue.' }],
  'sr:RequestHandoverOfDCCControlledDevice': ['3.8.74.2', {
    ...VALIDATION,
    RemotePartyRole: "The role whose certificates take the place of the DCC's: here only Supplier or NetworkOperator.",
    RemotePartyFloorSeqNumber: `${floor('the new party')} Only for Supplier.`,
    RemotePartyPrepaymentTopUpFloorSeqNumber: `${TOP_UP_FLOOR} Only for Supplier, on an ESME or a GSME (E062101).`,
    ReplacementCertificates: REPLACEMENTS,
  }],
  'sr:ReplacementCertificatesDCCHandover': ['3.8.74.2', {
    DigitalSigningCertificate: SIGNING,
    KeyAgreementCertificate: AGREEMENT_NEEDED,
    KeyAgreementTopUpCertificate: `${TOP_UP} Needed for Supplier on an ESME or a GSME, and otherwise left out (E062105).`,
  }],
  'sr:UpdateSecurityCredentialsCoS': ['3.8.76.2', {
    ...VALIDATION,
    SupplierFloorSeqNumber: floor('the new supplier'),
    SupplierPrepaymentTopUpFloorSeqNumber: `${TOP_UP_FLOOR} Only for an ESME or a GSME (E062302).`,
    SupplierReplacementCertificates: "The new supplier's certificates, which must be the sender's own (E062304).",
    ImportMPxN: "The primary import meter point that is changing supplier. It must be the device's in the inventory (E062301).",
  }],
  'sr:ReplacementCertificatesCoS': ['3.8.76.2', {
    DigitalSigningCertificate: SIGNING,
    KeyAgreementCertificate: AGREEMENT_NEEDED,
    KeyAgreementTopUpCertificate: `${TOP_UP} Needed for an ESME or a GSME, and otherwise left out (E062303).`,
  }],
  'sr:RetrieveDeviceSecurityCredentialsKRP': ['3.8.77.2', {
    RemotePartyRole: "A role whose credentials to read. ACB is the DCC's Access Control Broker and TransCoS its change-of-supplier party. LoadController needs an ESME on GBCS 4.0 or later (E062402, E062403).",
  }],
  'sr:RetrieveDeviceSecurityCredentialsDevice': ['3.8.78.2', { CredentialType: "Which of the device's own two credentials to read." }],
  'sr:ServiceOptOut': ['3.8.107.2', {
    ...VALIDATION,
    ExecutionDateTime: 'When the device leaves the services of the DCC, in UTC: at most 30 days ahead, or 3000-12-31T00:00:00Z to cancel (E1000).',
    ACBFloorSeqNumber: `${floor('the new Access Control Broker')} It is above 0, and no higher than the counter of that party's first command.`,
    ReplacementCertificates: "The certificates that take the place of the DCC's Access Control Broker's, so that the DCC can no longer reach the device.",
  }],
  'sr:ReplacementCertificatesACB': ['3.8.107.2', {
    DigitalSigningCertificate: "The new Access Control Broker's digital-signing certificate. Needed for a PPMID, and for no other device (E080503).",
    KeyAgreementCertificate: "The new Access Control Broker's key-agreement certificate.",
  }],

  'sr:UpdateFirmware': ['3.8.123.2', {
    FirmwareImage: `${IMAGE} Its hash must match the Central Products List (E110103). For SMETS2+ it may have at most 1,024,000 base64 characters (E110105).`,
    FirmwareVersion: `${VERSION} (E110101). The DCC does not compare it with the image's header.`,
    DeviceIDList: ['3.8.123.2; 1.4.7.13', 'The devices that are to get the image: meters or HCALCSs, and on SMETS1 also CHFs or PPMIDs.'],
  }],
  'sr:DSPUpdateFirmwareWarning': ['3.8.123.4', {
    ...WARNINGS,
    InvalidDeviceIDList: 'The devices that do not exist, or whose supplier the sender is not.',
    NotCommissionedDeviceIDList: 'The devices that are neither Commissioned nor Suspended, or are of a type that SRV 11.1 does not serve.',
    OtherRequestInProgressList: ['3.8.123.4; 1.4.6', `${WARNINGS.OtherRequestInProgressList} Not used for SMETS1.`],
    InvalidGBCSVersionList: 'The HCALCSs whose own GBCS version, or that of their hub, is below 4.1.',
  }],
  'sr:ActivateFirmware': ['3.8.125.2', { FirmwareHash: "The hash of the manufacturer's image to activate, as on the Central Products List but without the colons." }],
  'sr:UpdatePPMIDFirmware': ['3.8.126.2', {
    FirmwareImage: `${IMAGE} Its hash must match the Central Products List (E110403), and it may have at most 1,024,000 base64 characters (E110405).`,
    FirmwareVersion: `${VERSION} (E110401). The DCC does not compare it with the image's header.`,
    DeviceIDList: 'The PPMIDs that are to get the image.',
  }],
  'sr:DSPUpdatePPMIDFirmwareWarning': ['3.8.126.4', {
    ...WARNINGS,
    InvalidDeviceIDList: 'The devices that do not exist, or that share a home area network with no meter that the sender supplies.',
    NotCommissionedDeviceIDList: 'The devices that are neither Commissioned nor Suspended, or are not PPMIDs.',
    InvalidGBCSVersionList: 'The PPMIDs whose hub has a GBCS version below 4.1.',
  }],
};
