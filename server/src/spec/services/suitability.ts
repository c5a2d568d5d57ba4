// Which devices an SRV can be sent to, beyond the matrix's list of types.
import type { DeviceType, Generation } from '../parties/devices';
import type { Role } from '../parties/roles';
import type { ServiceRequest } from './catalogue';

/** A SMETS1 hub or display has its firmware activated too (DUIS 1.4.7.14). */
export function targetsOf({ variant, targets }: ServiceRequest, generation: Generation): readonly DeviceType[] {
  return variant === '11.3' && generation === 'SMETS1' ? [...targets, 'CHF', 'PPMID'] : targets;
}

export const SUPPLIER_ONLY_ON_GSME: readonly string[] = ['4.4.2', '4.4.3', '4.6.1', '4.8.1', '4.14'];

/** Only its supplier may read these logs from the gas meter itself. Everyone else reads the proxy. */
export function mustUseProxy({ variant }: ServiceRequest, role: Role, deviceType: DeviceType): boolean {
  return deviceType === 'GSME' && role !== 'GS' && SUPPLIER_ONLY_ON_GSME.includes(variant);
}

/** The GBCS versions that have an SRV: from one on, or up to but not including one. */
interface GbcsRange {
  readonly from?: number;
  readonly below?: number;
}

const GBCS_RANGES: readonly (readonly [variants: string, range: GbcsRange, only?: DeviceType])[] = [
  ['6.2.10 6.26 6.27 6.28 6.29 6.30 6.31 6.32', { from: 2 }],
  ['6.14.3 7.13 7.14 7.15 7.16', { from: 4 }],
  ['6.14.2 7.5 7.6 7.7 7.8', { below: 4 }],
  ['11.2 11.3', { from: 4.1 }, 'HCALCS'],
];

const RANGE_BY_VARIANT = new Map(
  GBCS_RANGES.flatMap(([variants, range, only]) => variants.split(' ').map((one) => [one, { range, only }] as const)),
);

export function gbcsRangeOf({ variant }: ServiceRequest, deviceType: DeviceType | undefined): GbcsRange | undefined {
  const { range, only = deviceType } = RANGE_BY_VARIANT.get(variant) ?? {};
  return only === deviceType ? range : undefined;
}

export function suitsGbcs(service: ServiceRequest, deviceType: DeviceType, gbcs: number | undefined): boolean {
  const { from = 0, below = Infinity } = gbcsRangeOf(service, deviceType) ?? {};
  return gbcs === undefined || (gbcs >= from && gbcs < below);
}

export function describeGbcsRange({ from, below }: GbcsRange): string {
  return from === undefined ? `below ${below?.toFixed(1)}` : `${from.toFixed(1)} or later`;
}

const FUEL_OF_ROLE: Partial<Record<Role, string>> = {
  IS: 'electricity',
  ES: 'electricity',
  ED: 'electricity',
  MDR: 'electricity',
  GS: 'gas',
  GT: 'gas',
};
const FUEL_OF_DEVICE: Partial<Record<DeviceType, string>> = {
  ESME: 'electricity',
  HCALCS: 'electricity',
  GSME: 'gas',
  GPF: 'gas',
};

export function isGasRole(role: Role): boolean {
  return FUEL_OF_ROLE[role] === 'gas';
}

/** Registration gives a role no right to such a device, so the DCC may answer E4 (inferred from DUIS 3.2.4). */
export function isOtherFuel(role: Role, deviceType: DeviceType): boolean {
  const [own, device] = [FUEL_OF_ROLE[role], FUEL_OF_DEVICE[deviceType]];
  return own !== undefined && device !== undefined && own !== device;
}
