import type { DeviceType, Generation, HanVariant } from './devices';
import type { Role } from './roles';

/** One sender and one device. The parts with many values are not enumerated: each is undefined unless it is known. */
export interface Situation {
  readonly role: Role;
  readonly generation: Generation;
  readonly deviceType: DeviceType;
  /** Never set on SMETS1. */
  readonly gbcs: number | undefined;
  /** Set on an ESME alone. */
  readonly esmeVariant: string | undefined;
  /** Set on a CHF alone. */
  readonly hanVariant: HanVariant | undefined;
  readonly otherDeviceType: DeviceType | undefined;
}

export type Condition = (situation: Situation) => boolean;

/** False when the version is unknown, as is `gbcsFrom`. */
export function gbcsBelow({ gbcs }: Situation, version: number): boolean {
  return gbcs !== undefined && gbcs < version;
}

export function gbcsFrom({ gbcs }: Situation, version: number): boolean {
  return gbcs !== undefined && gbcs >= version;
}

/** False when the variant is unknown, as is `isSinglePhase`. */
export function isPolyphase({ esmeVariant }: Situation): boolean {
  return esmeVariant?.startsWith('C') === true;
}

export function isSinglePhase({ esmeVariant = '' }: Situation): boolean {
  return /^[AB]/.test(esmeVariant);
}
