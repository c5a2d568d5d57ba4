// Elements that are unknown, missing, out of order or surplus.
import { didYouMean, list, shorten, thousands } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import { draftOf } from '../../../generate/draft';
import { calledFor, draftOptionsFor } from '../../../generate/guidance';
import { draftWriter, prefixesInside } from '../../../generate/write-draft';
import { removing } from '../../../linter/common-fixes';
import type { Explanation } from '../../../linter/rule';
import type { MissingElementsFault, SchemaFault, UnknownElementFault } from '../../../schema/faults';
import type { Declaration } from '../../../schema/schema';
import { withoutInvisibles } from '../../../xml/characters';
import { hasSharedComment } from '../../../xml/comments';
import { insertChild, lineBreak, moveElement, renameElement, replaceElement, type Writer } from '../../../xml/editing';
import { safeIf, type Edit, type Fix } from '../../../xml/text';
import { nameSpan, type XmlElement } from '../../../xml/tree';
import { laterEditionFor } from './later-edition';

const RESPONSE_ITEMS = ['CSPRegion', 'S1SP', 'SISP'];
const MAX_OPTION_FIXES = 6;

const namesOf = (declarations: readonly Declaration[]): string[] => declarations.map(({ name }) => name);

/** Of many bodies, the rest of the message usually calls for one. */
function narrowed(
  ruleContext: RuleContext,
  parent: XmlElement,
  options: readonly Declaration[],
): readonly Declaration[] {
  const wanted = options.find(({ name }) => name === calledFor(ruleContext, parent));
  return wanted ? [wanted] : options;
}

function writerOf(ruleContext: RuleContext, parent: XmlElement, declaration: Declaration): Writer {
  const draft = draftOf(declaration, draftOptionsFor(ruleContext), parent.local);
  return draftWriter(draft, prefixesInside(ruleContext.message, parent));
}

export function explainMisspelling({ document }: RuleContext, element: XmlElement, meant: string): Explanation {
  if (withoutInvisibles(element.local) === meant) {
    return {
      message: `The name ${meant} holds an invisible character, probably pasted from a document.`,
      fixes: () => [
        {
          title: 'Delete the invisible character',
          edits: renameElement(document, element, meant),
          applicability: 'safe',
        },
      ],
    };
  }
  const onlyCase = meant.toLowerCase() === element.local.toLowerCase();
  return {
    message: `There is no element ${shorten(element.local)} here.${onlyCase ? ' Letter case matters.' : ''}${didYouMean(meant)}`,
    fixes: () => [
      { title: `Change to ${meant}`, edits: renameElement(document, element, meant), applicability: safeIf(onlyCase) },
    ],
  };
}

export function explainUnknown(ruleContext: RuleContext, fault: UnknownElementFault): Explanation {
  const { message, document, request } = ruleContext;
  const { element, meant } = fault;
  const parent = element.parent!;
  const name = shorten(element.local);
  const later = laterEditionFor(ruleContext, fault);
  if (later) return { message: `${name} ${later.reason}.`, fixes: () => [...later.fixes, removing(document, element)] };
  if (meant) return explainMisspelling(ruleContext, element, meant.name);

  const required = narrowed(ruleContext, parent, fault.required);
  const type = message.declarationOf(parent)?.type;
  const fixes = (): Fix[] => {
    if (required.length === 0) return [removing(document, element)];
    return required.slice(0, MAX_OPTION_FIXES).flatMap((option) => [
      { title: `Change to ${option.name}`, edits: renameElement(document, element, option.name) },
      {
        title: `Replace with a new ${option.name}`,
        edits: [replaceElement(document, element, writerOf(ruleContext, parent, option))],
      },
    ]);
  };
  if (type?.simple) return { message: `${parent.local} holds a value, and cannot hold the element ${name}.`, fixes };

  const allowed = namesOf(type?.children ?? []);
  const instead =
    required.length > 0
      ? `Expected ${list(namesOf(required), 'or', 8)} here.`
      : allowed.length > 0
        ? `It can hold ${list(allowed, 'and', 12)}.`
        : 'It must be empty.';
  if (request && RESPONSE_ITEMS.includes(element.local) && message.nameOf(parent) === 'ReadInventory') {
    return {
      message: `${name} belongs to the Read Inventory response, not to the request. The request holds one of ${list(allowed)}.`,
      fixes,
    };
  }
  return { message: `${name} does not belong in ${shorten(parent.local)}. ${instead}`, fixes };
}

export function explainMissing(ruleContext: RuleContext, { element, gaps: found }: MissingElementsFault): Explanation {
  const gaps = found.map(({ options, before }) => ({ options: narrowed(ruleContext, element, options), before }));
  const needs = new Map<string, number>();
  for (const { options } of gaps) {
    const need = options.length > 1 ? `one of ${list(namesOf(options), 'or', 8)}` : (options[0]?.name ?? 'an element');
    needs.set(need, (needs.get(need) ?? 0) + 1);
  }
  const needed = list(
    [...needs].map(([need, times]) => (times > 1 ? `${thousands(times)} more ${need}` : need)),
    'and',
  );
  const adding = (choice: number): Edit[] =>
    [...new Set(gaps.map(({ before }) => before))].map((before) => {
      const writers = gaps
        .filter((gap) => gap.before === before)
        .map(({ options }) => writerOf(ruleContext, element, options[choice] ?? options[0]!));
      const writeAll: Writer = (margin, layout) =>
        writers.map((write) => write(margin, layout)).join(lineBreak(margin, layout));
      return insertChild(ruleContext.document, element, before, writeAll);
    });
  const fixes = (): Fix[] => {
    if (gaps.length === 0 || gaps.some(({ options }) => options.length === 0)) return [];
    if (gaps.length > 1) return [{ title: 'Add the missing elements', edits: adding(0) }];
    return gaps[0]!.options
      .slice(0, MAX_OPTION_FIXES)
      .map(({ name }, choice) => ({ title: `Add ${name}`, edits: adding(choice) }));
  };
  return { message: `${element.local} needs ${needed || 'more elements'}.`, fixes };
}

export function explainOrder(
  { document }: RuleContext,
  { element, before }: Extract<SchemaFault, { kind: 'order' }>,
): Explanation {
  const siblings = element.parent!.children;
  const isLate = before !== undefined && before.start < element.start;
  const neighbour = isLate ? before : siblings[(before ? siblings.indexOf(before) : siblings.length) - 1]!;
  const place = `${isLate ? 'before' : 'after'} ${shorten(neighbour.local)}`;
  return {
    message: `${element.local} must come ${place}.`,
    related: [{ message: `${shorten(neighbour.local)} is here`, span: nameSpan(neighbour) }],
    fixes: () => {
      const [from, to] = [siblings.indexOf(element), siblings.indexOf(neighbour)];
      const passed = isLate ? siblings.slice(to, from) : siblings.slice(from + 1, to + 1);
      // The order of a list's items is part of its meaning.
      const isSafe = passed.every(({ local }) => local !== element.local) && !hasSharedComment(document, element);
      return [
        {
          title: `Move ${element.local} ${place}`,
          edits: moveElement(document, element, before),
          applicability: safeIf(isSafe),
        },
      ];
    },
  };
}

export function explainSurplus(
  ruleContext: RuleContext,
  { element, alternatives }: Extract<SchemaFault, { kind: 'surplus' }>,
): Explanation {
  const { message, document } = ruleContext;
  const parent = element.parent!.local;
  const [alternative] = alternatives;
  const fixes = (): Fix[] =>
    [element, ...(alternatives.length === 1 ? alternatives : [])].map((one) => removing(document, one));
  if (!alternative) return { message: `${parent} has no place for ${element.local} beside its other elements.`, fixes };

  const related = [{ message: `${alternative.local} is here`, span: nameSpan(alternative) }];
  if (message.nameOf(alternative) !== message.nameOf(element)) {
    return {
      message: `${parent} can hold ${alternative.local} or ${element.local}, but not both.`,
      related,
      fixes,
    };
  }
  const maxEntries = alternatives.length === 1 ? 'only one' : `at most ${thousands(alternatives.length)}`;
  return {
    message: `${parent} can hold ${maxEntries} ${element.local}.`,
    related,
    fixes: () => [removing(document, element)],
  };
}
