// Whether one run's period meets the next one's.
import { DAY, SECOND } from '../../base/time';
import { inDaysAndUnits } from '../values/duration';
import { runsFrom, type Plan } from './recurrence';

/** Four years of monthly runs meet every length of month. */
const RUNS_COMPARED = 49;

export interface Coverage {
  readonly kind: 'continuous' | 'gaps' | 'overlaps' | 'both';
  /** Starts in lower case, as in "leaves 6 days unread between runs". */
  readonly summary: string;
}

function amount(lengths: readonly number[], inEveryPair: boolean): string {
  const most = Math.max(...lengths);
  return `${inEveryPair && most === Math.min(...lengths) ? '' : 'up to '}${inDaysAndUnits(most / SECOND)}`;
}

/** The most runs whose periods hold one moment. */
function maxReadings(plan: Plan, first: number, length: number): number {
  // No schedule runs more often than daily.
  const periods = runsFrom(plan, first, RUNS_COMPARED + Math.ceil(length / DAY)).map((run) => run.period!);
  let oldest = 0;
  return periods.reduce((most, { from }, index) => {
    while (oldest < index && periods[oldest]!.to - from < SECOND) oldest++;
    return Math.max(most, index - oldest + 1);
  }, 1);
}

/** Looks at the runs from index `first` on. Undefined when there are not two periods to compare. */
export function coverageOf(plan: Plan, first: number): Coverage | undefined {
  const { period } = plan;
  const runs = runsFrom(plan, first, RUNS_COMPARED);
  if (!period || period.to < period.from || runs.length < 2) return undefined;

  const seams = runs.slice(1).map((run, index) => run.period!.from - runs[index]!.period!.to);
  // 23:59:59 followed by 00:00:00 is how people write "no gap".
  const gaps = seams.filter((seam) => seam > SECOND);
  const overlaps = seams.filter((seam) => seam <= -SECOND).map((seam) => -seam);
  const unread = (): string => `leaves ${amount(gaps, gaps.length === seams.length)} unread between runs`;
  const reread = (): string => {
    const times = maxReadings(plan, first, period.to - period.from);
    return times > 2
      ? `reads the same data up to ${times} times`
      : `reads ${amount(overlaps, overlaps.length === seams.length)} twice`;
  };
  if (gaps.length > 0 && overlaps.length > 0)
    return { kind: 'both', summary: `${unread()}, and at other times ${reread()}` };
  if (gaps.length > 0) return { kind: 'gaps', summary: unread() };
  if (overlaps.length > 0) return { kind: 'overlaps', summary: reread() };
  return { kind: 'continuous', summary: 'reads everything once, with no gap' };
}
