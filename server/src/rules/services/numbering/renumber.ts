// The numbers of a list: what is amiss with them, and edits that mend it.
import { inOrder, withNumber, type Numbered } from '../../../message/numbered';
import { replace, type Edit } from '../../../xml/text';
import type { XmlDocument } from '../../../xml/tree';

export function numbersOf(items: readonly Numbered[]): number[] {
  return items.flatMap(({ number }) => number?.value ?? []);
}

export function setNumber({ number }: Numbered, value: number): Edit[] {
  return number && number.value !== value ? [replace(number.span, String(value))] : [];
}

/** Numbers the definitions from 1 in the order given. A reference to a repeated number follows the first to have it. */
export function renumber(definitions: readonly Numbered[], references: readonly Numbered[]): Edit[] {
  return [
    ...definitions.flatMap((definition, place) => setNumber(definition, place + 1)),
    ...references.flatMap((reference) => {
      const target = withNumber(definitions, reference.number?.value);
      return target ? setNumber(reference, definitions.indexOf(target) + 1) : [];
    }),
  ];
}

/** Whether each reference has exactly one definition, so that renumbering cannot change what it means. */
export function isUnambiguous(definitions: readonly Numbered[], references: readonly Numbered[]): boolean {
  return (
    new Set(numbersOf(definitions)).size === definitions.length &&
    references.every(({ number }) => withNumber(definitions, number?.value))
  );
}

/** Moves the elements into the order of their numbers. What lies between them stays where it is. */
export function sortElements({ text }: XmlDocument, items: readonly Numbered[]): Edit[] {
  return inOrder(items).flatMap(({ element }, place) => {
    const there = items[place]!.element;
    return element === there ? [] : [replace(there, text.slice(element.start, element.end))];
  });
}

/** The first item whose number an earlier one has, and that earlier one. */
export function firstRepeat(items: readonly Numbered[]): [earlier: Numbered, later: Numbered] | undefined {
  const later = items.find((item) => withNumber(items, item.number?.value) !== item);
  return later && [withNumber(items, later.number?.value)!, later];
}

/** The first item whose number is below the one before it, and that one. */
export function firstDescent(items: readonly Numbered[]): [earlier: Numbered, later: Numbered] | undefined {
  const place = numbersOf(items).findIndex((value, index, all) => value < (all[index - 1] ?? 0));
  return place < 0 ? undefined : [items[place - 1]!, items[place]!];
}
