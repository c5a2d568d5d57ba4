// The package's library. ../public.d.ts has its types.
import { dirname, resolve } from 'node:path';
import { causeOf, closest, didYouMean, quote } from '../base/wording';
import {
  Analysis,
  assign,
  CONTEXT_KEY_NAMES,
  readRegion,
  respond as respondTo,
  type ContextLayer,
  type Environment,
  type FailureLog,
} from '../features';
import type * as Public from '../public';
import { decodeMessage, messageIn, reportOn, whyNotDuis, type MessageFile } from '../workspace/file-report';
import { locate, published } from '../workspace/located';
import { Projects } from '../workspace/projects';

const projects = new Projects();

/** A test must not pass because a rule did not run. */
const log: FailureLog = (what, error) => {
  throw new Error(`${what} failed: ${causeOf(error)}`, { cause: error });
};

export const check: typeof Public.check = (text, context = {}) => {
  const { name, file, environment } = read('check', text, context);
  return locate(reportOn(name, file, { environment, log })).findings.map(published);
};

export const respond: typeof Public.respond = (text, { code, later, ...context } = {}) => {
  const { file, environment } = read('respond', text, context);
  if (file.obstacle || !file.isDuis) throw new Error(file.obstacle ?? whyNotDuis(file.text));
  const [region, second] = file.regions ?? [];
  if (second) throw new Error('This text holds several messages, and respond takes one.');
  const hosted = region && readRegion(file.text, region, { environment, log });
  if (typeof hosted === 'string') throw new Error(`The message cannot be used: ${hosted}.`);
  const result = respondTo(hosted?.analysis ?? new Analysis(file.text, environment, log, file.fault), { code, later });
  if ('refusal' in result) throw new Error(result.refusal);
  return result.text;
};

function read(
  caller: string,
  text: string | Uint8Array,
  { path, ...context }: Public.Context,
): { name: string; file: MessageFile; environment: Environment } {
  if (typeof text !== 'string' && !ArrayBuffer.isView(text))
    throw new TypeError(`${caller} takes the text of a message, or its bytes.`);
  const name = path ?? '-';
  if (path !== undefined) projects.refresh();
  const project = path === undefined ? undefined : projects.nearest(dirname(resolve(path)));
  const file = typeof text === 'string' ? messageIn(name, text) : decodeMessage(name, Buffer.from(text));
  return { name, file, environment: { clock: Date.now(), flags: flagsIn(context), project } };
}

function flagsIn(context: Omit<Public.Context, 'path'>): ContextLayer {
  const flags: ContextLayer = {};
  for (const [name, value] of Object.entries(context)) {
    const key = CONTEXT_KEY_NAMES.find((one) => one === name);
    if (!key)
      throw new TypeError(`${quote(name)} is not a key of the context.${didYouMean(closest(name, CONTEXT_KEY_NAMES))}`);
    const bad = value === undefined ? undefined : assign(flags, key, String(value));
    if (bad) throw new TypeError(bad.problem);
  }
  return flags;
}
