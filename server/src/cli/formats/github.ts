import { printable } from '../../base/wording';
import type { Severity } from '../../features';
import type { CheckResult } from './check-result';
import { repositoryPaths } from './repository';

const LEVELS: Readonly<Record<Severity, string>> = {
  error: 'error',
  warning: 'warning',
  information: 'notice',
  hint: 'notice',
};

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** A fixture's expected finding gets no annotation: there is nothing to review. */
export function toGithub({ reports, failures }: CheckResult): string {
  const fromRoot = repositoryPaths();
  return reports
    .flatMap(({ path, findings, notFixed }) => [
      ...findings
        .filter(({ expected }) => !expected)
        .map(({ severity, code, message, line, column, endLine, endColumn }) => {
          const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
          const place = `file=${escapeProperty(fromRoot(path))},line=${line},endLine=${endLine}${columns}`;
          return `::${LEVELS[severity]} ${place},title=${code}::${escapeMessage(message)}\n`;
        }),
      ...(notFixed
        ? [`::notice file=${escapeProperty(fromRoot(path))},title=Not fixed::${escapeMessage(notFixed)}\n`]
        : []),
    ])
    .concat(failures.map((failure) => `::error title=Path failed::${escapeMessage(printable(failure))}\n`))
    .join('');
}
