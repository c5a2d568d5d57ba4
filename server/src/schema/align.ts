// Finds the fewest changes that make a list of children fit its content model, so that one fault gives one finding.
import { closest } from '../base/wording';
import type { XmlElement } from '../xml/tree';
import { declarationsOf } from './automaton';
import type { Automaton, Slot } from './schema';

export type Step =
  | { readonly kind: 'match'; readonly child: XmlElement; readonly slot: Slot }
  | { readonly kind: 'delete'; readonly child: XmlElement }
  | {
      readonly kind: 'rename';
      readonly child: XmlElement;
      readonly slot: Slot;
      readonly after: Slot;
      readonly misspelt: boolean;
    }
  | { readonly kind: 'insert'; readonly before: XmlElement | undefined; readonly slot: Slot; readonly after: Slot };

/** One rename beats a deletion with an insertion; but a move, which is those two, beats two renames. */
const COST = { misspelling: 6, deletion: 10, insertion: 10, unknownName: 11, wrongName: 15 };

/** The search effort left for a document. It keeps a file that is all faults from taking quadratic time. */
export interface Budget {
  states: number;
}

/** Whether something unknown may fill a slot, just before the child with this index. */
export type MayBeFilled = (slot: Slot, index: number) => boolean;

interface State {
  readonly index: number;
  readonly slot: Slot;
  readonly count: number;
  readonly previous?: State;
  readonly step?: Step;
}

/** The slots that can be filled next, each with its count once filled. */
function moves({ slot, count }: State): [Slot, number][] {
  const onward = count >= slot.min ? slot.next.map((next): [Slot, number] => [next, 1]) : [];
  return count < slot.max
    ? [[slot, slot.max === Infinity ? Math.min(count + 1, slot.min) : count + 1], ...onward]
    : onward;
}

/** Undefined when the budget runs out. */
export function align(
  automaton: Automaton,
  children: readonly XmlElement[],
  budget: Budget,
  mayBeFilled?: MayBeFilled,
): Step[] | undefined {
  const names = declarationsOf(automaton.slots).map(({ name }) => name);
  const guesses = new Map<string, string | undefined>();
  const renameCost = ({ local }: XmlElement, target: string): number => {
    if (!guesses.has(local)) guesses.set(local, closest(local, names));
    if (guesses.get(local) === local) return COST.wrongName;
    return guesses.get(local) === target ? COST.misspelling : COST.unknownName;
  };

  const byCost: State[][] = [[{ index: 0, slot: automaton.start, count: 0 }]];
  const seen = new Set<string>();
  for (let cost = 0; cost < byCost.length; cost++) {
    // Furthest first: of two equal answers, the one that blames the later child is the natural one.
    const pending = (byCost[cost] ??= []).sort((a, b) => a.index - b.index || b.slot.id - a.slot.id);
    for (let state = pending.pop(); state; state = pending.pop()) {
      const key = `${state.index} ${state.slot.id} ${state.count}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const { index, slot: after, count } = state;
      const child = children[index];
      if (!child && after.final && count >= after.min) return stepsTo(state);

      const previous = state;
      const push = (extra: number, next: Omit<State, 'previous'>): void => {
        budget.states--;
        (byCost[cost + extra] ??= []).push({ ...next, previous });
      };
      if (child) push(COST.deletion, { index: index + 1, slot: after, count, step: { kind: 'delete', child } });
      for (const [slot, filled] of moves(state)) {
        const isNeeded = slot !== after || count < slot.min;
        if (isNeeded && mayBeFilled?.(slot, index)) push(0, { index, slot, count: filled });
        push(COST.insertion, { index, slot, count: filled, step: { kind: 'insert', before: child, slot, after } });
        if (child && slot.takes(child.local, child.namespace)) {
          push(0, { index: index + 1, slot, count: filled, step: { kind: 'match', child, slot } });
        } else if (child && slot.declaration) {
          const extra = renameCost(child, slot.declaration.name);
          const step = { kind: 'rename', child, slot, after, misspelt: extra === COST.misspelling } as const;
          push(extra, { index: index + 1, slot, count: filled, step });
        }
      }
      if (budget.states < 0) return undefined;
    }
  }
  return undefined;
}

function stepsTo(last: State): Step[] {
  const steps: Step[] = [];
  for (let state: State | undefined = last; state; state = state.previous) if (state.step) steps.push(state.step);
  return steps.reverse();
}
