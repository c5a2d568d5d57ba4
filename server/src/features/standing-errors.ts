// The errors that stand between a message and what a panel shows of it.
import type { Analysis } from '../analysis/analysis';
import { list } from '../base/wording';
import { isDccCode, type Finding } from '../linter/rule';
import { CODES } from '../rules';

export interface StandingErrors {
  readonly headline: string;
  /** None of what is shown would happen. */
  readonly isRejected: boolean;
  readonly errors: readonly Pick<Finding, 'code' | 'message'>[];
}

/** A fixture's expected error is shown as a hint, but the DCC rejects it all the same. */
function errorsIn({ findings }: Analysis): Finding[] {
  return findings.filter(
    ({ code, severity, expected }) => (expected ? CODES.get(code)?.severity : severity) === 'error',
  );
}

/** The codes for which the DCC would reject a request, each once. */
export function rejectionsOf(analysis: Analysis): string[] {
  const stated = analysis.request ? errorsIn(analysis).filter(({ code }) => CODES.get(code)?.grade === 'stated') : [];
  return [...new Set(stated.map(({ code }) => code))];
}

/** "Rejected with E050107". Undefined unless it would be. */
export function describeRejection(codes: readonly string[]): string | undefined {
  const invalid = codes.filter((code) => !isDccCode(code));
  if (invalid.length > 0) return `Rejected as invalid (${list(invalid, 'and')})`;
  return codes.length > 0 ? `Rejected with ${list(codes)}` : undefined;
}

/** Undefined when the message has no error. */
export function standingErrors(analysis: Analysis, ifRejected: string): StandingErrors | undefined {
  const errors = errorsIn(analysis);
  if (errors.length === 0) return undefined;
  const isRejected = rejectionsOf(analysis).length > 0;
  return {
    headline: isRejected
      ? `The DCC would reject this request, so ${ifRejected}.`
      : `This message has ${errors.length === 1 ? 'an error' : 'errors'}, so what is shown may be wrong.`,
    isRejected,
    errors: errors.map(({ code, message }) => ({ code, message })),
  };
}
