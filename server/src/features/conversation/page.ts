// One page of the conversation panel. A long log's other rows never leave the server.
import { OUTCOMES, type Outcome } from '../../conversation/outcomes';
import { filtered, type ExchangeFilter } from './filter';
import type { ExchangeRow } from './rows';

export interface ConversationView {
  readonly filter: ExchangeFilter;
  /** From 0. */
  readonly page: number;
}

export interface ConversationPage extends ConversationView {
  readonly rows: readonly ExchangeRow[];
  /** How many exchanges pass the filter, and how many of them are on earlier pages. */
  readonly total: number;
  readonly skipped: number;
  /** Among those that pass the other filters. */
  readonly counts: readonly (readonly [Outcome, number])[];
  /** Every SRV in the log, with its name. */
  readonly services: readonly (readonly [srv: string, name: string])[];
}

const PAGE_SIZE = 100;

export function conversationPage(all: readonly ExchangeRow[], view: ConversationView): ConversationPage {
  const names = new Map(all.flatMap(({ srv, srvName }) => (srv === undefined ? [] : [[srv, srvName!] as const])));
  const filter = { ...view.filter, srv: names.has(view.filter.srv ?? '') ? view.filter.srv : undefined };
  const others = filtered(all, { ...filter, outcome: undefined });
  const shown = filtered(others, { outcome: filter.outcome });
  const page = Math.max(0, Math.min(view.page, Math.ceil(shown.length / PAGE_SIZE) - 1));
  return {
    filter,
    page,
    rows: shown.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
    total: shown.length,
    skipped: page * PAGE_SIZE,
    counts: OUTCOMES.map((outcome) => [outcome, filtered(others, { outcome }).length]),
    services: [...names].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true })),
  };
}
