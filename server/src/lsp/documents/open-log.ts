// One version of an open log, read as a conversation.
import {
  causesIn,
  checkingOf,
  Conversation,
  entriesIn,
  rowsOf,
  type Checking,
  type Entry,
  type Excerpt,
  type ExchangeRow,
} from '../../features';

export class OpenLog {
  private readonly entries: readonly Entry[];
  private readonly conversation: Conversation;
  private madeRows: readonly ExchangeRow[] | undefined;

  constructor(
    private readonly excerpt: Excerpt,
    private readonly checking: Checking,
  ) {
    this.entries = [...entriesIn(excerpt)];
    this.conversation = new Conversation([this.entries], checking.environment.clock);
  }

  get rows(): readonly ExchangeRow[] {
    const { excerpt, entries, conversation, checking } = this;
    return (this.madeRows ??= rowsOf(
      conversation,
      () => checking.environment,
      new Map(causesIn(excerpt, entries, conversation, checking)),
    ));
  }

  get unread(): number {
    return this.entries.filter(({ kind }) => kind === 'unreadable').length;
  }

  checkingAt(index: number): Checking {
    return checkingOf(this.entries[index]!, this.conversation, this.checking);
  }

  /** It changes whenever something else in the log might change the findings of this message. */
  keyAt(index: number): string {
    const entry = this.entries[index]!;
    const history = this.conversation.historyOf(entry);
    const devices = [entry.device ?? '', ...(entry.affected ?? [])];
    return JSON.stringify([history, devices.map(history.recordOf)]);
  }

  /** The exchange that a message belongs to. */
  rowAt(index: number): ExchangeRow | undefined {
    const exchange = this.conversation.exchangeOf(this.entries[index]!);
    return exchange && this.rows[this.conversation.exchanges.indexOf(exchange)];
  }
}
