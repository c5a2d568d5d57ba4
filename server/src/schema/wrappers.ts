// A level of nesting too many or too few. It upsets every child, and is one mistake.
import type { XmlElement } from '../xml/tree';
import type { ContentVerdict } from './content-faults';
import { canBeCompleted } from './expectation';
import type { Declaration, Type } from './schema';

const MAX_CHILDREN = 1000;

function fit(type: Type, names: readonly string[]): boolean {
  return names.length <= MAX_CHILDREN && canBeCompleted(type.automaton, names);
}

const namesOf = (elements: readonly XmlElement[]): string[] => elements.map(({ local }) => local);

function readingsOf(type: Type, elements: readonly XmlElement[]): [XmlElement, Declaration][] {
  return elements.map((element) => [element, type.child(element.local)!]);
}

/** Undefined unless one wrapper, added or taken away, would make every child fit. */
export function judgeWrappers({ children }: XmlElement, type: Type): ContentVerdict | undefined {
  if (children.length > MAX_CHILDREN) return undefined;
  const strangers = children.filter(({ local }) => !type.child(local));
  const [element] = strangers;
  const last = strangers.at(-1);
  if (!element || !last) return undefined;
  const before = children.slice(0, children.indexOf(element));
  const after = children.slice(children.indexOf(last) + 1);
  const run = children.slice(before.length, children.length - after.length);

  const unwrapped = [...before, ...element.children, ...after];
  if (element === last && element.children.length > 0 && fit(type, namesOf(unwrapped))) {
    return { faults: [{ kind: 'extra-wrapper', element }], readings: new Map(readingsOf(type, unwrapped)) };
  }
  const [wrapper, another] = type.children.filter(
    (one) => fit(one.type, namesOf(run)) && fit(type, [...namesOf(before), one.name, ...namesOf(after)]),
  );
  if (!wrapper || another) return undefined;
  const readings = new Map([...readingsOf(type, [...before, ...after]), ...readingsOf(wrapper.type, run)]);
  return { faults: [{ kind: 'no-wrapper', element, last, wrapper }], readings };
}
