import { isGasDevice, type DeviceType } from './devices';
import type { Role } from './roles';

/** The SRVs whose on-demand request has a place for KAPublicSecurityCredentials. */
export const SENSITIVE_VARIANTS: readonly string[] = ['4.4.2', '4.4.3', '4.6.1', '4.8.1', '4.10', '4.14', '4.17'];

export function hasSensitiveResponse(variant: string, deviceType: DeviceType): boolean {
  return SENSITIVE_VARIANTS.includes(variant) && (variant !== '4.10' || isGasDevice(deviceType));
}

export function needsCredential(variant: string, role: Role, deviceType: DeviceType): boolean {
  return hasSensitiveResponse(variant, deviceType) && (role === 'OU' || (role === 'GT' && deviceType === 'GSME'));
}
