import { Range, Uri, ViewColumn, window, type Disposable, type WebviewPanel } from 'vscode';
import { fileNameOf } from '../../../server/src/context/place';
import type { MessageId } from '../../../server/src/lsp/protocol';
import type { Span } from '../../../server/src/xml/text';
import type { Server } from '../server';
import type { FromTariffPage, ToTariffPage } from './messages';
import { createPanel } from './webview';

/** One panel, which shows the tariff last asked for and follows its edits. */
export class TariffPanel implements Disposable {
  private panel: WebviewPanel | undefined;
  private shown: MessageId | undefined;
  private readonly following: Disposable;

  constructor(
    private readonly server: Server,
    private readonly extensionUri: Uri,
  ) {
    this.following = server.onAnalysed((uri) => uri === this.shown?.uri && this.refresh());
  }

  async show(message: MessageId): Promise<void> {
    if (!(await this.server.ask('duis/tariff', message))) throw new Error('This message holds no tariff.');
    this.shown = message;
    if (!this.panel) {
      this.panel = createPanel(this.extensionUri, 'Tariff', (from: FromTariffPage) =>
        from.kind === 'go' ? this.goTo(from.span) : this.refresh(),
      );
      this.panel.onDidDispose(() => (this.panel = this.shown = undefined));
    }
    this.panel.title = `Tariff: ${fileNameOf(Uri.parse(message.uri))}`;
    this.panel.reveal();
    await this.refresh();
  }

  dispose(): void {
    this.following.dispose();
    this.panel?.dispose();
  }

  private async refresh(): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    const message: ToTariffPage = {
      subject: `${shown.message} ${shown.uri}`,
      fileName: fileNameOf(Uri.parse(shown.uri)),
      tariff: await this.server.ask('duis/tariff', shown),
    };
    if (shown === this.shown) await this.panel?.webview.postMessage(message);
  }

  private async goTo(span: Span): Promise<void> {
    const { shown } = this;
    const range = shown && (await this.server.ask('duis/range', { ...shown, span }));
    if (!shown || !range) return;
    const { start, end } = range;
    const editor = window.visibleTextEditors.find(({ document }) => document.uri.toString() === shown.uri);
    await window.showTextDocument(Uri.parse(shown.uri), {
      // Not in the panel's own column, where it would hide the picture.
      viewColumn:
        editor?.viewColumn ?? (this.panel?.viewColumn === ViewColumn.One ? ViewColumn.Beside : ViewColumn.One),
      selection: new Range(start.line, start.character, end.line, end.character),
    });
  }
}
