// The open documents, each with the one analysis of its current version.
import { dirname } from 'node:path';
import { TextDocuments, type Connection } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { causeOf } from '../../base/wording';
import {
  Analysis,
  contentsOf,
  documentFindings,
  looksLikeDuis,
  namingOf,
  type Environment,
  type FailureLog,
  type Finding,
  type Naming,
  type Project,
} from '../../features';
import { Projects } from '../../workspace/projects';
import { RegionFindings } from '../diagnostics/region-findings';
import { OpenFile } from './open-file';
import { workingUri } from './revisions';
import { SavedEncodings } from './saved-encodings';
import type { Settings, SettingsStore } from './settings';
import { parseUri, pathOf } from './uris';

/** A document that is one message. */
export interface OpenMessage {
  readonly document: TextDocument;
  readonly version: number;
  readonly analysis: Analysis;
  readonly settings: Settings;
}

export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  readonly projects = new Projects();
  hasSeenDuis = false;
  readonly log: FailureLog = (what, error) =>
    this.connection.console.error(`${what} failed: ${error instanceof Error ? error.stack : causeOf(error)}`);
  /** A version that holds no message has no file. */
  private readonly files = new Map<string, { readonly version: number; readonly file?: OpenFile }>();
  private readonly regionFindings = new Map<string, RegionFindings>();
  private readonly encodings = new SavedEncodings();

  constructor(
    private readonly connection: Connection,
    readonly settings: SettingsStore,
    private readonly clock: () => number,
    /** Where a document with no folder of its own takes its config from. */
    private readonly rootFolder: string | undefined,
  ) {
    const readSaved = ({ document }: { document: TextDocument }): void => {
      this.files.delete(document.uri);
      if (mayBeOneMessage(document)) this.encodings.read(document);
    };
    this.documents.onDidOpen(readSaved);
    this.documents.onDidSave(readSaved);
    this.documents.onDidClose(({ document: { uri } }) => {
      this.files.delete(uri);
      this.regionFindings.delete(uri);
      this.encodings.forget(uri);
      settings.forget(uri);
    });
    this.documents.listen(connection);
  }

  /** The document as it is when the promise settles. Undefined if it is closed, or holds no message. */
  async open(uri: string): Promise<OpenFile | undefined> {
    if (!this.documents.get(uri)) return undefined;
    const settings = await this.settings.of(uri);
    const document = this.documents.get(uri);
    if (!document) return undefined;
    const { version } = document;
    if (this.files.get(uri)?.version !== version) this.files.set(uri, { version, file: this.read(document, settings) });
    return this.files.get(uri)?.file;
  }

  isCurrent(file: OpenFile): boolean {
    const { uri } = file.document;
    return this.files.get(uri)?.file === file && this.documents.get(uri)?.version === file.version;
  }

  /** Undefined if the file stops being current before they are all known. */
  async findingsOf(file: OpenFile): Promise<readonly Finding[] | undefined> {
    const { uri } = file.document;
    const remembered = this.regionFindings.get(uri) ?? new RegionFindings();
    this.regionFindings.set(uri, remembered);
    const embedded = await remembered.of(file, () => this.isCurrent(file));
    return embedded && file.whole ? documentFindings(file.whole, embedded) : embedded;
  }

  /** An open document, or else a config as it was last read. */
  currentText(uri: string): TextDocument | undefined {
    const open = this.documents.get(uri);
    if (open) return open;
    const path = pathOf(uri);
    const saved = this.projects.reports().find((report) => report.path === path);
    return saved && TextDocument.create(uri, 'jsonc', 0, saved.text);
  }

  /** After a change to anything but the text: settings, a config or the date. */
  invalidate(): void {
    this.files.clear();
    this.regionFindings.clear();
  }

  environmentOf(uri: string, { context }: Settings): Environment {
    return { clock: this.clock(), settings: context, project: this.projectOf(uri) };
  }

  projectOf(uri: string): Project | undefined {
    const folder = this.folderOf(uri);
    return folder === undefined ? undefined : this.projects.nearest(folder);
  }

  private read(document: TextDocument, settings: Settings): OpenFile | undefined {
    if (!settings.embeddedMessages && !mayBeOneMessage(document)) return undefined;
    const text = document.getText();
    const contents = contentsOf(text, namingIn(document));
    if (contents !== 'document' && (contents.length === 0 || !settings.embeddedMessages)) return undefined;
    this.hasSeenDuis = true;
    const checking = { environment: this.environmentOf(document.uri, settings), log: this.log };
    const whole = (): Analysis => new Analysis(text, checking.environment, this.log, this.encodings.faultIn(document));
    return new OpenFile(document, settings, checking, contents === 'document' ? whole() : contents);
  }

  private folderOf(uri: string): string | undefined {
    if (uri.startsWith('untitled:')) return this.rootFolder;
    const path = pathOf(workingUri(uri));
    return path === undefined ? undefined : dirname(path);
  }
}

/** The language of an untitled document is only the editor's guess, and a pasted log may pass for XML. */
function namingIn({ uri, languageId }: TextDocument): Naming {
  if (languageId === 'duis') return 'duis';
  const naming = namingOf(parseUri(workingUri(uri))?.path ?? uri);
  return (naming === 'other' || naming === 'source') && languageId === 'xml' && !uri.startsWith('untitled:')
    ? 'xml'
    : naming;
}

function mayBeOneMessage(document: TextDocument): boolean {
  const naming = namingIn(document);
  return naming === 'duis' || (naming !== 'log' && naming !== 'markdown' && looksLikeDuis(document.getText()));
}
