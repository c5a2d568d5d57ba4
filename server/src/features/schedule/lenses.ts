import type { Analysis } from '../../analysis/analysis';
import { isoInstant } from '../../base/time';
import { count } from '../../base/wording';
import type { Run } from '../../spec/schedules/recurrence';
import { readable, withWeekday } from '../../spec/values/instants';
import type { Span } from '../../xml/text';
import { nameSpan } from '../../xml/tree';
import { describeRejection, rejectionsOf } from '../standing-errors';
import { previewsOf, type Preview } from './preview';

export const DEFAULT_LENS_RUNS = 3;

interface ScheduleLens {
  readonly span: Span;
  readonly title: string;
  /** Which of the message's schedules it is above. */
  readonly schedule: number;
}

/** The runs go above the schedule, and the period above the element that holds it: one line is too short for both. */
export function scheduleLenses(analysis: Analysis, runsShown: number): ScheduleLens[] {
  const rejection = analysis.newSchedule && describeRejection(rejectionsOf(analysis));
  return previewsOf(analysis).flatMap((preview, schedule) => {
    const { element, body } = preview.schedule;
    return titlesOf(preview, runsShown, rejection).map((title, index) => ({
      span: nameSpan(index > 0 && body ? body : element),
      title,
      schedule,
    }));
  });
}

export function describeRun({ at, movedFromDay }: Run): string {
  return `${withWeekday(isoInstant(at))} UTC${movedFromDay ? ' (month end)' : ''}`;
}

function titlesOf(preview: Preview, runsShown: number, rejection: string | undefined): string[] {
  const lead = rejection ? `${rejection} · ` : '';
  const { problem, totalRuns, coverage } = preview.summary;
  const runs = preview.runs(runsShown);
  if (!runs[0]) return [`${lead}No next run: ${problem}`];

  const left =
    totalRuns !== undefined && preview.next > 0 ? `, ${(totalRuns - preview.next).toLocaleString('en-GB')} to go` : '';
  const next = `${lead}${rejection ? 'Would run' : 'Next'}: ${runs.map(describeRun).join(', ')} · ${totalRuns === undefined ? 'no end date' : `${count(totalRuns, 'run')} in all${left}`}`;
  const { period } = runs[0];
  if (!period) return [next];
  if (period.to < period.from) return [next, 'Reads nothing: the period ends before it starts'];
  const remark = coverage && coverage.kind !== 'continuous' ? ` · ${coverage.summary}` : '';
  return [next, `Reads ${readable(isoInstant(period.from))} to ${readable(isoInstant(period.to))} UTC${remark}`];
}
