// Requests, the DCC's answers, and logs of them.
import assert from 'node:assert/strict';
import type { ContextLayer } from '../../server/src/context/keys';
import { respond, type ResponseOptions } from '../../server/src/features/respond';
import { writeRequest } from '../../server/src/generate/new-request';
import { schedulable } from '../../server/src/spec/schedules/schedulable';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { decodeMessage, reportOn } from '../../server/src/workspace/file-report';
import { locate } from '../../server/src/workspace/located';
import { duis, folderWith } from './disk';
import { analyse, CLOCK, DEVICE } from './engine';

/** Two months before CLOCK. */
export const START = Date.parse('2026-11-16T09:00:00Z');
export const SMETS1 = { generation: 'SMETS1', deviceType: 'ESME' } as const;

const bare = (xml: string) => xml.replace(/<\?xml.*\?>\s*|<!--.*-->\s*/g, '').trim();
export const oneLine = (xml: string) => xml.replace(/>\s+</g, '><');

interface Details {
  device?: string;
  after?: number;
  scheduled?: string;
  now?: number;
  context?: ContextLayer;
}

export function request(
  variant: string,
  counter: number,
  { device = DEVICE, after, scheduled, now = START, context }: Details = {},
) {
  const written = writeRequest({ service: serviceRequest(variant)!, scheduled: schedulable(scheduled), now, context });
  return bare(written)
    .replaceAll(DEVICE, device)
    .replace(/<sr:RequestID>(.*:)\d+<\/sr:RequestID>/, (_, parties) => {
      const link = after && `\n    <sr:PrecedingServiceRequestID>${parties}${after}</sr:PrecedingServiceRequestID>`;
      return `<sr:RequestID>${parties}${counter}</sr:RequestID>${link ?? ''}`;
    });
}

export function answer(to: string, options: ResponseOptions = {}, flags: ContextLayer = SMETS1) {
  const result = respond(analyse(to, { clock: START, flags }), options);
  return 'text' in result ? bare(result.text) : assert.fail(result.refusal);
}

export const dated = (xml: string, time: number) =>
  xml.replace(/(?<=<sr:ResponseDateTime>)[^<]*/, new Date(time).toISOString().replace(/\.\d+/, ''));

/** Each message comes that many seconds after START, or else a second after the one before. */
export function logOf(...messages: (string | readonly [seconds: number, xml: string])[]) {
  let seconds = -1;
  return messages
    .map((message) => {
      const [at, xml] = typeof message === 'string' ? [seconds + 1, message] : message;
      const time = START + Math.round((seconds = at) * 1000);
      return `${new Date(time).toISOString()} INFO dcc ${oneLine(dated(xml, time))}\n`;
    })
    .join('');
}

export function findingsIn(log: string | Buffer, name = 'a.log', flags: ContextLayer = {}) {
  const checking = {
    environment: { clock: CLOCK, flags },
    log: (_: string, error: unknown) => assert.fail(error as Error),
  };
  return locate(reportOn(name, decodeMessage(name, Buffer.from(log)), checking)).findings;
}

/** Without the "Rejected if…" notes. */
export const labelsIn = (...given: Parameters<typeof findingsIn>) =>
  findingsIn(...given)
    .filter(({ message }) => !message.startsWith('Rejected with'))
    .map(({ code, severity }) => `${code}:${severity}`);

export interface Exchange {
  outcome: string;
  messages: { kind: string; path: string; line: number }[];
  [field: string]: unknown;
}

export function exchangesIn(files: string | Record<string, string | Buffer>, args = '.'): Exchange[] {
  const cwd = folderWith(typeof files === 'string' ? { 'a.log': files } : files);
  const { status, stdout, stderr } = duis(cwd, `log ${args} --format json`);
  assert.deepEqual([status, stderr], [0, '']);
  return JSON.parse(stdout).exchanges;
}
