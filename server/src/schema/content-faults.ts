// Turns the changes that would make some children fit into the faults that a person would name.
import { closest } from '../base/wording';
import { firstFrom } from '../template/spans';
import type { XmlElement } from '../xml/tree';
import { align, type Budget, type MayBeFilled, type Step } from './align';
import { declarationsOf } from './automaton';
import { canBeCompleted, placeFor } from './expectation';
import type { MissingElementsFault, SchemaFault } from './faults';
import type { Declaration, Slot, Type } from './schema';

export interface ContentVerdict {
  readonly faults: readonly SchemaFault[];
  /** What each child is taken to be, so that checking can go on inside it. */
  readonly readings: ReadonlyMap<XmlElement, Declaration>;
}

/** The slot, and those that could take its place without changing what follows. */
function alternatives(after: Slot, slot: Slot): Declaration[] {
  const sameFuture = (other: Slot): boolean =>
    other.final === slot.final &&
    other.next.length === slot.next.length &&
    other.next.every((next, index) => next === slot.next[index]);
  return declarationsOf(after === slot ? [slot] : after.next.filter(sameFuture));
}

function fillerOf({ unknowns, children }: XmlElement, type: Type): MayBeFilled | undefined {
  if (!unknowns) return undefined;
  const places = new Set(unknowns.gaps.map(({ start }) => firstFrom(children, start)));
  const names = type.children.map(({ name }) => name);
  const written = new Set(unknowns.possible.map(({ local }) => local));
  const meant = new Set([...written].map((local) => type.child(local)?.name ?? closest(local, names)));
  return (slot, index) => places.has(index) || (slot.declaration ? meant.has(slot.declaration.name) : written.size > 0);
}

/** Undefined when the search would take too long. */
export function judgeContent(parent: XmlElement, type: Type, budget: Budget): ContentVerdict | undefined {
  const steps = align(type.automaton, parent.children, budget, fillerOf(parent, type));
  if (!steps) return undefined;

  const faults: SchemaFault[] = [];
  const readings = new Map<XmlElement, Declaration>();
  const kept = steps.flatMap((step) => (step.kind === 'match' || step.kind === 'rename' ? [step] : []));
  const declared = kept.flatMap(({ child, slot }) => (slot.declaration ? { child, name: slot.declaration.name } : []));
  const insertions = steps.filter((step) => step.kind === 'insert');
  for (const step of kept) {
    const { child, slot } = step;
    if (slot.declaration && (step.kind === 'match' || step.misspelt)) readings.set(child, slot.declaration);
    if (step.kind === 'rename') {
      const meant = step.misspelt ? slot.declaration : undefined;
      faults.push({
        kind: 'unknown',
        element: child,
        meant,
        required: meant ? [meant] : alternatives(step.after, slot),
      });
    }
  }
  for (const step of steps) {
    if (step.kind !== 'delete') continue;
    const declaration = type.child(step.child.local);
    if (declaration) readings.set(step.child, declaration);
    budget.states -= kept.length;
    if (budget.states < 0) return undefined;
    faults.push(
      declaration
        ? misplaced(step.child, type, declared, insertions)
        : { kind: 'unknown', element: step.child, required: [] },
    );
  }
  const gaps: MissingElementsFault['gaps'] = insertions.map(({ after, slot, before }) => ({
    options: alternatives(after, slot),
    before,
  }));
  if (gaps.length > 0) faults.push({ kind: 'missing', element: parent, gaps });
  return { faults, readings };
}

/** In place of the search, when that would take too long: what is wrong just after the first `fitting` children. */
export function firstMisfit(parent: XmlElement, type: Type, fitting: number): SchemaFault {
  const misfit = parent.children[fitting];
  if (misfit && !type.child(misfit.local)) return { kind: 'unknown', element: misfit, required: [] };
  const declared = parent.children.slice(0, fitting).flatMap((child) => {
    const name = type.child(child.local)?.name;
    return name === undefined ? [] : { child, name };
  });
  return !misfit || canBeCompleted(type.automaton, [...declared.map(({ name }) => name), misfit.local])
    ? { kind: 'missing', element: parent, gaps: [] }
    : misplaced(misfit, type, declared, []);
}

/** A known child that does not fit is out of order or one too many. A move uses up the insertion that it explains. */
function misplaced(
  element: XmlElement,
  type: Type,
  declared: readonly { child: XmlElement; name: string }[],
  insertions: Extract<Step, { kind: 'insert' }>[],
): SchemaFault {
  const gap = insertions.findIndex(({ after, slot }) =>
    alternatives(after, slot).some(({ name }) => name === element.local),
  );
  if (gap >= 0) return { kind: 'order', element, before: insertions.splice(gap, 1)[0]!.before };

  const names = declared.map(({ name }) => name);
  const place = placeFor(type.automaton, names, element.local);
  if (place !== undefined) return { kind: 'order', element, before: declared[place]?.child };

  const excludes = (name: string): boolean =>
    !canBeCompleted(type.automaton, [name, element.local]) && !canBeCompleted(type.automaton, [element.local, name]);
  const clashing = new Set(
    [...new Set(names)].filter((name) => name === type.child(element.local)?.name || excludes(name)),
  );
  return {
    kind: 'surplus',
    element,
    type,
    alternatives: declared.filter((_, index) => clashing.has(names[index]!)).map(({ child }) => child),
  };
}
