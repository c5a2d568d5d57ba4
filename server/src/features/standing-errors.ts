// The errors that stand between a message and what a panel shows of it.
import { CODES } from '../rules';
import type { Analysis } from '../rules/analysis';
import type { Finding } from '../rules/machinery/rule';

export interface StandingErrors {
  readonly headline: string;
  /** None of what is shown would happen. */
  readonly isRejected: boolean;
  readonly errors: readonly Pick<Finding, 'code' | 'message'>[];
}

/** Undefined when the message has no error. */
export function standingErrors({ findings, request }: Analysis, ifRejected: string): StandingErrors | undefined {
  // A fixture's expected error is shown as a hint, but the DCC rejects it all the same.
  const errors = findings.filter(
    ({ code, severity, expected }) => (expected ? CODES.get(code)?.severity : severity) === 'error',
  );
  if (errors.length === 0) return undefined;
  const isRejected = request !== undefined && errors.some(({ code }) => CODES.get(code)?.grade === 'stated');
  return {
    headline: isRejected
      ? `The DCC would reject this request, so ${ifRejected}.`
      : `This message has ${errors.length === 1 ? 'an error' : 'errors'}, so what is shown may be wrong.`,
    isRejected,
    errors: errors.map(({ code, message }) => ({ code, message })),
  };
}
