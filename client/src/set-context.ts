// The pickers that change a message's context: in its comment, or in the config when its file must stay as it is.
import { access, constants } from 'node:fs/promises';
import { QuickPickItemKind, Range, Uri, window, workspace, WorkspaceEdit, type QuickPickItem } from 'vscode';
import {
  assign,
  CONFIG_NAME,
  configEdits,
  isLog,
  type ContextKey,
  type ContextLayer,
  type ContextPart,
  type ContextReport,
  type MessageId,
} from '../../server/src/client-entry';
import { valueOf } from './context-status';
import { newConfigUri } from './create-config';
import { typeOnDisk } from './places';
import { saveFile } from './save-file';
import type { Server } from './server';

type Destination = 'comment' | 'config';

const PLACES: Readonly<Record<Destination, string>> = { comment: "this file's duis comment", config: CONFIG_NAME };

export async function setContext(server: Server, message: MessageId): Promise<void> {
  const destination = await destinationFor(server, message);
  for (let report; (report = await server.ask('duis/context', message));) {
    const part = await askPart(report, destination);
    if (!part) return;
    const value = await askValue(part, destination);
    if (value === undefined) continue;
    if (destination === 'config') await writeToConfig(server, message, report, part.key, value);
    else await writeToComment(server, message, part.key, value);
  }
}

async function destinationFor(server: Server, message: MessageId): Promise<Destination> {
  const uri = Uri.parse(message.uri);
  if (isLog(uri.path) || (await isReadOnly(uri))) return 'config';
  return (await server.ask('duis/declare', { ...message, values: { role: 'IS' } })) ? 'comment' : 'config';
}

async function isReadOnly(uri: Uri): Promise<boolean> {
  if (uri.scheme === 'untitled') return false;
  if (uri.scheme !== 'file') return workspace.fs.isWritableFileSystem(uri.scheme) !== true;
  return access(uri.fsPath, constants.W_OK).then(
    () => false,
    () => true,
  );
}

async function askPart({ parts, summary }: ContextReport, destination: Destination): Promise<ContextPart | undefined> {
  const items: (QuickPickItem & { part?: ContextPart })[] = [
    ...parts.map((part) => ({
      part,
      label: part.key,
      description: part.source ? `${part.value}, from ${part.source}` : valueOf(part),
      detail: part.meaning,
    })),
    { label: '', kind: QuickPickItemKind.Separator },
    { label: 'Done' },
  ];
  const placeHolder = `Choose what to change in ${PLACES[destination]}, or press Escape when you are done`;
  return (await window.showQuickPick(items, { title: `DUIS context: ${summary}`, placeHolder }))?.part;
}

/** An empty value removes the key, and undefined means that the user went back. */
async function askValue(part: ContextPart, destination: Destination): Promise<string | undefined> {
  const { key, meaning, value, choices } = part;
  const title = `Set ${key} in ${PLACES[destination]}`;
  if (choices.length === 0) {
    const validateInput = (text: string): string | undefined =>
      text === '' ? undefined : assign({}, key, text)?.problem;
    const typed = await window.showInputBox({
      title,
      prompt: `${meaning} Leave it empty to remove it.`,
      value,
      validateInput,
    });
    if (!typed) return typed;
    // An EUI may be typed with spaces, which the comment cannot hold.
    const layer: ContextLayer = {};
    assign(layer, key, typed);
    return String(layer[key]);
  }
  const items = choices.map((choice) => ({ label: choice.value, description: choice.detail, value: choice.value }));
  const isThere = destination === 'comment' ? part.inComment : part.inConfig;
  const removal = isThere ? [{ label: `Remove it from the ${destination}`, value: '' }] : [];
  return (await window.showQuickPick([...items, ...removal], { title, matchOnDescription: true }))?.value;
}

async function writeToComment(server: Server, message: MessageId, key: ContextKey, value: string): Promise<void> {
  const edits = await server.ask('duis/declare', { ...message, values: { [key]: value } });
  if (!edits) throw new Error('A duis comment cannot be written safely in the text around this message.');
  const change = new WorkspaceEdit();
  change.set(Uri.parse(message.uri), await (await server.start()).protocol2CodeConverter.asTextEdits(edits));
  if (!(await workspace.applyEdit(change)))
    throw new Error('The duis comment cannot be changed: the document is read-only.');
}

async function writeToConfig(
  server: Server,
  message: MessageId,
  report: ContextReport,
  key: ContextKey,
  value: string,
): Promise<void> {
  const uri = report.config === undefined ? await newConfigUri(Uri.parse(message.uri)) : Uri.file(report.config);
  if (!uri) return;
  if ((await typeOnDisk(uri)) === undefined) await saveFile(uri, '{}\n');
  const config = await workspace.openTextDocument(uri);
  if (config.isDirty) throw new Error(`${CONFIG_NAME} has changes that are not saved. Save it, and try again.`);
  const change = new WorkspaceEdit();
  for (const { start, end, text } of configEdits(config.getText(), report, key, value))
    change.replace(uri, new Range(config.positionAt(start), config.positionAt(end)), text);
  if (!(await workspace.applyEdit(change)) || (config.isDirty && !(await config.save())))
    throw new Error(`${CONFIG_NAME} cannot be changed.`);
  await server.ask('duis/checkConfig', { uri: uri.toString() });
}
