// Canonical XML, inclusive and exclusive, streamed from the tree and its text.
import { endOfName, skipWhitespace } from '../xml/characters';
import { declarationName, XMLNS_NAMESPACE } from '../xml/namespaces';
import type { Scope, XmlAttribute, XmlDocument, XmlElement } from '../xml/tree';
import { IN_ATTRIBUTE, IN_TEXT, Output, type Sink } from './canonical-output';

/** With nothing set, this is inclusive C14N of the whole document, without comments. */
export interface CanonicalForm {
  /**
   * Only this element, as if moved to a document of its own. It takes no `xml:` attribute from its ancestors, and that is
   * all that C14N 1.0 and 1.1 disagree on.
   */
  readonly apex?: XmlElement;
  /** The apex inherits only the namespaces that names inside it use, rather than all that are in scope. */
  readonly inheritsOnlyUsed?: boolean;
  /** Left out with all that it holds, as an enveloped signature is. */
  readonly omit?: XmlElement;
  /** Exclusive C14N, with the prefixes of its InclusiveNamespaces. The default namespace has the empty prefix. */
  readonly exclusive?: { readonly inclusivePrefixes: readonly string[] };
  readonly withComments?: boolean;
  /** No part of C14N: the elements that lose their text if it is all blank, as in DCC's signing tool. */
  readonly dropsWhitespaceIn?: (element: XmlElement) => boolean;
}

/** The document must be well-formed. */
export function canonicalise(document: XmlDocument, form: CanonicalForm, sink: Sink): void {
  const { root, text, declaration } = document;
  if (!root) return;
  const output = new Output(sink);
  const writer = new Writer(text, form, output);
  if (!form.apex) writer.outsideRoot(declaration?.end ?? 0, root.start, '', '\n');
  writer.element(form.apex ?? root, true);
  if (!form.apex) writer.outsideRoot(root.end, text.length, '\n', '');
  output.flush();
}

type Binding = readonly [prefix: string, namespace: string];

const AMPERSAND = 0x26;
const LESS_THAN = 0x3c;
const CDATA = '<![CDATA[';
const ENTITIES: Readonly<Record<string, number>> = { lt: 0x3c, gt: 0x3e, amp: 0x26, quot: 0x22, apos: 0x27 };

class Writer {
  /** What the output has declared around the place being written. */
  private readonly declared = new Map([['', '']]);
  private readonly inclusivePrefixes: ReadonlySet<string> | undefined;

  constructor(
    private readonly text: string,
    private readonly form: CanonicalForm,
    private readonly output: Output,
  ) {
    this.inclusivePrefixes = form.exclusive && new Set(form.exclusive.inclusivePrefixes);
  }

  outsideRoot(start: number, end: number, before: string, after: string): void {
    let at = this.text.indexOf('<', start);
    while (at >= 0 && at < end) at = this.text.indexOf('<', this.aside(at, before, after));
  }

  element(element: XmlElement, isApex = false): void {
    const { output, declared, form } = this;
    const bindings = this.bindingsToDeclare(element, isApex);
    const hidden = bindings.map(([prefix]): Binding => [prefix, declared.get(prefix) ?? '']);
    output.write('<');
    output.write(element.qname);
    for (const [prefix, namespace] of bindings) {
      declared.set(prefix, namespace);
      this.attribute(declarationName(prefix), namespace);
    }
    for (const { qname, value } of plainAttributes(element).sort(byName)) this.attribute(qname, value);
    output.write('>');

    const keepsText = element.textStart >= 0 || !form.dropsWhitespaceIn?.(element);
    let start = element.contentStart;
    for (const child of element.children) {
      this.content(start, child.start, keepsText);
      if (child !== form.omit) this.element(child);
      start = child.end;
    }
    this.content(start, element.contentEnd, keepsText);

    output.write('</');
    output.write(element.qname);
    output.write('>');
    for (const [prefix, namespace] of hidden) declared.set(prefix, namespace);
  }

  private bindingsToDeclare(element: XmlElement, isApex: boolean): Binding[] {
    const { inclusivePrefixes, declared } = this;
    let wanted = isApex ? this.bindingsOfApex(element) : ownBindings(element);
    if (inclusivePrefixes)
      wanted = wanted.filter(([prefix]) => inclusivePrefixes.has(prefix)).concat(usedBindings(element));
    const fresh = wanted.filter(([prefix, namespace]) => prefix !== 'xml' && declared.get(prefix) !== namespace);
    return fresh.length < 2 ? fresh : [...new Map(fresh)].sort(([a], [b]) => byCodePoint(a, b));
  }

  private bindingsOfApex(apex: XmlElement): Binding[] {
    const inScope = new Map<string, string>();
    for (let level: Scope | undefined = apex.scope; level; level = level.outer)
      for (const [prefix, namespace] of level.bindings) if (!inScope.has(prefix)) inScope.set(prefix, namespace);
    if (!this.form.inheritsOnlyUsed) return [...inScope];

    const kept = new Set(ownBindings(apex).map(([prefix]) => prefix));
    const redeclared = new Set<string>();
    const visit = (element: XmlElement): void => {
      const own = ownBindings(element).filter(([prefix]) => !redeclared.has(prefix));
      for (const [prefix] of own) redeclared.add(prefix);
      for (const [prefix] of usedBindings(element)) if (!redeclared.has(prefix)) kept.add(prefix);
      element.children.forEach(visit);
      for (const [prefix] of own) redeclared.delete(prefix);
    };
    visit(apex);
    return [...inScope].filter(([prefix]) => kept.has(prefix));
  }

  private attribute(name: string, value: string): void {
    this.output.write(` ${name}="`);
    this.output.write(value, IN_ATTRIBUTE);
    this.output.write('"');
  }

  /** What lies between two tags. The tree keeps neither its whitespace nor its order, so it is read from the text. */
  private content(start: number, end: number, keepsText: boolean): void {
    const { text, output } = this;
    let at = start;
    while (at < end) {
      const code = text.charCodeAt(at);
      if (code === AMPERSAND) {
        const close = text.indexOf(';', at);
        if (keepsText) output.character(referredTo(text, at, close), IN_TEXT);
        at = close + 1;
      } else if (code !== LESS_THAN) {
        const from = at;
        while (at < end && text.charCodeAt(at) !== AMPERSAND && text.charCodeAt(at) !== LESS_THAN) at++;
        if (keepsText) output.copy(text, from, at, IN_TEXT);
      } else if (text[at + 1] === '!' && text[at + 2] === '[') {
        const close = text.indexOf(']]>', at);
        if (keepsText) output.copy(text, at + CDATA.length, close, IN_TEXT);
        at = close + ']]>'.length;
      } else {
        at = this.aside(at, '', '');
      }
    }
  }

  /** Writes a comment or a processing instruction, and returns where it ends. */
  private aside(start: number, before: string, after: string): number {
    const { text, output } = this;
    const isComment = text[start + 1] === '!';
    const end = isComment ? text.indexOf('-->', start + 4) + 3 : text.indexOf('?>', start + 2) + 2;
    if (isComment && !this.form.withComments) return end;
    const targetEnd = isComment ? start : endOfName(text, start + 2);
    const data = skipWhitespace(text, targetEnd);
    output.write(before);
    output.copy(text, start, targetEnd);
    if (!isComment && data < end - 2) output.write(' ');
    output.copy(text, data, end);
    output.write(after);
    return end;
  }
}

function referredTo(text: string, ampersand: number, semicolon: number): number {
  if (text[ampersand + 1] !== '#') return ENTITIES[text.slice(ampersand + 1, semicolon)]!;
  const isHex = text[ampersand + 2] === 'x';
  return parseInt(text.slice(ampersand + (isHex ? 3 : 2), semicolon), isHex ? 16 : 10);
}

function plainAttributes({ attributes }: XmlElement): XmlAttribute[] {
  return attributes.filter(({ namespace }) => namespace !== XMLNS_NAMESPACE);
}

function ownBindings({ attributes }: XmlElement): Binding[] {
  return attributes
    .filter(({ namespace }) => namespace === XMLNS_NAMESPACE)
    .map(({ qname, value }) => [qname.slice('xmlns:'.length), value]);
}

/** Those that the names in the start tag need. */
function usedBindings(element: XmlElement): Binding[] {
  const used: Binding[] = [[element.prefix, element.namespace ?? '']];
  for (const { qname, namespace } of plainAttributes(element))
    if (namespace) used.push([qname.slice(0, qname.indexOf(':')), namespace]);
  return used;
}

function byName(a: XmlAttribute, b: XmlAttribute): number {
  return byCodePoint(a.namespace ?? '', b.namespace ?? '') || byCodePoint(a.local, b.local);
}

/** `<` compares UTF-16 units, which puts U+10000 before U+FFFD. */
function byCodePoint(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
