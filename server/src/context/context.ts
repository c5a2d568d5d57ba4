// Settles each part of the context from the strongest source that has it.
import { isoDate, startOfDay } from '../base/time';
import { parseDate } from '../schema/temporal';
import { CONFIG_NAME } from './config';
import type { History } from './history';
import type { ContextKey, ContextLayer, ContextValues, DeviceKey } from './keys';
import { isActive, type DeviceRecord } from './knowledge';
import { fileNameOf, type Place } from './place';
import type { Project } from './project';

type Origin = 'comment' | 'flag' | 'users' | 'devices' | 'log' | 'inventory' | 'config' | 'settings';

interface Fact<T> {
  readonly value: T;
  readonly origin: Origin;
  readonly place?: Place;
  /** The key that was given, where this one only follows from it. */
  readonly impliedBy?: ContextKey;
}

export type Context = { readonly [Key in ContextKey]: Fact<ContextValues[Key]> | undefined };

/** All that a check needs from outside the text. */
export interface Environment {
  /** The real time, in UTC milliseconds. */
  readonly clock: number;
  readonly flags?: ContextLayer;
  readonly project?: Project;
  readonly settings?: ContextLayer;
  readonly history?: History;
}

export function describeOrigin({ origin, place }: Pick<Fact<unknown>, 'origin' | 'place'>): string {
  const origins: Record<Origin, string> = {
    comment: 'the duis comment',
    flag: 'the command line',
    users: `"users" in ${CONFIG_NAME}`,
    devices: `"devices" in ${CONFIG_NAME}`,
    log: place ? `the inventory response on line ${place.start.line}` : 'the time in the log',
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
  { flags, project, settings }: Environment,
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

export function nowOf(today: Fact<string> | undefined, { clock, history }: Environment): number {
  if (today?.origin === 'log') return history!.times[0]!;
  return today ? parseDate(today.value)!.local : clock;
}

/** Whom a message is from and about, as upper-case EUIs. */
interface Named {
  readonly user?: string;
  readonly device?: string;
  /** For a request that names a list of devices in place of one. */
  readonly listed?: readonly string[];
  readonly otherDevice?: string;
}

const DISPUTED = 'disputed';
type Known<Key extends ContextKey> = Fact<ContextValues[Key]> | typeof DISPUTED | undefined;

/** Every source that says anything of a device. */
export function recordsOf({ project, history }: Environment, device: string): readonly DeviceRecord[] {
  const [logged, saved = []] = [history?.recordOf(device), project?.knowledge.recordsOf(device)];
  return logged ? [logged, ...saved] : saved;
}

/** A log's own inventory is nearer in time than any saved one, but the config's word is final. */
function knownOf<Key extends DeviceKey>({ project, history }: Environment, device: string, key: Key): Known<Key> {
  const saved = project?.knowledge.settled(device, key);
  const logged = saved?.origin === 'devices' ? undefined : history?.recordOf(device);
  if (key === 'generation' && logged?.isContradictory) return DISPUTED;
  const record = logged?.[key] === undefined ? saved : logged;
  if (record) return factIn(record, key, record.origin, record.place);
  return project?.knowledge.mentions(device, key) ? DISPUTED : undefined;
}

/** What is known of these devices. Those of which nothing is known have no say. */
function learnt<Key extends DeviceKey>(environment: Environment, devices: readonly string[], key: Key): Known<Key> {
  if (!environment.project && !environment.history) return undefined;
  let agreed: Fact<ContextValues[Key]> | undefined;
  for (const device of devices) {
    const fact = knownOf(environment, device, key);
    if (fact === DISPUTED || (fact && agreed && agreed.value !== fact.value)) return DISPUTED;
    agreed ??= fact;
  }
  return agreed;
}

function isDefault(fact: Fact<unknown> | undefined): boolean {
  return fact?.origin === 'config' || fact?.origin === 'settings';
}

/** Where the sources disagree, a default must not quietly pick the winner. */
function resolveTrait<Key extends ContextKey>(
  key: Key,
  comment: ContextLayer,
  environment: Environment,
  known: Known<Key>,
): Fact<ContextValues[Key]> | undefined {
  const fact = resolveFact(key, comment, environment, known === DISPUTED ? undefined : known);
  return known === DISPUTED && isDefault(fact) ? undefined : fact;
}

/** Only a SMETS2+ device has a GBCS version, so the two are settled together. */
function resolveVersions(
  comment: ContextLayer,
  environment: Environment,
  devices: readonly string[],
): Pick<Context, 'generation' | 'gbcs'> {
  const known = learnt(environment, devices, 'generation');
  const gbcs = resolveTrait('gbcs', comment, environment, learnt(environment, devices, 'gbcs'));
  const declared = resolveTrait('generation', comment, environment, known);
  if (!gbcs) return { generation: declared, gbcs };
  const outranks =
    declared?.origin !== 'comment' &&
    (gbcs.origin === 'comment' || (gbcs.origin === 'flag' && declared?.origin !== 'flag'));
  const generation =
    outranks && declared?.value !== 'SMETS2' ? ({ ...gbcs, value: 'SMETS2', impliedBy: 'gbcs' } as const) : declared;
  // A saved version is no proof of the generation, and a default must not settle a dispute about it.
  const applies = generation ? generation.value === 'SMETS2' : isDefault(gbcs) && known !== DISPUTED;
  return { generation, gbcs: applies ? gbcs : undefined };
}

/** A list may hold 50,000. */
function knownAmong(environment: Environment, listed: readonly string[] = []): string[] {
  return listed.filter((device) => recordsOf(environment, device).length > 0);
}

export function resolveContext(comment: ContextLayer, environment: Environment, named: Named = {}): Context {
  const { project, history } = environment;
  const { user, device, otherDevice } = named;
  const devices = device === undefined ? knownAmong(environment, named.listed) : [device];
  const sentAt = history?.times[0];
  const logged = sentAt === undefined ? undefined : ({ value: isoDate(sentAt), origin: 'log' } as const);
  const today = resolveFact('today', comment, environment, logged);
  const trait = <Key extends DeviceKey>(key: Key): Fact<ContextValues[Key]> | undefined =>
    resolveTrait(key, comment, environment, learnt(environment, devices, key));
  const { generation, gbcs } = resolveVersions(comment, environment, devices);
  const otherType = otherDevice === undefined ? undefined : learnt(environment, [otherDevice], 'deviceType');
  const schedules = project?.knowledge.schedulesOf(user, device) ?? [];
  const active = schedules.filter((records) =>
    records.every((record) => isActive(record, startOfDay(nowOf(today, environment)))),
  );
  const counted =
    schedules[0] && ({ value: active.length, origin: 'inventory', place: schedules[0][0]!.place } as const);
  return {
    role: resolveFact(
      'role',
      comment,
      environment,
      factIn(project?.config.users.get(user ?? '')?.values, 'role', 'users'),
    ),
    generation,
    deviceType: trait('deviceType'),
    gbcs,
    esmeVariant: trait('esmeVariant'),
    hanVariant: trait('hanVariant'),
    deviceStatus: trait('deviceStatus'),
    otherDeviceType: resolveTrait('otherDeviceType', comment, environment, otherType),
    broker: resolveFact('broker', comment, environment),
    today,
    activeSchedules: resolveFact('activeSchedules', comment, environment, counted),
    mp192: resolveFact('mp192', comment, environment),
  };
}

/** The values alone, without their origins. */
export function valuesOf(context: Context): ContextLayer {
  return Object.fromEntries(Object.entries(context).flatMap(([key, fact]) => (fact ? [[key, fact.value]] : [])));
}
