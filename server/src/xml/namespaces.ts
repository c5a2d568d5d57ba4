import { shorten } from '../base/wording';
import { isNameWithoutColon } from './characters';
import { shared } from './names';
import type { Source } from './source';
import type { Span } from './text';
import { nameSpan, type Scope, type XmlAttribute, type XmlElement } from './tree';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

export const OUTERMOST_SCOPE: Scope = {
  bindings: new Map([
    ['', ''],
    ['xml', XML_NAMESPACE],
  ]),
  outer: undefined,
};

export function namespaceOf(scope: Scope, prefix: string): string | undefined {
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    const namespace = level.bindings.get(prefix);
    if (namespace !== undefined) return namespace === '' && prefix !== '' ? undefined : namespace;
  }
  return undefined;
}

export function prefixOf(scope: Scope, namespace: string): string | undefined {
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    for (const [prefix, bound] of level.bindings) {
      if (bound === namespace && namespaceOf(scope, prefix) === namespace) return prefix;
    }
  }
  return undefined;
}

export function qualify(prefix: string, local: string): string {
  return prefix === '' ? local : `${prefix}:${local}`;
}

export function declarationName(prefix: string): string {
  return prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
}

export function attributeNameSpan(attribute: XmlAttribute): Span {
  return { start: attribute.start, end: attribute.start + attribute.qname.length };
}

/** Gives the element and its attributes their namespaces. */
export function bindNamespaces(source: Source, element: XmlElement, hasWellFormedName: boolean): void {
  if (element.attributes.length > 0) {
    declare(source, element);
    bindAttributes(source, element);
  }
  const { parent, scope, prefix } = element;
  element.namespace =
    parent?.scope === scope && parent.prefix === prefix ? parent.namespace : namespaceOf(scope, prefix);
  if (element.damaged) return;
  if (!hasWellFormedName) {
    reportBadName(source, element.qname, nameSpan(element));
    element.damaged = true;
  } else if (element.namespace === undefined) {
    reportUndeclared(source, element.prefix, nameSpan(element));
  }
}

function declare(source: Source, element: XmlElement): void {
  let bindings: Map<string, string> | undefined;
  for (const attribute of element.attributes) {
    const { qname, value } = attribute;
    if (qname !== 'xmlns' && !qname.startsWith('xmlns:')) continue;
    attribute.namespace = XMLNS_NAMESPACE;
    const prefix = qname.slice('xmlns:'.length);
    if (prefix !== '' && value === '' && !source.isXml11) {
      source.report('xml-namespace', `${shorten(qname)} needs a namespace; it cannot be empty.`, attribute);
      source.undeclaredPrefixes.add(prefix);
    } else if (prefix === 'xmlns' || value === XMLNS_NAMESPACE || (prefix === 'xml') !== (value === XML_NAMESPACE)) {
      source.report('xml-namespace', 'The prefixes xml and xmlns, and their namespaces, are reserved.', attribute);
    } else {
      (bindings ??= new Map()).set(prefix, shared(value));
    }
  }
  if (bindings) element.scope = { bindings, outer: element.scope };
}

function bindAttributes(source: Source, element: XmlElement): void {
  const seen = element.attributes.length > 1 ? new Set<string>() : undefined;
  for (const attribute of element.attributes) {
    const { qname, local } = attribute;
    let identity = qname;
    if (qname !== local) {
      const prefix = qname.slice(0, -local.length - 1);
      if (prefix === '' || !isNameWithoutColon(local)) {
        reportBadName(source, qname, attributeNameSpan(attribute));
        attribute.namespace = undefined;
      } else if (prefix !== 'xmlns') {
        attribute.namespace = namespaceOf(element.scope, prefix);
        if (attribute.namespace === undefined) reportUndeclared(source, prefix, attributeNameSpan(attribute));
        else identity = `{${attribute.namespace}}${local}`;
      }
    }
    if (seen?.has(identity)) {
      source.report('xml-syntax', `The attribute ${shorten(qname)} is given twice.`, attributeNameSpan(attribute));
    }
    seen?.add(identity);
  }
}

function reportBadName(source: Source, qname: string, span: Span): void {
  source.report('xml-namespace', `${shorten(qname)} is not a name: write prefix:Name, with one colon.`, span);
}

function reportUndeclared(source: Source, prefix: string, span: Span): void {
  if (source.undeclaredPrefixes.has(prefix)) return;
  source.undeclaredPrefixes.add(prefix);
  source.countNode(span.start);
  source.faults.push({
    code: 'xml-namespace',
    message: `The prefix ${shorten(prefix)} is not declared.`,
    span,
    prefix,
  });
}
