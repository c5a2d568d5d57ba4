// Settles each part of the context from the strongest source that has it.
import { parseDate, startOfDay } from '../schema/temporal';
import { CONFIG_NAME } from './config';
import type { ContextKey, ContextLayer, ContextValues } from './keys';
import { isActive } from './knowledge';
import { fileNameOf, type Place, type Project } from './project';

export type Origin = 'comment' | 'flag' | 'users' | 'devices' | 'inventory' | 'config' | 'settings';

export interface Fact<T> {
  readonly value: T;
  readonly origin: Origin;
  readonly place?: Place;
}

export type Context = { readonly [Key in ContextKey]: Fact<ContextValues[Key]> | undefined };

/** All that a check needs from outside the text. */
export interface Surroundings {
  /** The real time, in UTC milliseconds. */
  readonly clock: number;
  readonly flags?: ContextLayer;
  readonly project?: Project;
  readonly settings?: ContextLayer;
}

export function describeOrigin({ origin, place }: Pick<Fact<unknown>, 'origin' | 'place'>): string {
  const origins: Record<Origin, string> = {
    comment: 'the duis comment',
    flag: 'the command line',
    users: `"users" in ${CONFIG_NAME}`,
    devices: `"devices" in ${CONFIG_NAME}`,
    inventory: `the saved response ${place ? fileNameOf(place) : ''}`,
    config: CONFIG_NAME,
    settings: 'the editor settings',
  };
  return origins[origin];
}

function factIn<Key extends ContextKey>(
  layer: ContextLayer | undefined,
  key: Key,
  origin: Origin,
  place?: Place,
): Fact<ContextValues[Key]> | undefined {
  const value = layer?.[key];
  return value === undefined ? undefined : { value, origin, place };
}

export function resolveFact<Key extends ContextKey>(
  key: Key,
  comment: ContextLayer,
  { flags, project, settings }: Surroundings,
  known?: Fact<ContextValues[Key]>,
): Fact<ContextValues[Key]> | undefined {
  return (
    factIn(comment, key, 'comment') ??
    factIn(flags, key, 'flag') ??
    known ??
    factIn(project?.config.defaults, key, 'config') ??
    factIn(settings, key, 'settings')
  );
}

export function nowOf(today: Fact<string> | undefined, clock: number): number {
  return today ? parseDate(today.value)!.local : clock;
}

export function resolveContext(
  comment: ContextLayer,
  surroundings: Surroundings,
  user?: string,
  device?: string,
): Context {
  const { project, clock } = surroundings;
  const today = resolveFact('today', comment, surroundings);
  const trait = <Key extends 'generation' | 'deviceType'>(key: Key): Context[Key] => {
    const sighting = project?.knowledge.settled(device, key);
    const resolved = resolveFact(
      key,
      comment,
      surroundings,
      sighting && factIn(sighting, key, sighting.origin, sighting.place),
    );
    // Where the sources disagree, a default must not quietly pick the winner.
    const isDefault = resolved?.origin === 'config' || resolved?.origin === 'settings';
    return (isDefault && project?.knowledge.answers(device, key).length ? undefined : resolved) as Context[Key];
  };
  const schedules = project?.knowledge.schedulesOf(user, device) ?? [];
  const active = schedules.filter((sightings) =>
    sightings.every((sighting) => isActive(sighting, startOfDay(nowOf(today, clock)))),
  );
  const counted =
    schedules[0] && ({ value: active.length, origin: 'inventory', place: schedules[0][0]!.place } as const);
  return {
    role: resolveFact(
      'role',
      comment,
      surroundings,
      factIn(project?.config.users.get(user ?? '')?.values, 'role', 'users'),
    ),
    generation: trait('generation'),
    deviceType: trait('deviceType'),
    gbcs: resolveFact('gbcs', comment, surroundings),
    esmeVariant: resolveFact('esmeVariant', comment, surroundings),
    hanVariant: resolveFact('hanVariant', comment, surroundings),
    otherDeviceType: resolveFact('otherDeviceType', comment, surroundings),
    broker: resolveFact('broker', comment, surroundings),
    today,
    activeSchedules: resolveFact('activeSchedules', comment, surroundings, counted),
    mp192: resolveFact('mp192', comment, surroundings),
  };
}

/** The values alone, without their origins. */
export function valuesOf(context: Context): ContextLayer {
  return Object.fromEntries(Object.entries(context).flatMap(([key, fact]) => (fact ? [[key, fact.value]] : [])));
}
