// From DCC's SMETS1 (Secure) retry and timeout guidance note, v1.0, May 2020. It prints no unit; seconds is the reading.
import type { DeviceType } from '../parties/devices';

type Applicability = DeviceType | 'all' | 'allButGSME';

const SECONDS = new Map<string, Partial<Record<Applicability, number>>>([
  ['1.1.1', { ESME: 915, GSME: 4395 }],
  ['1.2.1', { ESME: 535, GSME: 2275 }],
  ['1.5', { allButGSME: 915, GSME: 4395 }],
  ['1.6', { allButGSME: 915, GSME: 4395 }],
  ['2.1', { allButGSME: 3910, GSME: 10870 }],
  ['2.2', { allButGSME: 445, GSME: 2185 }],
  ['2.3', { ESME: 915, GSME: 4395 }],
  ['2.5', { ESME: 535, GSME: 2275 }],
  ['3.2', { ESME: 535, GSME: 2275 }],
  ['3.3', { ESME: 535, GSME: 2275 }],
  ['4.1.1', { ESME: 445, GSME: 2185 }],
  ['4.1.2', { ESME: 445, GSME: 2185 }],
  ['4.1.3', { ESME: 445 }],
  ['4.1.4', { GSME: 2185 }],
  ['4.2', { ESME: 445 }],
  ['4.3', { ESME: 445, GSME: 2185 }],
  ['4.4.2', { ESME: 445, GSME: 2185 }],
  ['4.4.3', { ESME: 445, GSME: 2185 }],
  ['4.4.4', { ESME: 825, GSME: 4305 }],
  ['4.4.5', { ESME: 445, GSME: 2185 }],
  ['4.6.1', { ESME: 445, GSME: 2185 }],
  ['4.8.1', { ESME: 3385, GSME: 27685 }],
  ['4.8.2', { ESME: 445 }],
  ['4.8.3', { ESME: 825 }],
  ['4.10', { ESME: 1205, GSME: 2185 }],
  ['4.11.1', { ESME: 445, GSME: 2185 }],
  ['4.13', { ESME: 825, GSME: 4305 }],
  ['4.15', { ESME: 1205 }],
  ['4.16', { ESME: 445 }],
  ['4.18', { ESME: 445, GSME: 2185 }],
  ['6.2.1', { ESME: 445 }],
  ['6.2.3', { ESME: 445, GSME: 2185 }],
  ['6.2.4', { ESME: 445, GSME: 4305 }],
  ['6.2.5', { ESME: 445 }],
  ['6.2.8', { GSME: 4305 }],
  ['6.2.9', { ESME: 445, GSME: 2185 }],
  ['6.4.1', { ESME: 1295 }],
  ['6.4.2', { all: 535 }],
  ['6.5', { ESME: 3910 }],
  ['6.6', { GSME: 2275 }],
  ['6.7', { GSME: 6515 }],
  ['6.8', { ESME: 535, GSME: 2275 }],
  ['6.11', { ESME: 915, GSME: 4395 }],
  ['6.12', { all: 915 }],
  ['6.13', { ESME: 445, GSME: 2185 }],
  ['6.15.1', { all: 65 }],
  ['6.21', { all: 65 }],
  ['6.23', { all: 65 }],
  ['6.24.1', { all: 65 }],
  ['6.25', { ESME: 915 }],
  ['7.1', { ESME: 915 }],
  ['7.2', { ESME: 535, GSME: 2275 }],
  ['7.3', { ESME: 535, GSME: 2275 }],
  ['7.4', { ESME: 445, GSME: 2185 }],
  ['8.1.1', { ESME: 535, GSME: 2275 }],
  ['8.7.1', { ESME: 65, GSME: 65 }],
  ['8.7.2', { ESME: 65, GSME: 65 }],
  ['8.8.1', { ESME: 65, GSME: 65 }],
  ['8.8.2', { ESME: 65, GSME: 65 }],
  ['8.9', { ESME: 445, GSME: 2185 }],
  ['8.11', { CHF: 1345 }],
  ['11.2', { all: 205, GSME: 205 }],
  ['11.3', { all: 259200 }],
]);

const NOTES = new Map([['8.11', 'includes a 15-minute join period']]);

/** The time within which 95% of requests to one of Secure's SMETS1 devices complete. It is not a timeout. */
export interface ExpectedTime {
  readonly devices: Applicability;
  readonly seconds: number;
  readonly note: string | undefined;
}

export function expectedTimes(variant: string): ExpectedTime[] {
  return Object.entries(SECONDS.get(variant) ?? {}).map(([devices, seconds]) => ({
    devices: devices as Applicability,
    seconds,
    note: NOTES.get(variant),
  }));
}

/** A row for the device's own type beats a row for all. */
export function expectedTimeFor(variant: string, deviceType: DeviceType): ExpectedTime | undefined {
  const rows = expectedTimes(variant);
  const general = ({ devices }: ExpectedTime): boolean =>
    devices === 'all' || (devices === 'allButGSME' && deviceType !== 'GSME');
  return rows.find(({ devices }) => devices === deviceType) ?? rows.find(general);
}

export function describeDevices({ devices }: ExpectedTime): string {
  return devices === 'all' ? 'All devices' : devices === 'allButGSME' ? 'All except GSME' : devices;
}
