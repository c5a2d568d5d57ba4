import type { Span } from '../xml/text';

/** The index of the first of some ordered spans that starts at or after the offset. */
export function firstFrom(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those of some ordered spans that start inside `outer`. */
export function startingIn<T extends Span>(spans: readonly T[], outer: Span): T[] {
  return spans.slice(firstFrom(spans, outer.start), firstFrom(spans, outer.end));
}

/** The one of some ordered, separate spans that has the character at the offset. */
export function spanAt<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span = spans[firstFrom(spans, offset + 1) - 1];
  return span && offset < span.end ? span : undefined;
}

/** In order, without those that start inside another. */
export function outermost<T extends Span>(spans: readonly T[]): T[] {
  const kept: T[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end))
    if (span.start >= (kept.at(-1)?.end ?? 0)) kept.push(span);
  return kept;
}
