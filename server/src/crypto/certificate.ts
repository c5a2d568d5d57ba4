// Reads the parts of an X.509 certificate that DUIS cares about. Node's own reader gives neither
// the key usage bits, the key identifiers, nor the owner's EUI, which is a bit string.
import { memoize } from '../base/memoize';
import { hyphenatedEui } from '../spec/parties/devices';
import { dottedOf, inside, instantOf, integerOf, itemsIn, TAG, textOf, type Item } from './der';

export interface Certificate {
  readonly serial: bigint;
  /** As RFC 2253 writes it, and so as `X509IssuerName` does: "CN=Z1,OU=07". */
  readonly issuer: string;
  /** Empty for a device. */
  readonly subject: string;
  /** In hex, as is `issuerKeyId`. */
  readonly keyId: string | undefined;
  readonly issuerKeyId: string | undefined;
  /** An organisation's is in the subject, and a device's in the alternative name. */
  readonly ownerEui: string | undefined;
  readonly commonName: string | undefined;
  /** The subject's OU: two hex digits, in a certificate that SMKI issued. */
  readonly remotePartyRole: string | undefined;
  /** Undefined when the certificate does not restrict its key. */
  readonly keyUsage: readonly string[] | undefined;
  readonly notBefore: string;
  readonly notAfter: string;
}

export const DIGITAL_SIGNATURE = 'digital signature';
export const KEY_AGREEMENT = 'key agreement';
const KEY_USAGES = [
  ...[DIGITAL_SIGNATURE, 'non-repudiation', 'key encipherment', 'data encipherment', KEY_AGREEMENT],
  ...['certificate signing', 'CRL signing', 'encipher only', 'decipher only'],
];

export const SUPPLIER_ROLE = '02';
export const XML_SIGN_ROLE = '87';
const ROLE_NAMES = new Map([
  [SUPPLIER_ROLE, 'Supplier'],
  ['03', 'NetworkOperator'],
  ['04', 'ACB'],
  [XML_SIGN_ROLE, 'xmlSign'],
]);

/** A user has a few certificates, and sends them again and again. */
const MEMORY = { maxEntries: 200, maxLength: 4000 };

const FIELD = { version: 0xa0, extensions: 0xa3, keyIdentifier: 0x80, otherName: 0xa0 };
const OID = {
  commonName: '2.5.4.3',
  unit: '2.5.4.11',
  uniqueIdentifier: '2.5.4.45',
  keyId: '2.5.29.14',
  keyUsage: '2.5.29.15',
  alternativeName: '2.5.29.17',
  issuerKeyId: '2.5.29.35',
  hardwareModule: '1.3.6.1.5.5.7.8.4',
};
const KEYWORDS = new Map([
  [OID.commonName, 'CN'],
  [OID.unit, 'OU'],
  ['2.5.4.6', 'C'],
  ['2.5.4.7', 'L'],
  ['2.5.4.8', 'ST'],
  ['2.5.4.9', 'STREET'],
  ['2.5.4.10', 'O'],
  ['0.9.2342.19200300.100.1.1', 'UID'],
  ['0.9.2342.19200300.100.1.25', 'DC'],
]);

/** An attribute of a name, an extension and an "other name" all start with an identifier and end with a value. */
type Entry = readonly [oid: string, value: Item];

function entryOf(item: Item): Entry {
  const [id, ...rest] = inside(item);
  const value = rest.at(-1);
  if (!id || !value) throw new RangeError('not an entry');
  return [dottedOf(id), value];
}

function partsOf(name: Item | undefined): Entry[][] {
  return inside(name, TAG.sequence).map((set) => inside(set).map(entryOf));
}

function written(name: readonly Entry[][]): string {
  const attribute = ([oid, value]: Entry): string =>
    KEYWORDS.has(oid)
      ? `${KEYWORDS.get(oid)}=${textOf(value).replace(/[,+"\\<>;]|^[ #]| $/g, '\\$&')}`
      : `${oid}=#${value.whole.toString('hex')}`;
  return name
    .map((part) => part.map(attribute).join('+'))
    .reverse()
    .join(',');
}

function usagesIn({ content }: Item): string[] {
  return KEY_USAGES.filter((_, bit) => (content[1 + (bit >> 3)] ?? 0) & (0x80 >> (bit & 7)));
}

function ownerIn(identifier: Item | undefined, alternativeNames: Item | undefined): string | undefined {
  if (identifier) return identifier.tag === TAG.bits ? identifier.content.toString('hex', 1) : textOf(identifier);
  const others = alternativeNames ? inside(alternativeNames).filter(({ tag }) => tag === FIELD.otherName) : [];
  const hardware = new Map(others.map(entryOf)).get(OID.hardwareModule);
  return hardware && inside(inside(hardware)[0])[1]?.content.toString('hex');
}

function decode(bytes: Buffer): Certificate | undefined {
  const [whole, trailing] = itemsIn(bytes);
  const [signed, , signature] = inside(whole, TAG.sequence);
  const fields = inside(signed, TAG.sequence).filter(({ tag }) => tag !== FIELD.version);
  const [serial, , issuer, validity, subject, key] = fields;
  const [notBefore, notAfter] = inside(validity, TAG.sequence).map(instantOf);
  if (trailing || signature?.tag !== TAG.bits || key?.tag !== TAG.sequence || !notBefore || !notAfter) return undefined;

  const subjectParts = partsOf(subject);
  const names = new Map(subjectParts.flat());
  const name = (oid: string): string | undefined => names.get(oid) && textOf(names.get(oid)!);
  const listed = fields.find(({ tag }) => tag === FIELD.extensions);
  const extensions = new Map(listed && inside(inside(listed)[0], TAG.sequence).map(entryOf));
  const extension = (oid: string): Item | undefined =>
    extensions.get(oid) && inside(extensions.get(oid), TAG.octets)[0];
  const [keyUsage, authority] = [extension(OID.keyUsage), extension(OID.issuerKeyId)];
  const issuerKeyId = authority && inside(authority).find(({ tag }) => tag === FIELD.keyIdentifier);
  const owner = ownerIn(names.get(OID.uniqueIdentifier), extension(OID.alternativeName));
  return {
    serial: integerOf(serial),
    issuer: written(partsOf(issuer)),
    subject: written(subjectParts),
    keyId: extension(OID.keyId)?.content.toString('hex'),
    issuerKeyId: issuerKeyId?.content.toString('hex'),
    ownerEui: hyphenatedEui(owner ?? '')?.toUpperCase(),
    commonName: name(OID.commonName),
    remotePartyRole: name(OID.unit),
    keyUsage: keyUsage && usagesIn(keyUsage),
    notBefore,
    notAfter,
  };
}

/** Undefined if the base64 is not a certificate. Its signature is not verified. */
export const readCertificate = memoize((base64): Certificate | undefined => {
  try {
    return decode(Buffer.from(base64, 'base64'));
  } catch {
    return undefined;
  }
}, MEMORY);

/** By name, and by key identifier where both have one: an authority keeps its name when it changes its key. */
export function isIssuedBy({ issuer, issuerKeyId }: Certificate, { subject, keyId }: Certificate): boolean {
  return issuer.toLowerCase() === subject.toLowerCase() && (!issuerKeyId || !keyId || issuerKeyId === keyId);
}

/** DUIS 3.10.2 wants the expiry to be after the instant, so the last second of X.509 does not count. */
export function hasExpired({ notAfter }: Certificate, at: number): boolean {
  return Date.parse(notAfter) <= at;
}

export function allowsUsage({ keyUsage }: Certificate, usage: string): boolean {
  return keyUsage?.includes(usage) ?? true;
}

/** "02 (Supplier)" */
export function describeRemotePartyRole(role: string): string {
  return ROLE_NAMES.has(role) ? `${role} (${ROLE_NAMES.get(role)})` : role;
}
