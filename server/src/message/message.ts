import { closest } from '../base/wording';
import { chooseEdition, NEWEST_EDITION, type EditionChoice, type SchemaEdition } from '../schema/editions';
import { MMC_NAMESPACE, MMC_ROOT, namespaceOfRoot } from '../schema/model';
import type { Declaration, Schema } from '../schema/schema';
import { validate, type Validation } from '../schema/validate';
import { parseTemplate } from '../template/parse';
import { shared } from '../xml/names';
import { attributeNamed, type XmlDocument, type XmlElement } from '../xml/tree';

export const ROOT_NAMES: readonly string[] = ['Request', 'Response', 'SMETS1SignedResponse', 'S1SPAlert', MMC_ROOT];

/** An element whose value is valid. */
export interface Field {
  readonly element: XmlElement;
  readonly value: string;
}

const splitPaths = new Map<string, readonly string[]>();

/** Paths are written in the source, so there are few, and each is split once. */
export function stepsOf(path: string): readonly string[] {
  let steps = splitPaths.get(path);
  if (!steps) splitPaths.set(path, (steps = path === '' ? [] : path.split('/').map(shared)));
  return steps;
}

export function parseMessage(text: string, takenBranch?: number): XmlDocument {
  return parseTemplate(text, mayContain, takenBranch);
}

let nesting: Set<string> | undefined;

function mayContain(parent: string, child: string): boolean {
  nesting ??= new Set(
    NEWEST_EDITION.schema(true)
      .declarations()
      .flatMap(({ name, type }) =>
        type.children.flatMap((inner) => [`${name} ${inner.name}`, `${name} ${inner.alias}`]),
      ),
  );
  return nesting.has(`${parent} ${child}`);
}

export function rootNamed(schema: Schema, name: string): Declaration | undefined {
  return schema.global(namespaceOfRoot(name), name);
}

export function bodiesOf(schema: Schema, root: 'Request' | 'Response' | typeof MMC_ROOT): Declaration[] {
  return rootNamed(schema, root)?.type.child('Body')?.type.children ?? [];
}

/** What may be pasted on its own: any body of a request or a response. MMC's bodies have the names of DUIS's. */
function fragmentsOf(schema: Schema, namespace: string | undefined): Declaration[] {
  const responses = bodiesOf(schema, 'Response');
  const payloads = responses.find(({ name }) => name === 'ResponseMessage')?.type.children ?? [];
  return [
    ...(namespace === MMC_NAMESPACE ? bodiesOf(schema, MMC_ROOT) : []),
    ...bodiesOf(schema, 'Request'),
    ...responses,
    ...payloads.filter(({ name }) => !name.startsWith('ServiceReference')),
  ];
}

/** A document read against its schema. Look-ups go by what an element is taken to be, so a typo hides nothing. */
export class Message {
  readonly root: XmlElement | undefined;
  readonly choice: EditionChoice;
  readonly schema: Schema;
  readonly isFragment: boolean = false;
  readonly validation: Validation;

  constructor(
    readonly document: XmlDocument,
    readonly mp192: boolean,
    ownEdition?: SchemaEdition,
  ) {
    const { root } = document;
    this.root = root;
    this.choice = chooseEdition(root && attributeNamed(root, 'schemaVersion')?.value, ownEdition);
    const schema = (this.schema = this.choice.edition.schema(mp192));
    let declaration = root && rootNamed(schema, root.local);
    if (root && !declaration) {
      const fragments = fragmentsOf(schema, root.namespace);
      const name = closest(root.local, [...ROOT_NAMES, ...fragments.map((fragment) => fragment.name)]) ?? '';
      this.isFragment = fragments.some((fragment) => fragment.name === name);
      declaration = fragments.find((fragment) => fragment.name === name) ?? rootNamed(schema, name);
    }
    this.validation = validate(document, schema, declaration);
  }

  /** A GBCSResponse, or the pasted body of one. */
  get isMmc(): boolean {
    return this.declarationOf(this.root)?.namespace === MMC_NAMESPACE;
  }

  declarationOf(element: XmlElement | undefined): Declaration | undefined {
    return element && this.validation.declarations[element.index];
  }

  nameOf(element: XmlElement | undefined): string | undefined {
    return this.declarationOf(element)?.name;
  }

  valueOf(element: XmlElement | undefined): string | undefined {
    return element && this.validation.values[element.index];
  }

  child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
    if (parent)
      for (const child of parent.children) if (this.validation.declarations[child.index]?.name === name) return child;
    return undefined;
  }

  children(parent: XmlElement | undefined, name: string): XmlElement[] {
    return parent?.children.filter((child) => this.nameOf(child) === name) ?? [];
  }

  field(parent: XmlElement | undefined, name: string): Field | undefined {
    const element = this.child(parent, name);
    const value = this.valueOf(element);
    return element && value !== undefined ? { element, value } : undefined;
  }

  /** Every element at a path such as "Prices/Price" below `from`. A step of `*` is any child. */
  find(from: XmlElement | undefined, path: string): XmlElement[] {
    let found = from ? [from] : [];
    for (const step of stepsOf(path)) {
      const inner: XmlElement[] = [];
      for (const { children } of found)
        for (const child of children) {
          const name = this.validation.declarations[child.index]?.name;
          if (name === step || (step === '*' && name !== undefined)) inner.push(child);
        }
      found = inner;
    }
    return found;
  }

  /** The first element at a path, if its value is valid. */
  fieldAt(from: XmlElement | undefined, path: string): Field | undefined {
    const [element] = this.find(from, path);
    const value = this.valueOf(element);
    return element && value !== undefined ? { element, value } : undefined;
  }

  /** Certainly absent: a child that is half-typed or unknown might be the one. */
  lacks(parent: XmlElement, name: string): boolean {
    const mightBe = (child: XmlElement): boolean => {
      const known = this.nameOf(child);
      return known === undefined
        ? child.damaged || name.toLowerCase().includes(child.local.toLowerCase())
        : known === name;
    };
    return !parent.children.some(mightBe) && !this.mightGain(parent, name);
  }

  /** Whether a template might give the parent a child with this name, besides those that it has. */
  mightGain(parent: XmlElement | undefined, name: string): boolean {
    const { gaps = [], possible = [] } = parent?.unknowns ?? {};
    return gaps.length > 0 || possible.some((child) => (this.nameOf(child) ?? name) === name);
  }

  /** Some of the text is a template's, and not what will be sent. */
  get isTemplate(): boolean {
    const { template } = this.document;
    return (
      template !== undefined &&
      (!template.isOnlyValues || this.validation.faults.some(({ kind }) => kind === 'placeholder'))
    );
  }

  /** The payload of a response with this name, also when it is pasted on its own. */
  payload(name: string): XmlElement | undefined {
    const { root } = this;
    if (this.nameOf(root) === name) return root;
    return this.child(this.isFragment ? root : this.child(this.child(root, 'Body'), 'ResponseMessage'), name);
  }
}
