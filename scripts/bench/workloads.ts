import { closeSync, copyFileSync, mkdirSync, openSync, readdirSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Analysis, respond } from '../../server/src/features';
import { writeRequest } from '../../server/src/generate/new-request';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { fromRoot, REFERENCE_REQUESTS } from '../paths';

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

/** A gateway's log of about that size. Its messages are the example Create Schedule and its answer, evenly spread. */
export function writeLog(path: string, bytes: number, messages: number): void {
  const request = readFileSync(fromRoot('examples/create-schedule.xml'), 'utf8');
  const answer = respond(new Analysis(request, { clock: 0 }, () => undefined));
  const [sent, received] = [request, 'text' in answer ? answer.text : ''].map((text) =>
    text.replace(/<!--.*-->/g, '').replace(/>\s+/g, '>'),
  );
  const prefix = '2027-01-15 09:00:00,123 INFO  [http-nio-8080-exec-7] c.a.gateway.Dispatcher -';
  const chatter = `${prefix} Request 5f2c91 for /api/meters/8812 handled, Response 200 in 14 ms\n`;
  const descriptor = openSync(path, 'w');
  for (let index = 0; index < messages; index++) {
    const line = `${prefix} ${(index % 2 === 0 ? sent! : received!).replace(':40<', `:${index >> 1}<`)}\n`;
    writeSync(descriptor, chatter.repeat(Math.round((bytes / messages - line.length) / chatter.length)) + line);
  }
  closeSync(descriptor);
}

/** Fills a folder with copies of the reference requests, in turn, and returns their names. */
export function copyReferenceRequests(folder: string, amount: number): string[] {
  mkdirSync(folder);
  return Array.from({ length: amount }, (_, index) => {
    copyFileSync(REFERENCE_PATHS[index % REFERENCE_PATHS.length]!, join(folder, `${index}.xml`));
    return `${index}.xml`;
  });
}
