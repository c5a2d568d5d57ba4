import { closest } from '../base/wording';
import { namespaceOf, XMLNS_NAMESPACE } from '../xml/namespaces';
import {
  hasUnknownChildren,
  valueSpan,
  type UnknownValue,
  type XmlAttribute,
  type XmlDocument,
  type XmlElement,
} from '../xml/tree';
import type { Budget } from './align';
import { checkValue, normalise } from './check-value';
import { firstMisfit, judgeContent } from './content-faults';
import type { SchemaFault } from './faults';
import { keyOf, XSI_NAMESPACE } from './model';
import type { Declaration, Schema, Slot, Type } from './schema';
import type { SimpleType } from './simple-type';
import { firstBadUri, isUri } from './uri';
import { judgeWrappers } from './wrappers';

export interface Validation {
  readonly faults: readonly SchemaFault[];
  /** By element index: what each element is taken to be, even if it is misspelt or out of place. */
  readonly declarations: readonly (Declaration | undefined)[];
  /** By element index: the normalised value, only where it is valid. */
  readonly values: readonly (string | undefined)[];
}

const SEARCH_STATES = 400_000;

export function validate(document: XmlDocument, schema: Schema, rootDeclaration: Declaration | undefined): Validation {
  const validator = new Validator(schema, document.elements.length);
  if (document.root && rootDeclaration) validator.visit(document.root, rootDeclaration);
  return validator;
}

function hasOwnText({ unknowns, textStart }: XmlElement): boolean {
  return unknowns?.value ? unknowns.value.literal !== '' : textStart >= 0;
}

class Validator implements Validation {
  readonly faults: SchemaFault[] = [];
  readonly declarations: (Declaration | undefined)[];
  readonly values: (string | undefined)[];
  private ids: Set<string> | undefined;
  private readonly budget: Budget = { states: SEARCH_STATES };

  constructor(
    private readonly schema: Schema,
    size: number,
  ) {
    this.declarations = new Array<Declaration | undefined>(size);
    this.values = new Array<string | undefined>(size);
  }

  visit(element: XmlElement, declaration: Declaration): void {
    this.declarations[element.index] = declaration;
    if (element.namespace !== declaration.namespace) this.checkNamespace(element, declaration);
    let { type } = declaration;
    if (element.attributes.length > 0) type = this.statedType(element, type);
    if (element.attributes.length > 0 || type.attributes.length > 0) this.checkAttributes(element, type);
    if (type.simple) this.checkSimpleContent(element, type.simple, declaration);
    else this.checkChildren(element, type);
  }

  /** A wrong namespace is reported where it starts, not on everything below. */
  private checkNamespace(element: XmlElement, declaration: Declaration): void {
    const { parent, namespace } = element;
    const wanted = declaration.namespace;
    const inherited =
      parent && parent.namespace === namespace && this.declarations[parent.index]?.namespace !== namespace;
    if (namespace !== undefined && !inherited && !element.damaged)
      this.faults.push({ kind: 'namespace', element, wanted });
  }

  private statedType(element: XmlElement, declared: Type): Type {
    const attribute = element.attributes.find(
      ({ namespace, local }) => local === 'type' && namespace === XSI_NAMESPACE,
    );
    if (!attribute || attribute.placeholder) return declared;
    const qname = attribute.value.trim();
    const colon = qname.indexOf(':');
    const key = keyOf(namespaceOf(element.scope, qname.slice(0, Math.max(colon, 0))) ?? '', qname.slice(colon + 1));
    const stated = this.schema.hasType(key) ? this.schema.type(key) : undefined;
    // An anonymous type carries its base's names, so the name must lead back to this very type.
    const name = declared.names[0];
    const derives =
      declared.isAny || (name !== undefined && this.schema.type(name) === declared && stated?.names.includes(name));
    if (stated && derives && !stated.abstract) return stated;
    this.faults.push({ kind: 'wrong-type', element, attribute });
    return declared;
  }

  private checkAttributes(element: XmlElement, type: Type): void {
    let misspelt: Set<string | undefined> | undefined;
    for (const attribute of element.attributes) {
      const { namespace, local } = attribute;
      if (namespace === XMLNS_NAMESPACE || namespace === undefined) continue;
      if (namespace === XSI_NAMESPACE && ['type', 'schemaLocation', 'noNamespaceSchemaLocation'].includes(local)) {
        if (local !== 'type') this.checkLocation(element, attribute);
        continue;
      }
      const use = namespace === '' ? type.attributes.find(({ name }) => name === local) : undefined;
      if (use) {
        this.checkAttributeValue(element, attribute, use.type);
      } else if (!element.damaged && (!type.isAny || (namespace === XSI_NAMESPACE && local === 'nil'))) {
        this.faults.push({ kind: 'unknown-attribute', element, attribute, type });
        (misspelt ??= new Set()).add(
          closest(
            local,
            type.attributes.map(({ name }) => name),
          ),
        );
      }
    }
    for (const use of type.attributes) {
      if (!use.required || element.damaged || element.unknowns?.hasAttributes || misspelt?.has(use.name)) continue;
      if (!element.attributes.some(({ qname }) => qname === use.name))
        this.faults.push({ kind: 'missing-attribute', element, use });
    }
  }

  /** A hint at where the schema is. It is never followed, but Xerces holds it to its type. */
  private checkLocation(element: XmlElement, attribute: XmlAttribute): void {
    const { local, value } = attribute;
    const uri = local === 'schemaLocation' ? firstBadUri(value) : isUri(value.trim()) ? undefined : value;
    if (uri !== undefined && !element.damaged && !attribute.placeholder)
      this.faults.push({ kind: 'bad-location', element, attribute, uri });
  }

  private checkAttributeValue(element: XmlElement, attribute: XmlAttribute, type: SimpleType): void {
    const value = normalise(type, attribute.value);
    if (checkValue(type, value) !== undefined) {
      const { placeholder: written, valueSpan: span } = attribute;
      if (written) this.faults.push({ kind: 'placeholder', element, attribute, written, span });
      else if (!element.damaged) this.faults.push({ kind: 'value', element, attribute, type });
    } else if (type.primitive === 'ID') {
      if (this.ids?.has(value)) this.faults.push({ kind: 'repeated-id', element, attribute });
      (this.ids ??= new Set()).add(value);
    }
  }

  private checkSimpleContent(element: XmlElement, type: SimpleType, declaration: Declaration): void {
    if (element.damaged) return;
    const child = element.children[0];
    if (child) {
      this.faults.push({ kind: 'unknown', element: child, required: [] });
      return;
    }
    if (element.unknowns?.value) return this.checkUnknownValue(element, type, element.unknowns.value);
    if (hasUnknownChildren(element)) return;
    const value = normalise(type, element.text || (declaration.default ?? ''));
    if (checkValue(type, value) === undefined) this.values[element.index] = value;
    else this.faults.push({ kind: 'value', element, type });
  }

  private checkUnknownValue(element: XmlElement, type: SimpleType, unknown: UnknownValue): void {
    const value = unknown.asItStands === undefined ? undefined : normalise(type, unknown.asItStands);
    if (value === undefined || checkValue(type, value) !== undefined)
      this.faults.push({ kind: 'placeholder', element, written: unknown.placeholder, span: valueSpan(element) });
    // Among words it is only text. Alone it may yet be filled in, so no rule is given it to judge.
    else if (/\s/.test(unknown.literal)) this.values[element.index] = value;
  }

  /** An element that may not be there must still be right in itself. */
  private checkUnknownChildren(element: XmlElement, type: Type): void {
    const { gaps, possible } = element.unknowns!;
    if (!type.mixed) for (const span of gaps) this.faults.push({ kind: 'placeholder', element, written: span, span });
    for (const child of possible) {
      const slot = type.automaton.slots.find((one) => one.takes(child.local, child.namespace));
      if (slot?.declaration) this.visit(child, slot.declaration);
      else if (slot) this.visitWildcard(child, slot.wildcard!.any);
      else if (!child.damaged) {
        const meant = type.child(
          closest(
            child.local,
            type.children.map(({ name }) => name),
          ) ?? '',
        );
        this.faults.push({ kind: 'unknown', element: child, meant, required: meant ? [meant] : [] });
        if (meant) this.visit(child, meant);
      }
    }
  }

  private checkChildren(element: XmlElement, type: Type): void {
    const { start, slots } = type.automaton;
    // An empty type allows no whitespace either.
    const hasText = hasOwnText(element) || (slots.length === 0 && element.text !== '' && !element.unknowns?.value);
    if (element.unknowns) this.checkUnknownChildren(element, type);
    if (hasText && !type.mixed && !element.damaged) this.faults.push({ kind: 'text', element, type });

    const { children } = element;
    let slot = start;
    let count = 0;
    let index = 0;
    for (; index < children.length; index++) {
      const child = children[index]!;
      if (count < slot.max && slot.takes(child.local, child.namespace)) {
        count++;
      } else {
        const next: Slot | undefined = count >= slot.min ? slot.follower(child.local, child.namespace) : undefined;
        if (!next) break;
        slot = next;
        count = 1;
      }
      if (slot.declaration) this.visit(child, slot.declaration);
      else this.visitWildcard(child, slot.wildcard!.any);
    }
    if (index < children.length || !slot.final || count < slot.min) this.recover(element, type, index);
  }

  private visitWildcard(element: XmlElement, mode: 'strict' | 'lax' | 'skip'): void {
    if (mode === 'skip') return;
    const declaration = this.schema.global(element.namespace ?? '', element.local);
    if (declaration) this.visit(element, declaration);
    else if (mode === 'lax') for (const child of element.children) this.visitWildcard(child, mode);
    else if (!element.damaged) this.faults.push({ kind: 'unknown', element, required: [] });
  }

  /** The children before `checked` have been visited. */
  private recover(element: XmlElement, type: Type, checked: number): void {
    const { children } = element;
    // A broken tag may be any of the children that seem to be missing or unknown.
    const unsure = element.damaged || children.some((child) => child.damaged && !type.child(child.local));
    const isOpen = hasUnknownChildren(element);
    const wrappers = unsure || isOpen ? undefined : judgeWrappers(element, type);
    const verdict = unsure ? undefined : (wrappers ?? judgeContent(element, type, this.budget));
    for (const fault of verdict?.faults ?? []) {
      const textStandsIn = fault.kind === 'missing' && !type.mixed && hasOwnText(element) && children.length === 0;
      if (!textStandsIn) this.faults.push(fault);
    }
    if (!verdict && !unsure && !isOpen) this.faults.push(firstMisfit(element, type, checked));
    const wrapped =
      verdict?.faults.flatMap((fault) => (fault.kind === 'extra-wrapper' ? fault.element.children : [])) ?? [];
    for (const child of children.slice(checked).concat(wrapped)) {
      const declaration = verdict ? verdict.readings.get(child) : type.child(child.local);
      if (declaration) this.visit(child, declaration);
    }
  }
}
