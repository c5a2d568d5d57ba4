import { summaryOf, tallyOf } from '../workspace/tally';
import { CheckRun } from './check-run';
import { CONTEXT_OPTIONS, EXIT, Failure, type Arguments, type Command } from './command';
import { FORMATS } from './formats';
import { STDIN } from './session';

const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

export const check: Command = {
  operands: 'PATH...',
  summary: 'Check files, folders, globs, or - for standard input',
  options: {
    ...CONTEXT_OPTIONS,
    format: { value: FORMAT_NAMES.join('|'), help: 'How to report; text by default' },
    'max-warnings': { value: 'N', help: 'Fail when there are more warnings than this' },
    fix: { help: 'Apply the fixes that have one right answer; with -, print the result' },
    diff: { help: 'Print what --fix would change, and write nothing' },
    'skip-other': { help: 'Skip a named file that is not DUIS, or that the config excludes' },
    'stdin-path': { value: 'PATH', help: 'The file that standard input stands for, for its config and the report' },
  },
  async run(args, terminal) {
    const format = args.choice('format', FORMAT_NAMES);
    const maxWarnings = args.number('max-warnings', 0) ?? Infinity;
    refuseClashes(args);

    const run = new CheckRun(args, terminal);
    const reports = await run.checkAll();
    const tally = tallyOf(reports);
    const { checked, skipped, unread, embedded, mode, fixes, failures } = run;
    const fixed = mode === 'write' || mode === 'print' ? { fixed: fixes } : { fixable: fixes };
    const summary = summaryOf(tally, {
      checked,
      skipped,
      unread,
      embedded,
      failed: failures.length,
      maxWarnings,
      ...fixed,
    });
    // What a program reads, be it a report, a diff or a message, has standard output to itself.
    const stream = mode === 'print' ? 'err' : 'out';
    if (mode !== 'diff')
      terminal[stream](FORMATS[format]({ reports, failures }, terminal.allowsColour && terminal.isTerminal(stream)));
    terminal[format === 'text' && mode !== 'diff' ? stream : 'err'](`${summary}\n`);
    return failures.length > 0
      ? EXIT.usage
      : tally.errors > 0 || tally.warnings > maxWarnings
        ? EXIT.errors
        : EXIT.clean;
  },
};

function refuseClashes(args: Arguments): void {
  const { operands } = args;
  if (operands.length === 0) throw new Failure('Name a file, a folder, a glob, or - for standard input.');
  if (args.has('stdin-path') && !operands.includes(STDIN))
    throw new Failure('--stdin-path is for standard input: name - too.');
  if (args.has('diff') && args.has('format')) throw new Failure('--diff prints only a diff, so it takes no --format.');
  if (args.has('fix') && !args.has('diff') && operands.includes(STDIN) && operands.length > 1)
    throw new Failure('--fix - prints one message, so it takes no other path.');
}
