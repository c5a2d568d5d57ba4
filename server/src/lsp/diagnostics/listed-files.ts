// The files of a checked workspace, whose problems stay listed while they are closed.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Diagnostic } from 'vscode-languageserver';
import { causeOf } from '../../base/wording';
import { summaryOf, tallyOf, type CountedFinding } from '../../workspace/tally';
import { diagnosticsOf } from '../convert';
import { checkSaved } from '../documents/saved-file';
import type { Workspace } from '../documents/workspace';
import type { ListSummary, SavedFile } from '../protocol';

type Outcome =
  | {
      readonly kind: 'checked';
      readonly findings: readonly CountedFinding[];
      readonly embedded: number;
      readonly unchecked: number | undefined;
      readonly isUnread: boolean;
      readonly config: string | undefined;
    }
  | { readonly kind: 'not DUIS' }
  | { readonly kind: 'unreadable'; readonly cause: string };

export class ListedFiles {
  private readonly files = new Map<string, { readonly file: SavedFile; outcome?: Outcome }>();
  private sweeps = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly show: (uri: string, diagnostics: Diagnostic[]) => void,
  ) {}

  has(uri: string): boolean {
    return this.files.has(uri);
  }

  async add(files: readonly SavedFile[]): Promise<void> {
    for (const file of files) this.files.set(file.uri, { file });
    for (const { uri } of files) await this.check(uri);
  }

  remove(uris: readonly string[] = [...this.files.keys()]): void {
    for (const uri of uris) if (this.files.delete(uri)) this.show(uri, []);
  }

  /** Lets typing through between files, and gives way to a later sweep. */
  async checkAll(): Promise<void> {
    const sweep = ++this.sweeps;
    for (const uri of [...this.files.keys()]) {
      await nextTurn();
      if (sweep !== this.sweeps) return;
      await this.check(uri);
    }
  }

  async check(uri: string): Promise<void> {
    // Settings differ only by folder, so the editor is asked once for each.
    const settings = await this.workspace.settings.of(uri.slice(0, uri.lastIndexOf('/') + 1));
    const listed = this.files.get(uri);
    if (!listed) return;
    try {
      const report = checkSaved(this.workspace, listed.file, settings);
      listed.outcome = report
        ? {
            kind: 'checked',
            findings: report.findings.map(({ code, severity, expected }) => ({ code, severity, expected })),
            embedded: report.embedded ?? 0,
            unchecked: report.unchecked,
            isUnread: report.isUnread ?? false,
            config: this.workspace.environmentOf(uri, settings).project?.path,
          }
        : { kind: 'not DUIS' };
      this.show(uri, report ? diagnosticsOf(uri, report) : []);
    } catch (error) {
      listed.outcome = { kind: 'unreadable', cause: causeOf(error) };
      this.show(uri, []);
    }
  }

  summary(): ListSummary {
    const outcomes = [...this.files].flatMap(([uri, { outcome }]) => (outcome ? [{ uri, ...outcome }] : []));
    const checked = outcomes.filter((outcome) => outcome.kind === 'checked');
    const configs = new Set(checked.map(({ config }) => config));
    const tally = tallyOf([...this.workspace.projects.reports().filter(({ path }) => configs.has(path)), ...checked]);
    const skipped = outcomes.filter(({ kind }) => kind === 'not DUIS').length;
    const embedded = checked.reduce((sum, outcome) => sum + outcome.embedded, 0);
    const unread = checked.filter(({ isUnread }) => isUnread).length;
    return {
      text: summaryOf(tally, { checked: checked.length - unread, unread, skipped, embedded }),
      hasProblems: tally.errors + tally.warnings + tally.notes > 0,
      unreadable: outcomes.filter((outcome) => outcome.kind === 'unreadable').map(({ uri, cause }) => ({ uri, cause })),
    };
  }
}
