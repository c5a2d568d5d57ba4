import { DAY, isoDate } from '../../base/time';
import type { RuleContext } from '../../context/rule-context';
import { changingValue, replacing } from '../../linter/common-fixes';
import { set } from '../../linter/example';
import type { ItemRow } from '../../linter/item-row';
import { defineFamily, INFERRED, type Reporter } from '../../linter/rule';
import { inUtc, parseDateTime } from '../../schema/temporal';
import { gbcsBelow, type Situation } from '../../spec/parties/situation';
import { valueSpan } from '../../xml/tree';

const ELECTRICITY = 'ElectricityBillingCalendar';
const GAS = 'GasBillingCalendar';
const START = `${GAS}/BillingPeriodStart`;
const PERIODICITY = `${GAS}/Periodicity`;
const LAST_DAY = 28;
const SHORT_PERIODS = ['Monthly', 'Weekly', 'Daily'];
const LONG_PERIODS = ['Quarterly', 'SixMonthly', 'Yearly'];

const LONG_PERIOD = {
  refusedIf: (situation: Situation): boolean => gbcsBelow(situation, 2),
  why: 'A billing period longer than a month needs GBCS 2.0 or later. Use Daily, Weekly or Monthly.',
};

const ON_GAS = { deviceType: 'GSME' } as const;

export const billingCalendar = defineFamily({
  title: 'Billing calendars (6.8)',
  codes: {
    E060801: {
      clause: '3.8.60.3',
      srvs: ['6.8'],
      description: `\`${ELECTRICITY}\` is sent to a GSME, or \`${GAS}\` to an ESME.`,
      items: [
        { path: ELECTRICITY, refusedIf: ({ deviceType }) => deviceType === 'GSME', why: `A gas meter takes ${GAS}.` },
        {
          path: GAS,
          refusedIf: ({ deviceType }) => deviceType === 'ESME',
          why: `An electricity meter takes ${ELECTRICITY}.`,
        },
      ],
      faulty: [
        { context: { deviceType: 'ESME' }, changes: [set(GAS)] },
        { context: { deviceType: 'GSME' }, changes: [set(ELECTRICITY)] },
      ],
      valid: [{ context: { deviceType: 'ESME' } }, { context: { deviceType: 'GSME' } }],
    },
    E060802: {
      clause: '3.8.60.3',
      srvs: ['6.8'],
      description: 'A gas `BillingPeriodStart` is on day 29, 30 or 31 of its month.',
      check: checkStartDay,
      faulty: [
        { context: ON_GAS, changes: [set(START, '2027-01-29T00:00:00Z')] },
        { context: ON_GAS, changes: [set(START, '2027-01-31T23:59:59Z')] },
        { context: ON_GAS, changes: [set(START, '2027-06-01T00:00:00+01:00')], inferred: true },
      ],
      valid: [
        { context: ON_GAS, changes: [set(START, '2027-01-28T23:59:59Z')] },
        { context: ON_GAS, changes: [set(START, '2027-02-01T00:00:00Z')] },
      ],
    },
    E060803: {
      clause: '3.8.60.3',
      srvs: ['6.8'],
      description: 'The period is `Quarterly`, `SixMonthly` or `Yearly` on a GBCS 1.0 device.',
      items: [
        ...LONG_PERIODS.map((period): ItemRow => ({
          path: `${ELECTRICITY}/${period}`,
          ...LONG_PERIOD,
          fixes: (ruleContext, element) => SHORT_PERIODS.map((name) => replacing(ruleContext, element, name)),
        })),
        { path: PERIODICITY, values: LONG_PERIODS, ...LONG_PERIOD },
      ],
      faulty: [
        { context: { gbcs: '1.0' }, changes: [set(`${ELECTRICITY}/Quarterly`)] },
        { context: { gbcs: '1.0' }, changes: [set(`${ELECTRICITY}/SixMonthly`)] },
        { context: { ...ON_GAS, gbcs: '1.0' }, changes: [set(PERIODICITY, 'Yearly')] },
      ],
      valid: [
        { context: { gbcs: '2.0' }, changes: [set(`${ELECTRICITY}/Quarterly`)] },
        { context: { ...ON_GAS, gbcs: '1.0' }, changes: [set(PERIODICITY, 'Monthly')] },
        { context: { ...ON_GAS, generation: 'SMETS1' }, changes: [set(PERIODICITY, 'Yearly')] },
      ],
    },
  },
});

const dayOf = (instant: number): number => Number(isoDate(instant).slice(-2));

function checkStartDay({ message, content }: RuleContext, report: Reporter): void {
  const start = message.fieldAt(content, START);
  if (!start) return;
  const zoned = parseDateTime(start.value)!;
  // DUIS does not say whether a start with another zone counts as written or in UTC.
  const late = [zoned.local, inUtc(zoned)].filter((instant) => dayOf(instant) > LAST_DAY);
  if (late[0] === undefined) return;
  const day = dayOf(late[0]);
  const lastAllowed = late[0] - (day - LAST_DAY) * DAY;
  const dates = [isoDate(lastAllowed), `${isoDate(lastAllowed + 4 * DAY).slice(0, -2)}01`];
  const time = /T[\d:.]+/.exec(start.value)![0].replace('T24', 'T00');
  const reading = late.length === 2 ? '' : late[0] === zoned.local ? ' as written' : ' in UTC';
  report(
    valueSpan(start.element),
    {
      message: `A gas billing period must start on day 1 to ${LAST_DAY} of a month, and this is day ${day}${reading}.`,
      fixes: () => dates.map((date) => changingValue(start.element, `${date}${time}Z`)),
    },
    late.length === 2 ? undefined : INFERRED,
  );
}
