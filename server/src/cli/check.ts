import { dirname } from 'node:path';
import { mentionsDuis } from '../embedded/file-kind';
import type { Site } from '../embedded/sites';
import { decodeMessage, hostReport, refusal, tooLarge, type FileReport } from '../host/file-report';
import { summaryOf, tallyOf } from '../host/tally';
import { documentFindings } from '../rules/file-analysis';
import { CONTEXT_OPTIONS, EXIT, Failure, type Arguments, type Command, type Terminal } from './command';
import { fixFile } from './fix';
import { FORMATS } from './formats';
import { locate, type LocatedReport } from './formats/located';
import { findInputs, type Input } from './inputs';
import { Progress } from './progress';
import { readInput, Session, STDIN, whyNotDuis } from './session';

const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

const BATCH_BYTES = 256 * 1024;

export const check: Command = {
  operands: 'PATH...',
  summary: 'Check files, folders, globs, or - for standard input',
  options: {
    ...CONTEXT_OPTIONS,
    format: { value: FORMAT_NAMES.join('|'), help: 'How to report; text by default' },
    'max-warnings': { value: 'N', help: 'Fail when there are more warnings than this' },
    fix: { help: 'Apply the fixes that have one right answer' },
  },
  run(args, terminal) {
    const format = args.choice('format', FORMAT_NAMES);
    const mostWarnings = args.number('max-warnings', 0) ?? Infinity;
    if (args.operands.length === 0) throw new Failure('Name a file, a folder, a glob, or - for standard input.');
    if (args.has('fix') && args.operands.includes(STDIN))
      throw new Failure('--fix needs files: it cannot write to standard input.');

    const run = new CheckRun(args, terminal);
    const reports = run.checkAll();
    const tally = tallyOf(reports);
    const fixed = args.has('fix') ? run.fixed : undefined;
    const { checked, skipped, embedded } = run;
    const summary = summaryOf(tally, { checked, skipped, embedded, fixed, mostWarnings });
    terminal.out(FORMATS[format](reports, terminal.allowsColour && terminal.isTerminal('out')));
    // The other formats are read by programs, so their output holds nothing else.
    terminal[format === 'text' ? 'out' : 'err'](`${summary}\n`);
    return run.hadBadPath ? EXIT.usage : tally.errors > 0 || tally.warnings > mostWarnings ? EXIT.errors : EXIT.clean;
  },
};

class CheckRun {
  checked = 0;
  skipped = 0;
  embedded = 0;
  fixed = 0;
  hadBadPath = false;
  private readonly session: Session;
  private readonly progress: Progress;

  constructor(
    private readonly args: Arguments,
    terminal: Terminal,
  ) {
    this.session = new Session(args, terminal);
    this.progress = new Progress(terminal);
  }

  checkAll(): LocatedReport[] {
    const inputs = findInputs(this.args.operands, {
      projectOf: (path) => this.session.surroundingsIn(dirname(path)).project,
      complain: (message) => this.complain(message),
    });
    const reports: LocatedReport[] = [];
    for (const batch of this.inBatches(inputs)) {
      for (const [input, bytes] of batch) {
        const report = this.despiteFailure(() => this.checkOne(input, bytes, this.args.has('fix')));
        if (report) reports.push(locate(report));
      }
    }
    this.progress.clear();
    this.checked = reports.length;
    return [...this.session.configReports().map(locate), ...reports];
  }

  /** Reading several files and then checking them is quicker than taking turns. */
  private *inBatches(inputs: readonly Input[]): Generator<[Input, Buffer][]> {
    let batch: [Input, Buffer][] = [];
    let size = 0;
    for (const [index, input] of inputs.entries()) {
      const bytes = this.despiteFailure(() => readInput(input.path, input.isPlainFile));
      if (bytes) batch.push([input, bytes]);
      size += bytes?.length ?? 0;
      if (size < BATCH_BYTES) continue;
      yield batch;
      this.progress.update(index + 1, inputs.length);
      [batch, size] = [[], 0];
    }
    yield batch;
  }

  private note(message: string): void {
    this.progress.clear();
    this.session.note(message);
  }

  private complain(message: string): void {
    this.hadBadPath = true;
    this.note(message);
  }

  private despiteFailure<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.complain(error.message);
      return undefined;
    }
  }

  private checkOne(input: Input, bytes: Buffer, mayFix: boolean): FileReport | undefined {
    const { path, isNamed } = input;
    const file = decodeMessage(path, bytes);
    if (!file.isDuis && !isNamed) return void this.skipped++;
    if (file.isTooLarge) return tooLarge(path);
    if (!file.isDuis) return refusal(path, 'not-duis', whyNotDuis(file.text), mentionsDuis(file.text));
    if (file.sites) return this.checkHost(path, file.text, file.sites, mayFix);

    const analysis = this.session.analyse(path, file);
    const outcome =
      mayFix && analysis.findings.length > 0
        ? this.despiteFailure(() => fixFile(path, bytes, file, analysis))
        : undefined;
    const notFixed =
      outcome?.heldBack && `${path} is not ${outcome.applied > 0 ? 'wholly ' : ''}fixed: ${outcome.heldBack}.`;
    if (notFixed) this.note(notFixed);
    if (!outcome?.applied) return { path, text: file.text, findings: documentFindings(analysis), notFixed };
    this.fixed += outcome.applied;
    const report = this.checkOne(input, readInput(path), false);
    return report && { ...report, notFixed };
  }

  private checkHost(path: string, text: string, sites: readonly Site[], mayFix: boolean): FileReport {
    const { findings, embedded = 0 } = hostReport(path, text, sites, this.session.checking(path));
    this.embedded += embedded;
    const isHeldBack = mayFix && findings.some(({ severity }) => severity === 'error' || severity === 'warning');
    const notFixed = isHeldBack ? `${path} is not fixed: a message inside another file is never changed.` : undefined;
    if (notFixed) this.note(notFixed);
    return { path, text, findings, notFixed };
  }
}
