import { Uri, window, workspace, type Disposable, type WebviewPanel } from 'vscode';
import { fileNameOf } from '../../../server/src/context/place';
import type { ExportFormat, MessageId, SchedulePage } from '../../../server/src/lsp/protocol';
import { inform } from '../notify';
import { saveFile } from '../save-file';
import type { Server } from '../server';
import type { FromPage, ToPage } from './messages';
import { createPanel } from './webview';

const FILTERS: Readonly<Record<ExportFormat, Record<string, string[]>>> = {
  csv: { CSV: ['csv'] },
  ics: { iCalendar: ['ics'] },
};

/** One panel, which shows the schedule last asked for and follows its edits. */
export class SchedulePanel implements Disposable {
  private panel: WebviewPanel | undefined;
  private shown: SchedulePage | undefined;
  private readonly following: Disposable;

  constructor(
    private readonly server: Server,
    private readonly extensionUri: Uri,
  ) {
    this.following = server.onAnalysed((uri) => uri === this.shown?.uri && this.refresh());
  }

  async show(message: MessageId, index: number): Promise<void> {
    const wanted = { ...message, index, page: 0 };
    if (!(await this.server.ask('duis/schedule', wanted))) throw new Error('This message holds no schedule.');
    this.shown = wanted;
    this.panel ??= this.create();
    this.panel.title = `Schedule: ${fileNameOf(Uri.parse(message.uri))}`;
    this.panel.reveal();
    await this.refresh();
  }

  dispose(): void {
    this.following.dispose();
    this.panel?.dispose();
  }

  private create(): WebviewPanel {
    const panel = createPanel(this.extensionUri, 'Schedule', (message: FromPage) => this.receive(message));
    panel.onDidDispose(() => (this.panel = this.shown = undefined));
    return panel;
  }

  private async receive(message: FromPage): Promise<void> {
    if (!this.shown) return;
    if (message.kind === 'export') return this.export(this.shown, message.format);
    if (message.kind === 'turn') this.shown = { ...this.shown, page: this.shown.page + message.by };
    await this.refresh();
  }

  private async refresh(): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    const message: ToPage = {
      subject: `${shown.message} ${shown.index} ${shown.uri}`,
      fileName: fileNameOf(Uri.parse(shown.uri)),
      year: await this.server.ask('duis/schedule', shown),
    };
    if (shown === this.shown) await this.panel?.webview.postMessage(message);
  }

  private async export(shown: SchedulePage, format: ExportFormat): Promise<void> {
    const text = await this.server.ask('duis/exportSchedule', { ...shown, format });
    if (text === null)
      throw new Error('There is nothing to export: these months have no run, or the message is closed.');
    const source = Uri.parse(shown.uri);
    const defaultUri =
      source.scheme === 'file' ? source.with({ path: `${source.path.replace(/\.\w+$/, '')}.${format}` }) : undefined;
    const target = await window.showSaveDialog({ defaultUri, filters: FILTERS[format] });
    if (!target) return;
    await saveFile(target, text);
    inform(`The runs are saved in ${workspace.asRelativePath(target)}.`);
  }
}
