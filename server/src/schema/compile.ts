// XSD text to model. Whatever this does not understand it names, since a skipped construct would be a wrong verdict.
import { DOMParser, type Element } from '@xmldom/xmldom';
import { causeOf } from '../base/wording';
import type * as Model from './model';
import { keyOf, XSD_NAMESPACE } from './model';
import { compilePattern } from './pattern';

export class SchemaProblem extends Error {}

/** Finds the XSD that `from` imports or includes. Undefined means that it is not at hand. */
export type XsdReader = (location: string, from: string) => XsdFile | undefined;

export interface XsdFile {
  readonly name: string;
  readonly text: string;
}

const OCCURS = ['minOccurs', 'maxOccurs'];
const SINGLE_FACETS = [
  ...['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'],
  ...['minInclusive', 'maxInclusive', 'minExclusive', 'maxExclusive'],
];
const MAX_GROUP_REPEATS = 200;

export function compileXsd(main: XsdFile, read: XsdReader): Model.SchemaModel {
  const elements: Record<string, Model.ElementDefinition> = {};
  const types: Record<string, Model.TypeDefinition> = {};
  const files = new Map([[main.name, main]]);
  for (const file of files.values()) {
    const xsd = new XsdDocument(file);
    for (const node of xsd.children(xsd.root, ['import', 'include', 'element', 'simpleType', 'complexType'])) {
      if (node.localName === 'element') {
        const element = xsd.element(node);
        elements[element.element] = element;
      } else if (node.localName === 'simpleType' || node.localName === 'complexType') {
        types[keyOf(xsd.namespace, xsd.required(node, 'name'))] = xsd.type(node);
      } else {
        const location = node.getAttribute('schemaLocation');
        const other = location === null ? undefined : read(location, file.name);
        if (other && !files.has(other.name)) files.set(other.name, other);
        if (!other && node.localName === 'include')
          throw xsd.problem(node, `includes ${location}, which cannot be read`);
      }
    }
  }
  return { elements, types };
}

class XsdDocument {
  readonly root: Element;
  readonly namespace: string;

  constructor(private readonly file: XsdFile) {
    this.root = parseRoot(file);
    this.allow(this.root, ['targetNamespace', 'elementFormDefault', 'attributeFormDefault', 'version']);
    this.namespace = this.required(this.root, 'targetNamespace');
    if (this.root.getAttribute('elementFormDefault') !== 'qualified')
      throw this.unsupported(this.root, 'unqualified elements');
    if (this.root.getAttribute('attributeFormDefault') === 'qualified')
      throw this.unsupported(this.root, 'qualified attributes');
  }

  problem(node: Element, text: string): SchemaProblem {
    return new SchemaProblem(`${this.file.name}, line ${node.lineNumber}, ${text}`);
  }

  private unsupported(node: Element, construct: string): SchemaProblem {
    return this.problem(node, `uses ${construct}, which is not supported`);
  }

  required(node: Element, name: string): string {
    const value = node.getAttribute(name);
    if (value === null) throw this.problem(node, `has an xs:${node.localName} with no ${name}`);
    return value;
  }

  children(node: Element, allowed: readonly string[]): Element[] {
    const children = Array.from(node.childNodes).filter(
      (child): child is Element => child.nodeType === child.ELEMENT_NODE && child.localName !== 'annotation',
    );
    const stranger = children.find(
      (child) => child.namespaceURI !== XSD_NAMESPACE || !allowed.includes(child.localName!),
    );
    if (stranger) throw this.unsupported(stranger, `xs:${stranger.localName} in xs:${node.localName}`);
    return children;
  }

  private allow(node: Element, allowed: readonly string[]): void {
    for (const { name, namespaceURI, value } of Array.from(node.attributes)) {
      const isNeutral = name === 'id' || (value === 'false' && ['nillable', 'abstract', 'mixed'].includes(name));
      if (!namespaceURI && !isNeutral && !allowed.includes(name))
        throw this.unsupported(node, `${name} on xs:${node.localName}`);
    }
  }

  private reference(node: Element, attribute: string): string {
    const qname = this.required(node, attribute);
    const colon = qname.indexOf(':');
    const namespace = node.lookupNamespaceURI(colon < 0 ? '' : qname.slice(0, colon));
    if (namespace === null) throw this.problem(node, `names ${qname}, whose namespace is not declared`);
    return keyOf(namespace, qname.slice(colon + 1));
  }

  private occurrence(node: Element): Model.Occurrence {
    const min = Number(node.getAttribute('minOccurs') ?? 1);
    const written = node.getAttribute('maxOccurs') ?? '1';
    const max = written === 'unbounded' ? written : Number(written);
    if (Number.isNaN(min) || Number.isNaN(max))
      throw this.problem(node, 'has a minOccurs or maxOccurs that is not a number');
    return { ...(min !== 1 && { min }), ...(max !== 1 && { max }) };
  }

  private typeOf(node: Element, otherwise: string): Model.TypeReference {
    const [inline] = this.children(node, ['simpleType', 'complexType']);
    if (inline) return this.type(inline);
    return node.hasAttribute('type') ? this.reference(node, 'type') : otherwise;
  }

  element(node: Element): Model.ElementDefinition {
    this.allow(node, ['name', 'ref', 'type', 'default', ...OCCURS]);
    if (node.hasAttribute('ref')) return { element: this.reference(node, 'ref'), ...this.occurrence(node) };
    return {
      element: keyOf(this.namespace, this.required(node, 'name')),
      type: this.typeOf(node, 'xs:anyType'),
      ...this.occurrence(node),
      ...(node.hasAttribute('default') && { default: this.required(node, 'default') }),
    };
  }

  type(node: Element): Model.TypeDefinition {
    return node.localName === 'simpleType' ? this.simpleType(node) : this.complexType(node);
  }

  private simpleType(node: Element): Model.SimpleDefinition {
    this.allow(node, ['name']);
    const [restriction] = this.children(node, ['restriction']);
    if (!restriction) throw this.problem(node, 'has an empty xs:simpleType');
    const facets: Record<string, string | string[]> = {};
    for (const facet of this.children(restriction, ['enumeration', 'pattern', ...SINGLE_FACETS])) {
      const name = facet.localName!;
      const value = this.required(facet, 'value');
      if (name === 'pattern') this.checkPattern(facet, value);
      if (!SINGLE_FACETS.includes(name)) facets[name] = [...(facets[name] ?? []), value];
      else if (Number.isNaN(Number(value)))
        throw this.unsupported(facet, `xs:${name} with a value that is not a number`);
      else facets[name] = value;
    }
    return { restricts: this.reference(restriction, 'base'), ...facets };
  }

  private checkPattern(node: Element, pattern: string): void {
    try {
      compilePattern(pattern);
    } catch (error) {
      throw this.unsupported(node, `a pattern with ${causeOf(error)}`);
    }
  }

  private complexType(node: Element): Model.ComplexDefinition {
    this.allow(node, ['name', 'mixed', 'abstract']);
    const members = ['sequence', 'choice', 'attribute'];
    let parts = this.children(node, ['simpleContent', 'complexContent', ...members]);
    let base: string | undefined;
    if (parts[0]?.localName?.endsWith('Content')) {
      this.allow(parts[0], []);
      const [extension] = this.children(parts[0], ['extension']);
      if (!extension) throw this.problem(node, `has an empty xs:${parts[0].localName}`);
      base = this.reference(extension, 'base');
      parts = this.children(extension, members);
    }
    const group = parts.find((part) => part.localName !== 'attribute');
    const attributes = parts.filter((part) => part !== group).map((part) => this.attribute(part));
    return {
      ...(base !== undefined && { extends: base }),
      ...(group && { content: this.particle(group, false) }),
      ...(attributes.length > 0 && { attributes }),
      ...(node.getAttribute('mixed') === 'true' && { mixed: true }),
      ...(node.getAttribute('abstract') === 'true' && { abstract: true }),
    };
  }

  private attribute(node: Element): Model.AttributeDefinition {
    this.allow(node, ['name', 'type', 'use', 'default']);
    if (node.getAttribute('use') === 'prohibited') throw this.unsupported(node, 'use="prohibited"');
    const required = node.getAttribute('use') === 'required';
    return { name: this.required(node, 'name'), type: this.typeOf(node, 'xs:string'), ...(required && { required }) };
  }

  private particle(node: Element, inRepeatedGroup: boolean): Model.Particle {
    const occurrence = this.occurrence(node);
    const { min = 1, max = 1 } = occurrence;
    // The automaton counts greedily and unrolls groups, which is exact only within these bounds.
    if (inRepeatedGroup && min > 1 && min !== max)
      throw this.unsupported(node, 'a range of repeats inside a repeated group');
    if (node.localName === 'element') return this.element(node);
    if (node.localName === 'any') return { ...this.wildcard(node), ...occurrence };
    this.allow(node, OCCURS);
    if (Math.max(min, max === 'unbounded' ? 1 : max) > MAX_GROUP_REPEATS) {
      throw this.unsupported(node, `a group repeated more than ${MAX_GROUP_REPEATS} times`);
    }
    const members = this.children(node, ['element', 'any', 'sequence', 'choice']);
    const particles = members.map((member) => this.particle(member, inRepeatedGroup || max !== 1));
    return { group: node.localName === 'choice' ? 'choice' : 'sequence', particles, ...occurrence };
  }

  private wildcard(node: Element): Model.WildcardDefinition {
    this.allow(node, ['namespace', 'processContents', ...OCCURS]);
    const namespace = node.getAttribute('namespace') ?? '##any';
    if (namespace !== '##any' && namespace !== '##other')
      throw this.unsupported(node, 'xs:any with a list of namespaces');
    const mode = node.getAttribute('processContents');
    return {
      any: mode === 'lax' || mode === 'skip' ? mode : 'strict',
      ...(namespace === '##other' && { except: this.namespace }),
    };
  }
}

function parseRoot({ name, text }: XsdFile): Element {
  let root: Element | null;
  try {
    const onError = (level: string, message: string): void => {
      if (level !== 'warning') throw new Error(message);
    };
    root = new DOMParser({ onError }).parseFromString(text, 'text/xml').documentElement;
  } catch (error) {
    throw new SchemaProblem(
      `${name} is not well-formed XML (${/"([^]*?)" caused/.exec(causeOf(error))?.[1] ?? causeOf(error)})`,
    );
  }
  if (root?.localName !== 'schema' || root.namespaceURI !== XSD_NAMESPACE)
    throw new SchemaProblem(`${name} is not an XSD`);
  return root;
}
