// The open documents, each with the one analysis of its current version.
import { dirname } from 'node:path';
import { TextDocuments, type Connection } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Surroundings } from '../context/context';
import { hasDuisExtension, looksLikeDuis } from '../duis/recognise';
import { Projects } from '../host/projects';
import { Analysis } from '../rules/analysis';
import type { FailureLog } from '../rules/machinery/run';
import { causeOf } from '../xml/wording';
import { workingUri } from './revisions';
import { SavedEncodings } from './saved-encodings';
import type { Settings, SettingsStore } from './settings';
import { pathOf } from './uris';

export interface OpenMessage {
  readonly document: TextDocument;
  readonly version: number;
  readonly analysis: Analysis;
  readonly settings: Settings;
}

export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  readonly projects = new Projects();
  readonly log: FailureLog = (what, error) =>
    this.connection.console.error(`${what} failed: ${error instanceof Error ? error.stack : causeOf(error)}`);
  private readonly messages = new Map<string, OpenMessage>();
  private readonly encodings = new SavedEncodings();

  constructor(
    private readonly connection: Connection,
    readonly settings: SettingsStore,
    private readonly clock: () => number,
    /** Where a document with no folder of its own takes its config from. */
    private readonly rootFolder: string | undefined,
  ) {
    const readSaved = ({ document }: { document: TextDocument }): void => {
      this.messages.delete(document.uri);
      if (isDuis(document)) this.encodings.read(document);
    };
    this.documents.onDidOpen(readSaved);
    this.documents.onDidSave(readSaved);
    this.documents.onDidClose(({ document: { uri } }) => {
      this.messages.delete(uri);
      this.encodings.forget(uri);
      settings.forget(uri);
    });
    this.documents.listen(connection);
  }

  /** The document as it is when the promise settles. Undefined if it is closed, or is not DUIS. */
  async open(uri: string): Promise<OpenMessage | undefined> {
    if (!this.documents.get(uri)) return undefined;
    const settings = await this.settings.of(uri);
    const document = this.documents.get(uri);
    const known = this.messages.get(uri);
    if (known && known.version === document?.version) return known;
    if (!document || !isDuis(document)) return undefined;
    const analysis = new Analysis(
      document.getText(),
      this.surroundingsOf(uri, settings),
      this.log,
      this.encodings.faultIn(document),
    );
    const message = { document, version: document.version, analysis, settings };
    this.messages.set(uri, message);
    return message;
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
    this.messages.clear();
  }

  surroundingsOf(uri: string, { context }: Settings): Surroundings {
    const folder = this.folderOf(uri);
    return {
      clock: this.clock(),
      settings: context,
      project: folder === undefined ? undefined : this.projects.nearest(folder),
    };
  }

  private folderOf(uri: string): string | undefined {
    if (uri.startsWith('untitled:')) return this.rootFolder;
    const path = pathOf(workingUri(uri));
    return path === undefined ? undefined : dirname(path);
  }
}

function isDuis(document: TextDocument): boolean {
  return document.languageId === 'duis' || hasDuisExtension(document.uri) || looksLikeDuis(document.getText());
}
