// What each faulty example of each rule says, and the text that it marks. A change to either shows in a diff of this file.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shorten } from '../../server/src/base/wording';
import { CONFIG_NAME } from '../../server/src/context/config';
import { buildExample } from '../../server/src/features/fixtures/build-example';
import type { Example } from '../../server/src/linter/example';
import type { Finding, Rule } from '../../server/src/linter/rule';
import { CODES } from '../../server/src/rules';
import { decodeMessage, reportOn, type FileReport } from '../../server/src/workspace/file-report';
import { Projects } from '../../server/src/workspace/projects';
import { fromRoot } from '../paths';

export const EXAMPLE_CLOCK = Date.UTC(2027, 0, 15, 12);

export const readExample = (name: string): string => readFileSync(fromRoot('examples', `${name}.xml`), 'utf8');

/** As `duis check` would give them, on the message and on any config. */
export function findingsOfExample(rule: Rule, example: Example): (Finding & { marked: string })[] {
  const text = buildExample(rule, example, EXAMPLE_CLOCK, readExample);
  const projects = new Projects();
  const check = (folder?: string): FileReport[] => {
    const environment = { clock: EXAMPLE_CLOCK, project: folder === undefined ? undefined : projects.nearest(folder) };
    const log = (_: string, error: unknown): never => {
      throw error;
    };
    const name = example.fileName ?? 'message.xml';
    return [reportOn(name, decodeMessage(name, Buffer.from(text)), { environment, log }), ...projects.reports()];
  };
  const reports =
    example.config === undefined ? check() : inFolder({ 'message.xml': text, [CONFIG_NAME]: example.config }, check);
  return reports.flatMap((report) =>
    report.findings.map((finding) => ({ ...finding, marked: report.text.slice(finding.span.start, finding.span.end) })),
  );
}

function inFolder<T>(files: Readonly<Record<string, string>>, work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'duis-example-'));
  const certificates = readFileSync(fromRoot('examples/signing/signers.pem'), 'utf8');
  try {
    for (const [name, text] of Object.entries({ ...files, 'signers.pem': certificates }))
      writeFileSync(join(folder, name), text);
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function pinnedLine(rule: Rule, index: number, findings = findingsOfExample(rule, rule.faulty[index]!)): string {
  const finding = findings.find(({ code }) => code === rule.code);
  return `${rule.code} ${index + 1} «${shorten(finding?.marked ?? '', 120)}» ${finding?.message}`;
}

export function pinnedFindings(): string {
  return [...CODES.values()].flatMap((rule) => rule.faulty.map((_, index) => `${pinnedLine(rule, index)}\n`)).join('');
}
