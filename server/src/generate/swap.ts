// Puts another kind of element in place of one that the user may have filled in.
import type { Message } from '../message/message';
import { isWhitespace } from '../xml/characters';
import { lineBreak, renameElement, replaceElement } from '../xml/editing';
import type { Edit } from '../xml/text';
import type { XmlDocument, XmlElement } from '../xml/tree';
import { draftOf, type Draft, type DraftOptions } from './draft';
import { draftWriter, prefixesInside } from './write-draft';

/** A value with its "Parent/Name". */
type Entry = readonly [path: string, value: string];

/**
 * Values move to where the new element has a place for them. If one has none, the old element stays as a comment,
 * unless it is still as `drafted` wrote it.
 */
export function swapElement(
  message: Message,
  element: XmlElement,
  name: string,
  options: DraftOptions,
  drafted: DraftOptions,
): Edit[] {
  const { document } = message;
  const { parent } = element;
  const target = message.declarationOf(parent)?.type.child(name);
  const own = message.declarationOf(element);
  if (!parent || !target || element.local === name || !isWhole(element)) return [];
  if (own?.type === target.type) return renameElement(document, element, name);

  const written = entriesIn(element, parent.local, name);
  const draft = draftOf(target, {
    ...options,
    wanted: [...(options.wanted ?? []), ...element.children.map(({ local }) => `${name}/${local}`)],
    values: { ...options.values, ...Object.fromEntries(written.toReversed()) },
  });
  const isKept = [draft, ...(own ? [draftOf(own, drafted)] : [])].some((one) =>
    includesAll(entriesOf(one, parent.local, name), written),
  );
  const kept = isKept ? commentsIn(document, element) : asComments(document, element);
  const write = draftWriter(draft, prefixesInside(message, parent));
  return [
    replaceElement(document, element, (margin, layout) =>
      [write(margin, layout), ...kept].join(lineBreak(margin, layout)),
    ),
  ];
}

function isWhole({ form, damaged, children }: XmlElement): boolean {
  return (form === 'paired' || form === 'empty') && !damaged && children.every(isWhole);
}

function entriesIn(element: XmlElement, parent: string, name = element.local): Entry[] {
  return [
    ...element.attributes.map(({ qname, value }): Entry => [`${name}/${qname}`, value]),
    ...(isWhitespace(element.text) ? [] : [[`${parent}/${name}`, element.text.trim()] as const]),
    ...element.children.flatMap((child) => entriesIn(child, name)),
  ];
}

function entriesOf(draft: Draft, parent: string, name = draft.declaration.name): Entry[] {
  return [
    ...draft.attributes.map(([attribute, { text }]): Entry => [`${name}/${attribute}`, text]),
    ...(draft.value ? [[`${parent}/${name}`, draft.value.text] as const] : []),
    ...draft.children.flatMap((child) => entriesOf(child, name)),
  ];
}

function includesAll(present: readonly Entry[], wanted: readonly Entry[]): boolean {
  const left = present.map(String);
  return wanted.every((entry) => {
    const index = left.indexOf(String(entry));
    return index >= 0 && left.splice(index, 1).length > 0;
  });
}

function commentsIn({ text, comments }: XmlDocument, element: XmlElement): string[] {
  return comments
    .filter(({ start, end }) => element.start < start && end < element.end)
    .map(({ start, end }) => text.slice(start, end));
}

/** A comment can hold neither another comment nor "--". */
function asComments({ text }: XmlDocument, { start, end }: XmlElement): string[] {
  return text
    .slice(start, end)
    .split(/(<!--[^]*?-->)/)
    .filter((part) => !isWhitespace(part))
    .map((part) => (part.startsWith('<!--') ? part : `<!-- ${part.trim().replaceAll('--', '-&#45;')} -->`));
}
