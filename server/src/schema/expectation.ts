// "What may come here": questions about a list of children that may still have gaps.
import { declarationsOf } from './automaton';
import type { Automaton, Declaration, Slot } from './schema';

/** The slots that the latest child may be in, each with the fewest times that it can have been filled. */
type Progress = ReadonlyMap<Slot, number>;

const laterSlots = new WeakMap<Slot, ReadonlySet<Slot>>();

function slotsAfter(slot: Slot): ReadonlySet<Slot> {
  let later = laterSlots.get(slot);
  if (!later) {
    const found = new Set(slot.next);
    for (const reached of found) for (const next of reached.next) found.add(next);
    laterSlots.set(slot, (later = found));
  }
  return later;
}

/** Takes one more child, passing over whatever is still missing before it. Empty if it cannot come any more. */
function advance(progress: Progress, name: string): Progress {
  const result = new Map<Slot, number>();
  const isFor = (slot: Slot): boolean => slot.declaration !== undefined && slot.takes(name, undefined);
  for (const [slot, count] of progress) {
    if (isFor(slot) && count < slot.max && !result.has(slot)) result.set(slot, count + 1);
    for (const later of slotsAfter(slot)) if (isFor(later)) result.set(later, 1);
  }
  return result;
}

/** Children that cannot be placed are passed over and counted. */
function advanceAll(from: Progress, names: readonly string[]): { progress: Progress; misfits: number } {
  let progress = from;
  let misfits = 0;
  for (const name of names) {
    const next = advance(progress, name);
    if (next.size > 0) progress = next;
    else misfits++;
  }
  return { progress, misfits };
}

function begin(automaton: Automaton): Progress {
  return new Map([[automaton.start, 0]]);
}

/** Whether the children are valid, or could be made so by adding more. */
export function canBeCompleted(automaton: Automaton, names: readonly string[]): boolean {
  return advanceAll(begin(automaton), names).misfits === 0;
}

/** The elements that may directly follow `before` and still leave a place for those in `after`. */
export function allowedBetween(
  automaton: Automaton,
  before: readonly string[],
  after: readonly string[],
): Declaration[] {
  const { progress } = advanceAll(begin(automaton), before);
  const { misfits } = advanceAll(progress, after);
  const slots = [...progress].flatMap(([slot, count]) => [
    ...(count < slot.max ? [slot] : []),
    ...(count >= slot.min ? slot.next : []),
  ]);
  return declarationsOf(slots).filter(({ name }) => advanceAll(advance(progress, name), after).misfits <= misfits);
}

/** The index at which `name` can join the children, if there is one. */
export function placeFor(automaton: Automaton, names: readonly string[], name: string): number | undefined {
  let progress = begin(automaton);
  let latest: number | undefined;
  for (let index = 0; index <= names.length && progress.size > 0; index++) {
    if (advance(progress, name).size > 0) latest = index;
    if (index < names.length) progress = advance(progress, names[index]!);
  }
  return latest !== undefined && canBeCompleted(automaton, names.toSpliced(latest, 0, name)) ? latest : undefined;
}
