import { list } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import { draftOf } from '../../../generate/draft';
import { draftWriter, prefixesInside } from '../../../generate/write-draft';
import { removing } from '../../../linter/common-fixes';
import { repeat, set, type Change } from '../../../linter/example';
import { defineFamily, type Reporter } from '../../../linter/rule';
import { readSpecialDays } from '../../../message/name-tables';
import { inOrder, numberedByAttribute, withNumber, type Numbered } from '../../../message/numbered';
import { readTariff, switchesOf } from '../../../message/tariff';
import { insertChild } from '../../../xml/editing';
import { safeIf, type Fix } from '../../../xml/text';
import { INDEX_RULES, indexListsOf, type IndexList } from './index-lists';
import { firstDescent, firstRepeat, isUnambiguous, numbersOf, renumber, setNumber, sortElements } from './renumber';

/** Makes a list of the element at `path`, with these indexes. */
function indexed(path: string, numbers: readonly number[], attribute = 'index'): Change[] {
  const numbering = numbers.map((value, place) => set(`${path}[${place + 1}]@${attribute}`, String(value)));
  return [set(path), repeat(path, numbers.length), ...numbering];
}

const GAS = { deviceType: 'GSME' } as const;
const PRICES = 'PriceElements/ElectricityPriceElements';
const SUNDAY = 'WeekProfiles/WeekProfile/ReferencedDayName[7]@index';
const SWITCH_DAYS = 'ALCSHCALCSConnectionSchedule/SpecialDaysApplicability';
const SPECIAL_DAYS = 'ALCSHCALCSSpecialDays/ALCSHCALCSSpecialDay';
const CONTROLLER_DAYS = 'AuxiliaryControllerSpecialDayDefinitions/AuxiliaryControllerSpecialDayDefinition';

export const indexes = defineFamily({
  title: 'Indexes',
  codes: {
    'index-sequence': {
      severity: 'warning',
      clause: '3.8.1.2 to 3.8.4.2; 3.8.8.2; 3.8.64.2 to 3.8.66.2',
      description:
        'An `index` or `identifier` is repeated, or one is skipped where they must run from 1: prices, thresholds, weekdays and special days. Switches may be skipped, but must be in rising order.',
      srvs: Object.keys(INDEX_RULES),
      check(ruleContext, report) {
        for (const one of indexListsOf(ruleContext)) checkList(ruleContext, one, report);
      },
      faulty: [
        { from: '1.2.1', changes: indexed(`${PRICES}/TOUTariff/TOUPrice`, [1, 3]) },
        { from: '1.2.1', changes: indexed(`${PRICES}/BlockTariff/BlockPrices`, [1, 1]) },
        { from: '1.2.1', changes: indexed(`${PRICES}/HybridTariff/BlockPrices/BlockPrice`, [2]) },
        {
          from: '1.2.1',
          context: GAS,
          changes: indexed('PriceElements/GasPriceElements/BlockTariff/BlockPrice', [1, 4]),
        },
        { from: '1.2.2', changes: indexed('PriceElements/ElectricityPriceElement', [2]) },
        { changes: [set(`ElecTariffElements/SwitchingTable/${SUNDAY}`, '1')] },
        { changes: [set('ElecTariffElements/ThresholdMatrix/Thresholds[8]@index', '7')] },
        { changes: indexed('ElecTariffElements/ThresholdMatrix/Thresholds/BlockThreshold', [1, 3]) },
        { context: GAS, changes: indexed('GasTariffElements/ThresholdMatrix/BlockThreshold', [2]) },
        { from: '1.1.2', changes: [set(`SwitchingTable/${SUNDAY}`, '6')] },
        { from: '2.1', context: GAS, changes: [set(`UpdatePrepayConfigGas/GasNonDisablementCalendar/${SUNDAY}`, '6')] },
        {
          from: '2.1',
          changes: indexed(
            'UpdatePrepayConfigElectricity/ElectricityNonDisablementCalendar/ElectricitySpecialDays/SpecialDay',
            [2],
          ),
        },
        { from: '6.14.1', changes: indexed('ALCSHCALCSDescription', [3, 1]) },
        { from: '6.14.2', changes: indexed('SwitchTypeAndId', [1, 1]) },
        { from: '6.14.2', changes: indexed(SPECIAL_DAYS, [2]) },
        { from: '6.14.2', changes: [set(SPECIAL_DAYS), ...indexed(SWITCH_DAYS, [1, 1])] },
        { from: '6.14.3', changes: indexed(CONTROLLER_DAYS, [1, 3], 'identifier') },
      ],
      valid: [
        { from: '1.2.1', changes: indexed(`${PRICES}/TOUTariff/TOUPrice`, [1, 2]) },
        { from: '1.2.1', changes: indexed(`${PRICES}/TOUTariff/TOUPrice`, [2, 1]) },
        { from: '1.2.1', changes: indexed(`${PRICES}/HybridTariff/TOUPrice`, [1, 3]) },
        { from: '6.14.1', changes: indexed('ALCSHCALCSDescription', [2, 5]) },
        { from: '6.14.2', changes: [...indexed(SPECIAL_DAYS, [1, 2, 3]), ...indexed(SWITCH_DAYS, [3, 1])] },
      ],
    },
  },
});

/** One finding for a list: its first fault. */
function checkList(ruleContext: RuleContext, indexList: IndexList, report: Reporter): void {
  const { rule, items } = indexList;
  const { item, demand, attribute = 'index' } = rule;
  const numbers = numbersOf(items);
  if (numbers.every((value, place) => value === place + 1)) return;
  const repeated = firstRepeat(items);
  if (repeated) return reportRepeat(ruleContext, indexList, repeated, report);

  const [earlier, later] = (demand === 'ascending' && firstDescent(items)) || [];
  if (earlier && later)
    report(later.number!.span, {
      message: `${item} ${later.number!.value} comes after ${earlier.number!.value}. They must be in rising order, though numbers may be skipped.`,
      fixes: () => [{ title: `Sort by ${attribute}`, edits: sortElements(ruleContext.document, items) }],
    });

  const beyond = demand === 'consecutive' && inOrder(items).find(({ number }, place) => number!.value !== place + 1);
  if (!beyond) return;
  const skipped = unusedUpTo(numbers, Math.max(...numbers));
  report(beyond.number!.span, {
    message: `There is no ${item} with ${attribute} ${list(skipped.map(String))}. They must run from 1 with no gaps.`,
    fixes: () => [
      ...closingGaps(ruleContext, indexList),
      ...(rule.isPrice ? [addingZeroPrices(ruleContext, indexList, skipped)] : []),
    ],
  });
}

function unusedUpTo(numbers: readonly number[], last: number): number[] {
  return Array.from({ length: last }, (_, place) => place + 1).filter((value) => !numbers.includes(value));
}

function reportRepeat(
  ruleContext: RuleContext,
  { rule, items }: IndexList,
  pair: [Numbered, Numbered],
  report: Reporter,
): void {
  const { item, demand, attribute = 'index' } = rule;
  const { value } = pair[0].number!;
  const isConsecutive = demand === 'consecutive';
  // In 2, 2, 3 it is the first 2 that is wrong.
  const [kept, wrong] = isConsecutive && items[value - 1] === pair[1] ? [pair[1], pair[0]] : pair;
  const unused = unusedUpTo(numbersOf(items), items.length);
  const free = unused.find((one) => one === items.indexOf(wrong) + 1) ?? unused[0]!;
  const lack = isConsecutive ? `, and none has ${free}` : '';
  const note = item === 'ReferencedDayName' ? ' Monday is 1 and Sunday is 7.' : '';
  report(wrong.number!.span, {
    message: `Another ${item} has ${attribute} ${value}${lack}. Each needs its own.${note}`,
    related: [{ message: 'The other is here', span: kept.number!.span }],
    fixes: () => [
      ...(demand === 'unique' ? [] : [{ title: `Change to ${free}`, edits: setNumber(wrong, free) }]),
      ...(isConsecutive ? [] : [removing(ruleContext.document, wrong.element)]),
    ],
  });
}

function specialDayReferences({ message, content }: RuleContext): readonly Numbered[] {
  return (
    readSpecialDays(message, content)?.references ??
    message.find(content, SWITCH_DAYS).map((one) => numberedByAttribute(message, one))
  );
}

function closingGaps(ruleContext: RuleContext, { rule, items }: IndexList): Fix[] {
  const { message, content } = ruleContext;
  const sorted = inOrder(items);
  if (rule.meaning === 'special day') {
    const references = specialDayReferences(ruleContext);
    const isSafe = isUnambiguous(items, references) && message.validation.faults.length === 0;
    return [
      {
        title: 'Renumber the special days, and the references to them',
        edits: renumber(sorted, references),
        applicability: safeIf(isSafe),
      },
    ];
  }
  // An action names a register of the meter, so it does not follow a price that moves.
  const moved = sorted.filter(({ number }, place) => number!.value !== place + 1);
  const isCharged = switchesOf(readTariff(message, content)?.days ?? []).some(
    ({ action }) => action && action.kind === rule.meaning && withNumber(moved, action.number?.value),
  );
  return isCharged ? [] : [{ title: 'Renumber from 1', edits: renumber(sorted, []) }];
}

function addingZeroPrices(
  { message, document, now }: RuleContext,
  { rule, holder, items }: IndexList,
  skipped: number[],
): Fix {
  const zero = draftOf(message.declarationOf(items[0]!.element)!, {
    now,
    settled: { [rule.item]: '0', BlockPrice: '0' },
  });
  const edits = skipped.map((value) => {
    const next = items.find(({ number }) => number!.value > value)!.element;
    const write = draftWriter(
      { ...zero, attributes: [['index', { text: String(value) }]] },
      prefixesInside(message, holder),
    );
    return insertChild(document, holder, next, write);
  });
  return { title: `Add ${rule.item} ${list(skipped.map(String), 'and')}, at a price of 0`, edits };
}
