// A formatter for all XML would make VS Code ask which one to use on every pom.xml, so each DUIS document gets its own.
import { languages, type Disposable, type FormattingOptions, type TextDocument, type TextEdit } from 'vscode';
import { DocumentFormattingRequest } from 'vscode-languageclient/node';
import type { Server } from './server';

export class Formatters implements Disposable {
  private readonly registered = new Map<string, Disposable>();

  constructor(private readonly server: Server) {}

  set({ uri, languageId }: TextDocument, isDuis: boolean): void {
    const key = uri.toString();
    if (isDuis === this.registered.has(key)) return;
    this.registered.get(key)?.dispose();
    this.registered.delete(key);
    if (!isDuis) return;
    const selector = { language: languageId, scheme: uri.scheme, pattern: uri.fsPath };
    const provideDocumentFormattingEdits = (
      _: TextDocument,
      options: FormattingOptions,
    ): Promise<TextEdit[] | undefined> => this.format(key, options);
    this.registered.set(
      key,
      languages.registerDocumentFormattingEditProvider(selector, { provideDocumentFormattingEdits }),
    );
  }

  dispose(): void {
    for (const registration of this.registered.values()) registration.dispose();
  }

  private async format(uri: string, { tabSize, insertSpaces }: FormattingOptions): Promise<TextEdit[] | undefined> {
    const client = await this.server.start();
    const edits = await client.sendRequest(DocumentFormattingRequest.type, {
      textDocument: { uri },
      options: { tabSize, insertSpaces },
    });
    return client.protocol2CodeConverter.asTextEdits(edits);
  }
}
