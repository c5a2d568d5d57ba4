// How a check of many files is summed up, on the command line and in the editor.
import { count } from '../base/wording';
import type { Finding } from '../linter/rule';

export type CountedFinding = Pick<Finding, 'code' | 'severity' | 'expected'>;

interface Tally {
  readonly errors: number;
  readonly warnings: number;
  readonly notes: number;
  readonly expected: number;
  /** Files that hold a placeholder. */
  readonly unfilled: number;
  /** Messages that were found, but not checked. */
  readonly unchecked: number;
}

interface Extent {
  readonly checked: number;
  readonly skipped: number;
  /** Files that are too large to read, or compressed. */
  readonly unread?: number;
  /** Paths that could not be read or written. */
  readonly failed?: number;
  /** Messages that were checked inside other files. */
  readonly embedded?: number;
  /** Left out unless fixes were asked for. */
  readonly fixed?: number;
  /** What `--fix` would mend. */
  readonly fixable?: number;
  readonly maxWarnings?: number;
}

interface CountedReport {
  readonly findings: readonly CountedFinding[];
  readonly unchecked?: number;
}

export function tallyOf(reports: readonly CountedReport[]): Tally {
  const findings = reports.flatMap((report) => report.findings);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  const expected = findings.filter((finding) => finding.expected).length;
  const unfilled = reports.filter((report) => report.findings.some(({ code }) => code === 'placeholder')).length;
  const unchecked = reports.reduce((sum, report) => sum + (report.unchecked ?? countUnchecked(report.findings)), 0);
  return { errors, warnings, notes: findings.length - errors - warnings - expected, expected, unfilled, unchecked };
}

function countUnchecked(findings: readonly CountedFinding[]): number {
  return findings.filter(({ code }) => code === 'not-checked').length;
}

export function summaryOf(
  { errors, warnings, notes, expected, unfilled, unchecked }: Tally,
  { checked, skipped, unread = 0, failed = 0, embedded = 0, fixed, fixable = 0, maxWarnings = Infinity }: Extent,
): string {
  const parts = [
    count(errors, 'error'),
    count(warnings, 'warning') + (warnings > maxWarnings ? ` (more than --max-warnings ${maxWarnings})` : ''),
    notes > 0 && count(notes, 'note'),
    expected > 0 && `${expected} expected`,
    fixed !== undefined && `${fixed} fixed`,
    fixable > 0 && `${fixable} fixable with --fix`,
    unfilled > 0 && `${count(unfilled, 'file')} with a placeholder still to fill in`,
    embedded > 0 && `${count(embedded, 'embedded message')}`,
    unchecked > 0 && `${count(unchecked, 'message')} not checked`,
    unread > 0 && `${count(unread, 'file')} not checked`,
    failed > 0 && `${count(failed, 'path')} failed`,
    skipped > 0 && `${count(skipped, 'file')} skipped as not DUIS`,
  ];
  return `${count(checked, 'file')} checked: ${parts.filter(Boolean).join(', ')}.`;
}
