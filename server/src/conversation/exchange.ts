// A request with everything that answers it, and what came of it.
import { dccAlert } from '../spec/codes/dcc-alerts';
import { reachesDevice } from '../spec/codes/response-shapes';
import { modesOf } from '../spec/services/modes';
import type { Entry, EntryKind } from './entry';
import type { Outcome } from './outcomes';

/** One request as it was sent. A Transform request and its Signed Pre-Command are two. */
export interface Step {
  /** More than one if it was logged twice. */
  readonly copies: Entry[];
  readonly answers: Entry[];
}

export interface Verdict {
  readonly outcome: Outcome;
  /** The message that decided it. */
  readonly decider?: Entry;
}

/** What the DCC sends back in the same call. */
const REPLIES: readonly EntryKind[] = ['acknowledgement', 'rejection', 'data', 'pre-command', 'local-command'];
const FAILURES = ['N25', 'N26', 'N55', '8F67'];
const FAILURE_BODIES = ['CommandFailure', 'FirmwareDistributionFailure'];

export function isReply({ kind }: Entry): boolean {
  return REPLIES.includes(kind);
}

export function isFailure({ alertCode = '' }: Entry): boolean {
  return FAILURES.includes(alertCode) || FAILURE_BODIES.includes(dccAlert(alertCode)?.body ?? '');
}

export class Exchange {
  /** Empty for a response or an alert that has no request. */
  readonly steps: Step[] = [];
  /** What does not bear on its outcome: a schedule's runs and alerts, or the one message that is unsolicited. */
  readonly others: Entry[] = [];
  /** A different request with its RequestID, which was open when it came. */
  duplicateOf: Exchange | undefined;

  get request(): Entry | undefined {
    return this.steps[0]?.copies[0];
  }

  get entries(): Entry[] {
    return [...this.steps.flatMap(({ copies, answers }) => [...copies, ...answers]), ...this.others];
  }

  get verdict(): Verdict {
    const step = this.steps.at(-1);
    if (!step) return { outcome: 'unsolicited', decider: this.others[0] };
    let verdict: Verdict = { outcome: 'unanswered' };
    const seen = new Set<string | undefined>();
    for (const answer of step.answers) {
      if (answer.fingerprint !== undefined && seen.has(answer.fingerprint)) continue;
      seen.add(answer.fingerprint);
      const outcome = outcomeAfter(step.copies[0]!, verdict, answer);
      if (outcome) verdict = { outcome, decider: answer };
    }
    return verdict;
  }

  get isOpen(): boolean {
    const { outcome } = this.verdict;
    return outcome === 'unanswered' || outcome === 'acknowledged';
  }
}

/** Undefined if the answer changes nothing. */
function outcomeAfter(request: Entry, { outcome, decider }: Verdict, answer: Entry): Outcome | undefined {
  const isSettled = outcome === 'answered' && decider?.kind !== 'acknowledgement' && decider?.kind !== 'local-command';
  if (isFailure(answer)) return outcome === 'failed' ? undefined : 'failed';
  switch (answer.kind) {
    case 'acknowledgement':
      // It may be logged after the device's response, by a slower thread.
      return outcome !== 'unanswered' && decider?.responseCode !== 'E55' ? undefined : afterAcknowledgement(request);
    case 'rejection':
      // E55 refuses only a second sending.
      return outcome === 'unanswered' || (outcome === 'acknowledged' && answer.responseCode !== 'E55')
        ? 'rejected'
        : undefined;
    case 'dcc-alert':
      return answer.alertCode === 'N56' && request.delivery?.commandVariant === 2 && !isSettled
        ? 'answered'
        : undefined;
    default:
      return isSettled ? undefined : 'answered';
  }
}

function afterAcknowledgement({ service, delivery }: Entry): Outcome {
  const isCancelled = service && modesOf(service, undefined, delivery).every((mode) => mode === 'cancellation');
  return service && (!reachesDevice(service) || isCancelled) ? 'answered' : 'acknowledged';
}

/** The DCC took the request, whatever became of it later. */
export function wasAccepted({ answers }: Step): boolean {
  const replies = answers.filter(isReply);
  return replies.length > 0
    ? replies.some(({ kind }) => kind !== 'rejection')
    : answers.some(({ kind }) => kind === 'device-response');
}
