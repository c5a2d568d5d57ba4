// A formatted, read-only copy of a message that cannot be formatted where it is. It follows its source.
import { Disposable, EventEmitter, Uri, window, workspace, type TextDocumentContentProvider } from 'vscode';
import { fileNameOf, VIEW_SCHEME, type MessageId } from '../../server/src/client-entry';
import type { Server } from './server';
import { Squiggles } from './squiggles';

const sourceOf = ({ query }: Uri): MessageId => JSON.parse(query) as MessageId;

export class FormattedView implements TextDocumentContentProvider, Disposable {
  private readonly changed = new EventEmitter<Uri>();
  readonly onDidChange = this.changed.event;
  private readonly squiggles = new Squiggles();
  private readonly registrations: Disposable;

  constructor(private readonly server: Server) {
    this.registrations = Disposable.from(
      workspace.registerTextDocumentContentProvider(VIEW_SCHEME, this),
      server.onAnalysed((source) => {
        for (const { uri } of workspace.textDocuments)
          if (uri.scheme === VIEW_SCHEME && sourceOf(uri).uri === source) this.changed.fire(uri);
        this.markAll();
      }),
      window.onDidChangeVisibleTextEditors(() => this.markAll()),
      workspace.onDidChangeTextDocument(({ document }) => document.uri.scheme === VIEW_SCHEME && this.markAll()),
      this.squiggles,
    );
  }

  async show({ uri, message = 0 }: MessageId): Promise<void> {
    if ((await this.server.ask('duis/formatted', { uri, message })) === null)
      throw new Error('This message is not well-formed XML, so it cannot be laid out.');
    const source = Uri.parse(uri);
    const name = `${fileNameOf(source).replace(/\.\w+$/, '')}${message > 0 ? ` ${message + 1}` : ''} (read-only).duis`;
    // The server takes the config that applies at `path`.
    const query = JSON.stringify({ uri, message, path: source.scheme === 'file' ? source.fsPath : undefined });
    await window.showTextDocument(Uri.from({ scheme: VIEW_SCHEME, path: name, query }), { preview: false });
  }

  /** While its source is closed or broken, a copy stays as it was. */
  async provideTextDocumentContent(uri: Uri): Promise<string> {
    const text = await this.server.ask('duis/formatted', sourceOf(uri));
    const shown = workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
    return text ?? shown?.getText() ?? '<!-- Open the message, and this copy will follow it. -->\n';
  }

  private markAll(): void {
    for (const editor of window.visibleTextEditors.filter(({ document }) => document.uri.scheme === VIEW_SCHEME))
      this.server.ask('duis/formattedFindings', sourceOf(editor.document.uri)).then(
        (findings) => findings && this.squiggles.draw(editor, findings),
        () => undefined,
      );
  }

  dispose(): void {
    this.registrations.dispose();
  }
}
