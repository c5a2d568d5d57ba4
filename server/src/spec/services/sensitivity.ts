import { isGasDevice, type DeviceType } from '../parties/devices';
import type { Role } from '../parties/roles';

/** The SRVs whose on-demand request has a place for KAPublicSecurityCredentials. */
export const SENSITIVE_VARIANTS: readonly string[] = ['4.4.2', '4.4.3', '4.6.1', '4.8.1', '4.10', '4.14', '4.17'];

/** DUIS does not say that a gas device encrypts these responses too, but DCC's Reference Test Data Set shows it. */
export const SEEN_ENCRYPTED_ON_GAS: readonly string[] = ['4.1.1', '4.1.2', '4.1.4', '4.3', '4.4.4'];

function hasSensitiveResponse(variant: string, deviceType: DeviceType): boolean {
  return SENSITIVE_VARIANTS.includes(variant) && (variant !== '4.10' || isGasDevice(deviceType));
}

/** The device holds no key of these senders, so it cannot encrypt a response for them unless it is given one. */
export function needsCredential(variant: string, role: Role, deviceType: DeviceType): boolean {
  const isUnknownToDevice = role === 'OU' || role === 'MDR' || (role === 'GT' && deviceType === 'GSME');
  return isUnknownToDevice && hasSensitiveResponse(variant, deviceType);
}
