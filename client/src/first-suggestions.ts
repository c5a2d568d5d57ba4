// The key that begins a message in a plain XML file comes before there is a server to answer it.
import { commands, window, type TextDocument, type TextDocumentChangeEvent, type TextEditor } from 'vscode';
import { invitesDuis } from '../../server/src/duis/beginning';
import { LANGUAGES } from './recognise';
import type { Server } from './server';

/** This runs on every keystroke in any XML file, and a message begins in a short one. */
const MOST_LINES = 2000;

export async function suggestBeginning(
  server: Server,
  { document, contentChanges: [change] }: TextDocumentChangeEvent,
): Promise<void> {
  if (!change) return;
  // A running server hears of "<" and of a quote, but not of the hyphen in a snippet's name.
  if (server.isStarted && change.text !== '-') return;
  // An editor that closes quotes types both, and leaves the cursor between them.
  if (invitesAt(document, change.rangeOffset + change.text.replace(/^(["'])\1$/, '$1').length))
    await suggest(server, document);
}

/** The first key may come even before the extension is active. */
export async function suggestIfBegun(server: Server): Promise<void> {
  const editor = window.activeTextEditor;
  if (editor && invitesAtCursor(editor)) await suggest(server, editor.document);
}

async function suggest(server: Server, document: TextDocument): Promise<void> {
  await server.start();
  const editor = window.activeTextEditor;
  if (editor?.document !== document || !invitesAtCursor(editor)) return;
  // A list that is showing already would not be asked for again.
  await commands.executeCommand('hideSuggestWidget');
  await commands.executeCommand('editor.action.triggerSuggest');
}

function invitesAtCursor({ document, selection }: TextEditor): boolean {
  return invitesAt(document, document.offsetAt(selection.active));
}

function invitesAt(document: TextDocument, offset: number): boolean {
  if (!LANGUAGES.includes(document.languageId) || document.lineCount > MOST_LINES) return false;
  const text = document.getText();
  return invitesDuis(text.slice(0, offset), text.slice(offset));
}
