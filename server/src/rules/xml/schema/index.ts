// Puts the validator's faults into words: one mistake, one finding.
import { list, quote, shorten } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import { mutation } from '../../../linter/mutation';
import { defineFamily, type Definition, type Report } from '../../../linter/rule';
import { ROOT_NAMES } from '../../../message/message';
import type { SchemaFault } from '../../../schema/faults';
import { attributeNameSpan } from '../../../xml/namespaces';
import { contentSpan, nameSpan, valueSpan, type XmlElement } from '../../../xml/tree';
import { explainAttribute } from './attributes';
import { explainMissing, explainMisspelling, explainOrder, explainSurplus, explainUnknown } from './elements';
import { explainNamespace, spanOfNamespace } from './namespace';
import { findUnschedulable } from './not-schedulable';
import { explainPastedIndentation, explainText, isPastedIndentation } from './text';
import { explainValue, spanOfValue } from './values';
import { explainExtraWrapper, explainNoWrapper } from './wrappers';

const FREQUENCY = '<sr:ScheduleFrequency>Monthly</sr:ScheduleFrequency>';

function invalid(description: string, ...changes: (readonly [string, string])[]): Definition {
  return { clause: '3.2.2', description, ...mutation(...changes) };
}

const CODES = {
  'schema-value': invalid('A value does not fit its type.', ['2027-01-31Z', '31/01/2027']),
  'schema-element': invalid('An element is misspelt, or has no place where it is.', ['DeviceID', 'DeviceId']),
  'schema-missing': invalid('A required element is missing.', [FREQUENCY, '']),
  'schema-order': invalid(
    'An element is out of order.',
    [FREQUENCY, ''],
    ['</sr:DeviceID>', `</sr:DeviceID>${FREQUENCY}`],
  ),
  'schema-surplus': invalid('An element is repeated too often, or excludes another that is there.', [
    FREQUENCY,
    FREQUENCY + FREQUENCY,
  ]),
  'schema-attribute': invalid('An attribute is unknown or missing.', ['schemaVersion', 'schemaversion']),
  'schema-text': invalid('There is text where only elements, or nothing, may be.', ['<sr:Body>', '<sr:Body>note']),
  'schema-namespace': invalid('An element is in the wrong namespace, or in none.', [
    'ServiceUserGateway',
    'ServiceUserGateWay',
  ]),
  'schema-not-schedulable': invalid(
    'The scheduled SRV cannot be scheduled: at all, in this edition, or with `mp192=off`.',
    ['>4.6.1<', '>4.1.1<'],
  ),
  placeholder: {
    grade: 'tool',
    severity: 'information',
    description: 'A value or an element is left to a template, as by `${name}` or `{{name}}`, so it is not checked.',
    ...mutation(['00-AA-10-20-30-40-50-60', '${device}']),
  },
} satisfies Record<string, Definition>;

type SchemaReport = Report<keyof typeof CODES>;

export const schemaValidity = defineFamily({
  title: 'The schema',
  codes: CODES,
  check(ruleContext, report) {
    checkRoot(ruleContext, report);
    let { faults } = ruleContext.message.validation;
    if (faults.length === 0) return;

    for (const mistake of ruleContext.schedules.flatMap((schedule) => findUnschedulable(ruleContext, schedule) ?? [])) {
      report('schema-not-schedulable', valueSpan(mistake.variant), mistake.explain);
      faults = faults.filter((fault) => !mistake.covers(fault));
    }
    const pasted: XmlElement[] = [];
    const namespaceSpans = new Set<number>();
    for (const fault of faults) {
      const { element } = fault;
      if (fault.kind === 'text' && isPastedIndentation(element)) {
        pasted.push(element);
      } else if (fault.kind !== 'namespace') {
        reportFault(ruleContext, fault, report);
      } else if (!(ruleContext.message.isFragment && element.namespace === '')) {
        const span = spanOfNamespace(element, fault.wanted);
        if (!namespaceSpans.has(span.start))
          report('schema-namespace', span, () => explainNamespace(ruleContext, element, fault.wanted));
        namespaceSpans.add(span.start);
      }
    }
    if (pasted[0]) report('schema-text', valueSpan(pasted[0]), explainPastedIndentation(ruleContext, pasted));
  },
});

function checkRoot(ruleContext: RuleContext, report: SchemaReport): void {
  const { root } = ruleContext.document;
  const meant = ruleContext.message.nameOf(root);
  if (!root || root.damaged || meant === root.local) return;
  const unknown = { message: `${shorten(root.local)} is not a DUIS message. The root is ${list(ROOT_NAMES)}.` };
  report(
    'schema-element',
    nameSpan(root),
    meant === undefined ? unknown : explainMisspelling(ruleContext, root, meant),
  );
}

function reportFault(
  ruleContext: RuleContext,
  fault: Exclude<SchemaFault, { kind: 'namespace' }>,
  report: SchemaReport,
): void {
  const { element } = fault;
  switch (fault.kind) {
    case 'placeholder':
      return report('placeholder', fault.span, () => {
        const written = quote(ruleContext.document.text.slice(fault.written.start, fault.written.end));
        const name = fault.attribute?.local ?? element.local;
        return { message: `${name} holds the template placeholder ${written}, so it is not checked.` };
      });
    case 'value':
      return report('schema-value', spanOfValue(fault), () => explainValue(ruleContext, fault));
    case 'text': {
      const span = element.textStart < 0 ? contentSpan(element) : valueSpan(element);
      return report('schema-text', span, () =>
        explainText(ruleContext, element, fault.type.automaton.slots.length === 0),
      );
    }
    case 'unknown':
      return report('schema-element', nameSpan(element), () => explainUnknown(ruleContext, fault));
    case 'missing':
      return report('schema-missing', nameSpan(element), () => explainMissing(ruleContext, fault));
    case 'no-wrapper':
      return report('schema-missing', nameSpan(element), () => explainNoWrapper(ruleContext, fault));
    case 'extra-wrapper':
      return report('schema-element', nameSpan(element), () => explainExtraWrapper(ruleContext, element));
    case 'order':
      return report('schema-order', nameSpan(element), () => explainOrder(ruleContext, fault));
    case 'surplus':
      return report('schema-surplus', nameSpan(element), () => explainSurplus(ruleContext, fault));
    case 'missing-attribute':
      return report('schema-attribute', nameSpan(element), () => explainAttribute(ruleContext, fault));
    default:
      return report('schema-attribute', attributeNameSpan(fault.attribute), () => explainAttribute(ruleContext, fault));
  }
}
