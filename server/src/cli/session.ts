// What the commands that read messages share: context, projects and notes on stderr.
import { dirname, relative, resolve } from 'node:path';
import { causeOf, count, printable } from '../base/wording';
import {
  Analysis,
  CONTEXT_KEY_NAMES,
  readRegion,
  type Checking,
  type ContextLayer,
  type EmbeddedRegion,
  type Environment,
} from '../features';
import { decodeMessage, whyNotDuis, type FileReport, type MessageFile } from '../workspace/file-report';
import { fileProblem, readStart, type FileStart } from '../workspace/files';
import { Projects } from '../workspace/projects';
import { EXIT, Failure, type Arguments, type Terminal } from './command';

export const STDIN = '-';

export function unreadable(path: string, error: unknown): string {
  return `${path} cannot be read: ${fileProblem(error)}.`;
}

export function readInput(path: string, isPlainFile = false): FileStart {
  try {
    return readStart(path === STDIN ? undefined : path, isPlainFile);
  } catch (error) {
    throw new Failure(unreadable(path, error));
  }
}

export class Session {
  private readonly flags: ContextLayer;
  readonly clock: number;
  private hasNotedOverride = false;
  readonly projects = new Projects();
  private readonly byFolder = new Map<string, Environment>();

  constructor(
    args: Arguments,
    private readonly terminal: Terminal,
  ) {
    this.flags = args.context();
    this.clock = terminal.clock();
  }

  note(message: string): void {
    this.terminal.err(`duis: ${printable(message)}\n`);
  }

  environmentIn(folder: string): Environment {
    let environment = this.byFolder.get(folder);
    if (!environment) {
      environment = { clock: this.clock, flags: this.flags, project: this.projects.nearest(resolve(folder)) };
      this.byFolder.set(folder, environment);
    }
    return environment;
  }

  checking(path: string): Checking {
    return {
      environment: this.environmentIn(dirname(path)),
      log: (what, error) => this.note(`${what} failed on ${path}, and its findings are missing: ${causeOf(error)}`),
    };
  }

  analyse(path: string, { text, fault }: Pick<MessageFile, 'text' | 'fault'>): Analysis {
    const { environment, log } = this.checking(path);
    const analysis = new Analysis(text, environment, log, fault);
    if (analysis.directive.entries.length > 0) this.noteOverriddenFlag(path, analysis.directive.values);
    return analysis;
  }

  /** Once in a run, or a flag would seem not to work. */
  private noteOverriddenFlag(path: string, comment: ContextLayer): void {
    const key = CONTEXT_KEY_NAMES.find(
      (one) => one in this.flags && one in comment && this.flags[one] !== comment[one],
    );
    if (!key || this.hasNotedOverride) return;
    this.hasNotedOverride = true;
    this.note(`${path} declares ${key}=${comment[key]} in its duis comment, and a comment wins over a flag.`);
  }

  /** For a command that works on one message. */
  open(path: string): Analysis {
    const file = decodeMessage(path, readInput(path).bytes);
    if (file.obstacle || !file.isDuis)
      throw new Failure(`${path}: ${file.obstacle ?? whyNotDuis(file.text)}`, EXIT.errors);
    const analysis = file.regions ? this.onlyMessageIn(path, file.text, file.regions) : this.analyse(path, file);
    this.noteConfigProblems();
    if (!analysis.document.root) throw new Failure(`${path}: ${analysis.document.faults[0]!.message}`, EXIT.errors);
    return analysis;
  }

  private onlyMessageIn(path: string, text: string, regions: readonly EmbeddedRegion[]): Analysis {
    if (regions.length > 1)
      throw new Failure(`${path} holds ${count(regions.length, 'message')}, and this command takes one.`, EXIT.errors);
    const read = readRegion(text, regions[0]!, this.checking(path));
    if (typeof read === 'string') throw new Failure(`${path}: Its message cannot be used: ${read}.`, EXIT.errors);
    return read.analysis;
  }

  /** For a command that has no report to put them in. */
  noteConfigProblems(): void {
    for (const report of this.configReports())
      for (const { message } of report.findings) this.note(`${report.path}: ${message}`);
  }

  /** Only configs that have findings. */
  configReports(): FileReport[] {
    return this.projects
      .reports()
      .flatMap((report) => (report.findings.length > 0 ? [{ ...report, path: relative('.', report.path) }] : []));
  }
}
