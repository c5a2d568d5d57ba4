// One request as it was sent, and what came of it. A Transform request and its Signed Pre-Command are two steps.
import { dccAlert } from '../spec/codes/dcc-alerts';
import { reachesDevice } from '../spec/codes/response-shapes';
import { modesOf } from '../spec/services/modes';
import type { Entry, EntryKind } from './entry';
import type { Outcome } from './outcomes';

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

function isFailure({ alertCode }: Entry): boolean {
  return (
    alertCode !== undefined &&
    (FAILURES.includes(alertCode) || FAILURE_BODIES.includes(dccAlert(alertCode)?.body ?? ''))
  );
}

export class Step {
  /** More than one if it was logged twice. */
  readonly copies: Entry[];
  readonly answers: Entry[] = [];
  verdict: Verdict = { outcome: 'unanswered' };
  /** The first answer that came in the same call. */
  reply: Entry | undefined;
  /** The DCC took the request, whatever became of it later. */
  isAccepted = false;
  private fingerprints: Set<string | undefined> | undefined;

  constructor(readonly request: Entry) {
    this.copies = [request];
  }

  /** The rejection or the alert that ended it. */
  get refusal(): Entry | undefined {
    const { outcome, decider } = this.verdict;
    return outcome === 'rejected' || outcome === 'failed' ? decider : undefined;
  }

  hasCopyOf({ fingerprint }: Entry): boolean {
    return fingerprint !== undefined && this.fingerprints?.has(fingerprint) === true;
  }

  add(answer: Entry): void {
    const outcome = this.hasCopyOf(answer) ? undefined : outcomeAfter(this.request, this.verdict, answer);
    if (outcome) this.verdict = { outcome, decider: answer };
    if (isReply(answer)) this.reply ??= answer;
    this.isAccepted ||= answer.kind === 'device-response' || (isReply(answer) && answer.kind !== 'rejection');
    this.answers.push(answer);
    (this.fingerprints ??= new Set()).add(answer.fingerprint);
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
