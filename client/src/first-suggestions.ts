// The key that begins a message in a plain XML file comes before there is a server to answer it.
import { commands, window, type TextDocument, type TextDocumentChangeEvent } from 'vscode';
import { invitesDuis } from '../../server/src/duis/beginning';
import { LANGUAGES } from './recognise';
import type { Server } from './server';

/** This runs on every keystroke in any XML file, and a message begins in a short one. */
const MOST_LINES = 2000;

export async function suggestBeginning(
  server: Server,
  { document, contentChanges: [change] }: TextDocumentChangeEvent,
): Promise<void> {
  if (!change || !LANGUAGES.includes(document.languageId) || document.lineCount > MOST_LINES) return;
  // A running server hears of "<" and of a quote, but a snippet's name is no word to the editor.
  if (server.isStarted && !/^[-.]$/.test(change.text)) return;
  // An editor that closes quotes types both, and leaves the cursor between them.
  if (!invitesAt(document, change.rangeOffset + change.text.replace(/^(["'])\1$/, '$1').length)) return;
  await server.start();
  // A list that is showing already would not be asked for again.
  await commands.executeCommand('hideSuggestWidget');
  const editor = window.activeTextEditor;
  if (editor?.document === document && invitesAt(document, document.offsetAt(editor.selection.active)))
    await commands.executeCommand('editor.action.triggerSuggest');
}

function invitesAt(document: TextDocument, offset: number): boolean {
  const text = document.getText();
  return invitesDuis(text.slice(0, offset), text.slice(offset));
}
