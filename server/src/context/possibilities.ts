// Unknown context is neither guessed nor ignored: a rule is tried against everything that is still possible.
import type { ServiceRequest } from '../duis/catalogue';
import { DEVICE_TYPES, generationName, GENERATIONS, type DeviceType, type Generation } from '../duis/devices';
import { ROLES, type Role } from '../duis/roles';
import { list } from '../xml/wording';
import type { Context } from './context';
import type { ContextLayer } from './keys';

export interface Situation {
  readonly role: Role;
  readonly generation: Generation;
  readonly deviceType: DeviceType;
}

export interface Trial {
  readonly failing: readonly Situation[];
  readonly passing: readonly Situation[];
}

export type Condition = (situation: Situation) => boolean;

/** An unknown sender is taken to be any role that may send the request. */
export function tryAll(context: Context, { roles }: ServiceRequest, fails: Condition): Trial {
  const failing: Situation[] = [];
  const passing: Situation[] = [];
  for (const role of context.role ? [context.role.value] : roles.length > 0 ? roles : ROLES) {
    for (const generation of context.generation ? [context.generation.value] : GENERATIONS) {
      for (const deviceType of context.deviceType ? [context.deviceType.value] : DEVICE_TYPES) {
        const situation = { role, generation, deviceType };
        (fails(situation) ? failing : passing).push(situation);
      }
    }
  }
  return { failing, passing };
}

export function failsInAll(context: Context, service: ServiceRequest, fails: Condition): boolean {
  return tryAll(context, service, fails).passing.length === 0;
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
