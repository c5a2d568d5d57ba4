import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeRequest } from '../../server/src/generate/new-request';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { REFERENCE_REQUESTS } from '../paths';

const IMAGE_BYTES = 10_240_000;
const DEVICES = 50_000;

/** An 11.1 request with as large an image, and as many devices, as the schema allows, or a share of that. */
export function largestRequest(share = 1): string {
  const eui = (index: number): string => `00AA${index.toString(16).padStart(12, '0')}`.replace(/..(?!$)/g, '$&-');
  const values = {
    FirmwareImage: Buffer.alloc(IMAGE_BYTES * share, 'firmware').toString('base64'),
    DeviceIDList: Array.from({ length: DEVICES * share }, (_, index) => eui(index)).join(','),
  };
  return writeRequest({ service: serviceRequest('11.1')!, now: 0, values });
}

const REFERENCE_PATHS = readdirSync(REFERENCE_REQUESTS)
  .filter((name) => /\.xml$/i.test(name))
  .map((name) => join(REFERENCE_REQUESTS, name));

export function largestReferenceRequest(): string {
  return REFERENCE_PATHS.map((path) => readFileSync(path, 'utf8')).reduce((a, b) => (b.length > a.length ? b : a));
}

/** The reference requests that fit a line of that length, in turn, as a gateway logs them. */
export function loggedRequests(amount: number, longest: number): string[] {
  const lines = REFERENCE_PATHS.map((path) =>
    readFileSync(path, 'utf8').replace(/>\s+</g, '><').replace(/\s+/g, ' '),
  ).filter((line) => line.length <= longest);
  return Array.from({ length: amount }, (_, index) => lines[index % lines.length]!);
}

/** Fills a folder with copies of the reference requests, in turn, and returns their names. */
export function copyReferenceRequests(folder: string, amount: number): string[] {
  mkdirSync(folder);
  return Array.from({ length: amount }, (_, index) => {
    copyFileSync(REFERENCE_PATHS[index % REFERENCE_PATHS.length]!, join(folder, `${index}.xml`));
    return `${index}.xml`;
  });
}
