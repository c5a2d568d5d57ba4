// What stands between a schedule and its runs.
import { CODES } from '../../rules';
import type { Analysis } from '../../rules/analysis';
import type { Finding } from '../../rules/machinery/rule';

export interface ScheduleErrors {
  readonly headline: string;
  /** None of the runs would happen. */
  readonly isRejected: boolean;
  readonly errors: readonly Pick<Finding, 'code' | 'message'>[];
}

/** Undefined when the message has no error. */
export function scheduleErrors({ findings, request }: Analysis): ScheduleErrors | undefined {
  // A fixture's expected error is shown as a hint, but the DCC rejects it all the same.
  const errors = findings.filter(
    ({ code, severity, expected }) => (expected ? CODES.get(code)?.severity : severity) === 'error',
  );
  if (errors.length === 0) return undefined;
  const isRejected = request !== undefined && errors.some(({ code }) => CODES.get(code)?.grade === 'stated');
  return {
    headline: isRejected
      ? 'The DCC would reject this request, so the schedule would not run.'
      : `This message has ${errors.length === 1 ? 'an error' : 'errors'}, so what is shown may be wrong.`,
    isRejected,
    errors: errors.map(({ code, message }) => ({ code, message })),
  };
}
