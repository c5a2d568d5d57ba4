// The fixes that several rules offer.
import { shorten } from '../../base/wording';
import { draftOptionsFor } from '../../context/guidance';
import type { Subject } from '../../context/subject';
import { addChild, changeElement } from '../../drafting/edits';
import { reschedule } from '../../drafting/schedule-edits';
import { label } from '../../duis/catalogue';
import type { Schedulable } from '../../duis/schedulable';
import type { Message } from '../../message/message';
import { placeholderIn } from '../../template/scan';
import { removeElement, setValue } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import type { XmlDocument, XmlElement } from '../../xml/tree';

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

export function adding(subject: Subject, parent: XmlElement, name: string, value?: string): Fix {
  const options = draftOptionsFor(subject);
  const settled = { ...options.settled, [name]: value };
  const note = value !== undefined && placeholderIn(value) ? ', with a placeholder to fill in' : '';
  return { title: `Add ${name}${note}`, edits: addChild(subject.message, parent, name, { ...options, settled }) };
}

/** Puts another branch of the same choice in the element's place. */
export function replacing(subject: Subject, element: XmlElement, name: string): Fix {
  const { message } = subject;
  const keepsContent =
    message.declarationOf(element)?.type === message.declarationOf(element.parent)?.type.child(name)?.type;
  return {
    title: keepsContent ? `Change to ${name}` : `Replace with a new ${name}`,
    edits: changeElement(message, element, name, draftOptionsFor(subject)),
  };
}

export function scheduling(message: Message, schedule: XmlElement, target: Schedulable): Fix {
  return { title: `Schedule ${label(target.request)}`, edits: reschedule(message, schedule, target) };
}
