// Each list of a request that is numbered by an attribute, and what DUIS asks of its numbers.
import type { RuleContext } from '../../../context/rule-context';
import { isWhole, numberedByAttribute, type Numbered } from '../../../message/numbered';
import type { XmlElement } from '../../../xml/tree';

interface IndexRule {
  /** From the request's body. A step of `*` is any child. */
  readonly holder: string;
  readonly item: string;
  /** `consecutive` is from 1, written in any order. The other two may have gaps. */
  readonly demand: 'consecutive' | 'ascending' | 'unique';
  readonly attribute?: string;
  /** What the number stands for, where changing it changes more than a position. */
  readonly meaning?: 'time-of-use' | 'block' | 'special day';
  /** A price that is left out is zero. */
  readonly isPrice?: boolean;
}

const consecutive = (holder: string, item: string, more?: Partial<IndexRule>): IndexRule => ({
  holder,
  item,
  demand: 'consecutive',
  ...more,
});

// Inside HybridTariff, Table 86 asks nothing of the indexes of BlockPrices and TOUPrice.
const PRIMARY_PRICES = [
  consecutive('PriceElements/*/TOUTariff', 'TOUPrice', { meaning: 'time-of-use', isPrice: true }),
  consecutive('PriceElements/*/BlockTariff', 'BlockPrices', { meaning: 'block', isPrice: true }),
  consecutive('PriceElements/*/*/BlockPrices', 'BlockPrice', { isPrice: true }),
  consecutive('PriceElements/*/BlockTariff', 'BlockPrice', { isPrice: true }),
];
const SECONDARY_PRICES = consecutive('PriceElements', 'ElectricityPriceElement', {
  meaning: 'time-of-use',
  isPrice: true,
});

export const INDEX_RULES: Readonly<Record<string, readonly IndexRule[]>> = {
  '1.1.1': [
    consecutive('*/SwitchingTable/WeekProfiles/WeekProfile', 'ReferencedDayName'),
    consecutive('*/ThresholdMatrix', 'Thresholds'),
    consecutive('*/ThresholdMatrix/Thresholds', 'BlockThreshold'),
    consecutive('*/ThresholdMatrix', 'BlockThreshold'),
    ...PRIMARY_PRICES,
  ],
  '1.1.2': [consecutive('SwitchingTable/WeekProfiles/WeekProfile', 'ReferencedDayName'), SECONDARY_PRICES],
  '1.2.1': PRIMARY_PRICES,
  '1.2.2': [SECONDARY_PRICES],
  '2.1': [
    consecutive('*/*/ElectricitySpecialDays', 'SpecialDay', { meaning: 'special day' }),
    // Table 117 asks only that they be unique, but seven from 1 to 7 can be so in no other way.
    consecutive('*/*/WeekProfiles/WeekProfile', 'ReferencedDayName'),
  ],
  '6.14.1': [{ holder: '', item: 'ALCSHCALCSDescription', demand: 'ascending' }],
  '6.14.2': [
    consecutive('ALCSHCALCSSpecialDays', 'ALCSHCALCSSpecialDay', { meaning: 'special day' }),
    { holder: 'ALCSHCALCSConnectionSchedule', item: 'SpecialDaysApplicability', demand: 'unique' },
    { holder: '', item: 'SwitchTypeAndId', demand: 'ascending' },
  ],
  '6.14.3': [
    consecutive('AuxiliaryControllerSpecialDayDefinitions', 'AuxiliaryControllerSpecialDayDefinition', {
      attribute: 'identifier',
      meaning: 'special day',
    }),
  ],
};

export interface IndexList {
  readonly rule: IndexRule;
  readonly holder: XmlElement;
  readonly items: readonly Numbered[];
}

/** Only those whose every number can be read. */
export function indexListsOf({ message, content, service }: RuleContext): IndexList[] {
  return (INDEX_RULES[service?.variant ?? ''] ?? []).flatMap((rule) =>
    message.find(content, rule.holder).flatMap((holder) => {
      const items = message.children(holder, rule.item).map((one) => numberedByAttribute(message, one, rule.attribute));
      return isWhole(message, holder, items) ? [{ rule, holder, items }] : [];
    }),
  );
}
