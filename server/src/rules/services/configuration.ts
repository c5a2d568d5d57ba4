// The configuration requests that have one rule each.
import type { RuleContext } from '../../context/rule-context';
import { replacing } from '../../linter/common-fixes';
import { set } from '../../linter/example';
import { defineFamily } from '../../linter/rule';
import { accepts } from '../../schema/check-value';
import { gbcsFrom } from '../../spec/parties/situation';
import { renameElement, setValue } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import type { XmlElement } from '../../xml/tree';

const WHOLE_RATE = 'UncontrolledGasFlowRate';
const DECIMAL_RATE = 'UncontrolledGasFlowRateDecimal';
const SECONDARY_MPAN = 'ImportMPANs/SecondaryImportMPAN';

export const configuration = defineFamily({
  title: 'Gas flow (6.7) and import MPANs (6.20.1)',
  codes: {
    E060701: {
      clause: '3.8.59.3; 1.4.6',
      srvs: ['6.7'],
      description: `\`${DECIMAL_RATE}\` is sent to SMETS1 or to GBCS 1.0 or 2.0, or \`${WHOLE_RATE}\` to GBCS 3.2 or later.`,
      items: [
        {
          path: DECIMAL_RATE,
          refusedIf: ({ generation, gbcs }) => generation === 'SMETS1' || (gbcs !== undefined && gbcs <= 2),
          why: `SMETS1, GBCS 1.0 and GBCS 2.0 take the flow rate as a whole number, in ${WHOLE_RATE}.`,
          fixes: (ruleContext, element) => asRate(ruleContext, element, WHOLE_RATE, [Math.ceil, Math.floor]),
        },
        {
          path: WHOLE_RATE,
          refusedIf: (situation) => gbcsFrom(situation, 3.2),
          why: `From GBCS 3.2, the flow rate goes in ${DECIMAL_RATE}.`,
          fixes: (ruleContext, element) => asRate(ruleContext, element, DECIMAL_RATE, [Number]),
        },
      ],
      faulty: [
        { context: { gbcs: '2.0' }, changes: [set(DECIMAL_RATE, '0.25')] },
        { context: { generation: 'SMETS1' }, changes: [set(DECIMAL_RATE, '0.25')] },
        { context: { gbcs: '3.2' }, changes: [set(WHOLE_RATE, '2')] },
      ],
      valid: [
        { context: { gbcs: '3.2' }, changes: [set(DECIMAL_RATE, '0.25')] },
        { context: { gbcs: '2.0' }, changes: [set(WHOLE_RATE, '2')] },
        { context: { generation: 'SMETS1' }, changes: [set(WHOLE_RATE, '2')] },
      ],
    },
    'secondary-mpan': {
      clause: '3.8.72.2',
      severity: 'warning',
      srvs: ['6.20.1'],
      description: '`SecondaryImportMPAN` is set on a meter that is not twin element (variant B).',
      items: [
        {
          path: SECONDARY_MPAN,
          refusedIf: ({ esmeVariant }) => esmeVariant?.startsWith('B') === false,
          why: 'Only a twin element meter (variant B) has a SecondaryImportMPAN.',
        },
      ],
      faulty: [{ context: { esmeVariant: 'A' }, changes: [set(SECONDARY_MPAN)] }],
      valid: [{ context: { esmeVariant: 'BD' }, changes: [set(SECONDARY_MPAN)] }],
    },
  },
});

/** Both items are in cubic metres an hour, so the rate carries over wherever the other can hold it. */
function asRate(
  ruleContext: RuleContext,
  element: XmlElement,
  name: string,
  roundings: readonly ((rate: number) => number)[],
): Fix[] {
  const { message, document } = ruleContext;
  const type = message.declarationOf(element.parent)!.type.child(name)!.type.simple!;
  const rates = new Set(roundings.map((round) => String(round(Number(message.valueOf(element))))));
  const fixes = [...rates]
    .filter((rate) => accepts(type, rate))
    .map((rate) => ({
      title: `Change to ${name}, with the rate ${rate}`,
      edits: [...renameElement(document, element, name), setValue(element, rate)],
    }));
  return fixes.length > 0 ? fixes : [replacing(ruleContext, element, name)];
}
