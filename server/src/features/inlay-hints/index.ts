// Words beside the values that cannot be read raw.
import type { RuleContext } from '../../context/rule-context';
import { readWildcardDate } from '../../message/calendar';
import { describeWildcardDate } from '../../message/date-wording';
import { numberedByAttribute } from '../../message/numbered';
import { DUIS_NAMESPACE } from '../../schema/model';
import type { Declaration } from '../../schema/schema';
import { WEEKDAYS } from '../../spec/values/instants';
import type { Span } from '../../xml/text';
import type { XmlElement } from '../../xml/tree';
import { priceReadings } from './prices';
import { specialMeaning } from './special-values';
import { inUnits } from './units';

interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

export function inlayHints(ruleContext: RuleContext, range: Span): InlayHint[] {
  const { document, message } = ruleContext;
  const prices = priceReadings(ruleContext);
  const hints: InlayHint[] = [];
  const add = (offset: number, label: string | undefined): void => {
    if (label !== undefined && offset >= range.start && offset <= range.end) hints.push({ offset, label });
  };
  for (const element of document.elements) {
    const declaration = message.declarationOf(element);
    if (!declaration || element.end < range.start || element.start > range.end) continue;
    if (isWildcardDate(declaration))
      add(element.contentStart, describeWildcardDate(readWildcardDate(message, element)!));
    if (message.nameOf(element.parent) === 'WeekProfile') {
      const weekday = numberedByAttribute(message, element).number;
      if (weekday) add(weekday.span.end + 1, WEEKDAYS[weekday.value - 1]);
    }
    const value = message.valueOf(element);
    if (value === undefined || element.textStart < 0) continue;
    // The units of a device's response are in the MMC, which was not read.
    const isDuisItem = declaration.namespace === DUIS_NAMESPACE;
    const label =
      specialMeaning(ruleContext, element, value) ??
      (isDuisItem ? (prices.get(element) ?? inUnits(ruleContext, element, Number(value))) : undefined);
    add(endOfValue(ruleContext, element), label);
  }
  return hints;
}

function isWildcardDate({ type }: Declaration): boolean {
  return /^(?:sr|ra):(?:Date|GasDateWithWildcards)$/.test(type.names[0] ?? '');
}

/** A comment can split a value, and the words are for all of it. */
function endOfValue({ document }: RuleContext, { contentStart, contentEnd }: XmlElement): number {
  return contentStart + document.text.slice(contentStart, contentEnd).trimEnd().length;
}
