import type { RuleContext } from '../../context/rule-context';
import { draftOf } from '../../generate/draft';
import { draftOptionsFor } from '../../generate/guidance';
import { draftWriter, prefixesInside } from '../../generate/write-draft';
import { changingValue } from '../../linter/common-fixes';
import { set } from '../../linter/example';
import { defineFamily, type Reporter } from '../../linter/rule';
import { gbcsBelow, isPolyphase, isSinglePhase } from '../../spec/parties/situation';
import { lineBreak, removeElement, replaceElement } from '../../xml/editing';
import type { Edit, Fix } from '../../xml/text';
import { valueSpan, type XmlElement } from '../../xml/tree';

const SINGLE = 'SinglePhaseVoltageSettings';
const POLY = 'PolyPhaseVoltageSettings';
const PHASES = ['1', '2', '3'];

export const voltage = defineFamily({
  title: 'Voltage settings (6.5)',
  codes: {
    E060501: {
      clause: '3.8.57.3',
      srvs: ['6.5'],
      description: `\`${SINGLE}\` is sent to a polyphase meter (variant C), or \`${POLY}\` to a single or twin element one (A or B).`,
      supersedes: ['repeated-phase'],
      items: [
        {
          path: SINGLE,
          refusedIf: isPolyphase,
          why: `A polyphase meter takes ${POLY}, once for each phase.`,
          fixes: (ruleContext, element) => [forEachPhase(ruleContext, element)],
        },
        {
          path: POLY,
          refusedIf: isSinglePhase,
          why: `A single or twin element meter takes ${SINGLE}.`,
          fixes: (ruleContext, element) => [forOnePhase(ruleContext, element)],
          isOneFault: true,
        },
      ],
      faulty: [
        { context: { esmeVariant: 'C' }, changes: [toOnePhase] },
        { context: { esmeVariant: 'BD' }, changes: [toThreePhases] },
        { context: { esmeVariant: 'A' }, changes: [toThreePhases, set(`${POLY}[3]/Phase`, '2')] },
      ],
      valid: [{ context: { esmeVariant: 'C' } }, { context: { esmeVariant: 'BD' } }, { changes: [toThreePhases] }],
    },
    E060502: {
      clause: '3.8.57.3',
      srvs: ['6.5'],
      description: '`RMSVoltageCountersNotReset` is sent to a GBCS 1.0 device.',
      items: [
        {
          path: 'RMSVoltageCountersNotReset',
          refusedIf: (situation) => gbcsBelow(situation, 2),
          why: 'RMSVoltageCountersNotReset needs GBCS 2.0 or later.',
        },
      ],
      faulty: [{ context: { gbcs: '1.0' }, changes: [set('RMSVoltageCountersNotReset')] }],
      valid: [{ context: { gbcs: '2.0' }, changes: [set('RMSVoltageCountersNotReset')] }, { context: { gbcs: '1.0' } }],
    },
    'repeated-phase': {
      grade: 'inferred',
      severity: 'warning',
      clause: '3.8.57.2',
      srvs: ['6.5'],
      description: `Two of the three \`${POLY}\` name the same phase, so another phase has none.`,
      check: checkPhases,
      faulty: [{ context: { esmeVariant: 'C' }, changes: [set(`${POLY}[3]/Phase`, '2')] }],
      valid: [{ context: { esmeVariant: 'C' }, changes: [set(`${POLY}/Phase`, '3'), set(`${POLY}[3]/Phase`, '1')] }],
    },
  },
});

function checkPhases({ message, content }: RuleContext, report: Reporter): void {
  const elements = message.find(content, `${POLY}/Phase`);
  if (elements.length !== PHASES.length) return;
  const phases = elements.map((element) => Number(message.valueOf(element)));
  const unset = PHASES.filter((phase) => !phases.includes(Number(phase)));
  elements.forEach((element, index) => {
    if (Number.isNaN(phases[index]) || phases.indexOf(phases[index]!) === index) return;
    report(valueSpan(element), {
      message: `Phase ${phases[index]} already has its settings. Each of the three phases should be named once.`,
      fixes: () => unset.map((phase) => changingValue(element, phase)),
    });
  });
}

/** Writes the element's rival `name`, once for each phase given, with the averages that `source` holds. */
function rewritten(
  ruleContext: RuleContext,
  element: XmlElement,
  source: XmlElement,
  name: string,
  phases: readonly string[],
): Edit {
  const { message, document } = ruleContext;
  const averages = Object.fromEntries(source.children.map((child) => [child.local, child.text.trim()]));
  const declaration = message.declarationOf(element.parent)!.type.child(name)!;
  const writers = phases.map((Phase) =>
    draftWriter(
      draftOf(declaration, { ...draftOptionsFor(ruleContext), settled: { ...averages, Phase } }),
      prefixesInside(message, element.parent!),
    ),
  );
  return replaceElement(document, element, (margin, layout) =>
    writers.map((write) => write(margin, layout)).join(lineBreak(margin, layout)),
  );
}

function forEachPhase(ruleContext: RuleContext, single: XmlElement): Fix {
  return {
    title: 'Use these settings for each of three phases',
    edits: [rewritten(ruleContext, single, single, POLY, PHASES)],
  };
}

function forOnePhase(ruleContext: RuleContext, first: XmlElement): Fix {
  const { message, document } = ruleContext;
  const source = message.child(first, 'PhaseVoltageSettings') ?? first;
  const others = message.children(first.parent, POLY).filter((one) => one !== first);
  return {
    title: `Keep the first settings, as ${SINGLE}`,
    edits: [rewritten(ruleContext, first, source, SINGLE, ['1']), ...others.map((one) => removeElement(document, one))],
  };
}

function toThreePhases(ruleContext: RuleContext): readonly Edit[] | undefined {
  const single = ruleContext.message.child(ruleContext.content, SINGLE);
  return single && forEachPhase(ruleContext, single).edits;
}

function toOnePhase(ruleContext: RuleContext): readonly Edit[] | undefined {
  const first = ruleContext.message.child(ruleContext.content, POLY);
  return first && forOnePhase(ruleContext, first).edits;
}
