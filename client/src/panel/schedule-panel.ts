import { randomUUID } from 'node:crypto';
import { Uri, ViewColumn, window, workspace, type Disposable, type Webview, type WebviewPanel } from 'vscode';
import { fileNameOf } from '../../../server/src/context/project';
import type { ExportFormat, MessageId, SchedulePage } from '../../../server/src/lsp/protocol';
import { causeOf } from '../../../server/src/xml/wording';
import { inform, warn } from '../notify';
import type { Server } from '../server';
import type { FromPage, ToPage } from './messages';

const FILTERS: Readonly<Record<ExportFormat, Record<string, string[]>>> = {
  csv: { CSV: ['csv'] },
  ics: { iCalendar: ['ics'] },
};

/** One panel, which shows the schedule last asked for and follows its edits. */
export class SchedulePanel implements Disposable {
  private panel: WebviewPanel | undefined;
  private shown: SchedulePage | undefined;
  private readonly following: Disposable;
  private readonly assets: Uri;

  constructor(
    private readonly server: Server,
    extensionUri: Uri,
  ) {
    this.assets = Uri.joinPath(extensionUri, 'dist');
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
    const panel = window.createWebviewPanel('duis.schedule', 'Schedule', ViewColumn.Beside, {
      enableScripts: true,
      localResourceRoots: [this.assets],
    });
    panel.webview.html = pageOf(panel.webview, this.assets);
    panel.webview.onDidReceiveMessage((message: FromPage) =>
      this.receive(message).catch((error: unknown) => warn(causeOf(error))),
    );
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
    await workspace.fs.writeFile(target, Buffer.from(text));
    inform(`The runs are saved in ${workspace.asRelativePath(target)}.`);
  }
}

/** Nothing from a message is in this: the page's script adds it all as text. */
function pageOf(webview: Webview, assets: Uri): string {
  const asset = (name: string): string => webview.asWebviewUri(Uri.joinPath(assets, name)).toString();
  const nonce = randomUUID();
  return `<!DOCTYPE html>
<html lang="en-GB">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Schedule</title>
    <link rel="stylesheet" href="${asset('panel.css')}">
  </head>
  <body>
    <main></main>
    <script nonce="${nonce}" src="${asset('panel.js')}"></script>
  </body>
</html>`;
}
