// Just enough DER to walk a certificate. Bytes that do not fit throw a RangeError, as Buffer's own readers do.

export const TAG = {
  integer: 0x02,
  bits: 0x03,
  octets: 0x04,
  utcTime: 0x17,
  bmpString: 0x1e,
  sequence: 0x30,
} as const;

export interface Item {
  readonly tag: number;
  readonly content: Buffer;
  /** With its tag and length. */
  readonly whole: Buffer;
}

const MAX_ITEMS = 100;

export function itemsIn(bytes: Buffer): Item[] {
  const items: Item[] = [];
  for (let position = 0; position < bytes.length;) {
    const size = bytes.readUInt8(position + 1);
    const extra = size < 0x80 ? 0 : size - 0x80;
    const start = position + 2 + extra;
    const end = start + (size < 0x80 ? size : bytes.readUIntBE(position + 2, extra));
    if (end > bytes.length || items.length > MAX_ITEMS) throw new RangeError('not DER');
    items.push({
      tag: bytes.readUInt8(position),
      content: bytes.subarray(start, end),
      whole: bytes.subarray(position, end),
    });
    position = end;
  }
  return items;
}

function contentOf(item: Item | undefined, tag: number | undefined): Buffer {
  if (!item || item.tag !== tag) throw new RangeError('not the expected item');
  return item.content;
}

export function inside(item: Item | undefined, tag = item?.tag): Item[] {
  return itemsIn(contentOf(item, tag));
}

export function integerOf(item: Item | undefined): bigint {
  const content = contentOf(item, TAG.integer);
  const isNegative = content.readInt8(0) < 0;
  const unsigned = BigInt(`0x${content.toString('hex')}`);
  return isNegative ? BigInt.asIntN(content.length * 8, unsigned) : unsigned;
}

/** As an ISO instant in UTC. */
export function instantOf({ tag, content }: Item): string {
  const digits = content.toString('latin1');
  const full = tag === TAG.utcTime ? `${digits < '50' ? 20 : 19}${digits}` : digits;
  const instant = full.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6');
  if (!/^\d{14}Z$/.test(full) || Number.isNaN(Date.parse(instant))) throw new RangeError('not a time');
  return instant;
}

export function textOf({ tag, content }: Item): string {
  return tag === TAG.bmpString ? Buffer.from(content).swap16().toString('utf16le') : content.toString();
}

/** An object identifier, such as 2.5.4.45. */
export function dottedOf({ content }: Item): string {
  const arcs: number[] = [];
  let arc = 0;
  for (const byte of content) {
    arc = arc * 0x80 + (byte & 0x7f);
    if (byte >= 0x80) continue;
    arcs.push(...(arcs.length > 0 ? [arc] : arc < 80 ? [Math.floor(arc / 40), arc % 40] : [2, arc - 80]));
    arc = 0;
  }
  return arcs.join('.');
}
