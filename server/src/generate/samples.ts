// A valid value for any simple type, to start a new element with.
import { DAY, isoInstant, startOfDay, utcDate } from '../base/time';
import { accepts } from '../schema/check-value';
import type { SimpleType } from '../schema/simple-type';
import { DEVICE_CERTIFICATE, SAMPLE_AUTHORITY, SUPPLIER_CERTIFICATES } from './sample-certificates';

export const SAMPLE_USER = '70-B3-D5-AA-00-00-00-01';
export const SAMPLE_DCC = '70-B3-D5-AA-00-00-00-02';
export const SAMPLE_DEVICE = '00-AA-10-20-30-40-50-60';
/** A self-signed key-agreement certificate for the sample user. Its private key was not kept. */
export const SAMPLE_CERTIFICATE =
  'MIIBOTCB36ADAgECAgEBMAoGCCqGSM49BAMCMBExDzANBgNVBAMMBlNhbXBsZTAgFw0yNjAxMDEwMDAwMDBaGA8yMDk5MTIzMTIz' +
  'NTk1OVowJTEPMA0GA1UEAwwGU2FtcGxlMRIwEAYDVQQtAwkAcLPVqgAAAAEwWTATBgcqhkjOPQIBBggqhkjOPQMBBwNCAASk+4rA' +
  'wA7uDYzIOMQO+/F+7d53N9s+e4ZHxjlMZAInBNaxvKDSx7XzquTHOx3otlLPAOVjnx0jNK1Zn3+dK7O9oxIwEDAOBgNVHQ8BAf8E' +
  'BAMCAwgwCgYIKoZIzj0EAwIDSQAwRgIhAKgM8p5r4cEIVb1hDVYskEuRxkgG9UFf0G2W8RwtNj0oAiEA/hcscWjhRf+FzeijqnBB' +
  'Qcw21zoJilPWvd/bRSjKwUM=';
/** A real request needs the sender's own certificate, so a fix leaves this for the user to fill. */
export const CERTIFICATE_PLACEHOLDER = '${certificate}';
/** "REPLACE ME" */
const SAMPLE_BYTES = 'UkVQTEFDRSBNRQ==';

/** Far enough ahead to outlast a few days' editing, and within the 30 days allowed for future dating. */
const DAYS_AHEAD = 7;
const DAYS_FROM_TODAY: Readonly<Record<string, number>> = {
  ScheduleEndDate: DAYS_AHEAD + 365,
  EndDate: DAYS_AHEAD + 1,
  EndDateTime: DAYS_AHEAD + 1,
  // A log can only be read for the past.
  'ReadLogPeriod/StartDateTime': -1,
  'ReadLogPeriod/EndDateTime': 0,
};

const BY_NAME: Readonly<Record<string, string>> = {
  StartDateOffset: '-1',
  EndDateOffset: '0',
  ScheduleExecutionStartTime: '00:01:00Z',
  PostCode: 'AB1 2CD',
  AddressIdentifier: '1',
  UPRN: '100000000001',
  S1SP: 'Secure',
  S1SPAlertCode: 'S1CE20',
  schemaVersion: '5.4',
  BusinessTargetID: SAMPLE_USER,
  format: 'plain',
  type: 'gbcs',
  ...SUPPLIER_CERTIFICATES,
  Certificate: SAMPLE_AUTHORITY,
  DeviceCertificate: DEVICE_CERTIFICATE,
};

export function sampleValue(type: SimpleType, name: string, parent: string | undefined, now: number): string {
  const day = startOfDay(now) + (DAYS_FROM_TODAY[`${parent}/${name}`] ?? DAYS_FROM_TODAY[name] ?? DAYS_AHEAD) * DAY;
  const candidates = [BY_NAME[name], type.enumeration?.[0], ...candidatesFor(type, name, day)];
  return candidates.find((candidate) => candidate !== undefined && accepts(type, candidate)) ?? '';
}

function candidatesFor(
  { primitive, min, max, minLength }: SimpleType,
  name: string,
  day: number,
): (string | undefined)[] {
  switch (primitive) {
    case 'boolean':
      return ['false'];
    case 'date':
      return [utcDate(day)];
    case 'time':
      return ['00:00:00Z'];
    case 'dateTime':
      return [isoInstant(day)];
    case 'integer':
    case 'decimal':
      return ['1', min?.value, String(Math.floor(Number(min?.value)) + 1), max?.value];
    case 'hexBinary':
      return ['00'.repeat(Math.max(minLength, 1))];
    case 'base64Binary':
      return [SAMPLE_BYTES];
    case 'anyURI':
      return [''];
    case 'ID':
    case 'string':
      return [
        ...(/MP(AN|RN|xN)/.test(name) ? ['1200000000002', '1200000002'] : []),
        ...['Example', '0'.repeat(Math.max(minLength, 4)), SAMPLE_DEVICE, `${SAMPLE_USER}:${SAMPLE_DEVICE}:1`, '0'],
      ];
  }
}
