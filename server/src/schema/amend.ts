// The few ways in which one edition differs from another. Each returns a new model and shares the rest.
import { elementsIn, type Particle, type SchemaModel, type TypeDefinition, type TypeReference } from './model';
import type { ElementDefinition } from './model';

export type Amendment = (model: SchemaModel) => SchemaModel;

export function amend(model: SchemaModel, amendments: readonly Amendment[]): SchemaModel {
  return amendments.reduce((result, amendment) => amendment(result), model);
}

export function defineType(key: string, type: TypeDefinition): Amendment {
  return (model) => ({ ...model, types: { ...model.types, [key]: type } });
}

export function removeTypes(...keys: string[]): Amendment {
  return (model) => ({
    ...model,
    types: Object.fromEntries(Object.entries(model.types).filter(([key]) => !keys.includes(key))),
  });
}

/** A user's own schema may lack the type, and is then left as it is. */
function changeType(key: string, change: (type: TypeDefinition) => TypeDefinition): Amendment {
  return (model) => (model.types[key] ? defineType(key, change(model.types[key]))(model) : model);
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
  return (model) => {
    const type = model.types[key];
    const present =
      type && 'content' in type && elementsIn(type.content).some(({ element }) => element === added.element);
    return present ? model : replaceElement(key, after, (old) => [old, added])(model);
  };
}

export function sequence(...particles: Particle[]): Particle {
  return { group: 'sequence', particles };
}
