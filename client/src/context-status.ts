// The status item that shows the context in force, and the pickers that change it.
import {
  commands,
  Disposable,
  MarkdownString,
  StatusBarAlignment,
  ThemeColor,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
} from 'vscode';
import { assign, type ContextLayer } from '../../server/src/context/keys';
import type { ContextPart, ContextReport } from '../../server/src/features/context-report';
import { heading, paragraph, toMarkdown, VS_CODE_CELL_GAP } from '../../server/src/features/hover/blocks';
import type { MessageId } from '../../server/src/lsp/protocol';
import { messageAtCursor } from './chosen-message';
import type { Hosts } from './hosts';
import { RESTART_SERVER, type Server } from './server';

export class ContextStatus implements Disposable {
  private readonly item = window.createStatusBarItem('duis.context', StatusBarAlignment.Right, 100);
  private readonly listeners: Disposable;

  constructor(
    private readonly server: Server,
    private readonly hosts: Hosts,
  ) {
    this.item.name = 'DUIS Context';
    const update = (): void => void this.update().catch(() => this.showFailure());
    this.listeners = Disposable.from(
      window.onDidChangeActiveTextEditor(update),
      window.onDidChangeTextEditorSelection(({ textEditor }) => hosts.has(textEditor.document) && update()),
      server.onAnalysed(update),
      server.onFailed(update),
    );
    update();
  }

  dispose(): void {
    this.listeners.dispose();
    this.item.dispose();
  }

  private async update(): Promise<void> {
    const document = window.activeTextEditor?.document;
    const message = document && this.hosts.holdsMessage(document) ? await messageAtCursor(this.server, document) : null;
    const report = message && (await this.server.ask('duis/context', message));
    if (document !== window.activeTextEditor?.document) return;
    void commands.executeCommand('setContext', 'duis.isActive', report !== null);
    if (!report) return this.item.hide();
    this.item.text = `DUIS: ${report.summary}`;
    this.item.tooltip = tooltipOf(report);
    this.item.command = 'duis.setContext';
    this.item.backgroundColor = undefined;
    this.item.show();
  }

  /** With no server a faulty message would look clean. */
  private showFailure(): void {
    const document = window.activeTextEditor?.document;
    if (!this.server.hasFailed || !document || !this.hosts.holdsMessage(document)) return this.item.hide();
    this.item.text = 'DUIS: stopped';
    this.item.tooltip = 'Nothing is being checked. Click to restart the server.';
    this.item.command = RESTART_SERVER;
    this.item.backgroundColor = new ThemeColor('statusBarItem.errorBackground');
    this.item.show();
  }
}

function valueOf({ key, value }: ContextPart): string {
  return value ?? (key === 'today' ? 'the clock' : 'unknown');
}

function tooltipOf({ parts }: ContextReport): MarkdownString {
  const rows = parts.map((part) => [
    part.key,
    part.value === undefined ? valueOf(part) : { strong: part.value },
    part.source ?? '',
  ]);
  return new MarkdownString(
    toMarkdown(
      [heading('DUIS context'), { head: ['Key', 'Value', 'From'], rows }, paragraph('Click to change it.')],
      VS_CODE_CELL_GAP,
    ),
  );
}

export async function setContext(server: Server, message: MessageId): Promise<void> {
  const report = await server.ask('duis/context', message);
  const items = (report?.parts ?? []).map((part) => ({
    part,
    label: part.key,
    description: part.source ? `${part.value}, from ${part.source}` : valueOf(part),
    detail: part.meaning,
  }));
  const { part } = (await window.showQuickPick(items, { title: 'DUIS context: what to change' })) ?? {};
  const value = part && (await askValue(part));
  if (!part || value === undefined) return;

  const edits = await server.ask('duis/declare', { ...message, values: { [part.key]: value } });
  if (!edits) throw new Error('A duis comment cannot be written safely in the text around this message.');
  const change = new WorkspaceEdit();
  change.set(Uri.parse(message.uri), await (await server.start()).protocol2CodeConverter.asTextEdits(edits));
  if (!(await workspace.applyEdit(change)))
    throw new Error('The duis comment cannot be changed: the document is read-only.');
}

/** Null takes the key out of the comment; undefined means that the user cancelled. */
async function askValue({ key, meaning, value, choices, inComment }: ContextPart): Promise<string | null | undefined> {
  const title = `Set ${key} in this file's duis comment`;
  if (choices.length === 0) {
    const validateInput = (text: string): string | undefined =>
      text === '' ? undefined : assign({}, key, text)?.problem;
    const typed = await window.showInputBox({
      title,
      prompt: `${meaning} Leave it empty to remove it.`,
      value,
      validateInput,
    });
    if (!typed) return typed === '' ? null : undefined;
    // An EUI may be typed with blanks, which the comment cannot hold.
    const layer: ContextLayer = {};
    assign(layer, key, typed);
    return String(layer[key]);
  }
  const items = choices.map((choice) => ({ label: choice.value, description: choice.detail, value: choice.value }));
  const removal = inComment ? [{ label: 'Remove it from the comment', value: null }] : [];
  return (await window.showQuickPick([...items, ...removal], { title, matchOnDescription: true }))?.value;
}
