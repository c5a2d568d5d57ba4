// Messages repeat a few hundred names. One shared string for each makes most later comparisons a matter of identity.
import { asPropertyName, memoize } from '../base/memoize';
import { endOfName, isNameWithoutColon } from './characters';

export interface Name {
  readonly qname: string;
  readonly prefix: string;
  readonly local: string;
  /** It has no colon, or one with a name on each side. */
  readonly isWellFormed: boolean;
  /** The name that followed it last time, and probably will again. */
  successor: Name | undefined;
}

const MEMORY = { maxEntries: 5000, maxLength: 100 };

export const shared = memoize(asPropertyName, MEMORY);

export const nameOf = memoize((qname): Name => {
  const colon = qname.indexOf(':');
  const local = qname.slice(colon + 1);
  const isWellFormed = colon < 0 || (colon > 0 && isNameWithoutColon(local));
  return {
    qname: shared(qname),
    prefix: shared(qname.slice(0, Math.max(colon, 0))),
    local: shared(local),
    isWellFormed,
    successor: undefined,
  };
}, MEMORY);

/** The XML name that starts at `start`, if one does. */
export function nameAt(text: string, start: number, previous: Name | undefined): Name | undefined {
  const guess = previous?.successor;
  if (guess !== undefined) {
    const end = start + guess.qname.length;
    const next = text[end];
    if ((next === '>' || next === ' ' || next === '=') && text.slice(start, end) === guess.qname) return guess;
  }
  const end = endOfName(text, start);
  const name = end > start ? nameOf(text.slice(start, end)) : undefined;
  if (previous && end - start <= MEMORY.maxLength) previous.successor = name;
  return name;
}
