import { closest, didYouMean, quote, shorten } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import { sampleValue } from '../../../generate/samples';
import type { Explanation } from '../../../linter/rule';
import { describeType } from '../../../schema/describe';
import type { SchemaFault } from '../../../schema/faults';
import { skipWhitespaceBack } from '../../../xml/characters';
import { attributeNameSpan } from '../../../xml/namespaces';
import { insert, replace, safeIf, type Fix } from '../../../xml/text';
import { attributeNamed, nameSpan } from '../../../xml/tree';
import { laterEditionFor } from './later-edition';

type AttributeFault = Extract<
  SchemaFault,
  { kind: `${string}-attribute` | 'repeated-id' | 'wrong-type' | 'bad-location' }
>;

export function explainAttribute(ruleContext: RuleContext, fault: AttributeFault): Explanation {
  const { document, now } = ruleContext;
  const { element } = fault;
  if (fault.kind === 'missing-attribute') {
    const { name, type } = fault.use;
    const written = `${name}="${sampleValue(type, name, element.local, now)}"`;
    const edits = [insert(element.attributes.at(-1)?.end ?? nameSpan(element).end, ` ${written}`)];
    return {
      message: `${element.local} needs the attribute ${name}: ${describeType(type)}.`,
      fixes: () => [{ title: `Add ${written}`, edits }],
    };
  }
  const { attribute } = fault;
  const removal: Fix = {
    title: `Remove ${shorten(attribute.qname)}`,
    edits: [replace({ start: skipWhitespaceBack(document.text, attribute.start), end: attribute.end }, '')],
  };
  if (fault.kind === 'bad-location') {
    const advice = /[[\]]/.test(fault.uri) ? ' Write [ as %5B and ] as %5D.' : '';
    return { message: `${quote(fault.uri)} in ${attribute.local} is not a URI.${advice}`, fixes: () => [removal] };
  }
  if (fault.kind !== 'unknown-attribute') {
    const problem =
      fault.kind === 'repeated-id'
        ? 'is already the ID of another element'
        : `is not a type that ${element.local} can have`;
    return { message: `${quote(attribute.value)} ${problem}.`, fixes: () => [removal] };
  }
  const later = laterEditionFor(ruleContext, fault);
  if (later) return { message: `${attribute.local} ${later.reason}.`, fixes: () => [...later.fixes, removal] };

  const unused = fault.type.attributes.map(({ name }) => name).filter((name) => !attributeNamed(element, name));
  const meant = closest(attribute.local, unused);
  const isSafe = meant?.toLowerCase() === attribute.local.toLowerCase();
  return {
    message: `${element.local} has no attribute ${shorten(attribute.qname)}.${didYouMean(meant)}`,
    fixes: () => [
      meant === undefined
        ? removal
        : {
            title: `Change to ${meant}`,
            edits: [replace(attributeNameSpan(attribute), meant)],
            applicability: safeIf(isSafe),
          },
    ],
  };
}
