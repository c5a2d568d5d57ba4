import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot, REFERENCE_REQUESTS } from '../../scripts/paths';
import { Analysis } from '../../server/src/analysis/analysis';
import { fixesFor } from '../../server/src/analysis/fixes';
import type { Environment } from '../../server/src/context/context';
import { declare } from '../../server/src/context/directive';
import { applyEdits } from '../../server/src/xml/text';

export const CLOCK = Date.parse('2027-01-15T12:00:00Z');
export const DEVICE = '00-AA-10-20-30-40-50-60';
export const USER = '70-B3-D5-AA-00-00-00-01';

/** A folder with the published `schemas` and DCC's signed `messages`. Tests that need it are pending without it. */
export const PUBLISHED = process.env.DUIS_PUBLISHED;
export function itWithPublished(title: string, test: () => unknown) {
  if (PUBLISHED) return it(title, test);
  console.log(`Skipped, as DUIS_PUBLISHED is not set: ${title}`);
  return it.skip(title);
}

/** DUIS_EFFORT multiplies the size of every seeded test, and DUIS_SEED varies them. */
export const seeded = (runs: number) => ({
  seed: Number(process.env.DUIS_SEED ?? 192),
  numRuns: runs * Number(process.env.DUIS_EFFORT ?? 1),
});

export function analyse(text: string, environment: Partial<Environment> = {}) {
  return new Analysis(text, { clock: CLOCK, ...environment }, (_, error) => {
    throw error;
  });
}

export const labels = ({ findings }: Analysis) => findings.map(({ code, severity }) => `${code}:${severity}`);
export const codes = (text: string, environment?: Partial<Environment>) => labels(analyse(text, environment));
export const errorsIn = (analysis: Analysis) => labels(analysis).filter((label) => label.endsWith(':error'));

export const readExample = (name: string) => readFileSync(fromRoot('examples', `${name}.xml`), 'utf8');

export function filesIn(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => /\.xml$/i.test(name));
  return names.sort().map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
}

export const REFERENCES = filesIn(REFERENCE_REQUESTS);
export const CASES = filesIn(fromRoot('test/cases'));
export const EXAMPLES = filesIn(fromRoot('examples'));

/** Each change replaces every occurrence, and must find one. `…` stands for any text. */
export function changed(text: string, ...changes: (readonly [string, string])[]) {
  return changes.reduce((result, [from, to]) => {
    const pattern = new RegExp(from.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '[^]*?'), 'g');
    assert.match(result, pattern);
    return result.replace(pattern, () => to);
  }, text);
}

/** Sets keys in the duis comment, as in "role=OU generation=". No value removes the key. */
export function withContext(text: string, context: string) {
  const { document, directive } = analyse(text);
  const entries = context.split(' ').map((entry) => [entry.split('=')[0], entry.split('=')[1] || null]);
  return applyEdits(text, declare(document, directive, Object.fromEntries(entries)));
}

export const SCHEDULE = readExample('create-schedule');
export const schedule = (...changes: (readonly [string, string])[]) => changed(SCHEDULE, ...changes);

/** Asserts that the text gives exactly one finding, on the text between « and ». */
export function assertOnly(marked: string, label: string, message: RegExp) {
  const text = marked.replace(/[«»]/g, '');
  const analysis = analyse(text);
  assert.deepEqual(labels(analysis), [label]);
  const { span, message: actual } = analysis.findings[0];
  assert.deepEqual(span, { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 });
  assert.match(actual, message);
  return analysis;
}

export function fixed(analysis: Analysis, title: RegExp) {
  const fixes = analysis.findings.flatMap((finding) => fixesFor(analysis, finding));
  const fix = fixes.find((one) => title.test(one.title));
  assert.ok(fix, `${title} is not among: ${fixes.map((one) => one.title).join('; ')}`);
  return analysis.after(fix.edits);
}

/** Splits text at its "|". */
export function atCursor(marked: string, environment?: Partial<Environment>) {
  assert.ok(marked.includes('|'));
  return [analyse(marked.replace('|', ''), environment), marked.indexOf('|')] as const;
}

/** What an editor inserts if each tab stop is left as it is. */
export function expandSnippet(snippet: string) {
  return snippet.replace(/\$\{\d+\|([^,|]*)[^|]*\|\}|\$\{\d+:([^}]*)\}/g, (_, choice, text) => choice ?? text);
}
