// The model with its names resolved. Everything is resolved on first use: a message needs a few of the 900 types.
import { shared } from '../xml/names';
import { buildAutomaton, declarationsOf, type Automaton as AutomatonOf, type Slot as SlotOf } from './automaton';
import {
  elementsIn,
  keyOf,
  splitKey,
  XSD_NAMESPACE,
  type ComplexDefinition,
  type ElementDefinition,
  type Particle,
  type SchemaModel,
  type TypeReference,
} from './model';
import { builtInType, restrict, type SimpleType } from './simple-type';

export type Slot = SlotOf<Declaration>;
export type Automaton = AutomatonOf<Declaration>;

export interface AttributeUse {
  readonly name: string;
  readonly type: SimpleType;
  readonly required: boolean;
}

export class Type {
  private built: Automaton | undefined;

  constructor(
    readonly schema: Schema,
    /** The named types that it derives from, itself first. */
    readonly names: readonly string[],
    /** Set when the content is a value. */
    readonly simple: SimpleType | undefined,
    readonly content: Particle | undefined = undefined,
    readonly attributes: readonly AttributeUse[] = [],
    readonly mixed = false,
    readonly abstract = false,
  ) {}

  get automaton(): Automaton {
    return (this.built ??= buildAutomaton(this.content, (element) => this.schema.declare(element)));
  }

  get isAny(): boolean {
    return this.names[0] === 'xs:anyType';
  }

  get children(): Declaration[] {
    return declarationsOf(this.automaton.slots);
  }

  child(local: string): Declaration | undefined {
    return this.automaton.slots.find((slot) => slot.declaration && slot.takes(local, undefined))?.declaration;
  }
}

export class Declaration {
  readonly name: string;
  readonly namespace: string;
  readonly alias: string | undefined;
  readonly default: string | undefined;
  private resolved: Type | undefined;

  constructor(
    private readonly schema: Schema,
    private readonly definition: ElementDefinition,
  ) {
    const [namespace, name] = splitKey(definition.element);
    this.namespace = namespace;
    this.name = shared(name);
    this.alias = definition.alias;
    this.default = definition.default;
  }

  get type(): Type {
    return (this.resolved ??= this.schema.type(this.definition.type!));
  }

  /** Whether its type is, or derives from, a named type such as "sr:EUI". */
  is(typeKey: string): boolean {
    return this.type.names.includes(typeKey);
  }
}

const ANY_CONTENT: Particle = { any: 'lax', min: 0, max: 'unbounded' };

export class Schema {
  private readonly types = new Map<TypeReference, Type>();
  private readonly declared = new Map<ElementDefinition, Declaration>();
  private readonly resolving = new Set<TypeReference>();
  private all: Declaration[] | undefined;

  constructor(readonly model: SchemaModel) {}

  global(namespace: string, local: string): Declaration | undefined {
    const definition = this.model.elements[keyOf(namespace, local)];
    return definition && this.declare(definition);
  }

  declare(use: ElementDefinition): Declaration {
    const definition = use.type === undefined ? this.model.elements[use.element] : use;
    if (!definition?.type) throw new Error(`the element ${use.element} is not declared`);
    let declaration = this.declared.get(definition);
    if (!declaration) this.declared.set(definition, (declaration = new Declaration(this, definition)));
    return declaration;
  }

  hasType(key: string): boolean {
    const [namespace, local] = splitKey(key);
    return namespace === XSD_NAMESPACE
      ? local === 'anyType' || builtInType(local) !== undefined
      : key in this.model.types;
  }

  type(reference: TypeReference): Type {
    let type = this.types.get(reference);
    if (!type) {
      if (this.resolving.has(reference)) throw new Error('a type derives from itself');
      this.resolving.add(reference);
      this.types.set(reference, (type = this.resolve(reference)));
      this.resolving.delete(reference);
    }
    return type;
  }

  /** The allowed values of a named type; none if the schema has no such type. */
  valuesOf(key: string): readonly string[] {
    return (this.hasType(key) ? this.type(key).simple?.enumeration : undefined) ?? [];
  }

  /** Every element that a message can hold. This resolves the whole schema, so it is for faults, not the usual path. */
  declarations(): readonly Declaration[] {
    if (!this.all) {
      const found = new Set(Object.values(this.model.elements).map((element) => this.declare(element)));
      for (const { type } of found) for (const element of elementsIn(type.content)) found.add(this.declare(element));
      this.all = [...found];
    }
    return this.all;
  }

  private resolve(reference: TypeReference): Type {
    if (reference === 'xs:anyType') return new Type(this, [reference], undefined, ANY_CONTENT, [], true);
    const name = typeof reference === 'string' ? reference : undefined;
    const definition = typeof reference === 'string' ? this.model.types[reference] : reference;
    if (definition && !('restricts' in definition)) return this.resolveComplex(definition, name);

    const builtIn = name?.startsWith('xs:') ? builtInType(name.slice(3)) : undefined;
    const simple = definition ? restrict(this.simpleType(definition.restricts), definition, name) : builtIn;
    if (!simple) throw new Error(`the type ${name} is ${name?.startsWith('xs:') ? 'not supported' : 'not defined'}`);
    return new Type(this, simple.names, simple);
  }

  private simpleType(reference: TypeReference): SimpleType {
    const { simple, names } = this.type(reference);
    if (!simple) throw new Error(`the type ${names[0]} is used as a simple type, and is not one`);
    return simple;
  }

  private resolveComplex(definition: ComplexDefinition, name: string | undefined): Type {
    const base = definition.extends === undefined ? undefined : this.type(definition.extends);
    const particles = [base?.content, definition.content].filter((particle) => particle !== undefined);
    const attributes = (definition.attributes ?? []).map((attribute) => ({
      name: attribute.name,
      type: this.simpleType(attribute.type),
      required: attribute.required === true,
    }));
    return new Type(
      this,
      [...(name === undefined ? [] : [name]), ...(base?.names ?? [])],
      base?.simple,
      particles.length > 1 ? { group: 'sequence', particles } : particles[0],
      [...(base?.attributes ?? []), ...attributes],
      definition.mixed,
      definition.abstract,
    );
  }
}
