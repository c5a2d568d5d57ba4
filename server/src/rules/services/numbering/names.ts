// The numbers by which weeks, seasons and schedules refer to days, weeks and special days.
import { list } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import { removing } from '../../../linter/common-fixes';
import { repeat, rewrite, set } from '../../../linter/example';
import { defineFamily, type Explanation, type Reporter } from '../../../linter/rule';
import { readNameTables } from '../../../message/name-tables';
import { isWhole, withNumber, type NameTable, type Numbered } from '../../../message/numbered';
import { insertChild } from '../../../xml/editing';
import { safeIf, type Fix } from '../../../xml/text';
import { nameSpan } from '../../../xml/tree';
import { isUnambiguous, numbersOf, renumber, setNumber } from './renumber';

const MAX_CHOICES = 8;
const TARIFFS = ['1.1.1', '1.1.2'];

const GAS = { deviceType: 'GSME' } as const;
const ELEC_TABLE = 'ElecTariffElements/SwitchingTable';
const GAS_TABLE = 'GasTariffElements/SwitchingTable';
const GAS_CALENDAR = 'UpdatePrepayConfigGas/GasNonDisablementCalendar';
const ELEC_CALENDAR = 'UpdatePrepayConfigElectricity/ElectricityNonDisablementCalendar';
const SATURDAY = 'WeekProfiles/WeekProfile/ReferencedDayName[6]';
const SPECIAL_DAY_ID = `${ELEC_CALENDAR}/ElectricityNonDisablementSchedule/SpecialDaysApplicability/SpecialDayApplicability/SpecialDayID`;
const CONTROLLER_DAY = 'AuxiliaryControllerSchedule/SpecialDaysApplicability';
const TWO_DAYS = repeat(`${ELEC_TABLE}/DayProfiles/DayProfile`, 2);
const SECOND_DAY = `${ELEC_TABLE}/DayProfiles/DayProfile[2]/DayName`;

export const names = defineFamily({
  title: 'Days, weeks and special days',
  codes: {
    'tariff-reference': {
      severity: 'warning',
      clause: '3.8.1.2; 3.8.2.2; 3.8.8.2; 3.8.66.2',
      description:
        'A week, season, special day or schedule refers to a day, week or special day that the request does not define.',
      srvs: [...TARIFFS, '2.1', '6.14.3'],
      check: checkReferences,
      faulty: [
        { changes: [set(`${ELEC_TABLE}/${SATURDAY}`, '2')] },
        { context: GAS, changes: [set(`${GAS_TABLE}/Seasons/Season/ReferencedWeekName`, '2')] },
        { from: '1.1.2', changes: [set('SpecialDays/SpecialDay/ReferencedDayName', '2')] },
        { from: '2.1', context: GAS, changes: [set(`${GAS_CALENDAR}/${SATURDAY}`, '2')] },
        { from: '2.1', context: GAS, changes: [set(`${GAS_CALENDAR}/SeasonProfiles/Season/ReferencedWeekName`, '2')] },
        { from: '2.1', changes: [set(SPECIAL_DAY_ID, '1')] },
        { from: '6.14.3', changes: [set(CONTROLLER_DAY)] },
      ],
      valid: [
        { changes: [TWO_DAYS, set(SECOND_DAY, '2'), set(`${ELEC_TABLE}/${SATURDAY}`, '2')] },
        { from: '2.1', changes: [set(`${ELEC_CALENDAR}/ElectricitySpecialDays/SpecialDay`), set(SPECIAL_DAY_ID, '1')] },
        {
          from: '6.14.3',
          changes: [
            set('AuxiliaryControllerSpecialDayDefinitions/AuxiliaryControllerSpecialDayDefinition'),
            set(CONTROLLER_DAY),
          ],
        },
      ],
    },
    'tariff-numbering': {
      severity: 'warning',
      clause: '3.8.1.2; 3.8.2.2',
      description: "A tariff's `DayName` or `WeekName` values do not run 1, 2, 3… in order.",
      srvs: TARIFFS,
      check: checkNumbering,
      faulty: [
        { changes: [TWO_DAYS, set(SECOND_DAY, '3')] },
        { changes: [TWO_DAYS] },
        { context: GAS, changes: [rewrite('WeekName>1<', 'WeekName>2<')] },
        { from: '1.1.2', changes: [set('SwitchingTable/DayProfiles/DayProfile/DayName', '2')] },
      ],
      valid: [
        { changes: [TWO_DAYS, set(SECOND_DAY, '2')] },
        { from: '2.1', context: GAS, changes: [rewrite('WeekName>1<', 'WeekName>2<')] },
      ],
    },
  },
});

function wholeTables({ message, content }: RuleContext): NameTable[] {
  return readNameTables(message, content).filter(({ holder, definitions }) => isWhole(message, holder, definitions));
}

function checkReferences(ruleContext: RuleContext, report: Reporter): void {
  for (const table of wholeTables(ruleContext)) {
    const { noun, definitions, references } = table;
    const runsFromOne = noun === 'special day' || TARIFFS.includes(ruleContext.service!.variant);
    for (const reference of references) {
      const { number } = reference;
      if (!number || withNumber(definitions, number.value)) continue;
      // The reference is right, and it is a definition that is misnumbered. That has its own finding.
      if (runsFromOne && number.value <= definitions.length) continue;
      report(number.span, () => explainReference(ruleContext, table, reference, number.value));
    }
  }
}

function explainReference(ruleContext: RuleContext, table: NameTable, reference: Numbered, value: number): Explanation {
  const { noun, holder, definitions } = table;
  const defined = [...new Set(numbersOf(definitions))].sort((a, b) => a - b);
  const only = `only ${noun}${defined.length === 1 ? '' : 's'} ${list(defined.map(String), 'and')}`;
  return {
    message: `There is no ${noun} ${value}. The request defines ${defined.length === 0 ? `no ${noun}s` : only}.`,
    related: [{ message: `The ${noun}s are defined here`, span: nameSpan(holder) }],
    fixes: () => [
      ...defined.slice(0, MAX_CHOICES).map((one) => ({ title: `Change to ${one}`, edits: setNumber(reference, one) })),
      ...(noun === 'special day'
        ? [removing(ruleContext.document, reference.element)]
        : defining(ruleContext, table, value)),
    ],
  };
}

function defining({ document }: RuleContext, { noun, holder, definitions }: NameTable, value: number): Fix[] {
  const { element, number } = definitions.at(-1)!;
  if (!number || value !== definitions.length + 1) return [];
  const copy = `${document.text.slice(element.start, number.span.start)}${value}${document.text.slice(number.span.end, element.end)}`;
  const edits = [insertChild(document, holder, undefined, () => copy)];
  return [{ title: `Add ${noun} ${value}, as a copy of ${noun} ${number.value}`, edits }];
}

function checkNumbering(ruleContext: RuleContext, report: Reporter): void {
  for (const { noun, definitions, references } of wholeTables(ruleContext)) {
    const numbers = numbersOf(definitions);
    const place = numbers.findIndex((value, index) => value !== index + 1);
    if (place < 0) continue;
    report(definitions[place]!.number!.span, {
      message: `This should be ${noun} ${place + 1}, not ${numbers[place]}. A tariff numbers its ${noun}s 1, 2, 3… in order.`,
      fixes: () => [
        {
          title: `Renumber the ${noun}s, and the references to them`,
          edits: renumber(definitions, references),
          // A reference that is misspelt or out of place would be left behind.
          applicability: safeIf(
            isUnambiguous(definitions, references) && ruleContext.message.validation.faults.length === 0,
          ),
        },
      ],
    });
  }
}
