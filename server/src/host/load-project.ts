import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { printable, quote } from '../base/wording';
import { CONFIG_NAME, readConfig, type Config, type Severity } from '../context/config';
import type { Word } from '../context/directive';
import { Knowledge } from '../context/knowledge';
import { placeOf } from '../context/place';
import { generationIn } from '../context/possibilities';
import type { Project } from '../context/project';
import { signersIn, type Signer } from '../duis/signer';
import { Message, parseMessage } from '../message/message';
import { CODE_NAMES } from '../rules';
import type { Finding } from '../rules/machinery/rule';
import type { XsdFile } from '../schema/compile';
import type { SchemaEdition } from '../schema/editions';
import { compileOwnEdition } from '../schema/own-edition';
import { decode } from '../xml/encoding';
import { Lines, type Span } from '../xml/text';
import { decodeMessage, type FileReport } from './file-report';
import { fileProblem, readPlainFile } from './files';
import { expandGlob } from './walk';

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
    const learnt = new Set<string>();
    for (const glob of config.inventory) {
      for (const path of this.expand(glob, 'saved response').filter((one) => !learnt.has(one))) {
        learnt.add(path);
        this.attempt(glob, `${relative(this.folder, path)} cannot be read`, () => {
          const { text, sites, isTooLarge } = decodeMessage(path, this.read(path));
          if (!sites && !isTooLarge) knowledge.learn(path, new Message(parseMessage(text), true, ownEdition));
        });
      }
    }
    return knowledge;
  }

  private readSigners(globs: readonly Word[]): Map<bigint, Signer[]> {
    const bySerial = new Map<bigint, Signer[]>();
    for (const glob of globs) {
      const paths = this.expand(glob, 'certificate', () => true);
      const signers = paths.flatMap(
        (path) =>
          this.attempt(glob, `${relative(this.folder, path)} cannot be read`, () =>
            signersIn(this.read(path), printable(basename(path))),
          ) ?? [],
      );
      if (paths.length > 0 && signers.length === 0)
        this.report(glob, `No file that matches ${quote(glob.text)} holds a certificate, in PEM or DER.`, 'warning');
      for (const signer of signers) {
        const { serial } = signer.certificate;
        bySerial.set(serial, [...(bySerial.get(serial) ?? []), signer]);
      }
    }
    return bySerial;
  }

  private expand(glob: Word, noun: string, isWanted?: (path: string) => boolean): string[] {
    let cause = '';
    const onUnreadable = (_: string, error: unknown): void => void (cause = `: ${fileProblem(error)}`);
    const paths = this.attempt(glob, 'This is not a glob', () =>
      expandGlob(glob.text, this.folder, { onFolder: this.dependsOn, onUnreadable }, isWanted),
    );
    // Only a warning: the files may be still to come.
    if (paths?.length === 0) this.report(glob, `No ${noun} matches ${quote(glob.text)}${cause}.`, 'warning');
    return paths ?? [];
  }
}
