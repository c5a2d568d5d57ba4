// The header of a GBCS message. Nothing after its message code is read.
import { hyphenatedEui } from '../parties/devices';

const KINDS = ['command', 'response', 'alert'] as const;
const MAC_WRAPPER = Buffer.from('DD000000000000', 'hex');
const SECURITY_HEADER_BYTES = 5;
const SIGNING = Buffer.from('DF09', 'hex');
const EUI_BYTES = 8;
/** Enough base64 for the longest header. */
const START = 400;
/** Characters of text for each of base64, where lines are wrapped and indented. */
const MAX_INDENT = 10;

interface GbcsHeader {
  readonly kind: (typeof KINDS)[number];
  readonly counter: bigint;
  readonly originator: string;
  readonly recipient: string;
  /** Four hex digits, which name the use case. */
  readonly messageCode: string;
}

type GbcsProblem = 'cut short' | 'not GBCS';

class Reader {
  isCutShort = false;

  constructor(private rest: Buffer) {}

  take(length: number): Buffer {
    const taken = this.rest.subarray(0, length);
    this.isCutShort ||= taken.length < length;
    this.rest = this.rest.subarray(length);
    return taken;
  }

  /** Takes these bytes if they come next, or as many of them as there is room for. */
  skips(expected: Buffer): boolean {
    const next = this.rest.subarray(0, expected.length);
    const matches = next.equals(expected.subarray(0, next.length));
    if (matches) this.take(expected.length);
    return matches;
  }

  byte(): number {
    return this.take(1)[0] ?? 0;
  }

  length(): number {
    const first = this.byte();
    return first === 0x81 ? this.byte() : first === 0x82 ? this.byte() * 256 + this.byte() : first;
  }

  hex(length: number): string {
    return this.take(length).toString('hex').toUpperCase();
  }
}

export function readGbcsHeader(base64: string): GbcsHeader | GbcsProblem {
  const start = base64
    .slice(0, START * MAX_INDENT)
    .replace(/\s/g, '')
    .slice(0, START);
  if (/[^A-Za-z0-9+/=]/.test(start)) return 'not GBCS';
  const reader = new Reader(Buffer.from(start, 'base64'));
  if (reader.skips(MAC_WRAPPER)) {
    reader.length();
    reader.take(SECURITY_HEADER_BYTES);
  }
  if (!reader.skips(SIGNING)) return 'not GBCS';
  const kind = KINDS[reader.byte() - 1];
  const counter = BigInt(`0x0${reader.hex(8)}`);
  const eui = (): string | undefined =>
    reader.byte() === EUI_BYTES ? hyphenatedEui(reader.hex(EUI_BYTES)) : undefined;
  const [originator, recipient] = [eui(), eui()];
  reader.take(reader.length());
  const hasCode = reader.length() >= 2;
  const messageCode = reader.hex(2);
  if (reader.isCutShort) return 'cut short';
  return kind && originator && recipient && hasCode
    ? { kind, counter, originator, recipient, messageCode }
    : 'not GBCS';
}

/** A command that has a header and no content, for samples. */
export function writeGbcsCommand(originator: string, recipient: string, messageCode: string, counter = 1n): string {
  const parties = `08${originator}08${recipient}`.replaceAll('-', '');
  return Buffer.from(`DF0901${counter.toString(16).padStart(16, '0')}${parties}0002${messageCode}00`, 'hex').toString(
    'base64',
  );
}
