// A new element with all that it must hold, for completion, fixes and new requests.
import { SCHEDULED_REFERENCE, SCHEDULED_VARIANT } from '../message/schedule';
import { accepts } from '../schema/check-value';
import { elementsIn, splitKey, type Particle } from '../schema/model';
import type { Declaration } from '../schema/schema';
import type { SimpleType } from '../schema/simple-type';
import { schedulable, type Schedulable } from '../spec/schedules/schedulable';
import { referenceOf } from '../spec/services/catalogue';
import { sampleValue } from './samples';

export interface DraftValue {
  readonly text: string;
  readonly choices?: readonly string[];
  /** It follows from something already chosen, so it needs no tab stop. */
  readonly settled?: boolean;
}

export interface Draft {
  readonly declaration: Declaration;
  readonly attributes: readonly (readonly [name: string, value: DraftValue])[];
  readonly value: DraftValue | undefined;
  readonly children: readonly Draft[];
  /** A namespace to declare here, once, for the descendants that use it. */
  readonly declares?: string;
}

export interface DraftOptions {
  readonly now: number;
  /** Values by name or by "Parent/Name", in place of samples. A list has one for each repeat of the element, or of its parent. */
  readonly values?: Readonly<Record<string, string | readonly string[] | undefined>>;
  /** Values by name that follow from other choices. */
  readonly settled?: Readonly<Record<string, string | undefined>>;
  /** Optional elements to include, and branches of choices to take, by name or by "Parent/Name". */
  readonly wanted?: readonly string[];
  /** How often a wanted element is repeated, by name. */
  readonly times?: Readonly<Record<string, number>>;
  readonly scheduled?: Schedulable;
  /** Where a choice has a branch for gas, take it. */
  readonly isForGas?: boolean;
}

/** Only suppliers send it, to either generation, so it is clean with no context. */
export const DEFAULT_SCHEDULED = schedulable('4.6.1')!;
const MAX_CHOICES = 30;

export function draftOf(declaration: Declaration, options: DraftOptions, parent?: string): Draft {
  const { request, element } = options.scheduled ?? DEFAULT_SCHEDULED;
  const settled = {
    [SCHEDULED_REFERENCE]: referenceOf(request.variant),
    [SCHEDULED_VARIANT]: request.variant,
    ...options.settled,
  };
  return build(declaration, { ...options, settled, wanted: [element, ...(options.wanted ?? [])] }, parent, 1);
}

function build(
  declaration: Declaration,
  options: DraftOptions,
  parent: string | undefined,
  ordinal: number,
  turn = ordinal,
): Draft {
  const { name, type } = declaration;
  const attributes = type.attributes
    .filter(({ required }) => required)
    .map((use): [string, DraftValue] => {
      // Repeated elements are numbered by an attribute such as `index`.
      const numbers = use.type.primitive === 'integer' && accepts(use.type, String(ordinal));
      return [
        use.name,
        numbers ? { text: String(ordinal), settled: true } : valueFor(use.type, use.name, name, options),
      ];
    });
  const counts = new Map<Declaration, number>();
  const required = requiredIn(type.content, options, name);
  const children = required.map((element) => {
    const child = type.schema.declare(element);
    counts.set(child, (counts.get(child) ?? 0) + 1);
    const isAlone = required.indexOf(element) === required.lastIndexOf(element);
    return build(child, options, name, counts.get(child)!, isAlone ? ordinal : undefined);
  });
  return {
    declaration,
    attributes,
    value: type.simple && valueFor(type.simple, name, parent, options, turn),
    children,
  };
}

function isGasBranch(particle: Particle): boolean {
  return /Gas|ImportMPRN/.test(elementsIn(particle)[0]?.element ?? '');
}

function requiredIn(
  particle: Particle | undefined,
  options: DraftOptions,
  parent: string,
): ReturnType<typeof elementsIn> {
  const { wanted = [], isForGas } = options;
  if (!particle || 'any' in particle) return [];
  const isWanted = (candidate: Particle): boolean =>
    elementsIn(candidate)
      .map(({ element }) => splitKey(element)[1])
      .some((name) => wanted.includes(name) || wanted.includes(`${parent}/${name}`));
  const times = Math.max(particle.min ?? 1, isWanted(particle) ? 1 : 0);
  if ('element' in particle)
    return Array.from({ length: times && (options.times?.[splitKey(particle.element)[1]] ?? times) }, () => particle);
  const members =
    particle.group === 'sequence'
      ? particle.particles
      : [
          particle.particles.find(isWanted) ??
            (isForGas ? particle.particles.find(isGasBranch) : undefined) ??
            particle.particles[0],
        ];
  return Array.from({ length: times }, () => members.flatMap((member) => requiredIn(member, options, parent))).flat();
}

function valueFor(
  type: SimpleType,
  name: string,
  parent: string | undefined,
  options: DraftOptions,
  ordinal = 1,
): DraftValue {
  const settled = options.settled?.[name];
  if (settled !== undefined) return { text: settled, settled: true };
  const given = options.values?.[`${parent}/${name}`] ?? options.values?.[name];
  const text =
    (typeof given === 'string' ? given : given?.[ordinal - 1]) ?? sampleValue(type, name, parent, options.now);
  const allowed = type.primitive === 'boolean' ? ['false', 'true'] : type.enumeration;
  return allowed && allowed.length <= MAX_CHOICES
    ? { text, choices: [text, ...allowed.filter((value) => value !== text)] }
    : { text };
}
