// Checks the rows of `items` in a definition.
import { failsInAll } from '../context/possibilities';
import type { RuleContext } from '../context/rule-context';
import { alternativesOf } from '../generate/edits';
import { stepsOf } from '../message/message';
import { choicesOfType } from '../schema/simple-type';
import type { Condition, Situation } from '../spec/parties/situation';
import type { Fix } from '../xml/text';
import { nameSpan, valueSpan, type XmlElement } from '../xml/tree';
import { adding, changingValue, removing, replacing } from './common-fixes';
import { explainIn } from './context-help';
import type { ItemRow, ItemTest, RefusedRow, RequiredRow } from './item-row';
import { INFERRED, type Reporter, type Rule } from './rule';

const MAX_VALUE_FIXES = 8;

function conditionOf({ message, content }: RuleContext, test: ItemTest): Condition {
  const valueAt = (path: string): string | undefined => message.fieldAt(content, path)?.value;
  return (situation) => test(situation, valueAt);
}

function situationsOf({ possible }: RuleContext, { onlyFor }: RefusedRow): readonly Situation[] {
  return onlyFor ? possible.filter(({ deviceType }) => deviceType === onlyFor) : possible;
}

export function checkItems(ruleContext: RuleContext, rows: readonly ItemRow[], report: Reporter): void {
  for (const row of rows) {
    if ('refusedIf' in row) checkRefused(ruleContext, row, report);
    else checkRequired(ruleContext, row, report);
  }
}

function checkRefused(ruleContext: RuleContext, row: RefusedRow, report: Reporter): void {
  const { message, content } = ruleContext;
  const { path, values, why, inferred } = row;
  const found = message.find(content, path).filter((one) => values?.includes(message.valueOf(one) ?? '') ?? true);
  if (found.length === 0) return;
  const fails = conditionOf(ruleContext, row.refusedIf);
  if (!failsInAll(situationsOf(ruleContext, row), fails)) return;
  for (const element of row.isOneFault ? found.slice(0, 1) : found) {
    const fixes = (): Fix[] =>
      row.fixes?.(ruleContext, element) ??
      (values ? otherValues(ruleContext, element, values) : otherItems(ruleContext, element));
    const span = values ? valueSpan(element) : nameSpan(element);
    report(span, () => ({ ...explainIn(ruleContext, fails, why), fixes }), inferred ? INFERRED : undefined);
  }
}

function otherValues({ message, document }: RuleContext, element: XmlElement, refused: readonly string[]): Fix[] {
  const others = choicesOfType(message.declarationOf(element)!.type.simple!).filter((one) => !refused.includes(one));
  return [...others.slice(0, MAX_VALUE_FIXES).map((one) => changingValue(element, one)), removing(document, element)];
}

function otherItems(ruleContext: RuleContext, element: XmlElement): Fix[] {
  const { message, document } = ruleContext;
  const alternatives = alternativesOf(message.declarationOf(element.parent)?.type.content, message.nameOf(element)!);
  return [...alternatives.map((name) => replacing(ruleContext, element, name)), removing(document, element)];
}

function checkRequired(ruleContext: RuleContext, row: RequiredRow, report: Reporter): void {
  const { message, content } = ruleContext;
  const { path, why, inferred, value } = row;
  const name = stepsOf(path).at(-1)!;
  const lacking = message.find(content, path.slice(0, -name.length - 1)).filter((one) => message.lacks(one, name));
  if (lacking.length === 0) return;
  const fails = conditionOf(ruleContext, row.requiredIf);
  if (!failsInAll(ruleContext.possible, fails)) return;
  for (const parent of lacking) {
    const fixes = (): Fix[] => row.fixes?.(ruleContext, parent) ?? [adding(ruleContext, parent, name, value)];
    report(nameSpan(parent), () => ({ ...explainIn(ruleContext, fails, why), fixes }), inferred ? INFERRED : undefined);
  }
}

/** Whether one of the rules refuses this child of `parent`, or this value of it, in every possible situation. */
export function isRuledOut(
  ruleContext: RuleContext,
  rules: readonly Rule[],
  parent: XmlElement,
  name: string,
  value?: string,
): boolean {
  const { message, content } = ruleContext;
  return rules.some(({ items = [] }) =>
    items.some(
      (row) =>
        'refusedIf' in row &&
        stepsOf(row.path).at(-1) === name &&
        (value === undefined ? !row.values : row.values?.includes(value)) &&
        message.find(content, row.path.slice(0, -name.length - 1)).includes(parent) &&
        failsInAll(situationsOf(ruleContext, row), conditionOf(ruleContext, row.refusedIf)),
    ),
  );
}
