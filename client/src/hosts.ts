// Finds the editors whose text holds a message, in any language. Text without one never reaches the server.
import {
  Disposable,
  EventEmitter,
  Range,
  window,
  workspace,
  type TextDocument,
  type TextDocumentChangeEvent,
} from 'vscode';
import { contentsOf, mayHoldMessage, namingOf } from '../../server/src/client-entry';
import { isDuis } from './recognise';

/** Views that only repeat other text. The output channel would feed the server its own trace. */
const ECHOING_SCHEMES = new Set(['output', 'search-editor', 'debug', 'comment', 'vscode-scm']);
/** Milliseconds between an edit and a new search. */
const PAUSE = 200;
/** Characters each side of an edit in which it may have completed a telling word. */
const REACH = 200;
const TELLING = /Request|Response|S1SPAlert|dccinterface|schemaVersion/;

export class Hosts implements Disposable {
  private readonly changed = new EventEmitter<void>();
  readonly onChanged = this.changed.event;
  /** A host stays one until it is closed, so that a message is still followed while it is broken. */
  private readonly found = new Set<TextDocument>();
  private readonly logs = new WeakSet<TextDocument>();
  private searched = new WeakSet<TextDocument>();
  private timer: NodeJS.Timeout | undefined;
  private readonly listeners = Disposable.from(
    window.onDidChangeVisibleTextEditors(() => this.searchSoon(0)),
    // A change of language closes the document and opens it again.
    workspace.onDidOpenTextDocument(() => this.searchSoon(0)),
    workspace.onDidChangeTextDocument((event) => this.edited(event)),
    workspace.onDidCloseTextDocument((document) => {
      this.searched.delete(document);
      if (this.found.delete(document)) this.changed.fire();
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (!change.affectsConfiguration('duis.embeddedMessages')) return;
      this.searched = new WeakSet();
      this.searchSoon(0);
    }),
  );

  constructor() {
    this.searchSoon(0);
  }

  get documents(): readonly TextDocument[] {
    return [...this.found];
  }

  has(document: TextDocument): boolean {
    return this.found.has(document);
  }

  isLog(document: TextDocument): boolean {
    return this.logs.has(document);
  }

  holdsMessage(document: TextDocument): boolean {
    return this.has(document) || isDuis(document);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.listeners.dispose();
  }

  private edited({ document, contentChanges }: TextDocumentChangeEvent): void {
    if (this.has(document) || ECHOING_SCHEMES.has(document.uri.scheme)) return;
    const isTelling = contentChanges.some(({ rangeOffset, text }) => {
      const [start, end] = [Math.max(0, rangeOffset - REACH), rangeOffset + text.length + REACH];
      return TELLING.test(document.getText(new Range(document.positionAt(start), document.positionAt(end))));
    });
    if (!isTelling) return;
    this.searched.delete(document);
    this.searchSoon(PAUSE);
  }

  /** Never during the event of an edit, which the server would then get twice. */
  private searchSoon(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.search(), delay);
  }

  private search(): void {
    const { size } = this.found;
    for (const { document } of window.visibleTextEditors) {
      if (this.searched.has(document) || ECHOING_SCHEMES.has(document.uri.scheme)) continue;
      this.searched.add(document);
      const kind = kindOfHost(document);
      if (kind) this.found.add(document);
      if (kind === 'log') this.logs.add(document);
    }
    if (this.found.size > size) this.changed.fire();
  }
}

function kindOfHost(document: TextDocument): 'log' | 'other' | undefined {
  if (isDuis(document)) return undefined;
  const text = document.getText();
  if (!mayHoldMessage(text)) return undefined;
  const contents = contentsOf(text, namingOf(document.uri.path));
  if (contents === 'document') return 'other';
  if (!contents[0] || !workspace.getConfiguration('duis', document).get('embeddedMessages', true)) return undefined;
  return contents[0].isInLog ? 'log' : 'other';
}
