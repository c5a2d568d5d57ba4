// A logged message is checked with what the rest of its log tells of it.
import { placeOf, type Place } from '../context/place';
import type { Conversation } from '../conversation/conversation';
import type { Excerpt } from '../conversation/entries';
import type { Entry } from '../conversation/entry';
import { detached } from '../base/memoize';
import { Lines } from '../xml/text';
import { Analysis } from './analysis';
import { findingsAt, type Checking } from './file-analysis';

/** Our finding in a request, with the code that the DCC refused it with. */
export interface Cause {
  readonly code: string;
  readonly message: string;
  readonly place: Place;
}

export function checkingOf(entry: Entry, conversation: Conversation, { environment, log }: Checking): Checking {
  return { environment: { ...environment, history: conversation.historyOf(entry) }, log };
}

export function wasRefused(entry: Entry, conversation: Conversation): boolean {
  return entry.kind === 'request' && conversation.historyOf(entry).refusal !== undefined;
}

/** `entries` are those of the excerpt. */
export function causesIn(
  { path, text, regions, origin }: Excerpt,
  entries: readonly Entry[],
  conversation: Conversation,
  checking: Checking,
): [Entry, Cause][] {
  let lines: Lines | undefined;
  return entries.flatMap((entry, index): [Entry, Cause][] => {
    if (!wasRefused(entry, conversation)) return [];
    const own = checkingOf(entry, conversation, checking);
    const { code } = own.environment.history!.refusal!;
    const findings = regions
      ? findingsAt(text, regions[index]!, own)
      : new Analysis(text, own.environment, own.log).findings;
    const finding = findings.find((one) => one.code === code);
    if (!finding) return [];
    const place = placeOf(path, (lines ??= new Lines(text, origin)), finding.span);
    return [[entry, { code, message: detached(finding.message), place }]];
  });
}
