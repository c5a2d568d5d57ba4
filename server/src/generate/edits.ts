// Edits that need the schema: where a child belongs, and what a new one must hold.
import type { Message } from '../message/message';
import { elementsIn, maxOf, splitKey, type Particle } from '../schema/model';
import { referenceOf, type ServiceRequest } from '../spec/services/catalogue';
import { commandVariantsFor } from '../spec/services/command-variants';
import { insertChild, renameElement, replaceElement, setValue } from '../xml/editing';
import type { Edit } from '../xml/text';
import type { XmlElement } from '../xml/tree';
import { draftOf, type DraftOptions } from './draft';
import { draftWriter, prefixesInside } from './write-draft';

/** Gives a child this value, adding the child in its proper place if need be. */
export function setChild(message: Message, parent: XmlElement, name: string, value: string): Edit[] {
  const child = message.child(parent, name);
  if (!child) return addChild(message, parent, name, { now: 0, settled: { [name]: value } });
  return message.valueOf(child) === value ? [] : [setValue(child, value, 'drop')];
}

export function addChild(message: Message, parent: XmlElement, name: string, options: DraftOptions): Edit[] {
  const order = message.declarationOf(parent)?.type.children ?? [];
  const place = order.findIndex((declaration) => declaration.name === name);
  if (place < 0) return [];
  const next = parent.children.find((child) => order.indexOf(message.declarationOf(child)!) > place);
  const draft = draftOf(order[place]!, options, parent.local);
  return [insertChild(message.document, parent, next, draftWriter(draft, prefixesInside(message, parent)))];
}

/** Turns an element into a sibling kind. Its content is kept when the two have the same type. */
export function changeElement(message: Message, element: XmlElement, name: string, options: DraftOptions): Edit[] {
  const { parent } = element;
  const target = message.declarationOf(parent)?.type.child(name);
  if (!parent || !target || element.local === name) return [];
  if (message.declarationOf(element)?.type === target.type) return renameElement(message.document, element, name);
  return [
    replaceElement(message.document, element, draftWriter(draftOf(target, options), prefixesInside(message, parent))),
  ];
}

/** The names that cannot stand beside `name`, because they are in other branches of the same choice. */
export function alternativesOf(particle: Particle | undefined, name: string): string[] {
  if (!particle || !('group' in particle)) return [];
  const namesIn = (part: Particle): string[] => elementsIn(part).map(({ element }) => splitKey(element)[1]);
  const own = particle.particles.find((part) => namesIn(part).includes(name));
  if (!own) return [];
  const others = particle.group === 'choice' && maxOf(particle) === 1 ? particle.particles : [];
  return [...others.filter((part) => part !== own).flatMap(namesIn), ...alternativesOf(own, name)];
}

/** Makes a header name this SRV. A Command Variant that already fits is kept. */
export function headerEdits(
  message: Message,
  header: XmlElement,
  service: ServiceRequest,
  hasSignedBody = false,
): Edit[] {
  const allowed = commandVariantsFor(service, hasSignedBody);
  const current = Number(message.field(header, 'CommandVariant')?.value);
  return [
    ...(allowed.includes(current) ? [] : setChild(message, header, 'CommandVariant', String(allowed[0]))),
    ...setChild(message, header, 'ServiceReference', referenceOf(service.variant)),
    ...setChild(message, header, 'ServiceReferenceVariant', service.variant),
  ];
}
