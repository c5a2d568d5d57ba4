// One run of `duis check` over its inputs.
import { resolve } from 'node:path';
import { count } from '../base/wording';
import { CONFIG_NAME, documentFindings, isErrorOrWarning, isLog, LIMITS, type EmbeddedRegion } from '../features';
import {
  decodeMessage,
  hostReport,
  noMessageIn,
  notDuis,
  reportOn,
  startsWithMessage,
  unreadFile,
  type FileReport,
  type MessageFile,
} from '../workspace/file-report';
import type { FileStart } from '../workspace/files';
import { locate, type LocatedReport } from '../workspace/located';
import { TooManyExchanges } from '../workspace/logs/log-store';
import { Selection } from '../workspace/selection';
import type { CountedFinding } from '../workspace/tally';
import { Failure, type Arguments, type Terminal } from './command';
import { unifiedDiff } from './diff';
import { fixedFile } from './fix';
import { findInputs, type Input } from './inputs';
import { checkInPieces } from './large-log';
import { allowInterrupt, writeOutput } from './output-file';
import { Progress } from './progress';
import { readInput, Session, STDIN } from './session';

const BATCH_BYTES = 256 * 1024;
/** To count a file's fixes is to try them, which is too slow for an enormous one. */
const MAX_BYTES_COUNTED = 1024 * 1024;

/** What becomes of the fixes: they are counted, shown as a diff, written to the files, or printed as a whole message. */
type FixMode = 'count' | 'diff' | 'write' | 'print';

export class CheckRun {
  checked = 0;
  skipped = 0;
  /** Files that are too large, or compressed. */
  unread = 0;
  embedded = 0;
  fixes = 0;
  /** Why each path that could not be read or written failed. */
  readonly failures: string[] = [];
  readonly mode: FixMode;
  /** What `print` has to show. */
  private latest: Buffer | undefined;
  private readonly session: Session;
  private readonly progress: Progress;
  private readonly selection: Selection;

  constructor(
    private readonly args: Arguments,
    private readonly terminal: Terminal,
  ) {
    const fixing = args.operands.includes(STDIN) ? 'print' : 'write';
    this.mode = args.has('diff') ? 'diff' : args.has('fix') ? fixing : 'count';
    this.session = new Session(args, terminal);
    this.progress = new Progress(terminal);
    this.selection = new Selection(this.session.projects, '.');
  }

  async checkAll(): Promise<LocatedReport[]> {
    const logs: string[] = [];
    const inputs = findInputs(this.args.operands, {
      projects: this.session.projects,
      complain: (message) => this.complain(message),
      onLeftOut: (path) => isLog(path) && logs.push(path),
    });
    this.noteLeftOut(logs, inputs);
    const reports: LocatedReport[] = [];
    for (const batch of this.inBatches(inputs)) {
      for (const [input, start] of batch) {
        const report = await this.checkInput(input, start);
        if (report) reports.push(report);
        if (this.mode === 'write') await allowInterrupt();
      }
    }
    this.progress.clear();
    if (this.mode === 'print' && this.latest) this.terminal.out(this.latest);
    this.checked = reports.length - this.unread;
    return withConfigs(reports, this.session.configReports().map(locate));
  }

  /** Reading several files and then checking them is quicker than taking turns. */
  private *inBatches(inputs: readonly Input[]): Generator<[Input, FileStart][]> {
    let batch: [Input, FileStart][] = [];
    let size = 0;
    for (const [index, input] of inputs.entries()) {
      const start = this.despiteFailure(() => readInput(input.path, input.isPlainFile));
      if (start) batch.push([input, start]);
      size += start?.bytes.length ?? 0;
      if (size < BATCH_BYTES) continue;
      yield batch;
      if (inputs.length > 1) this.progress.update(index + 1, inputs.length);
      [batch, size] = [[], 0];
    }
    yield batch;
  }

  private noteLeftOut(logs: readonly string[], inputs: readonly Input[]): void {
    const named = new Set(logs.length > 0 ? inputs.map(({ path }) => resolve(path)) : []);
    const leftOut = logs.filter((path) => !named.has(resolve(path)) && startsWithMessage(path));
    if (leftOut[0] === undefined) return;
    const remedy = `To check a log, name it, or add "include": ["**/*.log"] to ${CONFIG_NAME}.`;
    this.note(`Left out: ${count(leftOut.length, 'log')} with DUIS messages, such as ${leftOut[0]}. ${remedy}`);
  }

  private note(message: string): void {
    this.progress.clear();
    this.session.note(message);
  }

  private complain(message: string): void {
    this.failures.push(message);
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

  private async checkInput(input: Input, start: FileStart): Promise<LocatedReport | undefined> {
    const { bytes } = start;
    const path = input.path === STDIN ? (this.args.text('stdin-path') ?? STDIN) : input.path;
    if (this.mode === 'print') {
      // Only its start was read, and printing that would cut the user's file short.
      if (bytes.length > LIMITS.bytes)
        return void this.complain('Standard input is too large to fix, so nothing is printed.');
      this.latest = bytes;
    }
    const skipsOther = this.args.has('skip-other');
    if (skipsOther && input.isNamed && this.selection.isExcluded(path)) return undefined;
    const mustBeDuis = input.isNamed && !skipsOther;
    const file = decodeMessage(path, bytes);
    if (file.isDivisible) return this.checkLarge(path, start, mustBeDuis);
    const report = this.checkOne(path, bytes, file, mustBeDuis);
    return report && locate(report);
  }

  private async checkLarge(path: string, start: FileStart, mustBeDuis: boolean): Promise<LocatedReport | undefined> {
    const { length: failed } = this.failures;
    const watcher = { progress: this.progress, complain: (message: string): void => this.complain(message) };
    try {
      const report = await checkInPieces(path, start, this.session.checking(path), watcher);
      this.embedded += report?.embedded ?? 0;
      if (report) return { ...report, notFixed: this.whyHostIsNotFixed(path, report.findings) };
    } catch (error) {
      if (!(error instanceof TooManyExchanges)) throw error;
      this.complain(`${path} is not checked. ${error.message}`);
    }
    if (this.failures.length > failed) return undefined;
    return mustBeDuis ? locate(noMessageIn(path)) : void this.skipped++;
  }

  private checkOne(path: string, bytes: Buffer, file: MessageFile, mustBeDuis: boolean): FileReport | undefined {
    const { mode } = this;
    if (file.obstacle) {
      this.unread++;
      return unreadFile(path, file, mustBeDuis, this.session.checking(path));
    }
    if (!file.isDuis && !mustBeDuis) return void this.skipped++;
    if (!file.isDuis) return notDuis(path, file.text);
    const wantsFix = mode !== 'count';
    if (file.regions) return this.checkHost(path, file.text, file.regions);

    const analysis = this.session.analyse(path, file);
    const isWorthTrying = wantsFix || bytes.length <= MAX_BYTES_COUNTED;
    const {
      applied = 0,
      result,
      heldBack,
    } = isWorthTrying && analysis.findings.length > 0 ? fixedFile(bytes, file, analysis) : {};
    const notFixed =
      wantsFix && heldBack ? `${path} is not ${applied > 0 ? 'wholly ' : ''}fixed: ${heldBack}.` : undefined;
    if (notFixed) this.note(notFixed);
    const asItIs = { path, text: file.text, findings: documentFindings(analysis), notFixed };
    if (!result || (mode === 'write' && !this.write(path, result.bytes))) return asItIs;
    this.fixes += applied;
    if (mode === 'diff') this.terminal.out(unifiedDiff(path, file.text, result.text));
    if (mode === 'diff' || mode === 'count') return asItIs;
    this.latest = result.bytes;
    return { ...reportOn(path, decodeMessage(path, result.bytes), this.session.checking(path)), notFixed };
  }

  private write(path: string, bytes: Buffer): boolean {
    const isWritten = this.despiteFailure(() => {
      writeOutput(path, bytes, true);
      return true;
    });
    return isWritten === true;
  }

  private checkHost(path: string, text: string, regions: readonly EmbeddedRegion[]): FileReport {
    const report = hostReport(path, text, regions, this.session.checking(path));
    this.embedded += report.embedded ?? 0;
    return { ...report, notFixed: this.whyHostIsNotFixed(path, report.findings) };
  }

  private whyHostIsNotFixed(path: string, findings: readonly CountedFinding[]): string | undefined {
    if (this.mode === 'count' || !findings.some(isErrorOrWarning)) return undefined;
    const notFixed = `${path} is not fixed: a message inside another file is never changed.`;
    this.note(notFixed);
    return notFixed;
  }
}

/** A faulty config explains what follows it. One with only notes must not displace the first file, which scripts read. */
function withConfigs(reports: readonly LocatedReport[], configs: readonly LocatedReport[]): LocatedReport[] {
  const isFaulty = ({ findings }: LocatedReport): boolean => findings.some(isErrorOrWarning);
  return [...configs.filter(isFaulty), ...reports, ...configs.filter((config) => !isFaulty(config))];
}
