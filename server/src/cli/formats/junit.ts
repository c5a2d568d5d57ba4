import { printable } from '../../base/wording';
import { escapeXml, STANDARD_DECLARATION } from '../../features';
import type { LocatedFinding, LocatedReport } from '../../workspace/located';
import type { CheckResult } from './check-result';
import { headline } from './text';

const isError = ({ severity }: LocatedFinding): boolean => severity === 'error';
const escaped = (text: string): string => escapeXml(printable(text));

/** One test case for each file, which fails if the file has an error, and one in error for each path that failed. */
export function toJunit({ reports, failures }: CheckResult): string {
  const failing = reports.filter(({ findings }) => findings.some(isError)).length;
  const totals = `name="duis check" tests="${reports.length + failures.length}" failures="${failing}" errors="${failures.length}"`;
  const lines = [
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...reports.map(testCase),
    ...failures
      .map(escaped)
      .map((why) => `    <testcase classname="duis" name="${why}"><error message="${why}"/></testcase>`),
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
