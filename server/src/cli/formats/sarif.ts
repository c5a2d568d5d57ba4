import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import type { Severity } from '../../context/config';
import { CODES } from '../../rules';
import type { LocatedReport, Region } from './located';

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
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split(sep).map(encodeURIComponent).join('/');
  return { artifactLocation: { uri }, region: { startLine: line, startColumn: column, endLine, endColumn } };
}

export function toSarif(reports: readonly LocatedReport[]): string {
  const codes = [...new Set(reports.flatMap(({ findings }) => findings.map(({ code }) => code)))];
  const rules = codes.map((id) => {
    const { trigger, severity, grade } = CODES.get(id)!;
    const shortDescription = plainText(trigger.replaceAll('`', ''));
    return { id, shortDescription, defaultConfiguration: { level: LEVELS[severity] }, properties: { evidence: grade } };
  });
  const results = reports.flatMap(({ path, findings }) =>
    findings.map((finding) => ({
      ruleId: finding.code,
      ruleIndex: codes.indexOf(finding.code),
      level: LEVELS[finding.severity],
      message: plainText(finding.message),
      locations: [{ physicalLocation: physicalLocation(path, finding) }],
      relatedLocations: finding.related.map((one, id) => ({
        id,
        message: plainText(one.message),
        physicalLocation: physicalLocation(one.path, one),
      })),
      suppressions: finding.expected ? [{ kind: 'inSource', justification: 'The duis comment expects it.' }] : [],
    })),
  );
  const toolExecutionNotifications = reports.flatMap(({ notFixed }) =>
    notFixed ? [{ level: 'note', message: plainText(notFixed) }] : [],
  );
  const invocations =
    toolExecutionNotifications.length > 0 ? [{ executionSuccessful: true, toolExecutionNotifications }] : undefined;
  const run = {
    tool: { driver: { name: 'duis', version, rules } },
    invocations,
    columnKind: 'utf16CodeUnits',
    results,
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
}
