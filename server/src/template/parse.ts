// Reads XML that may be a template. The tree holds what is certain, and says where something else may be.
import { skipWhitespace, skipWhitespaceBack } from '../xml/characters';
import { LIMITS } from '../xml/limits';
import { XMLNS_NAMESPACE } from '../xml/namespaces';
import { parseXml } from '../xml/parse';
import type { MayContain } from '../xml/recovery';
import type { Span } from '../xml/text';
import { contentSpan, type Unknowns, type XmlDocument, type XmlElement, type XmlFault } from '../xml/tree';
import { mask, UNKNOWN_NAME, type Hole, type Mask } from './mask';
import { scan } from './scan';
import { firstFrom, startingIn } from './spans';
import { mayHoldTemplate, OPTIONAL_VALUE } from './syntax';

const MAX_INNER_BRANCHES = 200;

/** The branches around the offset `taken` are read as if their conditions held. */
export function parseTemplate(text: string, mayContain?: MayContain, taken?: number): XmlDocument {
  const tokens = text.length <= LIMITS.bytes && mayHoldTemplate(text) ? scan(text) : [];
  const masked = tokens.length > 0 ? mask(text, tokens, taken) : undefined;
  if (!masked || masked.holes.length + masked.branches.length === 0) return parseXml(text, mayContain);

  const document = parseXml(masked.text, mayContain);
  const marker = new Marker(text, masked);
  for (const element of document.elements) marker.mark(element);
  const syntax = [...masked.holes, ...tokens.filter(({ isInComment }) => isInComment)];
  return {
    ...document,
    text,
    faults: document.faults.filter((fault) => !marker.mightMend(fault)),
    template: { syntax, branches: masked.branches, isOnlyValues: marker.isOnlyValues },
  };
}

class Marker {
  private readonly unknownNamespaces = new Set<string | undefined>();
  private firstUnknownAttributes = Infinity;
  private holesInValues = 0;

  constructor(
    private readonly text: string,
    private readonly masked: Mask,
  ) {}

  get isOnlyValues(): boolean {
    return this.holesInValues === this.masked.holes.length && this.masked.branches.length === 0;
  }

  /** In document order, as a namespace is declared before it is used. */
  mark(element: XmlElement): void {
    this.markStartTag(element);
    const isUndeclared = element.namespace === '' && element.start >= this.firstUnknownAttributes;
    if (isUndeclared || this.unknownNamespaces.has(element.namespace)) element.namespace = undefined;
    if (element.qname === UNKNOWN_NAME) element.damaged = true;
    if (element.children.length === 0) this.markValue(element);
    else this.markChildren(element);
  }

  mightMend({ prefix, span }: XmlFault): boolean {
    return (
      prefix !== undefined && (prefix.includes(UNKNOWN_NAME.repeat(2)) || span.start >= this.firstUnknownAttributes)
    );
  }

  private markStartTag(element: XmlElement): void {
    const holes = startingIn(this.masked.holes, { start: element.start + 1, end: element.contentStart });
    let inValues = 0;
    element.attributes = element.attributes.map((attribute) => {
      const { valueSpan, namespace, value } = attribute;
      if (this.unknownNamespaces.has(namespace)) attribute.namespace = undefined;
      const own = startingIn(holes, valueSpan);
      if (own.length === 0) return attribute;
      inValues += own.length;
      if (namespace === XMLNS_NAMESPACE) this.unknownNamespaces.add(value);
      else this.holesInValues += own.length;
      return { ...attribute, value: this.written(valueSpan), placeholder: own[0] };
    });
    const nameEnd = element.start + 1 + element.qname.length;
    if (holes.filter(({ start }) => start >= nameEnd).length > inValues) {
      unknownsOf(element).hasAttributes = true;
      this.firstUnknownAttributes = Math.min(this.firstUnknownAttributes, element.start);
    }
  }

  private markValue(element: XmlElement): void {
    const holes = startingIn(this.masked.holes, contentSpan(element));
    if (holes.length === 0) return;
    this.holesInValues += holes.length;
    const written = this.written(contentSpan(element));
    const { root, faults } = parseXml(`<a>${written}</a>`);
    const asItStands = faults.length === 0 && root?.children.length === 0 ? root.text : undefined;
    const unknowns = unknownsOf(element);
    unknowns.gaps = holes.filter(({ supplies }) => supplies);
    unknowns.value = { placeholder: unknowns.gaps[0] ?? holes[0]!, literal: element.text.trim(), asItStands };
    element.text = asItStands ?? written;
    element.textStart = skipWhitespace(this.text, element.contentStart);
    element.textEnd = skipWhitespaceBack(this.text, element.contentEnd);
  }

  private markChildren(element: XmlElement): void {
    const { children, contentStart, contentEnd } = element;
    const gaps: Span[] = [];
    for (let index = 0; index <= children.length; index++) {
      const child = children[index];
      const between = { start: children[index - 1]?.end ?? contentStart, end: child?.start ?? contentEnd };
      for (const hole of startingIn(this.masked.holes, between)) if (hole.supplies) gaps.push(hole);
      if (child?.qname === UNKNOWN_NAME) gaps.push({ start: child.start, end: child.contentStart });
    }
    const isPossible = (child: XmlElement): boolean => child.qname === UNKNOWN_NAME || this.isOptional(child, element);
    const possible = children.filter(isPossible);
    if (gaps.length + possible.length === 0) return;
    Object.assign(unknownsOf(element), { gaps, possible });
    element.children = children.filter((child) => !isPossible(child));
  }

  private isOptional(child: XmlElement, parent: XmlElement): boolean {
    const { optional, holes } = this.masked;
    // Branches nest, and one that closed before the child is passed over.
    const last = firstFrom(optional, child.start + 1) - 1;
    for (let index = last; index > last - MAX_INNER_BRANCHES && (optional[index]?.start ?? -1) > parent.start; index--)
      if (optional[index]!.end > child.start) return true;
    const hole: Hole | undefined = holes[firstFrom(holes, child.contentStart)];
    return (
      hole?.start === child.contentStart && hole.end === child.contentEnd && OPTIONAL_VALUE.test(this.written(hole))
    );
  }

  private written({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

function unknownsOf(element: XmlElement): Unknowns {
  return (element.unknowns ??= { value: undefined, gaps: [], possible: [], hasAttributes: false });
}
