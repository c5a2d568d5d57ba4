import type { LocatedReport } from '../../workspace/located';

export interface CheckResult {
  readonly reports: readonly LocatedReport[];
  /** A sentence for each path that could not be read or written. */
  readonly failures: readonly string[];
}
