import { printable } from '../../base/wording';
import type { LocatedFinding, LocatedReport } from '../../host/located';
import { escapeXml } from '../../xml/characters';
import { STANDARD_DECLARATION } from '../../xml/markup';
import { headline } from './text';

const isError = ({ severity }: LocatedFinding): boolean => severity === 'error';
const escaped = (text: string): string => escapeXml(printable(text));

/** One test case for each file. It fails if the file has an error. */
export function toJunit(reports: readonly LocatedReport[]): string {
  const totals = `name="duis check" tests="${reports.length}" failures="${reports.filter(({ findings }) => findings.some(isError)).length}"`;
  const lines = [
    `<testsuites ${totals}>`,
    `  <testsuite ${totals} errors="0">`,
    ...reports.map(testCase),
    '  </testsuite>',
    '</testsuites>',
  ];
  return [STANDARD_DECLARATION, ...lines, ''].join('\n');
}

function testCase({ path, findings, notFixed }: LocatedReport): string {
  const listed = (some: readonly LocatedFinding[]): string =>
    some.map((finding) => escaped(headline(path, finding))).join('\n');
  const errors = findings.filter(isError);
  const others = findings.filter((finding) => !isError(finding));
  const failure = errors[0]
    ? `<failure type="${errors[0].code}" message="${escaped(errors[0].message)}">${listed(errors)}</failure>`
    : '';
  const output = others[0] ? `<system-out>${listed(others)}</system-out>` : '';
  const reason = notFixed ? `<system-err>${escaped(notFixed)}</system-err>` : '';
  return `    <testcase classname="duis" name="${escaped(path)}">${failure}${output}${reason}</testcase>`;
}
