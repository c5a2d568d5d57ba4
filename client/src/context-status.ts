// The status item that shows the context in force.
import { commands, Disposable, MarkdownString, StatusBarAlignment, ThemeColor, window } from 'vscode';
import {
  heading,
  paragraph,
  toMarkdown,
  VS_CODE_CELL_GAP,
  type ContextPart,
  type ContextReport,
} from '../../server/src/client-entry';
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

export function valueOf({ key, value }: ContextPart): string {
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
