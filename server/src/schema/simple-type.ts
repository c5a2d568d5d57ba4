import type { Facets } from './model';
import { compilePattern } from './pattern';

type Primitive =
  | 'string'
  | 'boolean'
  | 'decimal'
  | 'integer'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'hexBinary'
  | 'base64Binary'
  | 'anyURI'
  | 'ID';

export interface Bound {
  readonly value: string;
  /** Rounded, if it has more digits than a double. */
  readonly number: number;
  readonly exclusive: boolean;
}

/** A simple type with the facets of all its ancestors folded in. */
export interface SimpleType {
  readonly primitive: Primitive;
  readonly collapses: boolean;
  /** The named types that it derives from, itself first. */
  readonly names: readonly string[];
  readonly enumeration: readonly string[] | undefined;
  readonly patterns: readonly { readonly written: string; readonly matcher: RegExp }[];
  readonly minLength: number;
  readonly maxLength: number;
  readonly min: Bound | undefined;
  readonly max: Bound | undefined;
  readonly totalDigits: number;
  readonly fractionDigits: number;
}

const PRIMITIVES: readonly Primitive[] = [
  'string',
  'boolean',
  'decimal',
  'date',
  'time',
  'dateTime',
  'hexBinary',
  'base64Binary',
  'anyURI',
];

const signed = (bits: bigint): Facets => ({
  minInclusive: String(-(2n ** (bits - 1n))),
  maxInclusive: String(2n ** (bits - 1n) - 1n),
});
const unsigned = (bits: bigint): Facets => ({ maxInclusive: String(2n ** bits - 1n) });

const DERIVED = new Map<string, [base: string, facets: Facets, own?: Partial<SimpleType>]>([
  ['token', ['string', {}, { collapses: true }]],
  ['ID', ['token', {}, { primitive: 'ID' }]],
  ['integer', ['decimal', {}, { primitive: 'integer' }]],
  ['nonPositiveInteger', ['integer', { maxInclusive: '0' }]],
  ['negativeInteger', ['nonPositiveInteger', { maxInclusive: '-1' }]],
  ['nonNegativeInteger', ['integer', { minInclusive: '0' }]],
  ['positiveInteger', ['nonNegativeInteger', { minInclusive: '1' }]],
  ['long', ['integer', signed(64n)]],
  ['int', ['long', signed(32n)]],
  ['short', ['int', signed(16n)]],
  ['byte', ['short', signed(8n)]],
  ['unsignedLong', ['nonNegativeInteger', unsigned(64n)]],
  ['unsignedInt', ['unsignedLong', unsigned(32n)]],
  ['unsignedShort', ['unsignedInt', unsigned(16n)]],
  ['unsignedByte', ['unsignedShort', unsigned(8n)]],
]);

export function builtInType(local: string): SimpleType | undefined {
  const derived = DERIVED.get(local);
  if (derived) return restrict({ ...builtInType(derived[0])!, ...derived[2] }, derived[1], `xs:${local}`);
  const primitive = PRIMITIVES.find((name) => name === local);
  if (!primitive) return undefined;
  return {
    primitive,
    collapses: primitive !== 'string',
    names: [`xs:${local}`],
    enumeration: undefined,
    patterns: [],
    minLength: 0,
    maxLength: Infinity,
    min: undefined,
    max: undefined,
    totalDigits: Infinity,
    fractionDigits: Infinity,
  };
}

function bound(inclusive: string | undefined, exclusive: string | undefined): Bound | undefined {
  const value = inclusive ?? exclusive;
  return value === undefined ? undefined : { value, number: Number(value), exclusive: inclusive === undefined };
}

export function restrict(base: SimpleType, facets: Facets, name: string | undefined): SimpleType {
  const written = facets.pattern?.join('|');
  // Not a spread, which would give each type a shape of its own and slow every check.
  return {
    primitive: base.primitive,
    collapses: base.collapses,
    names: name === undefined ? base.names : [name, ...base.names],
    enumeration: facets.enumeration ?? base.enumeration,
    patterns: written === undefined ? base.patterns : [...base.patterns, { written, matcher: compilePattern(written) }],
    minLength: Number(facets.length ?? facets.minLength ?? base.minLength),
    maxLength: Number(facets.length ?? facets.maxLength ?? base.maxLength),
    min: bound(facets.minInclusive, facets.minExclusive) ?? base.min,
    max: bound(facets.maxInclusive, facets.maxExclusive) ?? base.max,
    totalDigits: Number(facets.totalDigits ?? base.totalDigits),
    fractionDigits: Number(facets.fractionDigits ?? base.fractionDigits),
  };
}

/** The values to offer for a type; none if it has no list of them. */
export function choicesOfType({ primitive, enumeration }: SimpleType): readonly string[] {
  return primitive === 'boolean' ? ['true', 'false'] : (enumeration ?? []);
}
