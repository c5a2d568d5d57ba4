// What a sequence's requests show when they are read together (DUIS 2.6.4 and 3.2.5).
import type { History } from '../context/history';
import type { Entry } from './entry';
import type { Exchange } from './exchange';

export type SequenceFacts = Pick<History, 'sibling' | 'loop' | 'lacksPredecessor'>;

function predecessorIdOf({ steps }: Exchange): string | undefined {
  return steps.at(-1)?.request.predecessor;
}

function wasRefused(exchange: Exchange): boolean {
  return exchange.verdict.outcome === 'rejected' && !exchange.steps.at(-1)!.isAccepted;
}

/** An ID may be used again later. It means the latest such request so far, or else the first to come. */
function predecessorsIn(exchanges: readonly Exchange[]): Map<Exchange, Exchange | undefined> {
  const byId = new Map(exchanges.toReversed().map((exchange) => [exchange.request!.requestId, exchange]));
  const predecessors = new Map<Exchange, Exchange | undefined>();
  for (const exchange of exchanges) {
    byId.set(exchange.request!.requestId, exchange);
    const id = predecessorIdOf(exchange);
    if (id !== undefined) predecessors.set(exchange, byId.get(id));
  }
  return predecessors;
}

export function sequenceFacts(all: readonly Exchange[], entries: readonly Entry[]): Map<Exchange, SequenceFacts> {
  const predecessors = predecessorsIn(all.filter(({ request }) => request));
  const facts = new Map<Exchange, SequenceFacts>();
  if (predecessors.size === 0) return facts;
  const named = new Set(entries.map(({ requestId }) => requestId));
  // The predecessor may be one whose ID cannot be read.
  const hasUnknown = entries.some(({ kind, requestId }) => kind === 'unreadable' || (kind === 'request' && !requestId));
  const successors = new Map<Exchange | string, Exchange>();
  /** For each member that the DCC holds, one that is nearer to the start of its sequence. */
  const towardsStart = new Map<Exchange, Exchange>();
  for (const [exchange, predecessor] of predecessors) {
    const id = predecessorIdOf(exchange)!;
    if (predecessor === exchange) continue;
    const sibling = successors.get(predecessor ?? id)?.request;
    const closesLoop = predecessor !== undefined && startOf(predecessor, towardsStart) === exchange;
    facts.set(exchange, {
      sibling: sibling?.requestId === exchange.request!.requestId ? undefined : sibling?.place,
      loop: closesLoop ? predecessor.request!.place : undefined,
      lacksPredecessor: !named.has(id) && !hasUnknown && exchange.verdict.decider?.kind !== 'device-response',
    });
    if (wasRefused(exchange)) continue;
    if (!sibling) successors.set(predecessor ?? id, exchange);
    if (predecessor && !closesLoop) towardsStart.set(exchange, predecessor);
  }
  return facts;
}

/** It shortens the way as it goes, so that a long sequence is not walked again for each member. */
function startOf(member: Exchange, towardsStart: Map<Exchange, Exchange>): Exchange {
  const way = [member];
  for (let next; (next = towardsStart.get(way.at(-1)!));) way.push(next);
  const start = way.pop()!;
  for (const one of way) towardsStart.set(one, start);
  return start;
}
