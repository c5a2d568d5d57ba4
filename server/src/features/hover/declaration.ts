// What the schema, and our own notes on its items, say of an element.
import { list, thousands } from '../../base/wording';
import { citationOf } from '../../linter/rule';
import { describeType } from '../../schema/describe';
import { DUIS_NAMESPACE, splitKey } from '../../schema/model';
import type { Declaration } from '../../schema/schema';
import type { SimpleType } from '../../schema/simple-type';
import { ITEMS, type Item } from '../../spec/meanings';
import { heading, paragraph, prose, type MarkupBlock } from './blocks';

const MAX_VALUES = 60;
/** Where DUIS forbids the schedule ID 0, which the schema lets through. The response to a run may have it. */
const SCHEDULE_ID_FROM_1 = ['sr:ReadSchedule', 'sr:DeleteSchedule', 'sr:DSPSchedules', 'sr:ResponseMessage'];

/** The most specific entry wins: by the parent's name, then by its type and those that it derives from. */
export function meaningOf(declaration: Declaration, parent: Declaration | undefined): Item | undefined {
  // The MMC has a Header and a Body too.
  const byName = declaration.namespace === DUIS_NAMESPACE ? [parent?.name ?? '(root)'] : [];
  const parents = [...byName, ...(parent?.type.names ?? []), '(any)'];
  const names = [...declaration.type.names.slice(0, 1), declaration.name.replace(/^Channel\d+$/, 'ChannelN')];
  return parents.flatMap((holder) => names.map((name) => ITEMS.get(`${holder}/${name}`))).find(Boolean);
}

/** `lead` names the element, for a hover that starts with its value. */
export function describeMeaning(declaration: Declaration, parent: Declaration | undefined, lead = ''): MarkupBlock[] {
  const item = meaningOf(declaration, parent);
  if (!item) return [];
  const [clause, meaning] = item;
  return [prose(`${lead}${meaning} (${citationOf(clause)})`)];
}

function narrowed(type: SimpleType, name: string, parent: Declaration | undefined): SimpleType {
  const isFrom1 = name === 'DSPScheduleID' && SCHEDULE_ID_FROM_1.some((holder) => parent?.is(holder));
  return isFrom1 && type.min ? { ...type, min: { ...type.min, value: '1', number: 1 } } : type;
}

export function describeValues(type: SimpleType): MarkupBlock {
  const { enumeration } = type;
  return paragraph(
    enumeration ? `Allowed values: ${list(enumeration, 'or', MAX_VALUES)}.` : `Its value is ${describeType(type)}.`,
  );
}

export function describeDeclaration(declaration: Declaration, parent: Declaration | undefined): MarkupBlock[] {
  const { name, type } = declaration;
  const slot = parent?.type.automaton.slots.find((one) => one.declaration === declaration);
  const traits = [
    slot?.min === 0 && 'optional',
    slot && slot.min > 1 && `at least ${thousands(slot.min)}`,
    slot && slot.max > 1 && (slot.max === Infinity ? 'may repeat' : `up to ${thousands(slot.max)}`),
    declaration.default !== undefined && `${declaration.default} when empty`,
  ].filter(Boolean);
  const typeName = type.names[0] === undefined ? [] : [' · type ', { code: splitKey(type.names[0])[1] }];
  const children = type.children.map((child) => child.name);
  const content =
    children.length > 0
      ? `It can hold ${list(children, 'and')}.`
      : type.automaton.slots.length > 0
        ? 'It can hold any element.'
        : 'It is empty.';
  return [
    heading(name, ...typeName, traits.length > 0 ? ` · ${traits.join(', ')}` : ''),
    ...describeMeaning(declaration, parent),
    type.simple ? describeValues(narrowed(type.simple, name, parent)) : paragraph(content),
    ...(type.attributes.length > 0
      ? [paragraph(`Attributes: ${type.attributes.map((use) => use.name).join(', ')}.`)]
      : []),
  ];
}
