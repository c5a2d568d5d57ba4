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
