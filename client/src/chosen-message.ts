// Which message a command is about.
import { Uri, window, workspace, type TextDocument } from 'vscode';
import type { MessageId } from '../../server/src/client-entry';
import type { Hosts } from './hosts';
import type { Server } from './server';

export function documentAt(given: unknown): TextDocument | undefined {
  return given instanceof Uri
    ? workspace.textDocuments.find(({ uri }) => uri.toString() === given.toString())
    : undefined;
}

/** In a file of several, the one nearest to the cursor. */
export function messageAtCursor(server: Server, document: TextDocument): Promise<MessageId | null> {
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  const { line = 0, character = 0 } = editors.find((editor) => editor?.document === document)?.selection.active ?? {};
  return server.ask('duis/messageNear', { uri: document.uri.toString(), position: { line, character } });
}

/** A menu passes its own editor's URI, which need not be the active one. */
export async function chosenMessage(server: Server, hosts: Hosts, given: unknown): Promise<MessageId> {
  const document = documentAt(given) ?? window.activeTextEditor?.document;
  if (!document || !hosts.holdsMessage(document)) throw new Error('Open a DUIS message first.');
  const message = await messageAtCursor(server, document);
  if (!message) throw new Error('Put the cursor in a whole DUIS message first.');
  return message;
}

/** A lens passes its document's URI as text. */
export async function chosenLog(server: Server, hosts: Hosts, given: unknown): Promise<MessageId> {
  if (typeof given === 'string') return { uri: given };
  const document = documentAt(given) ?? window.activeTextEditor?.document;
  const log = document && hosts.holdsMessage(document) ? { uri: document.uri.toString() } : undefined;
  if (log && (await server.ask('duis/contents', log))?.isLog) return log;
  throw new Error('Open a log that holds DUIS messages first. For one of over 50 MB, or for several, run "duis log".');
}
