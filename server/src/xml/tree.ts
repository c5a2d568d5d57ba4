import type { Fix, Span } from './text';

export interface XmlAttribute extends Span {
  readonly qname: string;
  readonly local: string;
  /** Empty for no namespace; undefined when the prefix is not declared. */
  namespace: string | undefined;
  readonly value: string;
  readonly valueSpan: Span;
  /** The first template syntax in the value. */
  readonly placeholder?: Span;
}

export interface UnknownValue {
  readonly placeholder: Span;
  /** The text beside the template syntax. */
  readonly literal: string;
  /** The value if none of it is template syntax after all; undefined when that would not be well-formed. */
  readonly asItStands: string | undefined;
}

/** What a template leaves open about an element. */
export interface Unknowns {
  value: UnknownValue | undefined;
  /** Where any children may be. */
  gaps: readonly Span[];
  /** Children that may be left out or repeated. They are not among `children`. */
  possible: readonly XmlElement[];
  /** It may have more attributes. */
  hasAttributes: boolean;
}

interface Template {
  readonly syntax: readonly Span[];
  /** The parts of conditions and loops that hold elements. */
  readonly branches: readonly Span[];
  readonly isOnlyValues: boolean;
}

/** Prefix to namespace; the default namespace has the empty prefix. */
export interface Scope {
  readonly bindings: ReadonlyMap<string, string>;
  readonly outer: Scope | undefined;
}

const NO_ATTRIBUTES: readonly XmlAttribute[] = [];

export class XmlElement implements Span {
  children: XmlElement[] = [];
  attributes = NO_ATTRIBUTES;
  /** Empty for no namespace; undefined when the prefix is not declared. */
  namespace: string | undefined = '';
  /** `unfinished` is a start tag that has no ">" yet; `unclosed` has no end tag. */
  form: 'paired' | 'empty' | 'unclosed' | 'unfinished' = 'unclosed';
  contentStart: number;
  contentEnd: number;
  end: number;
  /** Decoded character data. Indentation between children is left out. */
  text = '';
  /** The first stretch of character data that is not blank, or -1. */
  textStart = -1;
  textEnd = -1;
  /** A well-formedness fault lies in the tags or directly in the content, so more complaints would only echo it. */
  damaged = false;
  unknowns: Unknowns | undefined = undefined;

  constructor(
    /** Place in document order, for tables that other layers keep beside the tree. */
    readonly index: number,
    readonly start: number,
    readonly qname: string,
    readonly prefix: string,
    readonly local: string,
    public parent: XmlElement | undefined,
    public scope: Scope,
  ) {
    this.contentStart = this.contentEnd = this.end = start;
  }
}

export type XmlFaultCode =
  | 'xml-tag'
  | 'xml-syntax'
  | 'xml-character'
  | 'xml-namespace'
  | 'xml-declaration'
  | 'xml-encoding'
  | 'xml-doctype'
  | 'xml-limit';

export interface XmlFault {
  readonly code: XmlFaultCode;
  readonly message: string;
  readonly span: Span;
  readonly fix?: Fix;
  /** Set when the fault is that this prefix is not declared. */
  readonly prefix?: string;
  /** The text is well-formed as it stands, but probably not what was meant. */
  readonly suspicion?: boolean;
}

export interface XmlDocument {
  readonly text: string;
  readonly root: XmlElement | undefined;
  /** In document order. */
  readonly elements: readonly XmlElement[];
  readonly comments: readonly Span[];
  readonly declaration: Span | undefined;
  readonly faults: readonly XmlFault[];
  readonly template?: Template;
}

/** It may have children other than its `children`. */
export function hasUnknownChildren(element: XmlElement | undefined): boolean {
  const unknowns = element?.unknowns;
  return unknowns !== undefined && unknowns.gaps.length + unknowns.possible.length > 0;
}

/** It has no children, and no template can give it any. */
export function isChildless(element: XmlElement): boolean {
  return element.children.length === 0 && !hasUnknownChildren(element);
}

/** The children as they are written, certain or not. */
export function writtenChildren({ children, unknowns }: XmlElement): readonly XmlElement[] {
  return unknowns ? [...children, ...unknowns.possible].sort((a, b) => a.start - b.start) : children;
}

export function nameSpan(element: XmlElement): Span {
  return { start: element.start + 1, end: element.start + 1 + element.qname.length };
}

export function endNameSpan(element: XmlElement, text: string): Span | undefined {
  const start = element.contentEnd + 2;
  if (element.form !== 'paired' || !text.startsWith(element.qname, start)) return undefined;
  const end = start + element.qname.length;
  // A start tag whose name is cut short is still paired with its end tag.
  return /[\w:.-]/.test(text.charAt(end)) ? undefined : { start, end };
}

export function contentSpan(element: XmlElement): Span {
  return { start: element.contentStart, end: element.contentEnd };
}

/** The value without the whitespace around it, or the name when there is no value to point at. */
export function valueSpan(element: XmlElement): Span {
  return element.textStart < 0 ? nameSpan(element) : { start: element.textStart, end: element.textEnd };
}

export function attributeNamed(element: XmlElement, qname: string): XmlAttribute | undefined {
  return element.attributes.find((attribute) => attribute.qname === qname);
}

/** The innermost element whose text, tags included, surrounds the offset. */
export function elementAt(document: XmlDocument, offset: number): XmlElement | undefined {
  const surrounds = (element: XmlElement): boolean =>
    element.start < offset &&
    (offset < element.end ||
      (offset === element.end && (element.form === 'unclosed' || element.form === 'unfinished')));
  let found: XmlElement | undefined;
  for (let next = document.root; next && surrounds(next); next = writtenChildren(next).find(surrounds)) found = next;
  return found;
}
