// The fixes that several rules offer.
import { label } from '../../duis/catalogue';
import type { Schedulable } from '../../duis/schedulable';
import type { Message } from '../../message/message';
import { reschedule } from '../../message/schedule-edits';
import { removeElement, setValue } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import type { XmlDocument, XmlElement } from '../../xml/tree';
import { shorten } from '../../xml/wording';

export function changingValue(element: XmlElement, value: string, certain = false): Fix {
  return { title: `Change to ${value}`, edits: [setValue(element, value)], certain };
}

export function removing(document: XmlDocument, ...elements: (XmlElement | undefined)[]): Fix {
  const present = elements.filter((element) => element !== undefined);
  return {
    title: `Remove ${present.map(({ local }) => shorten(local)).join(' and ')}`,
    edits: present.map((element) => removeElement(document, element)),
  };
}

export function scheduling(message: Message, schedule: XmlElement, target: Schedulable): Fix {
  return { title: `Schedule ${label(target.request)}`, edits: reschedule(message, schedule, target) };
}
