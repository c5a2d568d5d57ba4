import { didYouMean, quote, shorten, thousands } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import type { Explanation } from '../../../linter/rule';
import { checkValue, lengthOf, normalise } from '../../../schema/check-value';
import { describeType, isEuiList } from '../../../schema/describe';
import type { ValueFault } from '../../../schema/faults';
import { choicesOfType, type SimpleType } from '../../../schema/simple-type';
import { isEui } from '../../../spec/parties/devices';
import { escapeXml } from '../../../xml/characters';
import { setValue } from '../../../xml/editing';
import { replace, safeIf, type Fix, type Span } from '../../../xml/text';
import { valueSpan } from '../../../xml/tree';
import { laterEditionFor } from './later-edition';
import { repairOf } from './repairs';

const MAX_VALUE_FIXES = 8;
const MAX_SUGGESTION_LENGTH = 80;

function writtenValue({ element, attribute }: ValueFault): string {
  return attribute?.value ?? element.text;
}

export function spanOfValue({ element, attribute }: ValueFault): Span {
  if (!attribute) return valueSpan(element);
  return attribute.value === '' ? attribute : attribute.valueSpan;
}

export function explainValue(ruleContext: RuleContext, fault: ValueFault): Explanation {
  const { element, attribute, type } = fault;
  const name = attribute?.local ?? element.local;
  const value = normalise(type, writtenValue(fault));
  const later = laterEditionFor(ruleContext, fault);
  if (later) return { message: `${name} ${quote(value)} ${later.reason}.`, fixes: () => later.fixes };

  const setting = (text: string, isSafe = false): Fix => ({
    title: text.length > MAX_SUGGESTION_LENGTH ? 'Correct the value' : `Change to ${text}`,
    edits: [
      attribute
        ? replace(attribute.valueSpan, escapeXml(text))
        : setValue(element, text, type.collapses ? 'keep' : 'drop'),
    ],
    applicability: safeIf(isSafe),
  });
  const repair = repairOf(type, value);
  const complaint =
    value.trim() === '' ? `${name} is empty: it must be ${describeType(type)}.` : complain(name, type, value);
  if (!repair) {
    const choices = choicesOfType(type);
    return {
      message: complaint,
      fixes: () => (choices.length <= MAX_VALUE_FIXES ? choices.map((choice) => setting(choice)) : []),
    };
  }
  const suggestion =
    repair.value.length > MAX_SUGGESTION_LENGTH ? '' : didYouMean(shorten(repair.value, MAX_SUGGESTION_LENGTH));
  return {
    message: `${complaint}${repair.cause ? ` ${repair.cause}` : ''}${suggestion}`,
    fixes: () => [setting(repair.value, repair.isSafe)],
  };
}

function complain(name: string, type: SimpleType, value: string): string {
  const wanted = `${name} must be ${describeType(type)}`;
  if (isEuiList(type)) {
    let entries = 0;
    for (const [, entry = ''] of `${value},`.matchAll(/([^,]*),/g)) {
      entries++;
      if (!isEui(entry)) return `${wanted}; entry ${thousands(entries)} is ${quote(entry)}.`;
    }
    return `${wanted}; it has ${thousands(entries)}.`;
  }
  if (checkValue(type, value) !== 'length') return `${wanted}, not ${quote(value)}.`;
  const pairs = /[\uD800-\uDBFF]/.test(value) ? ' A character such as an emoji counts as two.' : '';
  return `${wanted}, not ${quote(value)}, whose length is ${thousands(lengthOf(type, value))}.${pairs}`;
}
