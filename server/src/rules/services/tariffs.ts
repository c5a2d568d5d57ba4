import type { RuleContext } from '../../context/rule-context';
import { changeElement } from '../../generate/edits';
import { draftOptionsFor } from '../../generate/guidance';
import { replacing } from '../../linter/common-fixes';
import { repeat, set } from '../../linter/example';
import { defineFamily, type Definition, type Reporter } from '../../linter/rule';
import { daysInUse } from '../../message/calendar';
import { NO_LIMIT } from '../../message/charges';
import { meterFor, type Fuel } from '../../message/fuel';
import { readTariff, switchesOf, type TariffAction } from '../../message/tariff';
import { removeElement, renameElement } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import { nameSpan, type XmlElement } from '../../xml/tree';
import { checkSwitchingRules, MAX_SWITCHING_RULES, withSwitchingRules } from './switching-rules';
import { tariffPrice } from './tariff-price';

const PRICES = 'PriceElements/ElectricityPriceElements';
const HYBRID = `${PRICES}/HybridTariff`;
const GAS = { deviceType: 'GSME' } as const;
const GAS_DAY = 'GasTariffElements/SwitchingTable/DayProfiles/DayProfile';
const GAS_BLOCK_PRICES = set('PriceElements/GasPriceElements/BlockTariff');
const SECOND_DAY_IN_BLOCKS = [repeat(GAS_DAY, 2), set(`${GAS_DAY}[2]/DayName`, '2'), set(`${GAS_DAY}[2]/BlockTariff`)];

const IN_BLOCKS = [
  set('ElecTariffElements/SwitchingTable/DayProfiles/DayProfile/ProfileSchedule/BlockTariffAction'),
  set('ElecTariffElements/ThresholdMatrix/Thresholds/BlockThreshold', String(NO_LIMIT)),
];

function hybridOnSmets1(srv: string): Definition {
  return {
    clause: '1.4.6',
    description: `${srv} sends a \`HybridTariff\` to a SMETS1 meter.`,
    srvs: [srv],
    items: [
      {
        path: HYBRID,
        refusedIf: ({ generation }) => generation === 'SMETS1',
        why: 'A SMETS1 meter takes a TOUTariff or a BlockTariff, and not a HybridTariff.',
        fixes: keepingOneKind,
      },
    ],
    faulty: [{ context: { generation: 'SMETS1' }, changes: [set(HYBRID)] }],
    valid: [
      { context: { generation: 'SMETS2' }, changes: [set(HYBRID)] },
      {
        context: { generation: 'SMETS1' },
        changes: [set(`${PRICES}/BlockTariff`), ...(srv === '1.1.1' ? IN_BLOCKS : [])],
      },
    ],
  };
}

export const tariffs = defineFamily({
  title: 'Tariffs and prices',
  codes: {
    E010101: {
      clause: '3.8.1.3; 3.8.2.3',
      description: `A tariff has over ${MAX_SWITCHING_RULES} switching rules. DUIS does not say how to count them: we count each \`ProfileSchedule\`, and only warn if the limit is passed just by days that nothing refers to.`,
      srvs: ['1.1.1', '1.1.2'],
      check: checkSwitchingRules,
      faulty: [
        { changes: [withSwitchingRules(MAX_SWITCHING_RULES + 1)] },
        { from: '1.1.2', changes: [withSwitchingRules(MAX_SWITCHING_RULES + 1)] },
        { changes: [withSwitchingRules(MAX_SWITCHING_RULES + 1, 'unused')], inferred: true },
      ],
      valid: [
        { changes: [withSwitchingRules(MAX_SWITCHING_RULES)] },
        { from: '1.1.2', changes: [withSwitchingRules(MAX_SWITCHING_RULES)] },
      ],
    },
    E010102: hybridOnSmets1('1.1.1'),
    E010201: hybridOnSmets1('1.2.1'),
    'tariff-price': tariffPrice,
    'mixed-fuel': {
      severity: 'warning',
      clause: '3.8.1.2; 3.8.3.2',
      description:
        'A tariff is for one fuel and its prices are for the other. When the device type is known, this is E11.',
      srvs: ['1.1.1'],
      check: checkFuel,
      faulty: [{ changes: [set('PriceElements/GasPriceElements')] }, { changes: [set('GasTariffElements')] }],
      valid: [{ changes: [set('PriceElements/GasPriceElements'), set('GasTariffElements')] }],
    },
    'mixed-gas-tariff': {
      severity: 'warning',
      clause: '3.8.1.2',
      description: 'A gas tariff uses a time-of-use day together with block prices or a block day.',
      srvs: ['1.1.1'],
      check: checkGasKinds,
      faulty: [
        { context: GAS, changes: [GAS_BLOCK_PRICES] },
        {
          context: GAS,
          changes: [...SECOND_DAY_IN_BLOCKS, set('GasTariffElements/SpecialDays/SpecialDay/ReferencedDayName', '2')],
        },
      ],
      valid: [
        { context: GAS, changes: [GAS_BLOCK_PRICES, set(`${GAS_DAY}/BlockTariff`)] },
        { context: GAS, changes: SECOND_DAY_IN_BLOCKS },
      ],
    },
  },
});

/** Only a kind that the tariff's days use, or all its energy would be free. */
function keepingOneKind({ message, document, content }: RuleContext, hybrid: XmlElement): Fix[] {
  const keeping = (name: string, words: string, dropped: string): Fix => ({
    title: `Keep only the ${words} prices, as a ${name}`,
    edits: [
      ...renameElement(document, hybrid, name),
      ...message.children(hybrid, dropped).map((price) => removeElement(document, price)),
    ],
  });
  const kinds = switchesOf(readTariff(message, content)?.days ?? []).flatMap(({ action }) => action?.kind ?? []);
  return [...new Set(kinds.length > 0 ? kinds : ['time-of-use', 'block'])].map((kind) =>
    kind === 'block' ? keeping('BlockTariff', kind, 'TOUPrice') : keeping('TOUTariff', kind, 'BlockPrices'),
  );
}

const BRANCHES: Readonly<Record<Fuel, { readonly tariff: string; readonly prices: string }>> = {
  electricity: { tariff: 'ElecTariffElements', prices: 'ElectricityPriceElements' },
  gas: { tariff: 'GasTariffElements', prices: 'GasPriceElements' },
};

function checkFuel(ruleContext: RuleContext, report: Reporter): void {
  const tariff = readTariff(ruleContext.message, ruleContext.content);
  const prices = tariff?.prices;
  if (!tariff || !prices || prices.fuel === tariff.fuel) return;
  report(nameSpan(prices.element), {
    message: `These are ${prices.fuel} prices, but the tariff is for ${tariff.fuel}. No meter takes both: the ${meterFor(tariff.fuel)} needs ${BRANCHES[tariff.fuel].prices}.`,
    related: [{ message: `The ${tariff.fuel} tariff is here`, span: nameSpan(tariff.element) }],
    fixes: () => [
      replacing(ruleContext, prices.element, BRANCHES[tariff.fuel].prices),
      replacing(ruleContext, tariff.element, BRANCHES[prices.fuel].tariff),
    ],
  });
}

function checkGasKinds(ruleContext: RuleContext, report: Reporter): void {
  const { message, content } = ruleContext;
  const tariff = readTariff(message, content);
  if (tariff?.fuel !== 'gas' || tariff.prices?.fuel !== 'gas') return;
  const actions = switchesOf(daysInUse(tariff)).flatMap(({ action }) => action ?? []);
  const inBlocks = tariff.prices.kind === 'block';
  const isOdd = ({ kind }: TariffAction): boolean => (kind === 'block') !== inBlocks;
  const odd = actions.filter(isOdd);
  // Table 62 does not forbid time-of-use prices beside days that are all in blocks.
  if (!odd[0] || !tariff.prices.kind || (!inBlocks && odd.length === actions.length)) return;
  const [needed, rest] = inBlocks
    ? ['BlockTariff', 'the prices are in blocks']
    : ['TOUTariffAction', 'the prices and another day are time-of-use'];
  const fixes = (): Fix[] => [
    {
      title: `Use ${needed} on every day in use`,
      edits: odd.flatMap(({ element }) => changeElement(message, element, needed, draftOptionsFor(ruleContext))),
    },
  ];
  report(nameSpan(odd[0].element), {
    message: `A gas meter cannot mix time-of-use and blocks. Here ${rest}, so every day in use needs ${needed}.`,
    related: [{ message: 'The prices are here', span: nameSpan(tariff.prices.element) }],
    fixes,
  });
}
