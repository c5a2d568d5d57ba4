// Twelve months of one schedule, for the panel.
import { DateTime } from 'luxon';
import { DAY, isoDate, isoInstant } from '../../base/time';
import type { RuleContext } from '../../context/rule-context';
import { runCount, runsThrough } from '../../spec/schedules/recurrence';
import { Preview, type RunRow, type ScheduleSummary } from './preview';

export interface ScheduleYear extends ScheduleSummary {
  /** The first day shown, and the day after the last, as YYYY-MM-DD. */
  readonly from: string;
  readonly until: string;
  readonly now: string;
  readonly runs: readonly RunRow[];
  readonly hasEarlier: boolean;
  readonly hasLater: boolean;
}

/** Page 0 starts with the month of the next run, or of the last if there is no next. */
export function scheduleYear(ruleContext: RuleContext, index: number, page: number): ScheduleYear | undefined {
  const schedule = ruleContext.schedules[index];
  if (!schedule) return undefined;
  const preview = new Preview(ruleContext, schedule);
  const { plan } = preview;
  const total = plan ? runCount(plan) : 0;
  const anchor = preview.runs(1, Math.max(0, Math.min(preview.next, total - 1)))[0]?.date ?? ruleContext.now;
  const start = DateTime.fromMillis(anchor, { zone: 'utc' }).startOf('month').plus({ years: page });
  const [from, until] = [start.toMillis(), start.plus({ years: 1 }).toMillis()];
  const runsUpTo = (day: number): number => (plan ? Math.min(runsThrough(plan, day - DAY), total) : 0);
  return {
    ...preview.summary,
    from: isoDate(from),
    until: isoDate(until),
    now: isoInstant(ruleContext.now),
    runs: preview.rows(runsUpTo(until) - runsUpTo(from), runsUpTo(from)),
    hasEarlier: runsUpTo(from) > 0,
    hasLater: runsUpTo(until) < total,
  };
}
