// A signature's value, against the certificate that its serial number names.
import { verify, X509Certificate } from 'node:crypto';
import type { Field, Message } from '../message/message';
import type { XmlDocument, XmlElement } from '../xml/tree';
import { canonicalise, type CanonicalForm } from './canonical';
import { algorithmOf, inclusivePrefixesOf } from './digest-method';
import { holdsNoValue, type RealSignature } from './signature';
import { ALGORITHMS, type Signer, type Signers } from './signer';

export type ValueVerdict =
  | { readonly kind: 'holds' | 'refuted'; readonly signer: Signer; readonly serial: Field; readonly value: Field }
  | { readonly kind: 'unknown'; readonly serial: Field }
  /** The obstacle is in words that follow "because". */
  | { readonly kind: 'unverified'; readonly obstacle: string };

/** XML signatures hold r and then s, with no DER around them. */
export const SIGNATURE_ENCODING = 'ieee-p1363';
const MAX_SERIAL_LENGTH = 100;

/** DUIS prints this URI without its final "#". */
export function isExclusive(algorithm: string): boolean {
  return algorithm === ALGORITHMS.canonicalisation || `${algorithm}#` === ALGORITHMS.canonicalisation;
}

export function serialsOf(message: Message, { element }: RealSignature): XmlElement[] {
  return message.find(element, 'KeyInfo/X509Data/X509IssuerSerial');
}

export function canonicalBytes(document: XmlDocument, form: CanonicalForm): Buffer {
  const chunks: Buffer[] = [];
  canonicalise(document, form, (bytes) => chunks.push(Buffer.from(bytes)));
  return Buffer.concat(chunks);
}

export function verdictOnValue(message: Message, signature: RealSignature, signers: Signers | undefined): ValueVerdict {
  const unverified = (obstacle: string): ValueVerdict => ({ kind: 'unverified', obstacle });
  if (!signers) return unverified('no duis.config.json gives "certificates"');
  if (message.isTemplate || message.document.faults.length > 0)
    return unverified('the message is a template, or its XML has a fault');
  const serial = message.field(serialsOf(message, signature)[0], 'X509SerialNumber');
  const value = message.field(signature.element, 'SignatureValue');
  if (!serial || !value || serial.value.length > MAX_SERIAL_LENGTH)
    return unverified('it has no readable value and serial number');
  const named = signers.get(BigInt(serial.value));
  if (!named?.[0]) return { kind: 'unknown', serial };

  const info = signature.reference.parent!;
  const method = message.child(info, 'CanonicalizationMethod');
  const inclusivePrefixes = method && isExclusive(algorithmOf(method)) ? inclusivePrefixesOf(method) : undefined;
  if (!inclusivePrefixes || algorithmOf(message.child(info, 'SignatureMethod')) !== ALGORITHMS.signature)
    return unverified('it does not use exclusive C14N with ecdsa-sha256');
  const form = { apex: info, exclusive: { inclusivePrefixes } };
  const readings = [form, { ...form, dropsWhitespaceIn: (one: XmlElement) => holdsNoValue(message, one) }].map((one) =>
    canonicalBytes(message.document, one),
  );
  // Two authorities may have issued the same serial number.
  const signer = named.find((one) => readings.some((bytes) => isSignedBy(one, bytes, value.value)));
  return { kind: signer ? 'holds' : 'refuted', signer: signer ?? named[0], serial, value };
}

function isSignedBy({ der }: Signer, bytes: Buffer, value: string): boolean {
  try {
    const key = new X509Certificate(der).publicKey;
    return verify('sha256', bytes, { key, dsaEncoding: SIGNATURE_ENCODING }, Buffer.from(value, 'base64'));
  } catch {
    // A key of another kind, or a value of the wrong length.
    return false;
  }
}
