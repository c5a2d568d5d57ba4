import { count, list } from '../base/wording';
import {
  describeRejection,
  heading,
  paragraph,
  previewsOf,
  readable,
  rejectionsOf,
  toCsv,
  toICalendar,
  toPlainText,
  withWeekday,
  type MarkupBlock,
  type RunRow,
  type ScheduleRuns,
} from '../features';
import { CONTEXT_OPTIONS, EXIT, Failure, type Command } from './command';
import { Session } from './session';

const DEFAULT_COUNT = 10;
const MAX_RUNS = 100_000;

const FORMATS = { text: toText, json: toJson, csv: toCsv };
const FORMAT_NAMES = ['text', 'json', 'csv', 'ics'] as const;

export const schedule: Command = {
  operands: 'FILE',
  summary: "List a schedule's next runs",
  options: {
    count: { value: 'N', help: `How many runs; ${DEFAULT_COUNT} by default` },
    format: { value: FORMAT_NAMES.join('|'), help: 'How to list them; text by default' },
    ...CONTEXT_OPTIONS,
  },
  run(args, terminal) {
    const most = args.number('count', 1, MAX_RUNS) ?? DEFAULT_COUNT;
    const format = args.choice('format', FORMAT_NAMES);
    const path = args.onlyOperand('file');
    const session = new Session(args, terminal);
    const analysis = session.open(path);
    const previews = previewsOf(analysis);
    if (previews.length === 0)
      throw new Failure(
        `${path} holds no schedule: give a Create Schedule request or a Read Schedule response.`,
        EXIT.errors,
      );

    const rejections = rejectionsOf(analysis);
    const rejection = describeRejection(rejections);
    const schedules = previews.map((preview) => ({
      ...preview.summary,
      rejectedWith: rejection && rejections,
      runs: preview.rows(most),
    }));
    const output =
      format === 'ics'
        ? toICalendar(
            schedules.map((one, index) => ({ ...one, plan: previews[index]!.plan })),
            analysis.now,
          )
        : FORMATS[format](schedules);
    const warning =
      rejection && `${rejection}: the DCC would not create this schedule, so none of its runs would happen.`;
    if (warning && format === 'text') terminal.out(`${warning}\n\n`);
    else if (warning) session.note(warning);
    if (output !== undefined) terminal.out(output);
    if (format !== 'text')
      for (const { title, problem } of schedules) if (problem) session.note(`${title} has no next run: ${problem}.`);
    const errors = new Set(analysis.findings.flatMap(({ severity, code }) => (severity === 'error' ? [code] : [])));
    if (errors.size > 0) session.note(`${path} has errors (${list([...errors], 'and')}), which "duis check" shows.`);
    if (output === undefined) throw new Failure('No calendar is written, since it would hold no run.', EXIT.errors);
    return previews.every(({ plan }) => plan) ? EXIT.clean : EXIT.errors;
  },
};

/** `runs` has the runs of every schedule in time order; `schedules` has each on its own, with more detail. */
function toJson(schedules: readonly ScheduleRuns[]): string {
  const runs = schedules.flatMap((one) => one.runs.map(({ at, from, to }) => ({ at, from, to })));
  return `${JSON.stringify({ runs: runs.sort((a, b) => Date.parse(a.at) - Date.parse(b.at)), schedules }, undefined, 2)}\n`;
}

function toText(schedules: readonly ScheduleRuns[]): string {
  return `${toPlainText(schedules.flatMap(describe))}\n`;
}

function describe({ title, totalRuns, problem, coverage, timesNote, runs }: ScheduleRuns): MarkupBlock[] {
  if (!runs[0]) return [heading(title), paragraph(`No next run: ${problem}.`)];
  const row = ({ number, at, ukTime, from, to, movedFromDay }: RunRow): string[] => [
    String(number),
    withWeekday(at),
    ukTime,
    from && to ? `${readable(from)} to ${readable(to)}` : '',
    movedFromDay ? `month end: there is no day ${movedFromDay}` : '',
  ];
  const extent = totalRuns === undefined ? 'It has no end date.' : `It has ${count(totalRuns, 'run')} in all.`;
  return [
    heading(title),
    { head: ['Run', 'Starts after (UTC)', 'UK time', runs[0].from ? 'Reads (UTC)' : '', ''], rows: runs.map(row) },
    paragraph(extent, coverage ? ` It ${coverage.summary}.` : ''),
    paragraph(timesNote),
  ];
}
