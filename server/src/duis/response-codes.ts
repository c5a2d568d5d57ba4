import { variantsOf } from './catalogue';

/** Codes that depend on the DCC's live state, so that no file can show them. */
export const LIVE_STATE_CODES: ReadonlyMap<string, string> = new Map([
  ['I0', 'Success.'],
  ['I99', 'Acknowledged.'],
  ['E1', 'The DCC knows no such user and role.'],
  ['E3', "The user's status forbids the request."],
  ['E4', 'The user is not authorised for the device.'],
  ['E5', "The device's status forbids the request."],
  ['E13', 'The request went to the wrong web service.'],
  ['E20', 'The device could not be reached.'],
  ['E21', 'The device did not respond.'],
  [
    'E41',
    'Another request that the DCC has accepted names the same predecessor (a request that is its own predecessor is E42).',
  ],
]);

/** A six-digit code names its Service Reference: E080201 belongs to 8.2. */
export function referenceOfCode(code: string): string | undefined {
  const match = /^[EW](\d\d)(\d\d)\d\d$/.exec(code);
  const reference = match ? `${Number(match[1])}.${Number(match[2])}` : undefined;
  return reference !== undefined && variantsOf(reference).length > 0 ? reference : undefined;
}

export interface SecureStage {
  readonly stage: string;
  readonly attempts: string;
  readonly alert: string;
}

/** Where a request can fail on Secure's S1SP, from the same guidance note as the expected times. */
export const SECURE_STAGES: readonly SecureStage[] = [
  { stage: 'DCO signature (critical commands only)', attempts: '3 repeats, 30 s apart', alert: 'S1CE20' },
  { stage: 'Certificate look-up in the SMKI repository, when not cached', attempts: '3 repeats', alert: 'S1CE2004' },
  { stage: 'Call to the Secure API', attempts: 'Again at 10 s and 20 s; gives up at 30 s', alert: 'S1CE2004' },
  { stage: 'Device is running 6.23 or 11.3, or is too busy', attempts: 'None', alert: 'S1CE20' },
  {
    stage: 'Delivery to the device',
    attempts: 'Retried for 48 hours; the DSP may have timed out by then and drop the alert',
    alert: 'S1CE20',
  },
  { stage: 'Fetching the response', attempts: '3 tries, at 10, 20 and 30 s', alert: 'S1CE2004' },
];
