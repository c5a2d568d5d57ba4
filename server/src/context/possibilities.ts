// Unknown context is neither guessed nor ignored: a rule is tried against everything that is still possible.
import { list } from '../base/wording';
import { meterFor, type Fuel } from '../message/fuel';
import { DEVICE_TYPES, generationName, GENERATIONS, type DeviceType, type Generation } from '../spec/parties/devices';
import type { Condition, Situation } from '../spec/parties/situation';
import { suitsGeneration, type Schedulable } from '../spec/schedules/schedulable';
import type { ServiceRequest } from '../spec/services/catalogue';
import { isGasRole, isOtherFuel, mustUseProxy, suitsGbcs, targetsOf } from '../spec/services/suitability';
import type { ContextLayer } from './keys';

interface Trial {
  readonly failing: readonly Situation[];
  readonly passing: readonly Situation[];
}

/** What the body adds to the context. */
interface Carried {
  readonly fuel?: Fuel;
  /** A schedule's generation has codes of its own, so it stays open. */
  readonly isScheduled?: boolean;
}

/** A value that the request rules out has a finding of its own, and from then on counts as unknown. */
function narrowed<T>(allowed: readonly T[], known: T | undefined): readonly T[] {
  return known !== undefined && allowed.includes(known) ? [known] : allowed;
}

/** For what is said of one device, since only SMETS2+ has a GBCS version. A project's default implies nothing. */
export function generationIn({ generation, gbcs }: ContextLayer): Generation | undefined {
  return generation ?? (gbcs === undefined ? undefined : 'SMETS2');
}

export function situationsFor(known: ContextLayer, service: ServiceRequest, carried: Carried = {}): Situation[] {
  const { fuel, isScheduled } = carried;
  const isNonDevice = service.kind === 'non-device';
  const generations = service.isOnSmets1 || isScheduled || isNonDevice ? GENERATIONS : (['SMETS2'] as const);
  const all: Situation[] = [];
  for (const role of narrowed(service.roles, known.role)) {
    for (const generation of narrowed(generations, known.generation)) {
      const targets = fuel ? [meterFor(fuel)] : isNonDevice ? DEVICE_TYPES : targetsOf(service, generation);
      for (const deviceType of targets) {
        if (mustUseProxy(service, role, deviceType)) continue;
        all.push({
          role,
          generation,
          deviceType,
          gbcs: generation === 'SMETS2' && known.gbcs !== undefined ? Number(known.gbcs) : undefined,
          esmeVariant: deviceType === 'ESME' ? known.esmeVariant : undefined,
          hanVariant: deviceType === 'CHF' ? known.hanVariant : undefined,
          otherDeviceType: known.otherDeviceType,
        });
      }
    }
  }
  const ofKnownType = all.filter(({ deviceType }) => deviceType === known.deviceType);
  return ofKnownType.length > 0 ? ofKnownType : all;
}

/** Whether the request could be sent with every known value as it is. */
export function allows(known: ContextLayer, service: ServiceRequest): boolean {
  const { role, deviceType } = known;
  const { generation } = known;
  if (generation === 'SMETS1' && !service.isOnSmets1) return false;
  return situationsFor(known, service).some(
    (one) =>
      one.role === (role ?? one.role) &&
      one.deviceType === (deviceType ?? one.deviceType) &&
      suitsGbcs(service, one.deviceType, one.gbcs),
  );
}

export function allowsScheduling(known: ContextLayer, scheduled: Schedulable): boolean {
  return suitsGeneration(scheduled, known.generation) && allows(known, scheduled.request);
}

export function tryAll(possible: readonly Situation[], fails: Condition): Trial {
  const failing: Situation[] = [];
  const passing: Situation[] = [];
  for (const situation of possible) (fails(situation) ? failing : passing).push(situation);
  return { failing, passing };
}

export function failsInAll(possible: readonly Situation[], fails: Condition): boolean {
  return possible.length > 0 && possible.every(fails);
}

function valuesOf<Key extends keyof Situation>(situations: readonly Situation[], key: Key): Situation[Key][] {
  return [...new Set(situations.map((situation) => situation[key]))];
}

/** When a rule that fails in only some situations fails: "sent as OU, or as GT to a GSME". */
export function describeFailing({ failing, passing }: Trial): string {
  const generations = valuesOf(failing, 'generation');
  if (passing.every(({ generation }) => !generations.includes(generation)))
    return `the device is ${list(generations.map(generationName))}`;

  const passingRoles = valuesOf(passing, 'role');
  const roles = valuesOf(failing, 'role');
  const always = roles.filter((role) => !passingRoles.includes(role));
  const sometimes = roles
    .filter((role) => passingRoles.includes(role))
    .map((role) => {
      const [bad, good] = [failing, passing].map((situations) =>
        valuesOf(
          situations.filter((one) => one.role === role),
          'deviceType',
        ),
      );
      return `as ${role} to ${bad!.length <= good!.length ? `a ${list(bad!)}` : `any device but a ${list(good!)}`}`;
    });
  return `sent ${[...(always.length > 0 ? [`as ${list(always)}`] : []), ...sometimes].join(', or ')}`;
}

const METERING_TYPES: readonly DeviceType[] = ['ESME', 'GSME', 'GPF'];

/** Each single declaration under which the rule cannot fail. */
export function clearingDeclarations({ failing, passing }: Trial): ContextLayer[] {
  const clearing = <Key extends keyof Situation>(key: Key): Situation[Key][] =>
    valuesOf(passing, key).filter((value) => !failing.some((situation) => situation[key] === value));
  return [
    ...clearing('role').map((role) => ({ role })),
    ...clearing('generation').map((generation) => ({ generation })),
    ...clearing('deviceType').flatMap((deviceType) => (METERING_TYPES.includes(deviceType) ? [{ deviceType }] : [])),
  ];
}

/** A gas role has nothing to read from an electricity meter, so that is not guessed to be its target. */
export function withGasRolesOnGas(possible: readonly Situation[]): readonly Situation[] {
  const likely = possible.filter(({ role, deviceType }) => !isGasRole(role) || !isOtherFuel(role, deviceType));
  return likely.length > 0 ? likely : possible;
}
