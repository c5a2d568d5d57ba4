// How to provoke a code: a valid message, its context, and a few changes.
import { DAY, isoInstant, utcDate } from '../base/time';
import type { Declarations } from '../context/directive';
import type { RuleContext } from '../context/rule-context';
import { addChild, alternativesOf } from '../generate/edits';
import { draftOptionsFor } from '../generate/guidance';
import { insertChild, removeElement, setValue } from '../xml/editing';
import { replace, type Edit } from '../xml/text';
import { attributeNamed, type XmlElement } from '../xml/tree';

/** Undefined when the message has no place for the change. */
export interface Change {
  (ruleContext: RuleContext): readonly Edit[] | undefined;
  /** The element that it is about, so that a wrong path can be named. */
  readonly path?: string;
}

const at = (path: string, change: Change): Change => Object.assign(change, { path });

/** The first step of a path that the schema does not have in that place. */
export function wrongStepOf(ruleContext: RuleContext, path: string): string | undefined {
  const found = walk(ruleContext, path);
  let holder = ruleContext.message.declarationOf(found?.element);
  return found?.missing.find((name) => !(holder = holder?.type.child(name)));
}

export interface Example {
  /** An SRV, for a new request, or the name of a file in examples/. The default is the rule's first SRV. */
  readonly from?: string;
  /** For 5.1, the SRV to schedule. */
  readonly scheduled?: string;
  readonly context?: Declarations;
  /** Each is made to the result of the one before. */
  readonly changes?: readonly Change[];
  /** The text of a duis.config.json beside the file. */
  readonly config?: string;
  /** For a code that only some kinds of file can give. The default is message.xml. */
  readonly fileName?: string;
  /** What a valid twin is called as a fixture, in place of its code. */
  readonly name?: string;
  /** Set when it shows an inferred case of a stated rule, which is a warning. */
  readonly inferred?: boolean;
}

export type Value = string | ((ruleContext: RuleContext) => string | undefined);

/** Counted from the date that the message is checked against. */
export const instantIn =
  (days: number, extra = 0): Value =>
  ({ now }) =>
    isoInstant(now + days * DAY + extra);
export const dateIn =
  (days: number): Value =>
  ({ now }) =>
    utcDate(now + days * DAY);

interface Walk {
  /** The last element of the path that is there. */
  readonly element: XmlElement;
  readonly missing: readonly string[];
}

/** A path starts at the request's body, or with "/" at the root. "Price[2]" is the second Price. */
function walk({ message, request }: RuleContext, path: string): Walk | undefined {
  let element = path.startsWith('/') ? message.root : request?.body;
  if (!element) return undefined;
  const steps = path.split('/').filter((step) => step !== '');
  for (const [index, step] of steps.entries()) {
    const [name = '', ordinal = '1'] = step.split(/[[\]]/);
    const child: XmlElement | undefined = message.children(element, name)[Number(ordinal) - 1];
    if (!child) return { element, missing: steps.slice(index).map((one) => one.split('[')[0]!) };
    element = child;
  }
  return { element, missing: [] };
}

/** Makes the path exist, in place of any alternative branch, and gives it the value. It may end in "@attribute". */
export function set(path: string, value?: Value): Change {
  const [elementPath = '', attributeName] = path.split('@');
  return at(elementPath, (ruleContext) => {
    const text = typeof value === 'function' ? value(ruleContext) : value;
    const found = walk(ruleContext, elementPath);
    if (!found || (value !== undefined && text === undefined)) return undefined;
    if (attributeName !== undefined) {
      const attribute = found.missing.length === 0 ? attributeNamed(found.element, attributeName) : undefined;
      return attribute && [replace(attribute.valueSpan, text ?? '')];
    }
    if (found.missing.length > 0) return create(ruleContext, found, text);
    return text === undefined ? [] : [setValue(found.element, text, 'drop')];
  });
}

function create(ruleContext: RuleContext, { element, missing }: Walk, text: string | undefined): Edit[] | undefined {
  const { message, document } = ruleContext;
  const holder = message.declarationOf(element);
  if (!missing.reduce((parent, name) => parent?.type.child(name), holder)) return undefined;
  const options = draftOptionsFor(ruleContext);
  const alternatives = alternativesOf(holder!.type.content, missing[0]!);
  const unwanted = (options.wanted ?? []).filter((name) => isAlternativeOnPath(ruleContext, element, missing, name));
  return [
    ...element.children
      .filter(({ local }) => alternatives.includes(local))
      .map((alternative) => removeElement(document, alternative)),
    ...addChild(message, element, missing[0]!, {
      ...options,
      wanted: [...missing, ...(options.wanted ?? []).filter((name) => !unwanted.includes(name))],
      settled: { ...options.settled, [missing.at(-1)!]: text },
    }),
  ];
}

function isAlternativeOnPath(
  { message }: RuleContext,
  from: XmlElement,
  steps: readonly string[],
  name: string,
): boolean {
  let holder = message.declarationOf(from);
  for (const step of steps) {
    if (alternativesOf(holder?.type.content, step).includes(name)) return true;
    holder = holder?.type.child(step);
  }
  return false;
}

export function drop(path: string): Change {
  return at(path, (ruleContext) => {
    const found = walk(ruleContext, path);
    return found && (found.missing.length > 0 ? [] : [removeElement(ruleContext.document, found.element)]);
  });
}

/** Copies an element until its parent holds `total` of that name. */
export function repeat(path: string, total: number): Change {
  return at(path, (ruleContext) => {
    const { message, document } = ruleContext;
    const { element, missing } = walk(ruleContext, path) ?? {};
    if (!element?.parent || missing?.length !== 0) return undefined;
    const siblings = message.children(element.parent, element.local);
    const next = element.parent.children[element.parent.children.indexOf(siblings.at(-1)!) + 1];
    const copy = insertChild(document, element.parent, next, () => document.text.slice(element.start, element.end));
    return Array.from({ length: Math.max(0, total - siblings.length) }, () => copy);
  });
}

/** Replaces every occurrence of some text, in which `…` stands for anything. */
export function rewrite(from: string, to: string): Change {
  return ({ document }) => {
    const pattern = new RegExp(from.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '[^]*?'), 'g');
    const edits = [...document.text.matchAll(pattern)].map(({ 0: found, index }) =>
      replace({ start: index, end: index + found.length }, to),
    );
    return edits.length > 0 ? edits : undefined;
  };
}
