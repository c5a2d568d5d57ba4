// The key that begins a message in a plain XML file comes before there is a server to answer it.
import {
  commands,
  Disposable,
  window,
  workspace,
  type Memento,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextEditor,
} from 'vscode';
import { CONFIG_NAME, invitesDuis } from '../../server/src/client-entry';
import { LANGUAGES } from './recognise';
import type { Server } from './server';

/** This runs on every keystroke in any XML file, and a message begins in a short one. */
const MAX_LINES = 2000;
const HAS_SEEN_DUIS = 'hasSeenDuis';

export class FirstSuggestions implements Disposable {
  private readonly listeners: Disposable;
  private hasConfig: Thenable<boolean> | undefined;

  constructor(
    private readonly server: Server,
    private readonly state: Memento,
  ) {
    this.listeners = Disposable.from(
      server.onStarted(() => state.update(HAS_SEEN_DUIS, true)),
      workspace.onDidChangeTextDocument((event) => this.changed(event).catch(() => undefined)),
    );
    // The first key may come even before the extension is active.
    const editor = window.activeTextEditor;
    if (editor) this.suggest(editor.document, cursorOf(editor)).catch(() => undefined);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private async changed({ document, contentChanges: [change] }: TextDocumentChangeEvent): Promise<void> {
    // A running server hears of "<" and of a quote, but not of the letters in a snippet's name.
    if (!change || (this.server.isStarted && change.text !== '-')) return;
    // An editor that closes quotes types both, and leaves the cursor between them.
    await this.suggest(document, change.rangeOffset + change.text.replace(/^(["'])\1$/, '$1').length);
  }

  private async suggest(document: TextDocument, offset: number): Promise<void> {
    if (!invitesAt(document, offset, true)) return;
    if (!invitesAt(document, offset, false) && !(await this.hasSeenDuis())) return;
    await this.server.start();
    const editor = window.activeTextEditor;
    if (editor?.document !== document || !invitesAt(document, cursorOf(editor), true)) return;
    // A list that is showing already would not be asked for again.
    await commands.executeCommand('hideSuggestWidget');
    await commands.executeCommand('editor.action.triggerSuggest');
  }

  private async hasSeenDuis(): Promise<boolean> {
    if (this.state.get(HAS_SEEN_DUIS)) return true;
    return (this.hasConfig ??= workspace.findFiles(`**/${CONFIG_NAME}`, undefined, 1).then(({ length }) => length > 0));
  }
}

function cursorOf({ document, selection }: TextEditor): number {
  return document.offsetAt(selection.active);
}

function invitesAt(document: TextDocument, offset: number, hasSeenDuis: boolean): boolean {
  if (!LANGUAGES.includes(document.languageId) || document.lineCount > MAX_LINES) return false;
  const text = document.getText();
  return invitesDuis(text.slice(0, offset), text.slice(offset), hasSeenDuis);
}
