import { distance } from 'fastest-levenshtein';

const MAX_QUOTE_LENGTH = 60;

/** Shows control and invisible characters as escapes, so that a file's text cannot steer a terminal. */
export function printable(text: string): string {
  // The pattern below is slow to compile.
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u00A0\uFFFE\uFFFF]/gu, (character) => {
    const named = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character];
    return named ?? `\\u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  });
}

export function shorten(text: string, most = MAX_QUOTE_LENGTH): string {
  return printable(text.length > most ? `${text.slice(0, most - 1)}…` : text);
}

export function quote(text: string): string {
  return `"${shorten(text)}"`;
}

/** "a, b or c", cut short with a count when there are more than `most`. */
export function list(items: readonly string[], conjunction: 'or' | 'and' = 'or', most = 16): string {
  if (items.length > most)
    return `${items.slice(0, most - 4).join(', ')} ${conjunction} ${items.length - most + 4} more`;
  if (items.length <= 1) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function thousands(amount: number | string): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(amount: number, noun: string): string {
  return `${thousands(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function sameButForCase(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  for (const candidate of candidates) if (candidate.toLowerCase() === lower) return candidate;
  return undefined;
}

/** The candidate that `word` most likely misspells, if any is near enough. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length === 0 || word.length > 200) return undefined;
  const lower = word.toLowerCase();
  const completes = (candidate: string): boolean => candidate.toLowerCase().startsWith(lower);
  let best: string | undefined;
  let bestDistance = Math.min(Math.max(word.length > 4 ? 2 : 1, Math.floor(word.length / 4)), 6) + 1;
  for (const candidate of candidates) {
    const apart = distance(lower, candidate.toLowerCase());
    // A word is more often cut short than mistyped: "rule" is "rules", not "role".
    const winsTie = apart === bestDistance && best !== undefined && completes(candidate) && !completes(best);
    if (apart < bestDistance || winsTie) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${suggestion}?`;
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For an editor's notifications, which turn [text](command:…) into a link that runs. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', '] (');
}
