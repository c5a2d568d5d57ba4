import type { Entry } from './entry';
import type { Step, Verdict } from './step';

/** A request with everything that answers it. */
export class Exchange {
  /** Empty for a response or an alert that has no request. */
  readonly steps: Step[] = [];
  /** What does not bear on its outcome: a schedule's runs and alerts, or the one message that is unsolicited. */
  readonly others: Entry[] = [];
  /** A different request with its RequestID, which was open when it came. */
  duplicateOf: Exchange | undefined;

  get request(): Entry | undefined {
    return this.steps[0]?.request;
  }

  get entries(): Entry[] {
    return [...this.steps.flatMap(({ copies, answers }) => [...copies, ...answers]), ...this.others];
  }

  get verdict(): Verdict {
    return this.steps.at(-1)?.verdict ?? { outcome: 'unsolicited', decider: this.others[0] };
  }

  get isOpen(): boolean {
    const { outcome } = this.verdict;
    return outcome === 'unanswered' || outcome === 'acknowledged';
  }
}
