import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import { citationOf, CODES, type Severity } from '../../features';
import type { Region } from '../../workspace/located';
import type { CheckResult } from './check-result';
import { repositoryPaths } from './repository';

const LEVELS: Readonly<Record<Severity, string>> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

/** In SARIF, square brackets make a link and braces a placeholder. */
function plainText(text: string): { text: string } {
  return { text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

function physicalLocation(path: string, { line, column, endLine, endColumn }: Region): object {
  const uri = isAbsolute(path)
    ? pathToFileURL(path).href
    : path.replaceAll(sep, '/').split('/').map(encodeURIComponent).join('/');
  return { artifactLocation: { uri }, region: { startLine: line, startColumn: column, endLine, endColumn } };
}

function describeRule(id: string): object {
  const { description, severity, grade, clause } = CODES.get(id)!;
  const evidence = `Evidence: ${grade}${clause ? ` (${citationOf(clause)})` : ''}.`;
  const words = description.replaceAll('`', '');
  return {
    id,
    shortDescription: plainText(words.replace(/(?<=\.) [A-Z].*/, '')),
    fullDescription: plainText(words),
    help: plainText(`${words} ${evidence} Run "duis explain ${id}" for more.`),
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { evidence: grade },
  };
}

/** A fixture's expected finding is left out: GitHub ignores `suppressions`, and would open an alert for it. */
export function toSarif({ reports: all, failures }: CheckResult): string {
  const fromRoot = repositoryPaths();
  const reports = all.map((report) => ({ ...report, findings: report.findings.filter(({ expected }) => !expected) }));
  const codes = [...new Set(reports.flatMap(({ findings }) => findings.map(({ code }) => code)))];
  const rules = codes.map(describeRule);
  const results = reports.flatMap(({ path, findings }) =>
    findings.map((finding) => ({
      ruleId: finding.code,
      ruleIndex: codes.indexOf(finding.code),
      level: LEVELS[finding.severity],
      message: plainText(finding.message),
      locations: [{ physicalLocation: physicalLocation(fromRoot(path), finding) }],
      relatedLocations: finding.related.map((one, id) => ({
        id,
        message: plainText(one.message),
        physicalLocation: physicalLocation(fromRoot(one.path), one),
      })),
    })),
  );
  const toolExecutionNotifications = [
    ...failures.map((failure) => ({ level: 'error', message: plainText(failure) })),
    ...reports.flatMap(({ notFixed }) => (notFixed ? [{ level: 'note', message: plainText(notFixed) }] : [])),
  ];
  const invocations = [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }];
  const run = {
    tool: { driver: { name: 'duis', version, rules } },
    invocations,
    columnKind: 'utf16CodeUnits',
    results,
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
}
