// Whose certificates a device holds, and which (DUIS Tables 184 to 186, 196, 197, 205 and 206).
import type { DeviceType } from '../spec/parties/devices';
import type { Role } from '../spec/parties/roles';

export const SIGNING_SLOT = 'DigitalSigningCertificate';
export const AGREEMENT_SLOT = 'KeyAgreementCertificate';
export const TOP_UP_SLOT = 'KeyAgreementTopUpCertificate';

export const SUPPLIER = 'Supplier';
export const NETWORK_OPERATOR = 'NetworkOperator';
export const LOAD_CONTROLLER = 'LoadController';

/** The first GBCS version in which an ESME has a load controller. */
export const LOAD_CONTROLLER_GBCS = 4;

export function holdsAgreementKey(deviceType: DeviceType): boolean {
  return deviceType !== 'HCALCS';
}

/** The supplier's alone. The top-up floor number goes with it. */
export function holdsTopUpKey(deviceType: DeviceType): boolean {
  return deviceType === 'ESME' || deviceType === 'GSME';
}

/** The `RemotePartyRole` that a sender of 6.15.1 is itself. */
export function remotePartyOf(role: Role): string {
  return role === 'ED' || role === 'GT' ? NETWORK_OPERATOR : SUPPLIER;
}
