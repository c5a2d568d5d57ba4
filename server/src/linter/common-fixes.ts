// The fixes that several rules offer.
import { shorten } from '../base/wording';
import type { RuleContext } from '../context/rule-context';
import { addChild, changeElement } from '../generate/edits';
import { draftOptionsFor } from '../generate/guidance';
import { reschedule } from '../generate/schedule-edits';
import type { Message } from '../message/message';
import type { Schedulable } from '../spec/schedules/schedulable';
import { label } from '../spec/services/catalogue';
import { placeholderIn } from '../template/scan';
import { removeElement, setValue } from '../xml/editing';
import { safeIf, type Edit, type Fix } from '../xml/text';
import type { XmlDocument, XmlElement } from '../xml/tree';

export function changingValue(element: XmlElement, value: string, isSafe = false): Fix {
  return { title: `Change to ${value}`, edits: [setValue(element, value)], applicability: safeIf(isSafe) };
}

export function removing(document: XmlDocument, ...elements: (XmlElement | undefined)[]): Fix {
  const present = elements.filter((element) => element !== undefined);
  return {
    title: `Remove ${present.map(({ local }) => shorten(local)).join(' and ')}`,
    edits: present.map((element) => removeElement(document, element)),
  };
}

/** Which of a few values a new item gets decides what the request does, so the title names it. */
function chosenValue(
  { message }: RuleContext,
  parent: XmlElement | undefined,
  name: string,
  edits: readonly Edit[],
): string {
  const choices = message.declarationOf(parent)?.type.child(name)?.type.simple?.enumeration ?? [];
  const chosen = choices.find((choice) => edits.some(({ text }) => text.includes(`${name}>${choice}<`)));
  return chosen === undefined ? '' : ` ${chosen}`;
}

export function adding(ruleContext: RuleContext, parent: XmlElement, name: string, value?: string): Fix {
  const options = draftOptionsFor(ruleContext);
  const settled = { ...options.settled, [name]: value };
  const note = value !== undefined && placeholderIn(value) ? ', with a placeholder to fill in' : '';
  const edits = addChild(ruleContext.message, parent, name, { ...options, settled });
  return { title: `Add ${name}${chosenValue(ruleContext, parent, name, edits)}${note}`, edits };
}

/** Puts another branch of the same choice in the element's place. */
export function replacing(ruleContext: RuleContext, element: XmlElement, name: string): Fix {
  const { message } = ruleContext;
  const keepsContent =
    message.declarationOf(element)?.type === message.declarationOf(element.parent)?.type.child(name)?.type;
  const edits = changeElement(message, element, name, draftOptionsFor(ruleContext));
  const title = keepsContent
    ? `Change to ${name}`
    : `Replace with a new ${name}${chosenValue(ruleContext, element.parent, name, edits)}`;
  return { title, edits };
}

export function scheduling(message: Message, schedule: XmlElement, target: Schedulable): Fix {
  return { title: `Schedule ${label(target.request)}`, edits: reschedule(message, schedule, target) };
}
