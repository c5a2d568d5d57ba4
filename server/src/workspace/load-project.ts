import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { printable, quote } from '../base/wording';
import { CONFIG_NAME, readConfig, type Config, type Severity } from '../context/config';
import type { Word } from '../context/directive';
import { Knowledge } from '../context/knowledge';
import { placeOf } from '../context/place';
import { generationIn } from '../context/possibilities';
import type { Project } from '../context/project';
import { adviseConversion } from '../crypto/pem';
import { signersIn, type Signer } from '../crypto/signer';
import type { Finding } from '../linter/rule';
import { CODE_NAMES } from '../rules';
import type { XsdFile } from '../schema/compile';
import type { SchemaEdition } from '../schema/editions';
import { compileOwnEdition } from '../schema/own-edition';
import { decode } from '../xml/encoding';
import { Lines, type Span } from '../xml/text';
import { decodeMessage, type FileReport } from './file-report';
import { fileProblem, readPlainFile } from './files';
import { GlobList, isNegation, relativeGlob } from './globs';
import { learnFromFile } from './saved-responses';
import { expandGlob, filesByFolder, isGlob } from './walk';

export interface LoadedProject {
  readonly project: Project;
  /** The findings on the config itself. */
  readonly report: FileReport;
}

/** `dependsOn` is told of each file and folder before it is read. */
export function loadProject(path: string, dependsOn: (path: string) => void): LoadedProject {
  return new ProjectLoader(path, dependsOn).load();
}

class ProjectLoader {
  private readonly findings: Finding[] = [];
  private readonly folder: string;

  constructor(
    private readonly path: string,
    private readonly dependsOn: (path: string) => void,
  ) {
    this.folder = dirname(path);
  }

  load(): LoadedProject {
    const { path, findings } = this;
    const text =
      this.attempt({ start: 0, end: 0 }, `${CONFIG_NAME} cannot be read`, () => decode(this.read(path)).text) ?? '';
    const config = readConfig(text, CODE_NAMES);
    for (const { span, message, severity } of config.problems) this.report(span, message, severity);
    const ownEdition = config.schema && this.compile(config.schema);
    this.checkIncludes(config.include);
    this.checkExcludes(config.exclude);
    const knowledge = this.gather(config, new Lines(text), ownEdition);
    const signers = config.certificates.length > 0 ? this.readSigners(config.certificates) : undefined;
    return { project: { path, config, knowledge, signers, ownEdition }, report: { path, text, findings } };
  }

  private report(span: Span, message: string, severity: Severity = 'error'): void {
    this.findings.push({ code: 'config', severity, span, message: printable(message) });
  }

  private attempt<T>(span: Span, failure: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.report(span, `${failure}: ${fileProblem(error)}.`);
      return undefined;
    }
  }

  private read(path: string): Buffer {
    this.dependsOn(path);
    return readPlainFile(path);
  }

  private compile(schema: Word): SchemaEdition | undefined {
    const xsdAt = (path: string): XsdFile => ({
      name: relative(this.folder, path),
      text: decode(this.read(path)).text,
    });
    const imported = (location: string, from: string): XsdFile | undefined => {
      const path = resolve(this.folder, dirname(from), location.replaceAll('%20', ' '));
      this.dependsOn(path);
      return existsSync(path) ? xsdAt(path) : undefined;
    };
    return this.attempt(schema, `The built-in editions are used, and not ${quote(schema.text)}`, () =>
      compileOwnEdition(xsdAt(resolve(this.folder, schema.text)), imported),
    );
  }

  private gather(config: Config, lines: Lines, ownEdition: SchemaEdition | undefined): Knowledge {
    const knowledge = new Knowledge();
    for (const [eui, { values, span }] of config.devices) {
      const place = placeOf(this.path, lines, span);
      knowledge.addDevice(eui, { origin: 'devices', place, ...values, generation: generationIn(values) });
    }
    const taught = new Map<string, boolean>();
    for (const glob of config.inventory) {
      const paths = this.expand(glob, config.inventory, 'saved response');
      for (const path of paths) if (!taught.has(path)) taught.set(path, this.learn(knowledge, glob, path, ownEdition));
      if (paths.length > 0 && !paths.some((path) => taught.get(path))) {
        const message = `No file that matches ${quote(glob.text)} holds a Read Inventory or Read Schedule response with a device in it, so nothing is learnt from them.`;
        this.report(glob, message, 'information');
      }
    }
    return knowledge;
  }

  private learn(knowledge: Knowledge, glob: Word, path: string, ownEdition: SchemaEdition | undefined): boolean {
    const name = relative(this.folder, path);
    const file = this.attempt(glob, `${name} cannot be read`, () => decodeMessage(path, this.read(path)));
    if (file?.obstacle) this.report(glob, `Nothing is learnt from ${name}. ${file.obstacle}`, 'information');
    return file !== undefined && !file.obstacle && learnFromFile(knowledge, path, file, ownEdition);
  }

  private checkIncludes(globs: readonly Word[]): void {
    for (const glob of globs.filter(({ text }) => !isNegation(text))) {
      const list = new GlobList([glob.text], this.folder);
      const folders: string[] = [];
      let match: string | undefined;
      const listener = { onFolder: (folder: string) => folders.push(folder), onUnreadable: () => undefined };
      for (const files of filesByFolder(this.folder, listener))
        if ((match = files.find((path) => list.includes(path)))) break;
      (match === undefined ? folders : [dirname(match)]).forEach((folder) => this.dependsOn(folder));
      if (match !== undefined) continue;
      const message = `No file matches ${quote(glob.text)}, so it adds nothing to the check. Hidden folders, node_modules and what is outside this folder are not searched.`;
      this.report(glob, message, 'information');
    }
  }

  private checkExcludes(globs: readonly Word[]): void {
    const list = new GlobList(
      globs.map(({ text }) => text),
      this.folder,
    );
    for (const glob of globs.filter(({ text }) => isNegation(text))) {
      const folders = relativeGlob(glob.text, this.folder).split('/').slice(0, -1);
      const firstWild = folders.findIndex(isGlob);
      const parent = (firstWild < 0 ? folders : folders.slice(0, firstWild)).join('/');
      if (!list.excludes(resolve(this.folder, parent))) continue;
      const message = `${quote(glob.text)} brings nothing back, because the folder ${quote(parent)} is itself excluded. As in .gitignore, exclude what is in a folder, and bring back each folder on the way.`;
      this.report(glob, message, 'information');
    }
  }

  private readSigners(globs: readonly Word[]): Map<bigint, Signer[]> {
    const bySerial = new Map<bigint, Signer[]>();
    for (const glob of globs) {
      const paths = this.expand(glob, globs, 'certificate', () => true);
      const signers = paths.flatMap((path) => this.signersAt(glob, path));
      if (paths.length > 0 && signers.length === 0)
        this.report(glob, `No file that matches ${quote(glob.text)} holds a certificate, in PEM or DER.`, 'warning');
      for (const signer of signers) {
        const { serial } = signer.certificate;
        bySerial.set(serial, [...(bySerial.get(serial) ?? []), signer]);
      }
    }
    return bySerial;
  }

  private signersAt(glob: Word, path: string): Signer[] {
    const name = relative(this.folder, path);
    const bytes = this.attempt(glob, `${name} cannot be read`, () => this.read(path));
    const signers = bytes ? signersIn(bytes, printable(basename(path))) : [];
    const advice = bytes && signers.length === 0 ? adviseConversion(bytes, name, 'certificate') : undefined;
    if (advice) this.report(glob, advice, 'information');
    return signers;
  }

  /** The files of one glob, without those that a later negation in its list takes out. */
  private expand(glob: Word, all: readonly Word[], noun: string, isWanted?: (path: string) => boolean): string[] {
    if (isNegation(glob.text)) return [];
    const negations = all.slice(all.indexOf(glob)).filter(({ text }) => isNegation(text));
    const takenOut = new GlobList(
      negations.map(({ text }) => text.slice(1)),
      this.folder,
    );
    let cause = '';
    const onUnreadable = (_: string, error: unknown): void => void (cause = `: ${fileProblem(error)}`);
    const paths = this.attempt(glob, 'This is not a glob', () =>
      expandGlob(glob.text, this.folder, { onFolder: this.dependsOn, onUnreadable }, isWanted),
    );
    // Only a warning: the files may be still to come.
    if (paths?.length === 0) this.report(glob, `No ${noun} matches ${quote(glob.text)}${cause}.`, 'warning');
    return paths?.filter((path) => !takenOut.includes(path)) ?? [];
  }
}
