// Which request each response and alert belongs to.
import { append } from '../base/collections';
import { HOUR, MINUTE } from '../base/time';
import { SIGNED_VARIANTS, TRANSFORM } from '../spec/services/command-variants';
import type { Entry } from './entry';
import { Exchange } from './exchange';
import { isReply, Step } from './step';

/** A test rig may give every request one ID. An answer is for one of the latest. */
const MAX_CANDIDATES = 50;
/** A request that has had no reply for this long is not waiting for one. */
const LONGEST_CALL = MINUTE;
/** How far an answer may seem to precede its request, when one clock is on UK time. */
const MAX_SKEW = HOUR + 10 * MINUTE;

type TimeOf = (entry: Entry) => number | undefined;

/** In the order of their first messages. The entries are in the order of time. */
export function pair(entries: readonly Entry[], timeOf: TimeOf): Exchange[] {
  const pairing = new Pairing(timeOf);
  for (const entry of entries) {
    if (entry.kind === 'request') pairing.addRequest(entry);
    else if (entry.kind !== 'unreadable') pairing.addAnswer(entry);
  }
  return pairing.finish();
}

const lastStep = ({ steps }: Exchange): Step => steps.at(-1)!;

/** A copy that is masked or cut off cannot be shown to differ. */
function isCopy(a: Entry, b: Entry): boolean {
  if (a.fingerprint !== undefined && b.fingerprint !== undefined) return a.fingerprint === b.fingerprint;
  const variants = [a, b].map(({ delivery }) => delivery?.commandVariant);
  return (
    (!a.service || !b.service || a.service === b.service) &&
    (variants[0] ?? variants[1]) === (variants[1] ?? variants[0])
  );
}

function signs(signed: Entry, { steps, request }: Exchange): boolean {
  return (
    steps.length === 1 &&
    request!.service === signed.service &&
    request!.delivery?.commandVariant === TRANSFORM &&
    SIGNED_VARIANTS.includes(signed.delivery?.commandVariant ?? 0)
  );
}

class Pairing {
  private readonly exchanges = new Set<Exchange>();
  private readonly byId = new Map<string, Exchange[]>();
  /** Answers that came before any request with their ID. Clocks differ, and so do the speeds of threads. */
  private readonly early = new Map<string, Exchange[]>();
  private readonly bySchedule = new Map<string, Exchange[]>();
  /** A request that is seen again after its answer. It counts as sent again only if it gets an answer of its own. */
  private readonly repeats = new Map<Exchange, Step>();

  constructor(private readonly timeOf: TimeOf) {}

  addRequest(request: Entry): void {
    const { requestId: id = '' } = request;
    const earlier = this.candidatesFor(id);
    const original = earlier.flatMap(({ steps }) => steps).findLast((step) => isCopy(step.request, request));
    if (original?.answers.length === 0) return void original.copies.push(request);

    const step = new Step(request);
    const transform = earlier.findLast((exchange) => signs(request, exchange));
    if (transform) return void transform.steps.push(step);

    const exchange = new Exchange();
    exchange.steps.push(step);
    if (original) this.repeats.set(exchange, original);
    else exchange.duplicateOf = earlier.findLast((one) => !this.isIdleRepeat(one) && one.isOpen);
    this.exchanges.add(exchange);
    if (id === '') return;
    append(this.byId, id, exchange);
    for (const orphan of this.early.get(id) ?? []) {
      if (!this.isWithin(MAX_SKEW, orphan.others[0]!, request)) continue;
      this.exchanges.delete(orphan);
      this.attach(orphan.others[0]!, exchange);
    }
    this.early.delete(id);
  }

  addAnswer(answer: Entry): void {
    const { requestId: id = '', kind } = answer;
    const schedule = kind === 'run' || kind === 'dcc-alert' ? this.scheduleOf(answer) : undefined;
    if (schedule) return void schedule.others.push(answer);
    const exchange = this.exchangeFor(answer);
    if (exchange && kind === 'run') return void exchange.others.push(answer);
    if (exchange) return this.attach(answer, exchange);

    const orphan = new Exchange();
    orphan.others.push(answer);
    this.exchanges.add(orphan);
    if (id !== '' && kind !== 'run') append(this.early, id, orphan);
  }

  finish(): Exchange[] {
    for (const [exchange, original] of [...this.repeats].reverse()) {
      if (!this.isIdleRepeat(exchange)) continue;
      for (const copy of lastStep(exchange).copies) original.copies.push(copy);
      this.exchanges.delete(exchange);
    }
    return [...this.exchanges];
  }

  /** True if either time is unknown. */
  private isWithin(limit: number, earlier: Entry, later: Entry): boolean {
    const [from, to] = [this.timeOf(earlier), this.timeOf(later)];
    return from === undefined || to === undefined || to - from <= limit;
  }

  private isIdleRepeat(exchange: Exchange): boolean {
    return this.repeats.has(exchange) && exchange.steps.length === 1 && lastStep(exchange).answers.length === 0;
  }

  private candidatesFor(id: string): Exchange[] {
    return this.byId.get(id)?.slice(-MAX_CANDIDATES) ?? [];
  }

  private attach(answer: Entry, exchange: Exchange): void {
    (answer.kind === 'pre-command' ? exchange.steps[0]! : lastStep(exchange)).add(answer);
    if (answer.kind === 'data' && answer.service?.variant === '5.1' && answer.scheduleId)
      append(this.bySchedule, answer.scheduleId, exchange);
  }

  /** An ID may be unique only for one device. */
  private scheduleOf({ scheduleId = '', device }: Entry): Exchange | undefined {
    const created = this.bySchedule.get(scheduleId) ?? [];
    const isKnownElsewhere = device !== undefined && created.length > 1;
    return (
      created.findLast(({ request }) => request!.device === device) ?? (isKnownElsewhere ? undefined : created.at(-1))
    );
  }

  private exchangeFor(answer: Entry): Exchange | undefined {
    const all = this.candidatesFor(answer.requestId ?? '');
    if (all.length <= 1) return all[0];
    const ofService = all.filter(({ request }) => request!.service === answer.service);
    const candidates = ofService.length > 0 ? ofService : all;
    const hasCopy = ({ steps }: Exchange): boolean => steps.some((step) => step.hasCopyOf(answer));
    const real = candidates.filter((one) => !this.isIdleRepeat(one));
    if (!isReply(answer))
      return candidates.find(hasCopy) ?? real.findLast((one) => one.isOpen) ?? real.at(-1) ?? all[0];

    const waiting = real.filter((one) => lastStep(one).answers.length === 0);
    const isInFlight = (one: Exchange): boolean => this.isWithin(LONGEST_CALL, lastStep(one).request, answer);
    // Of two in flight, the DCC refuses the later.
    const first = answer.responseCode === 'E55' ? undefined : waiting.find(isInFlight);
    return first ?? waiting.at(-1) ?? candidates.find(hasCopy) ?? candidates.at(-1);
  }
}
