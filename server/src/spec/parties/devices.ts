export const DEVICE_TYPES = ['ESME', 'GSME', 'GPF', 'CHF', 'HCALCS', 'PPMID', 'IHD', 'CAD'] as const;
export type DeviceType = (typeof DEVICE_TYPES)[number];

/** `SMETS2` stands for SMETS2 and everything later. */
export const GENERATIONS = ['SMETS1', 'SMETS2'] as const;
export type Generation = (typeof GENERATIONS)[number];

export function generationName(generation: Generation): string {
  return generation === 'SMETS2' ? 'SMETS2+' : generation;
}

export function isGasDevice(deviceType: DeviceType): boolean {
  return deviceType === 'GSME' || deviceType === 'GPF';
}

/** "an ESME", "a GSME" */
export function aDevice(deviceType: DeviceType): string {
  return `${['ESME', 'HCALCS', 'IHD'].includes(deviceType) ? 'an' : 'a'} ${deviceType}`;
}

export const DEVICE_STATUSES = [
  'Pending',
  'Whitelisted',
  'InstalledNotCommissioned',
  'Commissioned',
  'Decommissioned',
  'Withdrawn',
  'Suspended',
  'Recovery',
  'Recovered',
] as const;
export type DeviceStatus = (typeof DEVICE_STATUSES)[number];

export const HAN_VARIANTS = ['single', 'dual'] as const;
export type HanVariant = (typeof HAN_VARIANTS)[number];

/** What a `SMETSCHTSVersion` plainly says (inferred). Most V1.x say nothing: SMETS2 meters have "SMETS V1.58". */
export function generationOfVersion(version: string): Generation | undefined {
  if (/^\s*SMETS(?:1(?![\d.])|(?: ?V)?1\.2(?![\d.]))/i.test(version)) return 'SMETS1';
  const major = Number(/^\s*SMETS(?: ?V)?(\d+)/i.exec(version)?.[1]);
  return major >= 2 || /^\s*CHTS/i.test(version) ? 'SMETS2' : undefined;
}

export function isEui(text: string): boolean {
  return /^[\dA-F]{2}(?:-[\dA-F]{2}){7}$/i.test(text);
}

/** Sixteen hex digits, however they are separated, in the DUIS form. */
export function hyphenatedEui(text: string): string | undefined {
  const digits = text.replace(/^\s*0x/i, '').replace(/[\s:.-]/g, '');
  return /^[\dA-F]{16}$/i.test(digits) ? digits.replace(/..(?!$)/g, '$&-') : undefined;
}
