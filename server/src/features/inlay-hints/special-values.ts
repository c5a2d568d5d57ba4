// Values that stand for something other than themselves.
import type { RuleContext } from '../../context/rule-context';
import { DUIS_NAMESPACE } from '../../schema/model';
import type { Declaration } from '../../schema/schema';
import { inUtc, parseDate, parseDateTime } from '../../schema/temporal';
import { FAR_FUTURE } from '../../spec/values/instants';
import type { XmlElement } from '../../xml/tree';

const LARGEST_UNSIGNED = 4_294_967_295;

/** DUIS 1.4.1, by the nearest type that it names. Other built-in types have no such value. */
const UNSUPPORTED: Readonly<Record<string, number>> = {
  'ra:PriceScale': 127,
  'xs:short': 32_767,
  'xs:int': 2_147_483_647,
  'xs:unsignedInt': LARGEST_UNSIGNED,
  'xs:integer': LARGEST_UNSIGNED,
  'xs:positiveInteger': LARGEST_UNSIGNED,
  'xs:nonNegativeInteger': LARGEST_UNSIGNED,
  'xs:decimal': 4_294_967_295.9,
};

/** DUIS 2.6.3, Table 311 and Table 260a. */
const FAR_FUTURE_MEANINGS: ReadonlyMap<string, string> = new Map([
  ['ExecutionDateTime', 'cancels the future-dated request'],
  ['ReadLogPeriod/EndDateTime', 'to the end of the log'],
  ['AnticipatedCoverageDate', 'none planned'],
]);

export function specialMeaning(ruleContext: RuleContext, element: XmlElement, value: string): string | undefined {
  const { message } = ruleContext;
  const declaration = message.declarationOf(element)!;
  const { name, namespace } = declaration;
  if (namespace !== DUIS_NAMESPACE)
    return isUnsupported(declaration, value) && isFromSmets1(ruleContext, element) ? 'not supported' : undefined;
  const meaning = FAR_FUTURE_MEANINGS.get(name) ?? FAR_FUTURE_MEANINGS.get(`${message.nameOf(element.parent)}/${name}`);
  // In a response, ExecutionDateTime is when something happened.
  return meaning && isFarFuture(value) && (name !== 'ExecutionDateTime' || ruleContext.request) ? meaning : undefined;
}

function isFarFuture(value: string): boolean {
  const parsed = parseDateTime(value) ?? parseDate(value);
  return parsed !== undefined && inUtc(parsed) === FAR_FUTURE;
}

function isUnsupported({ type }: Declaration, value: string): boolean {
  const nearest = type.simple?.names.find((name) => name in UNSUPPORTED || name.startsWith('xs:')) ?? '';
  return nearest === 'xs:dateTime' ? isFarFuture(value) : Number(value) === UNSUPPORTED[nearest];
}

function isFromSmets1({ message, context }: RuleContext, element: XmlElement): boolean {
  for (let holder = element.parent; holder; holder = holder.parent)
    if (message.nameOf(holder)?.startsWith('SMETS1')) return true;
  return context.generation?.value === 'SMETS1';
}
