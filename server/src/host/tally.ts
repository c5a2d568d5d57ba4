// How a check of many files is summed up, on the command line and in the editor.
import { count } from '../base/wording';
import type { Finding } from '../rules/machinery/rule';

export type CountedFinding = Pick<Finding, 'code' | 'severity' | 'expected'>;

export interface Tally {
  readonly errors: number;
  readonly warnings: number;
  readonly notes: number;
  readonly expected: number;
  /** Files that hold a placeholder. */
  readonly unfilled: number;
}

export interface Extent {
  readonly checked: number;
  readonly skipped: number;
  /** Messages that were checked inside other files. */
  readonly embedded?: number;
  /** Left out unless fixes were asked for. */
  readonly fixed?: number;
  /** What `--fix` would mend. */
  readonly fixable?: number;
  readonly mostWarnings?: number;
}

export function tallyOf(reports: readonly { readonly findings: readonly CountedFinding[] }[]): Tally {
  const findings = reports.flatMap((report) => report.findings);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  const expected = findings.filter((finding) => finding.expected).length;
  const unfilled = reports.filter((report) => report.findings.some(({ code }) => code === 'placeholder')).length;
  return { errors, warnings, notes: findings.length - errors - warnings - expected, expected, unfilled };
}

export function summaryOf(
  { errors, warnings, notes, expected, unfilled }: Tally,
  { checked, skipped, embedded = 0, fixed, fixable = 0, mostWarnings = Infinity }: Extent,
): string {
  const parts = [
    count(errors, 'error'),
    count(warnings, 'warning') + (warnings > mostWarnings ? ` (more than --max-warnings ${mostWarnings})` : ''),
    notes > 0 && count(notes, 'note'),
    expected > 0 && `${expected} expected`,
    fixed !== undefined && `${fixed} fixed`,
    fixable > 0 && `${fixable} fixable with --fix`,
    unfilled > 0 && `${count(unfilled, 'file')} with a placeholder still to fill in`,
    embedded > 0 && `${count(embedded, 'embedded message')}`,
    skipped > 0 && `${count(skipped, 'file')} skipped as not DUIS`,
  ];
  return `${count(checked, 'file')} checked: ${parts.filter(Boolean).join(', ')}.`;
}
