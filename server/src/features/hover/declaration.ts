// What the schema, and our own notes on its items, say of an element.
import { ITEMS } from '../../duis/items';
import { describeType } from '../../schema/describe';
import { splitKey } from '../../schema/model';
import type { Declaration } from '../../schema/schema';
import type { SimpleType } from '../../schema/simple-type';
import { list, thousands } from '../../xml/wording';
import { heading, paragraph, type Block } from './blocks';

const MOST_VALUES = 60;

export function meaningOf(declaration: Declaration, parent: Declaration | undefined): string | undefined {
  return parent?.type.names.map((type) => ITEMS[type]?.[declaration.name]).find((meaning) => meaning !== undefined);
}

export function describeValues(type: SimpleType): Block {
  const { enumeration } = type;
  return paragraph(
    enumeration ? `Allowed values: ${list(enumeration, 'or', MOST_VALUES)}.` : `Its value is ${describeType(type)}.`,
  );
}

export function describeDeclaration(declaration: Declaration, parent: Declaration | undefined): Block[] {
  const { name, type } = declaration;
  const slot = parent?.type.automaton.slots.find((one) => one.declaration === declaration);
  const traits = [
    slot?.min === 0 && 'optional',
    slot && slot.min > 1 && `at least ${thousands(slot.min)}`,
    slot && slot.max > 1 && (slot.max === Infinity ? 'may repeat' : `up to ${thousands(slot.max)}`),
    declaration.default !== undefined && `${declaration.default} when empty`,
  ].filter(Boolean);
  const typeName = type.names[0] === undefined ? [] : [' · type ', { code: splitKey(type.names[0])[1] }];
  const meaning = meaningOf(declaration, parent);
  const children = type.children.map((child) => child.name);
  const content =
    children.length > 0
      ? `It can hold ${list(children, 'and')}.`
      : type.automaton.slots.length > 0
        ? 'It can hold any element.'
        : 'It is empty.';
  return [
    heading(name, ...typeName, traits.length > 0 ? ` · ${traits.join(', ')}` : ''),
    ...(meaning ? [paragraph(meaning)] : []),
    type.simple ? describeValues(type.simple) : paragraph(content),
    ...(type.attributes.length > 0
      ? [paragraph(`Attributes: ${type.attributes.map((use) => use.name).join(', ')}.`)]
      : []),
  ];
}
