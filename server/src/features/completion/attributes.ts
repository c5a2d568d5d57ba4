import type { RuleContext } from '../../context/rule-context';
import { sampleValue } from '../../generate/samples';
import { BUILT_IN_EDITIONS } from '../../schema/editions';
import { choicesOfType } from '../../schema/simple-type';
import { touches } from '../../xml/text';
import { attributeNamed, type XmlElement } from '../../xml/tree';
import type { Completion } from './item';

export function completeInStartTag(
  { document, message, now }: RuleContext,
  element: XmlElement,
  offset: number,
): Completion[] {
  const uses = message.declarationOf(element)?.type.attributes ?? [];
  const attribute = element.attributes.find((one) => touches(one, offset));
  if (attribute) {
    const isOnOneLine = !/[\r\n]/.test(document.text.slice(attribute.valueSpan.start, attribute.valueSpan.end));
    const use =
      isOnOneLine && touches(attribute.valueSpan, offset)
        ? uses.find(({ name }) => name === attribute.qname)
        : undefined;
    const values =
      use?.name === 'schemaVersion'
        ? BUILT_IN_EDITIONS.map(({ name }) => name).reverse()
        : use
          ? choicesOfType(use.type)
          : [];
    return values.map((value) => ({ label: value, kind: 'value', span: attribute.valueSpan, text: value }));
  }
  const typed = /\s(\w*)$/.exec(document.text.slice(Math.max(element.start, offset - 100), offset))?.[1];
  if (typed === undefined) return [];
  return uses
    .filter(({ name }) => !attributeNamed(element, name))
    .map(({ name, type }) => ({
      label: name,
      kind: 'key',
      span: { start: offset - typed.length, end: offset },
      text: `${name}="${sampleValue(type, name, element.local, now)}"`,
    }));
}
