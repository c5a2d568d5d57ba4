// A content model as a position automaton. An element's own repeats are counted, so 19,056 log entries are one slot.
import { maxOf, type ElementDefinition, type Particle, type WildcardDefinition } from './model';

/** All that is needed here of an element's declaration. */
interface Named {
  readonly name: string;
  readonly namespace: string;
  readonly alias: string | undefined;
}

/** One place for an element in a content model, and the state of having filled it. */
export class Slot<D extends Named> {
  /** The slots that may be filled next, in schema order. */
  readonly next: Slot<D>[] = [];
  /** The content may end here. */
  final = false;

  constructor(
    readonly id: number,
    readonly min: number,
    readonly max: number,
    readonly declaration?: D,
    readonly wildcard?: WildcardDefinition,
  ) {}

  /** An element with the right name in the wrong namespace is taken too, and reported by the validator. */
  takes(local: string, namespace: string | undefined): boolean {
    if (this.declaration) return this.declaration.name === local || this.declaration.alias === local;
    const except = this.wildcard?.except;
    return this.wildcard !== undefined && (except === undefined || (namespace !== except && namespace !== ''));
  }

  follower(local: string, namespace: string | undefined): Slot<D> | undefined {
    for (const slot of this.next)
      if (slot.declaration?.name === local && slot.declaration.namespace === namespace) return slot;
    return (
      this.next.find((slot) => slot.wildcard && slot.takes(local, namespace)) ??
      this.next.find((slot) => slot.takes(local, namespace))
    );
  }
}

export interface Automaton<D extends Named> {
  /** Before any child. */
  readonly start: Slot<D>;
  readonly slots: readonly Slot<D>[];
}

interface Part<D extends Named> {
  readonly first: readonly Slot<D>[];
  readonly last: readonly Slot<D>[];
  readonly optional: boolean;
}

const NOTHING = { first: [], last: [], optional: true };

function link<D extends Named>(from: readonly Slot<D>[], to: readonly Slot<D>[]): void {
  for (const slot of from) slot.next.push(...to.filter((target) => !slot.next.includes(target)));
}

function concatenate<D extends Named>(a: Part<D>, b: Part<D>): Part<D> {
  link(a.last, b.first);
  return {
    first: a.optional ? [...a.first, ...b.first] : a.first,
    last: b.optional ? [...a.last, ...b.last] : b.last,
    optional: a.optional && b.optional,
  };
}

function choose<D extends Named>(parts: readonly Part<D>[]): Part<D> {
  return {
    first: parts.flatMap((part) => part.first),
    last: parts.flatMap((part) => part.last),
    optional: parts.some((part) => part.optional),
  };
}

function repeat<D extends Named>(copy: () => Part<D>, min: number, max: number): Part<D> {
  const copies = Array.from({ length: max === Infinity ? Math.max(min, 1) : max }, copy);
  const looped = max === Infinity ? copies.at(-1) : undefined;
  if (looped) link(looped.last, looped.first);
  // Nesting the optional copies, as in a (a (a)?)?, keeps the automaton deterministic.
  return copies.reduceRight<Part<D>>((rest, part, index) => {
    const joined = concatenate(part, rest);
    return index < min ? joined : { ...joined, optional: true };
  }, NOTHING);
}

export function buildAutomaton<D extends Named>(
  content: Particle | undefined,
  declare: (element: ElementDefinition) => D,
): Automaton<D> {
  const slots: Slot<D>[] = [];
  const build = (particle: Particle): Part<D> => {
    const { min = 1 } = particle;
    const max = maxOf(particle);
    if (max === 0) return NOTHING;
    if ('group' in particle) {
      const copy = (): Part<D> => {
        const parts = particle.particles.map(build);
        return particle.group === 'choice' ? choose(parts) : parts.reduce<Part<D>>(concatenate, NOTHING);
      };
      return repeat(copy, min, max);
    }
    const id = slots.length + 1;
    const slot =
      'any' in particle ? new Slot<D>(id, min, max, undefined, particle) : new Slot<D>(id, min, max, declare(particle));
    slots.push(slot);
    return { first: [slot], last: [slot], optional: min === 0 };
  };
  const whole: Part<D> = content ? build(content) : NOTHING;
  const start = new Slot<D>(0, 0, 0);
  link([start], whole.first);
  start.final = whole.optional;
  for (const slot of whole.last) slot.final = true;
  return { start, slots };
}

export function declarationsOf<D extends Named>(slots: readonly Slot<D>[]): D[] {
  return [...new Set(slots.flatMap((slot) => slot.declaration ?? []))];
}
