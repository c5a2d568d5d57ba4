// The elements in a template's conditions and loops may not be there, so rules do not see them. Here each gets its turn.
import { RuleContext } from '../context/rule-context';
import type { Span } from '../xml/text';

interface Placed {
  readonly rule: { readonly code: string };
  readonly span: Span;
}

/** Each costs a check of the whole message. */
const MAX_BRANCHES = 50;
const MAX_CHARACTERS = 2_000_000;
/** These depend on which other conditions hold. */
const OF_PRESENCE = ['schema-surplus', 'schema-order'];

const keyOf = ({ rule, span }: Placed): string => `${rule.code} ${span.start}`;

/** What is found inside each branch when it is taken, and is not `known` already. */
export function inBranches<Found extends Placed>(
  { document: { text, template }, environment }: RuleContext,
  known: readonly Found[],
  check: (taken: RuleContext) => readonly Found[],
): Found[] {
  const seen = new Set(known.map(keyOf));
  const branches = template?.branches.slice(0, Math.min(MAX_BRANCHES, MAX_CHARACTERS / text.length)) ?? [];
  return branches.flatMap(({ start, end }) => {
    const taken = new RuleContext(text, environment, undefined, start);
    const isOutermost = (span: Span): boolean =>
      taken.document.elements.some((one) => one.start + 1 === span.start && (one.parent?.start ?? start) < start);
    const found = check(taken).filter(
      (one) =>
        one.span.start >= start &&
        one.span.end <= end &&
        !seen.has(keyOf(one)) &&
        !(OF_PRESENCE.includes(one.rule.code) && isOutermost(one.span)),
    );
    for (const one of found) seen.add(keyOf(one));
    return found;
  });
}
