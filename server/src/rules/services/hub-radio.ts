import type { RuleContext } from '../../context/rule-context';
import { adding, changingValue } from '../../linter/common-fixes';
import { reportIfAlways } from '../../linter/context-help';
import { drop, set, type Change } from '../../linter/example';
import { defineFamily, INFERRED, type Reporter } from '../../linter/rule';
import { label } from '../../spec/services/catalogue';
import { setValue } from '../../xml/editing';
import { hasUnknownChildren, isChildless, nameSpan, valueSpan } from '../../xml/tree';

const DUAL_BAND_ONLY = ['6.28', '6.29', '6.30', '6.31', '6.32'] as const;
const PAGES = [
  'LowerBandSubGHzChannels0To26',
  'LowerBandSubGHzChannels27To34',
  'LowerBandSubGHzChannels35To61',
] as const;
const NORMAL = 'NormalLimitedDutyCycleThreshold';
const CRITICAL = 'LimitedCriticalDutyCycleThreshold';

const thresholds = (normal: string, critical: string): Change[] => [set(NORMAL, normal), set(CRITICAL, critical)];
const without = (page: string, ...channels: number[]): Change[] => channels.map((one) => drop(`${page}/Channel${one}`));

export const hubRadio = defineFamily({
  title: "The hub's Sub GHz radio (6.28 to 6.32)",
  codes: {
    E1011: {
      clause: '3.10.2',
      srvs: DUAL_BAND_ONLY,
      description: 'A Sub GHz request is sent to a single band hub. At GBCS 1.0 the code is E57.',
      check: checkBands,
      faulty: [
        { context: { hanVariant: 'single' } },
        ...DUAL_BAND_ONLY.slice(1).map((from) => ({ from, context: { hanVariant: 'single', gbcs: '2.0' } as const })),
      ],
      valid: [{ context: { hanVariant: 'dual' } }, { context: { gbcs: '2.0' } }],
    },
    E062802: {
      clause: '3.8.82.3',
      srvs: ['6.28'],
      description:
        'One of the three lower-band lists has exactly one channel. It is a warning when all three are empty.',
      check: checkChannels,
      faulty: [
        { changes: without(PAGES[1], 28) },
        { changes: without(PAGES[2], 35) },
        { changes: without(PAGES[0], 2) },
        {
          changes: [...without(PAGES[0], 1, 2), ...without(PAGES[1], 27, 28), ...without(PAGES[2], 35, 36)],
          inferred: true,
        },
      ],
      valid: [{}, { changes: without(PAGES[1], 27, 28) }, { changes: [set('UpperBandSubGHzChannels0To26/Channel1')] }],
    },
    E062803: {
      clause: '3.8.82.3',
      srvs: ['6.28'],
      description: `\`${CRITICAL}\` is not above \`${NORMAL}\`.`,
      check: checkThresholds,
      faulty: [{ changes: thresholds('1.8', '1.8') }, { changes: thresholds('2', '1.6') }],
      valid: [{ changes: thresholds('1.8', '1.9') }],
    },
  },
});

function checkBands(ruleContext: RuleContext, report: Reporter): void {
  const { request, context } = ruleContext;
  const { service, variant } = request ?? {};
  if (!service || !variant || context.hanVariant?.value !== 'single') return;
  // A target that is no SMETS2+ hub has a finding of its own.
  if (context.generation?.value === 'SMETS1' || (context.deviceType?.value ?? 'CHF') !== 'CHF') return;
  reportIfAlways(
    ruleContext,
    report,
    ({ hanVariant }) => hanVariant === 'single',
    () => ({ span: valueSpan(variant.element), why: `${label(service)} is only for a dual band hub.` }),
  );
}

function checkChannels(ruleContext: RuleContext, report: Reporter): void {
  const { message, content } = ruleContext;
  const pages = PAGES.flatMap((name) => message.children(content, name));
  for (const page of pages) {
    const only = page.children.length === 1 ? message.declarationOf(page.children[0]) : undefined;
    if (!only || hasUnknownChildren(page)) continue;
    const channels = message.declarationOf(page)!.type.children;
    const neighbours = [1, -1].flatMap((step) => channels[channels.indexOf(only) + step] ?? []);
    report(nameSpan(page), {
      message: `${message.nameOf(page)} has only ${only.name}. A list that is used needs at least two channels.`,
      fixes: () => neighbours.map(({ name }) => adding(ruleContext, page, name)),
    });
  }
  if (pages.length === PAGES.length && pages.every(isChildless)) {
    const explanation = { message: 'All three lower-band lists are empty, which leaves the hub no channel there.' };
    report(nameSpan(pages[0]!), explanation, INFERRED);
  }
}

function checkThresholds({ message, content }: RuleContext, report: Reporter): void {
  const normal = message.field(content, NORMAL);
  const critical = message.field(content, CRITICAL);
  if (!normal || !critical || Number(critical.value) > Number(normal.value)) return;
  const swap = {
    title: 'Swap the two thresholds',
    edits: [setValue(normal.element, critical.value), setValue(critical.element, normal.value)],
  };
  report(valueSpan(critical.element), {
    message: `${CRITICAL} must be above ${NORMAL}, which is ${Number(normal.value)}%.`,
    related: [{ message: `${NORMAL} is here`, span: valueSpan(normal.element) }],
    fixes: () => [
      ...(Number(critical.value) < Number(normal.value) ? [swap] : []),
      changingValue(critical.element, (Number(normal.value) + 0.1).toFixed(1)),
    ],
  });
}
