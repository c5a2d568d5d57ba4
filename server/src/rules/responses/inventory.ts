import { describeOrigin } from '../../context/context';
import type { RuleContext } from '../../context/rule-context';
import { changingValue, removing } from '../../linter/common-fixes';
import { sourcesOf } from '../../linter/context-help';
import { drop, rewrite, set, type Example } from '../../linter/example';
import { defineFamily, INFERRED, type Related, type Report, type SeverityCap } from '../../linter/rule';
import { isGeographic, readDevices, type DeviceView } from '../../message/inventory';
import type { Generation } from '../../spec/parties/devices';
import { isWhitespace } from '../../xml/characters';
import { renameElement } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import { nameSpan, valueSpan, type XmlElement } from '../../xml/tree';

const WARNING: SeverityCap = { severity: 'warning' };
const from = 'inventory-response';
const DEVICE = '/Body/ResponseMessage/DSPInventory/Device';
const SMETS2 = { generation: 'SMETS2' };

/** The same change to each device of a user's own response. */
function onEachDevice({ message }: RuleContext, example: (device: string) => Example): Example[] {
  const path = message.nameOf(message.root) === 'DSPInventory' ? '/Device' : DEVICE;
  return readDevices(message).map((_, index) => example(`${path}[${index + 1}]`));
}

export const inventory = defineFamily({
  title: 'Read Inventory (8.2)',
  codes: {
    'inventory-region': {
      clause: 'DUIS 5.4, 1.4.7.15; MP192, 3.8.102.4',
      description:
        '`CSPRegion` is `SMETS1` on a SMETS2+ device; a warning if the generation is inferred. A SMETS1 device with a geographic region is a warning (inferred).',
      faulty: [
        { from, context: SMETS2, changes: [drop(`${DEVICE}/S1SP`)] },
        { from, inferred: true, changes: [set(`${DEVICE}/CSPRegion`, 'North')] },
      ],
      valid: [{ from, name: 'region-unknown', changes: [set(`${DEVICE}/CSPRegion`, 'Unknown')] }],
      attempts: (ruleContext) =>
        ['SMETS1', 'North'].flatMap((region) =>
          onEachDevice(ruleContext, (device) => ({ changes: [set(`${device}/CSPRegion`, region)] })),
        ),
    },
    'inventory-s1sp': {
      clause: 'DUIS 5.4, 1.4.7.15; MP192, 3.8.102.4',
      description:
        'The provider item is on a SMETS2+ device; a warning if the generation is inferred. An empty one is a warning (inferred).',
      faulty: [
        { from, context: SMETS2, changes: [set(`${DEVICE}/CSPRegion`, 'North')] },
        { from, inferred: true, changes: [set(`${DEVICE}/S1SP`, '')] },
      ],
      valid: [{ from }],
      attempts: (ruleContext) =>
        ['Secure', ''].flatMap((provider) =>
          onEachDevice(ruleContext, (device) => ({ changes: [set(`${device}/S1SP`, provider)] })),
        ),
    },
    's1sp-spelling': {
      clause: 'The published XSDs',
      severity: 'warning',
      description: "The provider item is spelt `SISP`, as in MP192's text, and not `S1SP`, as in every published XSD.",
      faulty: [{ from, changes: [rewrite('S1SP', 'SISP')] }],
      valid: [{ from }],
      attempts: (ruleContext) =>
        [{}, { generation: 'SMETS1' }].flatMap((context) =>
          onEachDevice(ruleContext, (device) => ({
            context,
            changes: [set(`${device}/S1SP`, 'Secure'), rewrite('S1SP', 'SISP')],
          })),
        ),
    },
  },
  check(ruleContext, report) {
    for (const device of readDevices(ruleContext.message)) {
      const known = generationOf(ruleContext, device);
      if (known) checkRegion(ruleContext, device, known, report);
      if (device.provider) checkProvider(ruleContext, device.provider, known, report);
    }
  },
});

interface KnownGeneration {
  readonly generation: Generation;
  /** Follows "according to". */
  readonly source: string;
  readonly related: readonly Related[];
  /** Set when the generation is inferred. */
  readonly cap: SeverityCap | undefined;
}

function generationOf(ruleContext: RuleContext, { id, evidence }: DeviceView): KnownGeneration | undefined {
  const context = ruleContext.contextOf(id?.value);
  const fact = context.generation;
  const isLearnt = fact?.origin === 'inventory';
  // What another response suggests is no better than this one's own version.
  if (fact && !(isLearnt && evidence?.element.local === 'SMETSCHTSVersion')) {
    const related = sourcesOf(ruleContext, ['generation'], context);
    return { generation: fact.value, source: describeOrigin(fact), related, cap: isLearnt ? WARNING : undefined };
  }
  if (!evidence) return undefined;
  const { generation, element } = evidence;
  const related = [{ message: 'The generation is inferred from this', span: valueSpan(element) }];
  return { generation, source: `its ${element.local}`, related, cap: WARNING };
}

function checkRegion(
  ruleContext: RuleContext,
  { region }: DeviceView,
  known: KnownGeneration,
  report: Report<'inventory-region'>,
): void {
  if (!region) return;
  const { generation, source, related, cap } = known;
  const { element, value } = region;
  const setting = (other: string): Fix => changingValue(element, other);
  if (generation === 'SMETS2' && value === 'SMETS1') {
    const others =
      ruleContext.message.declarationOf(element)!.type.simple!.enumeration?.filter((other) => other !== value) ?? [];
    const message = `CSPRegion SMETS1 is for SMETS1 devices, and this one is SMETS2+ according to ${source}. Its region is one of ${others.join(', ')}.`;
    report('inventory-region', valueSpan(element), { message, related, fixes: () => others.map(setting) }, cap);
  } else if (generation === 'SMETS1' && isGeographic(region)) {
    const message = `This device is SMETS1 according to ${source}, so its CSPRegion is likely to be SMETS1 or Unknown, not ${value}.`;
    report('inventory-region', valueSpan(element), { message, related, fixes: () => [setting('SMETS1')] }, INFERRED);
  }
}

function checkProvider(
  ruleContext: RuleContext,
  provider: XmlElement,
  known: KnownGeneration | undefined,
  report: Report<'inventory-s1sp' | 's1sp-spelling'>,
): void {
  const fixes = (): Fix[] => [removing(ruleContext.document, provider)];
  if (known?.generation === 'SMETS2') {
    const message = `${provider.local} names a SMETS1 Service Provider, and this device is SMETS2+ according to ${known.source}. Leave it out.`;
    report('inventory-s1sp', nameSpan(provider), { message, related: known.related, fixes }, known.cap);
  } else if (!provider.damaged && provider.children.length === 0 && isWhitespace(provider.text)) {
    const message = `${provider.local} is empty. Name the SMETS1 Service Provider, such as Secure, or leave the item out.`;
    report('inventory-s1sp', nameSpan(provider), { message, fixes }, INFERRED);
  }
  if (provider.local === 'SISP') {
    report('s1sp-spelling', nameSpan(provider), {
      message:
        "SISP, with the letter I, is how MP192's text spells this item. Every published schema spells it S1SP, with the digit one, and refuses SISP.",
      fixes: () => [
        {
          title: 'Change to S1SP',
          edits: renameElement(ruleContext.document, provider, 'S1SP'),
          applicability: 'safe',
        },
      ],
    });
  }
}
