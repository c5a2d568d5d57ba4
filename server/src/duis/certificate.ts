// Reads the few parts of an X.509 certificate that DUIS cares about. Node's own reader gives neither
// the key usage bits nor the owner's EUI, which is a bit string.
import { hyphenatedEui } from './devices';

export interface Certificate {
  readonly ownerEui: string | undefined;
  readonly commonName: string | undefined;
  /** Undefined when the certificate does not restrict its key. */
  readonly keyUsage: readonly string[] | undefined;
  readonly notBefore: string;
  readonly notAfter: string;
}

export const KEY_AGREEMENT = 'key agreement';
const KEY_USAGES = [
  ...['digital signature', 'non-repudiation', 'key encipherment', 'data encipherment', KEY_AGREEMENT],
  ...['certificate signing', 'CRL signing', 'encipher only', 'decipher only'],
];
const TAG = { integer: 0x02, bits: 0x03, utcTime: 0x17, sequence: 0x30, version: 0xa0, extensions: 0xa3 };
const OID = { commonName: '550403', uniqueIdentifier: '55042d', keyUsage: '551d0f' };

interface Item {
  readonly tag: number;
  readonly content: Buffer;
}

function itemsIn(bytes: Buffer): Item[] {
  const items: Item[] = [];
  for (let position = 0; position < bytes.length;) {
    const size = bytes.readUInt8(position + 1);
    const extra = size < 0x80 ? 0 : size - 0x80;
    const start = position + 2 + extra;
    const end = start + (size < 0x80 ? size : bytes.readUIntBE(position + 2, extra));
    if (end > bytes.length || items.length > 100) throw new RangeError('not DER');
    items.push({ tag: bytes.readUInt8(position), content: bytes.subarray(start, end) });
    position = end;
  }
  return items;
}

function inside(item: Item | undefined, tag = item?.tag): Item[] {
  if (!item || item.tag !== tag) throw new RangeError('not a certificate');
  return itemsIn(item.content);
}

function valueFor(oid: string, entries: readonly Item[]): Item | undefined {
  return entries
    .map((entry) => inside(entry, TAG.sequence))
    .find(([id]) => id?.content.toString('hex') === oid)
    ?.at(-1);
}

function instant({ tag, content }: Item): string {
  const digits = content.toString('latin1');
  const full = tag === TAG.utcTime ? `${digits < '50' ? 20 : 19}${digits}` : digits;
  if (!/^\d{14}Z$/.test(full)) throw new RangeError('not a time');
  return full.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6');
}

function usagesIn(extension: Item): string[] {
  const bits = inside(extension)[0]?.content.subarray(1);
  return KEY_USAGES.filter((_, bit) => (bits?.[bit >> 3] ?? 0) & (0x80 >> (bit & 7)));
}

/** Undefined if the base64 is not a certificate. Its signature is not verified. */
export function readCertificate(base64: string): Certificate | undefined {
  try {
    const [whole, trailing] = itemsIn(Buffer.from(base64, 'base64'));
    const [signed, , signature] = inside(whole, TAG.sequence);
    const fields = inside(signed, TAG.sequence).filter(({ tag }) => tag !== TAG.version);
    const [serial, , , validity, subject, key] = fields;
    const [notBefore, notAfter] = inside(validity, TAG.sequence).map(instant);
    if (trailing || signature?.tag !== TAG.bits || serial?.tag !== TAG.integer || !key || !notBefore || !notAfter)
      return undefined;

    const names = inside(subject, TAG.sequence).flatMap((set) => inside(set));
    const owner = valueFor(OID.uniqueIdentifier, names);
    const extensions = fields.find(({ tag }) => tag === TAG.extensions);
    const keyUsage = extensions && valueFor(OID.keyUsage, inside(inside(extensions)[0], TAG.sequence));
    return {
      ownerEui:
        owner &&
        hyphenatedEui(
          owner.tag === TAG.bits ? owner.content.toString('hex', 1) : owner.content.toString(),
        )?.toUpperCase(),
      commonName: valueFor(OID.commonName, names)?.content.toString(),
      keyUsage: keyUsage && usagesIn(keyUsage),
      notBefore,
      notAfter,
    };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
