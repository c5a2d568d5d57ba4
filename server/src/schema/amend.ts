// The few ways in which one edition differs from another.
import {
  elementsIn,
  type ElementDefinition,
  type Particle,
  type SchemaModel,
  type TypeDefinition,
  type TypeReference,
} from './model';

/** Changes a copy of the table of types. The definitions in it are shared, so it replaces them and never edits one. */
export type Amendment = (types: Record<string, TypeDefinition>) => void;

export function amend(model: SchemaModel, amendments: readonly Amendment[]): SchemaModel {
  // A spread of so many keys costs milliseconds at each start.
  const types = Object.create(null) as Record<string, TypeDefinition>;
  for (const key in model.types) types[key] = model.types[key]!;
  for (const amendment of amendments) amendment(types);
  return { ...model, types };
}

export function defineType(key: string, type: TypeDefinition): Amendment {
  return (types) => void (types[key] = type);
}

export function removeTypes(...keys: string[]): Amendment {
  return (types) => keys.forEach((key) => delete types[key]);
}

/** A user's own schema may lack the type, and is then left as it is. */
function changeType(key: string, change: (type: TypeDefinition) => TypeDefinition): Amendment {
  return (types) => {
    if (types[key]) types[key] = change(types[key]);
  };
}

function withValues(type: TypeDefinition, change: (values: readonly string[]) => string[]): TypeDefinition {
  return 'restricts' in type && type.enumeration ? { ...type, enumeration: change(type.enumeration) } : type;
}

/** Adds the values after `after`, or first when that is null. */
export function addValues(key: string, after: string | null, ...added: string[]): Amendment {
  return changeType(key, (type) =>
    withValues(type, (values) =>
      values.toSpliced(
        after === null ? 0 : values.indexOf(after) + 1,
        0,
        ...added.filter((value) => !values.includes(value)),
      ),
    ),
  );
}

export function withoutValues(type: TypeReference | undefined, removed: readonly string[]): TypeDefinition {
  return withValues(type as TypeDefinition, (values) => values.filter((value) => !removed.includes(value)));
}

export function removeValues(key: string, ...removed: string[]): Amendment {
  return changeType(key, (type) => withoutValues(type, removed));
}

/** Puts other particles, or none, in the place of one element of a type. */
export function replaceElement(
  key: string,
  element: string,
  change: (old: ElementDefinition) => Particle[],
): Amendment {
  const visit = (particle: Particle): Particle[] => {
    if ('group' in particle) return [{ ...particle, particles: particle.particles.flatMap(visit) }];
    return 'element' in particle && particle.element === element ? change(particle) : [particle];
  };
  return changeType(key, (type) =>
    'content' in type && type.content ? { ...type, content: visit(type.content)[0] } : type,
  );
}

export function addElement(key: string, after: string, added: ElementDefinition): Amendment {
  return (types) => {
    const type = types[key];
    const present =
      type && 'content' in type && elementsIn(type.content).some(({ element }) => element === added.element);
    if (!present) replaceElement(key, after, (old) => [old, added])(types);
  };
}

export function sequence(...particles: Particle[]): Particle {
  return { group: 'sequence', particles };
}
