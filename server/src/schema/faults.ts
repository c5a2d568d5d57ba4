// What the validator finds, as data. The rules layer puts it into words.
import type { Span } from '../xml/text';
import type { XmlAttribute, XmlElement } from '../xml/tree';
import type { AttributeUse, Declaration, Type } from './schema';
import type { SimpleType } from './simple-type';

/** A value that its type rejects. It is the element's, unless `attribute` is set. */
export interface ValueFault {
  readonly kind: 'value';
  readonly element: XmlElement;
  readonly attribute?: XmlAttribute;
  readonly type: SimpleType;
}

/** An element that has no place here under this name. */
export interface UnknownElementFault {
  readonly kind: 'unknown';
  readonly element: XmlElement;
  /** What it misspells. */
  readonly meant?: Declaration;
  /** What must stand in its place; empty if nothing need. */
  readonly required: readonly Declaration[];
}

export interface MissingElementsFault {
  readonly kind: 'missing';
  readonly element: XmlElement;
  /** One entry for each missing child; more than one option means a choice. */
  readonly gaps: readonly { readonly options: readonly Declaration[]; readonly before: XmlElement | undefined }[];
}

/** The children from `element` to `last` belong inside a child that is not there. */
export interface NoWrapperFault {
  readonly kind: 'no-wrapper';
  readonly element: XmlElement;
  readonly last: XmlElement;
  readonly wrapper: Declaration;
}

/** No fault, but a part that could not be checked. */
interface Placeholder {
  readonly kind: 'placeholder';
  readonly element: XmlElement;
  readonly attribute?: XmlAttribute;
  readonly written: Span;
  /** The whole value, or the placeholder itself among elements. */
  readonly span: Span;
}

export type SchemaFault =
  | Placeholder
  | ValueFault
  | UnknownElementFault
  | MissingElementsFault
  | NoWrapperFault
  | { readonly kind: 'extra-wrapper'; readonly element: XmlElement }
  | { readonly kind: 'order'; readonly element: XmlElement; readonly before: XmlElement | undefined }
  | {
      readonly kind: 'surplus';
      readonly element: XmlElement;
      readonly alternatives: readonly XmlElement[];
      readonly type: Type;
    }
  | { readonly kind: 'text'; readonly element: XmlElement; readonly type: Type }
  | { readonly kind: 'namespace'; readonly element: XmlElement; readonly wanted: string }
  | {
      readonly kind: 'unknown-attribute';
      readonly element: XmlElement;
      readonly attribute: XmlAttribute;
      readonly type: Type;
    }
  | { readonly kind: 'missing-attribute'; readonly element: XmlElement; readonly use: AttributeUse }
  | {
      readonly kind: 'bad-location';
      readonly element: XmlElement;
      readonly attribute: XmlAttribute;
      readonly uri: string;
    }
  | { readonly kind: 'repeated-id' | 'wrong-type'; readonly element: XmlElement; readonly attribute: XmlAttribute };
