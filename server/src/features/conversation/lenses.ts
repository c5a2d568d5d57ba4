// The lenses that lead from a request to its answer, and back.
import { shorten } from '../../base/wording';
import type { Place } from '../../context/place';
import type { ExchangeRow } from './rows';
import { describeExchange } from './wording';

interface ExchangeLens {
  readonly place: Place;
  readonly title: string;
  /** Where a click goes. */
  readonly target?: Place;
}

const MAX_CAUSE_LENGTH = 160;

export function exchangeLenses(row: ExchangeRow): ExchangeLens[] {
  const { messages, subject, decider, cause, outcome } = row;
  if (outcome === 'unsolicited') return [];
  const [request, answer] = [messages[subject]!.place, messages[decider ?? -1]?.place];
  return messages.flatMap(({ kind, place }): ExchangeLens[] => {
    if (kind === 'request') return [{ place, title: describeExchange(row), target: answer }];
    const back = { place, title: `Request on line ${request.start.line}`, target: request };
    return cause && place === answer
      ? [back, { place, title: `Cause: ${shorten(cause.message, MAX_CAUSE_LENGTH)}`, target: cause.place }]
      : [back];
  });
}
