import { Disposable, Range, Uri, ViewColumn, window, workspace, type WebviewPanel } from 'vscode';
import type { Range as ProtocolRange } from 'vscode-languageclient';
import { causeOf, fileNameOf, type MessageId } from '../../../server/src/client-entry';
import { inform, warn } from '../notify';
import { saveFile } from '../save-file';
import type { Server } from '../server';
import type { PageHeader } from './messages';
import { pageOf } from './webview';

/** One panel beside the editor, drawn by the script of its name. It follows edits, and comes back after a reload. */
export abstract class Panel<Shown extends MessageId, Content, FromPage extends { kind: string }> implements Disposable {
  protected shown: Shown | undefined;
  private panel: WebviewPanel | undefined;
  private readonly name: string;
  private readonly assets: Uri;
  private readonly listeners: Disposable;

  constructor(
    protected readonly server: Server,
    extensionUri: Uri,
    private readonly title: string,
  ) {
    this.name = title.toLowerCase();
    this.assets = Uri.joinPath(extensionUri, 'dist');
    this.listeners = Disposable.from(
      server.onAnalysed((uri) => uri === this.shown?.uri && this.refresh()),
      window.registerWebviewPanelSerializer(`duis.${this.name}`, {
        deserializeWebviewPanel: (panel, state: { shown?: Shown } | undefined) => this.restore(panel, state?.shown),
      }),
    );
  }

  /** Null when the file is closed, or no longer holds it. */
  protected abstract fetch(shown: Shown): Promise<Content | null>;

  protected abstract receive(message: FromPage, shown: Shown): Promise<void>;

  async show(wanted: Shown): Promise<void> {
    if (!(await this.fetch(wanted))) throw new Error(`There is no ${this.name} here to show.`);
    this.shown = wanted;
    const panel =
      this.panel ??
      this.adopt(
        window.createWebviewPanel(`duis.${this.name}`, this.title, ViewColumn.Beside, { enableScripts: true }),
      );
    panel.title = `${this.title}: ${fileNameOf(Uri.parse(wanted.uri))}`;
    panel.reveal();
    await this.refresh();
  }

  dispose(): void {
    this.listeners.dispose();
  }

  protected async refresh(): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    const header: PageHeader = { shown, fileName: fileNameOf(Uri.parse(shown.uri)) };
    const content = await this.fetch(shown);
    if (shown === this.shown) await this.panel?.webview.postMessage({ ...header, content });
  }

  protected async select(uri: string, { start, end }: ProtocolRange): Promise<void> {
    const editor = window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
    await window.showTextDocument(Uri.parse(uri), {
      // Not in the panel's own column, where it would hide the panel.
      viewColumn:
        editor?.viewColumn ?? (this.panel?.viewColumn === ViewColumn.One ? ViewColumn.Beside : ViewColumn.One),
      selection: new Range(start.line, start.character, end.line, end.character),
    });
  }

  protected async export({ uri }: Shown, text: string, format: string, formatName: string): Promise<void> {
    const source = Uri.parse(uri);
    const defaultUri =
      source.scheme === 'file' ? source.with({ path: `${source.path.replace(/\.\w+$/, '')}.${format}` }) : undefined;
    const target = await window.showSaveDialog({ defaultUri, filters: { [formatName]: [format] } });
    if (!target) return;
    await saveFile(target, text);
    inform(`The ${this.name} is saved in ${workspace.asRelativePath(target)}.`);
  }

  private async restore(panel: WebviewPanel, shown: Shown | undefined): Promise<void> {
    if (!shown || this.panel) return void panel.dispose();
    this.shown = shown;
    this.adopt(panel);
    // Its file may be in a tab that has not been shown since the reload.
    const uri = Uri.parse(shown.uri);
    if (uri.scheme !== 'untitled') await workspace.openTextDocument(uri).then(undefined, () => undefined);
  }

  private adopt(panel: WebviewPanel): WebviewPanel {
    const { webview } = panel;
    webview.options = { enableScripts: true, localResourceRoots: [this.assets] };
    webview.html = pageOf(webview, this.assets, this.name, this.title);
    webview.onDidReceiveMessage((message: FromPage) => {
      const answered = message.kind === 'ready' || !this.shown ? this.refresh() : this.receive(message, this.shown);
      answered.catch((error: unknown) => warn(causeOf(error)));
    });
    panel.onDidDispose(() => (this.panel = this.shown = undefined));
    return (this.panel = panel);
  }
}
