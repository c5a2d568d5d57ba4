// The package's library. ../public.d.ts has its types.
import { dirname, resolve } from 'node:path';
import { causeOf, closest, didYouMean, quote } from '../base/wording';
import { assign, CONTEXT_KEY_NAMES, type ContextLayer, type FailureLog } from '../features';
import type * as Public from '../public';
import { decodeMessage, messageIn, reportOn } from '../workspace/file-report';
import { locate, published } from '../workspace/located';
import { Projects } from '../workspace/projects';

const projects = new Projects();

/** A test must not pass because a rule did not run. */
const log: FailureLog = (what, error) => {
  throw new Error(`${what} failed: ${causeOf(error)}`, { cause: error });
};

export const check: typeof Public.check = (text, { path, ...context } = {}) => {
  if (typeof text !== 'string' && !ArrayBuffer.isView(text))
    throw new TypeError('check takes the text of a message, or its bytes.');
  const name = path ?? '-';
  if (path !== undefined) projects.refresh();
  const project = path === undefined ? undefined : projects.nearest(dirname(resolve(path)));
  const file = typeof text === 'string' ? messageIn(name, text) : decodeMessage(name, Buffer.from(text));
  const report = reportOn(name, file, { environment: { clock: Date.now(), flags: flagsIn(context), project }, log });
  return locate(report).findings.map(published);
};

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
