// Things that a request numbers, and the places that refer to them by number.
import { accepts } from '../schema/check-value';
import type { Span } from '../xml/text';
import { attributeNamed, hasUnknownChildren, valueSpan, type XmlElement } from '../xml/tree';
import type { Message } from './message';

/** A valid number, and where it is written. */
interface Numeral {
  readonly value: number;
  readonly span: Span;
}

/** An element that has a number, or that refers to one. The number is undefined when it is missing or invalid. */
export interface Numbered {
  readonly element: XmlElement;
  readonly number: Numeral | undefined;
}

/** The definitions of one kind of thing, and every reference to them. */
export interface NameTable {
  readonly noun: 'day' | 'week' | 'special day';
  /** The parent of the definitions. */
  readonly holder: XmlElement;
  readonly definitions: readonly Numbered[];
  readonly references: readonly Numbered[];
}

export function numeralIn(message: Message, element: XmlElement | undefined): Numeral | undefined {
  const value = message.valueOf(element);
  return element && value !== undefined ? { value: Number(value), span: valueSpan(element) } : undefined;
}

export function numberedByChild(message: Message, element: XmlElement, name: string): Numbered {
  return { element, number: numeralIn(message, message.child(element, name)) };
}

export function numberedByAttribute(message: Message, element: XmlElement, name = 'index'): Numbered {
  const attribute = attributeNamed(element, name);
  const type = message.declarationOf(element)?.type.attributes.find((use) => use.name === name)?.type;
  const isValid = attribute && type && accepts(type, attribute.value);
  return { element, number: isValid ? { value: Number(attribute.value), span: attribute.valueSpan } : undefined };
}

export function withNumber<T extends Numbered>(items: readonly T[], value: number | undefined): T | undefined {
  return value === undefined ? undefined : items.find(({ number }) => number?.value === value);
}

/** One with no valid number comes first. */
export function inOrder<T extends Numbered>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => (a.number?.value ?? 0) - (b.number?.value ?? 0));
}

const misshapen = new WeakMap<Message, ReadonlySet<XmlElement | undefined>>();

/** Whether every number of a list can be read. If the schema has a complaint about the list, it may not be all there. */
export function isWhole(message: Message, holder: XmlElement, items: readonly Numbered[]): boolean {
  let holders = misshapen.get(message);
  if (!holders) {
    const faults = message.validation.faults.filter(({ kind }) => kind !== 'value' && kind !== 'placeholder');
    misshapen.set(message, (holders = new Set(faults.flatMap(({ element }) => [element, element.parent]))));
  }
  return (
    !holder.damaged &&
    !hasUnknownChildren(holder) &&
    !holders.has(holder) &&
    items.every(({ number }) => number !== undefined)
  );
}
