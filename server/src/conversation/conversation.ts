// The messages of one or more logs, paired into exchanges, with what each message's surroundings tell of it.
import { MINUTE, SECOND } from '../base/time';
import { thousands } from '../base/wording';
import type { History } from '../context/history';
import { LIMITS } from '../xml/limits';
import type { Entry } from './entry';
import type { Exchange } from './exchange';
import { Inventories } from './inventories';
import { pair } from './pairing';
import { sequenceFacts, type SequenceFacts } from './sequences';
import { isReply, type Step } from './step';
import { inOrder, loggedTimes, type LoggedTime } from './times';

export const TOO_MANY_EXCHANGES = `There are more than ${thousands(LIMITS.exchanges)} exchanges or ${thousands(LIMITS.loggedMessages)} messages, the most that are read at once. Give fewer files, or split the log.`;

const BEFORE_THE_DCC = Date.UTC(2013, 0, 1);

interface Timing {
  readonly sentAt?: number;
  /** From the request to the message that decided its outcome. */
  readonly seconds?: number;
}

interface Position {
  readonly index: number;
  /** The last ResponseDateTime or timestamp before it, and the first after it. */
  readonly neighbours: number[];
  exchange?: Exchange;
  /** For a request. */
  step?: Step;
}

export class Conversation {
  readonly entries: readonly Entry[];
  readonly exchanges: readonly Exchange[];
  private readonly times: ReadonlyMap<Entry, LoggedTime>;
  private readonly positions = new Map<Entry, Position>();
  private readonly inventories = new Inventories();
  private readonly sequences: ReadonlyMap<Exchange, SequenceFacts>;

  /** Each file's entries are in its own order. */
  constructor(
    files: readonly (readonly Entry[])[],
    private readonly clock: number,
  ) {
    this.times = new Map(files.flatMap((entries) => loggedTimes(entries, clock)));
    this.entries = inOrder(files, (entry) => this.timeOf(entry));
    this.exchanges = pair(this.entries, (entry) => this.timeOf(entry));
    this.sequences = sequenceFacts(this.exchanges, this.entries);
    for (const [index, entry] of this.entries.entries()) {
      this.positions.set(entry, { index, neighbours: [] });
      this.inventories.add(entry, index, this.timeOf(entry));
    }
    for (const exchange of this.exchanges) {
      for (const entry of exchange.entries) this.positions.get(entry)!.exchange = exchange;
      for (const step of exchange.steps) for (const copy of step.copies) this.positions.get(copy)!.step = step;
    }
    for (const entries of files.flatMap((own) => [own, own.toReversed()])) this.noteNeighbours(entries);
  }

  exchangeOf(entry: Entry): Exchange | undefined {
    return this.positions.get(entry)?.exchange;
  }

  /** In the order of time. */
  entriesOf({ entries }: Exchange): Entry[] {
    return entries.sort((a, b) => this.positions.get(a)!.index - this.positions.get(b)!.index);
  }

  historyOf(entry: Entry): History {
    const { index, exchange, step, neighbours } = this.positions.get(entry)!;
    const { respondedAt } = (step ? answerThatDates(step) : entry) ?? {};
    const times =
      this.times.get(entry)?.readings ??
      (respondedAt === undefined ? this.timesAround(entry, neighbours) : [respondedAt]);
    // An inventory is not judged by an older one.
    const recordOf: History['recordOf'] = (device) =>
      entry.inventory ? undefined : this.inventories.recordBefore(device, index, times[0]);
    if (!exchange || !step) return { times, recordOf };

    const { refusal, isAccepted } = step;
    // Only the first copy is warned of, so that one fault gives one finding.
    const isFirstCopy = step.request === entry;
    return {
      times,
      recordOf,
      isAccepted,
      refusal: refusal?.responseCode === undefined ? undefined : { code: refusal.responseCode, place: refusal.place },
      duplicate: entry === exchange.request ? exchange.duplicateOf?.request!.place : undefined,
      ...(isFirstCopy && step === exchange.steps.at(-1) && this.sequences.get(exchange)),
    };
  }

  timingOf(exchange: Exchange): Timing {
    const { request, verdict } = exchange;
    const entries = this.entriesOf(exchange);
    const at = (entry: Entry): number | undefined => this.timeOf(entry);
    const first = request && at(request) !== undefined ? request : entries.find((entry) => at(entry) !== undefined);
    const { decider } = verdict;
    // A reply comes within the call, so it can stand for a request that has no time of its own.
    const isMeasured = request && first && decider && first !== decider && (first === request || isReply(first));
    const elapsed = isMeasured ? (at(decider) ?? NaN) - at(first)! : NaN;
    return { sentAt: first && at(first), seconds: elapsed >= 0 ? elapsed / SECOND : undefined };
  }

  private timeOf(entry: Entry): number | undefined {
    return this.times.get(entry)?.likeliest ?? entry.respondedAt;
  }

  /** A request whose timestamp gives no date was sent at some time that we do not know. */
  private timesAround({ timestamp, dueAt }: Entry, neighbours: readonly number[]): number[] {
    if (neighbours.length > 0 || !timestamp) return [...new Set(neighbours)];
    return [this.clock, BEFORE_THE_DCC, ...(dueAt !== undefined && dueAt < this.clock ? [dueAt - MINUTE] : [])];
  }

  private noteNeighbours(entries: readonly Entry[]): void {
    let latest: number | undefined;
    for (const entry of entries) {
      const own = this.timeOf(entry);
      if (own === undefined && latest !== undefined) this.positions.get(entry)!.neighbours.push(latest);
      latest = own ?? latest;
    }
  }
}

/** A later answer says little of when a future-dated request was sent. */
function answerThatDates({ request, reply, answers }: Step): Entry | undefined {
  return reply ?? (request.delivery?.timing === 'on-demand' ? answers[0] : undefined);
}
