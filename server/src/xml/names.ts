// Messages repeat a few hundred names. One shared string for each makes most later comparisons a matter of identity.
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

const MOST_REMEMBERED = 5000;
const LONGEST_REMEMBERED = 100;

function remembering<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = work(text);
      if (results.size === MOST_REMEMBERED) results.clear();
      if (text.length <= LONGEST_REMEMBERED) results.set(asPropertyName(text), result);
    }
    return result;
  };
}

/** V8 keeps one copy of each property name. Unlike a slice, it does not keep a whole file alive. */
function asPropertyName(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0]!;
}

export const shared = remembering(asPropertyName);

export const nameOf = remembering((qname): Name => {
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
});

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
  if (previous && end - start <= LONGEST_REMEMBERED) previous.successor = name;
  return name;
}
