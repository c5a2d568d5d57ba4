// Every lens of a message.
import type { Analysis } from '../../analysis/analysis';
import type { RuleContext } from '../../context/rule-context';
import { realSignatureOf, signedParts } from '../../crypto/signature';
import { readPrices, readTariff } from '../../message/tariff';
import type { Span } from '../../xml/text';
import { nameSpan } from '../../xml/tree';
import { scheduleLenses } from '../schedule/lenses';
import { Rates, summarisePrices } from '../tariff/rates';
import { outcomeOf } from './outcome';

interface Lens {
  readonly span: Span;
  readonly title: string;
  /** What a click shows. */
  readonly opens?: 'schedule' | 'tariff' | 'formatted';
  /** Which of the message's schedules it is above. */
  readonly schedule?: number;
}

/** How a message inside another file is laid out there. */
export type Embedding = 'one-line' | 'lines';

export function lenses(ruleContext: Analysis, runsShown: number, embedding?: Embedding): Lens[] {
  const { root } = ruleContext.message;
  if (!root) return [];
  const outcome = outcomeOf(ruleContext.message);
  return [
    ...(needsView(ruleContext, embedding)
      ? [{ span: nameSpan(root), title: 'Show formatted', opens: 'formatted' as const }]
      : []),
    ...(outcome ? [{ span: nameSpan(root), title: outcome }] : []),
    ...tariffLenses(ruleContext),
    ...scheduleLenses(ruleContext, runsShown).map((lens) => ({ ...lens, opens: 'schedule' as const })),
  ];
}

/** It is on one line, and cannot be formatted where it is. */
function needsView({ document, message }: RuleContext, embedding: Embedding | undefined): boolean {
  if (embedding === 'one-line') return true;
  const header = message.child(message.root, 'Header');
  if (!header || /[\r\n]/.test(document.text.slice(header.start, header.end))) return false;
  return (
    embedding !== undefined || realSignatureOf(message, message.root) !== undefined || signedParts(message).length > 0
  );
}

function tariffLenses(ruleContext: RuleContext): Lens[] {
  const body = ruleContext.request?.body;
  if (!body) return [];
  const tariff = readTariff(ruleContext.message, body);
  if (tariff)
    return [{ span: nameSpan(body), title: `Tariff: ${new Rates(ruleContext, tariff).summary}`, opens: 'tariff' }];
  const prices = readPrices(ruleContext.message, body);
  return prices ? [{ span: nameSpan(body), title: `Prices: ${summarisePrices(ruleContext, prices)}` }] : [];
}
