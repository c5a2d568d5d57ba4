// Every lens of a message.
import type { Subject } from '../context/subject';
import { realSignatureOf, signedParts } from '../message/signature';
import { readPrices, readTariff } from '../message/tariff';
import type { Analysis } from '../rules/analysis';
import type { Span } from '../xml/text';
import { nameSpan } from '../xml/tree';
import { outcomeOf } from './outcome';
import { scheduleLenses } from './schedule/lenses';
import { Rates, summarisePrices } from './tariff/rates';

export interface Lens {
  readonly span: Span;
  readonly title: string;
  /** What a click shows. */
  readonly opens?: 'schedule' | 'tariff' | 'formatted';
  /** Which of the message's schedules it is above. */
  readonly schedule?: number;
}

/** How a message inside another file is laid out there. */
export type Embedding = 'one-line' | 'lines';

export function lenses(subject: Analysis, runsShown: number, embedding?: Embedding): Lens[] {
  const { root } = subject.message;
  if (!root) return [];
  const outcome = outcomeOf(subject.message);
  return [
    ...(needsView(subject, embedding)
      ? [{ span: nameSpan(root), title: 'Show formatted', opens: 'formatted' as const }]
      : []),
    ...(outcome ? [{ span: nameSpan(root), title: outcome }] : []),
    ...tariffLenses(subject),
    ...scheduleLenses(subject, runsShown).map((lens) => ({ ...lens, opens: 'schedule' as const })),
  ];
}

/** It is on one line, and cannot be formatted where it is. */
function needsView({ document, message }: Subject, embedding: Embedding | undefined): boolean {
  if (embedding === 'one-line') return true;
  const header = message.child(message.root, 'Header');
  if (!header || /[\r\n]/.test(document.text.slice(header.start, header.end))) return false;
  return (
    embedding !== undefined || realSignatureOf(message, message.root) !== undefined || signedParts(message).length > 0
  );
}

function tariffLenses(subject: Subject): Lens[] {
  const body = subject.request?.body;
  if (!body) return [];
  const tariff = readTariff(subject.message, body);
  if (tariff)
    return [{ span: nameSpan(body), title: `Tariff: ${new Rates(subject, tariff).summary}`, opens: 'tariff' }];
  const prices = readPrices(subject.message, body);
  return prices ? [{ span: nameSpan(body), title: `Prices: ${summarisePrices(subject, prices)}` }] : [];
}
