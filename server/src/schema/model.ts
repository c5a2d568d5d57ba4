// The schema as plain data, exactly as the XSDs say it. Names are keys such as "sr:EUI".

export const DUIS_NAMESPACE = 'http://www.dccinterface.co.uk/ServiceUserGateway';
/** MMC, the Message Mapping Catalogue: what a device sends, once it is parsed from GBCS into XML. */
export const MMC_NAMESPACE = 'http://www.dccinterface.co.uk/ResponseAndAlert';
export const SIGNATURE_NAMESPACE = 'http://www.w3.org/2000/09/xmldsig#';
export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** The customary prefix of each namespace that a DUIS message uses. */
export const NAMESPACES: ReadonlyMap<string, string> = new Map([
  ['sr', DUIS_NAMESPACE],
  ['ra', MMC_NAMESPACE],
  ['ds', SIGNATURE_NAMESPACE],
  ['xs', XSD_NAMESPACE],
  ['xsi', XSI_NAMESPACE],
]);

export const MMC_ROOT = 'GBCSResponse';

export function namespaceOfRoot(name: string): string {
  return name === MMC_ROOT ? MMC_NAMESPACE : DUIS_NAMESPACE;
}

export function customaryPrefix(namespace: string): string | undefined {
  for (const [prefix, known] of NAMESPACES) if (known === namespace) return prefix;
  return undefined;
}

export function keyOf(namespace: string, local: string): string {
  return `${customaryPrefix(namespace) ?? namespace}:${local}`;
}

export function splitKey(key: string): [namespace: string, local: string] {
  const colon = key.lastIndexOf(':');
  const head = key.slice(0, colon);
  return [NAMESPACES.get(head) ?? head, key.slice(colon + 1)];
}

/** `min` and `max` are 1 when left out. */
export interface Occurrence {
  readonly min?: number;
  readonly max?: number | 'unbounded';
}

export interface ElementDefinition extends Occurrence {
  readonly element: string;
  /** Left out for a reference to a global element. */
  readonly type?: TypeReference;
  readonly default?: string;
  /** A second local name that stands for this element. */
  readonly alias?: string;
}

export interface WildcardDefinition extends Occurrence {
  readonly any: 'strict' | 'lax' | 'skip';
  /** The namespace that is not allowed, for `##other`. */
  readonly except?: string;
}

export interface GroupDefinition extends Occurrence {
  readonly group: 'sequence' | 'choice';
  readonly particles: readonly Particle[];
}

export type Particle = ElementDefinition | WildcardDefinition | GroupDefinition;

export interface Facets {
  readonly enumeration?: readonly string[];
  /** Alternatives: a value must match one. */
  readonly pattern?: readonly string[];
  readonly length?: string;
  readonly minLength?: string;
  readonly maxLength?: string;
  readonly minInclusive?: string;
  readonly maxInclusive?: string;
  readonly minExclusive?: string;
  readonly maxExclusive?: string;
  readonly totalDigits?: string;
  readonly fractionDigits?: string;
}

export interface SimpleDefinition extends Facets {
  readonly restricts: string;
}

export interface AttributeDefinition {
  readonly name: string;
  readonly type: TypeReference;
  readonly required?: true;
}

export interface ComplexDefinition {
  readonly extends?: string;
  readonly content?: Particle;
  readonly attributes?: readonly AttributeDefinition[];
  readonly mixed?: true;
  readonly abstract?: true;
}

export type TypeDefinition = SimpleDefinition | ComplexDefinition;
export type TypeReference = string | TypeDefinition;

export interface SchemaModel {
  readonly elements: Readonly<Record<string, ElementDefinition>>;
  readonly types: Readonly<Record<string, TypeDefinition>>;
}

export function maxOf({ max = 1 }: Occurrence): number {
  return max === 'unbounded' ? Infinity : max;
}

/** Every element that a content model names, without looking inside those elements. */
export function elementsIn(particle: Particle | undefined): ElementDefinition[] {
  if (!particle || 'any' in particle) return [];
  return 'group' in particle ? particle.particles.flatMap(elementsIn) : [particle];
}
