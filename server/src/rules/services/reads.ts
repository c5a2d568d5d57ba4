import { DAY, isoInstant, startOfDay } from '../../base/time';
import type { RuleContext } from '../../context/rule-context';
import { changingValue } from '../../linter/common-fixes';
import { declaring, reportIfAlways } from '../../linter/context-help';
import { drop, set, type Change } from '../../linter/example';
import { defineFamily, type Reporter } from '../../linter/rule';
import type { Field } from '../../message/message';
import { offsetOf, readPeriod, type PeriodEdge } from '../../message/schedule';
import { accepts } from '../../schema/check-value';
import { inUtc, parseDateTime } from '../../schema/temporal';
import type { Condition } from '../../spec/parties/situation';
import { setValue } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import { nameSpan, valueSpan } from '../../xml/tree';

const LOG_TYPE = 'ESMEEventLogType';
const DAILY_LOG = 'DSPRetrieveDailyConsumptionLog';

const readFrom = (start: string, end: string): Change[] => [
  set('ReadLogPeriod/StartDateTime', start),
  set('ReadLogPeriod/EndDateTime', end),
];

const scheduledFrom = (startTime: string, endDay: string, endTime: string): Change[] =>
  Object.entries({ StartDateOffset: '-1', StartTime: startTime, EndDateOffset: endDay, EndTime: endTime }).map(
    ([name, value]) => set(`${DAILY_LOG}/${name}`, value),
  );

export const reads = defineFamily({
  title: 'Event logs and reads',
  codes: {
    E030301: {
      clause: '3.8.14.2; 3.8.14.3',
      description: `\`${LOG_TYPE}\` is missing for an ESME, or is sent to a GSME or GPF.`,
      srvs: ['3.3'],
      supersedes: ['E030302'],
      items: [
        {
          path: LOG_TYPE,
          requiredIf: ({ deviceType }) => deviceType === 'ESME',
          why: `An ESME has two event logs, so ${LOG_TYPE} must say which to clear.`,
        },
        {
          path: LOG_TYPE,
          refusedIf: ({ deviceType }) => deviceType !== 'ESME',
          why: `${LOG_TYPE} is only for an ESME.`,
        },
      ],
      faulty: [
        { context: { deviceType: 'ESME' }, changes: [drop(LOG_TYPE)] },
        { context: { deviceType: 'GSME' }, changes: [set(LOG_TYPE, 'ESME')] },
        { context: { deviceType: 'GPF', generation: 'SMETS1' }, changes: [set(LOG_TYPE, 'ALCS')] },
      ],
      valid: [
        { context: { deviceType: 'ESME' } },
        { context: { deviceType: 'GSME' } },
        { context: { deviceType: 'GPF' } },
      ],
    },
    E030302: {
      clause: '1.4.6',
      description: 'The ALCS event log is cleared on a SMETS1 device.',
      srvs: ['3.3'],
      items: [
        {
          path: LOG_TYPE,
          values: ['ALCS'],
          refusedIf: ({ generation }) => generation === 'SMETS1',
          why: 'The ALCS event log cannot be cleared on SMETS1; only the ESME log can.',
          fixes: (_, element) => [
            { ...changingValue(element, 'ESME'), title: 'Change to ESME, to clear that log instead' },
          ],
        },
      ],
      faulty: [{ context: { generation: 'SMETS1' }, changes: [set(LOG_TYPE, 'ALCS')] }],
      valid: [
        { context: { generation: 'SMETS2' }, changes: [set(LOG_TYPE, 'ALCS')] },
        { context: { generation: 'SMETS1' }, changes: [set(LOG_TYPE, 'ESME')] },
      ],
    },
    E040101: {
      clause: '3.8.17.3; 3.8.18.3',
      description:
        'GT reads 4.1.1 or 4.1.2 from a GSME, and not from its GPF; or MDR reads 4.1.1 from a SMETS2+ device.',
      srvs: ['4.1.1', '4.1.2'],
      check: checkReader,
      faulty: [
        { context: { role: 'GT', deviceType: 'GSME' } },
        { from: '4.1.2', context: { role: 'GT', deviceType: 'GSME' } },
        { context: { role: 'MDR', generation: 'SMETS2' } },
      ],
      valid: [
        { context: { role: 'GT', deviceType: 'GPF' } },
        { from: '4.1.2', context: { role: 'GS', deviceType: 'GSME' } },
        { context: { role: 'MDR', generation: 'SMETS1' } },
      ],
    },
    E041701: {
      clause: '3.8.41.3',
      description:
        'The period of 4.17, on demand or scheduled, has no midnight in it. A midnight at either end is taken to count.',
      srvs: ['4.17', '5.1'],
      check(ruleContext, report) {
        checkDailyPeriod(ruleContext, report);
        checkScheduledDailyPeriod(ruleContext, report);
      },
      faulty: [
        { changes: readFrom('2027-01-10T00:00:01Z', '2027-01-10T23:59:59Z') },
        { from: '5.1', scheduled: '4.17', changes: scheduledFrom('00:00:01Z', '-1', '23:59:59Z') },
      ],
      valid: [
        { changes: readFrom('2027-01-10T00:00:00Z', '2027-01-10T23:59:59Z') },
        { changes: readFrom('2027-01-10T00:00:01Z', '2027-01-11T00:00:00Z') },
        { from: '5.1', scheduled: '4.17', changes: scheduledFrom('23:59:59Z', '0', '00:00:01Z') },
      ],
    },
  },
});

const isTransporterAtMeter: Condition = ({ role, deviceType }) => role === 'GT' && deviceType === 'GSME';
const isRetrieverOnSmets2: Condition = ({ role, generation }) => role === 'MDR' && generation === 'SMETS2';

function checkReader(ruleContext: RuleContext, report: Reporter): void {
  const { variant, body } = ruleContext.request!;
  const span = variant ? valueSpan(variant.element) : nameSpan(body!);
  reportIfAlways(ruleContext, report, isTransporterAtMeter, () => ({
    span,
    why: "GT may read this only from the gas proxy, so the RequestID's target must be the GPF.",
    fixes: () => [declaring(ruleContext, { deviceType: 'GPF' })],
  }));
  reportIfAlways(ruleContext, report, isRetrieverOnSmets2, () => ({
    span,
    why: 'MDR may read instantaneous import registers only from a SMETS1 device.',
  }));
}

const NO_MIDNIGHT = 'The daily log has one entry at each midnight (UTC), and this period contains none.';
const FROM_MIDNIGHT = 'Start at the midnight before';
const TO_MIDNIGHT = 'End at the midnight after';

/** A period that is reversed has a code of its own. */
function missesMidnight(start: number, end: number): boolean {
  return startOfDay(end) < start && start <= end;
}

function checkDailyPeriod({ message, content }: RuleContext, report: Reporter): void {
  const period = message.child(content, 'ReadLogPeriod');
  const start = message.field(period, 'StartDateTime');
  const end = message.field(period, 'EndDateTime');
  const instantOf = ({ value }: Field): number => inUtc(parseDateTime(value)!);
  if (!start || !end || !missesMidnight(instantOf(start), instantOf(end))) return;
  const midnight = startOfDay(instantOf(start));
  report(valueSpan(end.element), {
    message: NO_MIDNIGHT,
    related: [{ message: 'The period starts here', span: valueSpan(start.element) }],
    fixes: () => [
      { title: FROM_MIDNIGHT, edits: [setValue(start.element, isoInstant(midnight))] },
      { title: TO_MIDNIGHT, edits: [setValue(end.element, isoInstant(midnight + DAY))] },
    ],
  });
}

function checkScheduledDailyPeriod({ message, newSchedule }: RuleContext, report: Reporter): void {
  if (newSchedule?.scheduled?.element !== DAILY_LOG || message.nameOf(newSchedule.body) !== DAILY_LOG) return;
  const [start, end] = readPeriod(message, newSchedule) ?? [];
  if (!start || !end || !missesMidnight(offsetOf(start), offsetOf(end))) return;
  const day = Math.floor(offsetOf(start) / DAY);
  const moving = (title: string, { days, time }: PeriodEdge, to: number): Fix[] =>
    accepts(message.declarationOf(days.element)!.type.simple!, String(to))
      ? [{ title, edits: [setValue(days.element, String(to)), setValue(time.element, '00:00:00Z')] }]
      : [];
  report(valueSpan(end.time.element), {
    message: NO_MIDNIGHT,
    related: [{ message: 'The period starts here', span: valueSpan(start.time.element) }],
    fixes: () => [...moving(FROM_MIDNIGHT, start, day), ...moving(TO_MIDNIGHT, end, day + 1)],
  });
}
