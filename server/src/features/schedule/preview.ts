// A schedule's runs in words and ISO dates: what the lenses, the panel, the exports and the command all show.
import { DateTime } from 'luxon';
import { isoDate, isoInstant, SECOND } from '../../base/time';
import { list } from '../../base/wording';
import { valuesOf } from '../../context/context';
import type { ContextLayer } from '../../context/keys';
import type { RuleContext } from '../../context/rule-context';
import { planOf, type ScheduleView } from '../../message/schedule';
import { coverageOf, type Coverage } from '../../spec/schedules/coverage';
import { runCount, runsBefore, runsFrom, type Plan, type Run } from '../../spec/schedules/recurrence';
import { label } from '../../spec/services/catalogue';
import { describeDevices, expectedTimeFor, expectedTimes, type ExpectedTime } from '../../spec/services/expected-times';
import { secondsAndUnits } from '../../spec/values/duration';

export interface RunRow {
  /** 1 for the schedule's first run. */
  readonly number: number;
  readonly at: string;
  /** The period that it reads, if it reads a log. */
  readonly from?: string;
  readonly to?: string;
  /** "2027-03-31 03:00 BST" */
  readonly ukTime: string;
  /** The day of the month that it would have had, when its month is too short. */
  readonly movedFromDay?: number;
  /** When 95% of such requests to one of Secure's SMETS1 devices complete, if they start at once. */
  readonly expectedBy: readonly { readonly devices: string; readonly at: string }[];
}

export interface ScheduleSummary {
  readonly title: string;
  readonly id?: number;
  readonly variant?: string;
  readonly device?: string;
  /** Left out for a schedule with no end. */
  readonly totalRuns?: number;
  /** Why there is no next run. */
  readonly problem?: string;
  readonly coverage?: Coverage;
  readonly timesNote: string;
}

export class Preview {
  readonly plan: Plan | undefined;
  /** The index of the next run. */
  readonly next: number = 0;
  readonly summary: ScheduleSummary;
  private readonly times: readonly ExpectedTime[];

  constructor(
    ruleContext: RuleContext,
    readonly schedule: ScheduleView,
  ) {
    const { id, device, scheduled } = schedule;
    const planned = planOf(ruleContext.message, schedule);
    const plan = (this.plan = typeof planned === 'string' ? undefined : planned);
    if (plan) this.next = runsBefore(plan, ruleContext.now);
    const context = valuesOf(ruleContext.contextOfSchedule(schedule));
    this.times = scheduled ? timesFor(scheduled.request.variant, context) : [];
    const name = `${plan ? `${plan.frequency} schedule` : 'Schedule'}${id ? ` ${Number(id.value)}` : ''}`;
    this.summary = {
      title: `${name}${scheduled ? ` of ${label(scheduled.request)}` : ''}${device ? ` on ${device.value}` : ''}`,
      id: id && Number(id.value),
      variant: scheduled?.request.variant,
      device: device?.value,
      totalRuns: plan?.end === undefined ? undefined : runCount(plan),
      problem: typeof planned === 'string' ? planned : whyNoNextRun(planned, this.next),
      coverage: plan && coverageOf(plan, Math.max(0, Math.min(this.next, runCount(plan) - 2))),
      timesNote: noteOnTimes(this.times, context),
    };
  }

  runs(most: number, first = this.next): Run[] {
    return this.plan ? runsFrom(this.plan, first, most) : [];
  }

  rows(most: number, first = this.next): RunRow[] {
    return this.runs(most, first).map(({ index, at, period, movedFromDay }) => ({
      number: index + 1,
      at: isoInstant(at),
      from: period && isoInstant(period.from),
      to: period && isoInstant(period.to),
      ukTime: inUkTime(at),
      movedFromDay,
      expectedBy: this.times.map((time) => ({
        devices: describeDevices(time),
        at: isoInstant(at + time.seconds * SECOND),
      })),
    }));
  }
}

export function previewsOf(ruleContext: RuleContext): Preview[] {
  return ruleContext.schedules.map((schedule) => new Preview(ruleContext, schedule));
}

function whyNoNextRun(plan: Plan, next: number): string | undefined {
  if (next < runCount(plan)) return undefined;
  if (plan.end !== undefined && plan.end < plan.start) return 'the end date is before the start date';
  const last = isoDate(runsFrom(plan, next - 1, 1)[0]!.date);
  return plan.end === undefined
    ? `the last run before the year 10000 was on ${last}`
    : `the last run was on ${last}, and the end date is ${isoDate(plan.end)}`;
}

function timesFor(variant: string, { generation, deviceType }: ContextLayer): ExpectedTime[] {
  if (generation === 'SMETS2') return [];
  return deviceType ? [expectedTimeFor(variant, deviceType) ?? []].flat() : expectedTimes(variant);
}

function noteOnTimes(times: readonly ExpectedTime[], { generation }: ContextLayer): string {
  if (generation === 'SMETS2')
    return "Expected times are for Secure's SMETS1 devices, and do not apply to this SMETS2+ device.";
  if (times.length === 0) return 'There is no expected time for this request and device.';
  const figures = list(
    times.map((time) => `${secondsAndUnits(time.seconds)} for ${describeDevices(time)}`),
    'and',
  );
  return `On Secure's SMETS1 devices, 95% of such requests complete within ${figures}. This is not a timeout.`;
}

function inUkTime(instant: number): string {
  const local = DateTime.fromMillis(instant, { zone: 'Europe/London', locale: 'en-GB' });
  return `${local.toFormat(local.second === 0 ? 'yyyy-MM-dd HH:mm' : 'yyyy-MM-dd HH:mm:ss')} ${local.offset > 0 ? 'BST' : 'GMT'}`;
}
