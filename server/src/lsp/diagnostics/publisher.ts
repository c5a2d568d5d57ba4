import { CodeLensRefreshRequest, InlayHintRefreshRequest, type Diagnostic } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { diagnosticsOf, fitDiagnostic, toDiagnostic } from '../convert';
import { isOldSide } from '../documents/revisions';
import { ANALYSED } from '../protocol';
import { answerFile, type ServerContext } from '../server-context';
import { ListedFiles } from './listed-files';
import { mostSevere } from './most-severe';
import type { RuleLinks } from './rule-links';

/** Keeps the editor's findings in step with the open documents and the listed files. */
export class DiagnosticPublisher {
  readonly listed: ListedFiles;
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly published = new Set<string>();
  /** What was last sent for each config, as JSON. */
  private configs = new Map<string, string>();

  constructor(
    private readonly server: ServerContext,
    private readonly typingPause: number,
    private readonly links: RuleLinks | undefined,
  ) {
    this.listed = new ListedFiles(server.workspace, (uri, diagnostics) => this.publishSaved(uri, diagnostics));
    const { documents } = server.workspace;
    documents.onDidChangeContent(({ document: { uri } }) => this.schedule(uri));
    documents.onDidSave(({ document: { uri } }) => this.schedule(uri));
    documents.onDidClose(({ document: { uri } }) => {
      clearTimeout(this.timers.get(uri));
      this.timers.delete(uri);
      this.release(uri);
    });
  }

  /** After a change to anything but the text. */
  async recheckAll(): Promise<void> {
    const { workspace, client, connection } = this.server;
    workspace.invalidate();
    await Promise.all(workspace.documents.keys().map((uri) => this.publish(uri)));
    const swept = this.listed.checkAll().then(() => this.publishConfigs());
    if (client.workspace?.codeLens?.refreshSupport)
      await connection.sendRequest(CodeLensRefreshRequest.type).catch(() => undefined);
    if (client.workspace?.inlayHint?.refreshSupport)
      await connection.sendRequest(InlayHintRefreshRequest.type).catch(() => undefined);
    await swept;
  }

  async clearList(): Promise<void> {
    this.listed.remove();
    // A config's problems go too, unless an open document uses it.
    this.server.workspace.projects.forget();
    await this.recheckAll();
  }

  publishConfigs(): void {
    const previous = this.configs;
    this.configs = new Map();
    for (const report of this.server.workspace.projects.reports().filter(({ findings }) => findings.length > 0)) {
      const uri = URI.file(report.path).toString();
      const diagnostics = diagnosticsOf(uri, report);
      this.configs.set(uri, JSON.stringify(diagnostics));
      if (previous.get(uri) !== this.configs.get(uri)) this.send(uri, diagnostics);
    }
    for (const uri of previous.keys()) if (!this.configs.has(uri)) this.send(uri, []);
  }

  private schedule(uri: string): void {
    const isFirst = !this.timers.has(uri);
    clearTimeout(this.timers.get(uri));
    this.timers.set(
      uri,
      setTimeout(() => void this.publish(uri), isFirst ? 0 : this.typingPause),
    );
  }

  private async publish(uri: string): Promise<void> {
    const { workspace } = this.server;
    const isDuis = await answerFile(this.server, { uri }, async (file) => {
      if (isOldSide(uri)) return true;
      const findings = await workspace.findingsOf(file);
      // Whatever made it stale has asked for a check of its own.
      if (!findings || !workspace.isCurrent(file)) return true;
      this.published.add(uri);
      this.send(
        uri,
        (file.regions.length > 0 ? mostSevere(findings) : findings).map((finding) =>
          toDiagnostic(file.document, finding),
        ),
        file.version,
      );
      this.publishConfigs();
      return true;
    });
    if (!isDuis) this.release(uri);
    if (this.server.isOwnClient) void this.server.connection.sendNotification(ANALYSED, { uri });
  }

  /** An open document speaks for its file. */
  private publishSaved(uri: string, diagnostics: Diagnostic[]): void {
    if (this.server.workspace.documents.get(uri)) return;
    if (diagnostics.length === 0) return this.clear(uri);
    this.published.add(uri);
    this.send(uri, diagnostics);
  }

  /** A listed file that is closed goes back to what is saved. */
  private release(uri: string): void {
    if (!this.listed.has(uri) || this.server.workspace.documents.get(uri)) this.clear(uri);
    else void this.listed.check(uri);
  }

  private clear(uri: string): void {
    if (this.published.delete(uri)) this.send(uri, []);
  }

  private send(uri: string, diagnostics: Diagnostic[], version?: number): void {
    const { connection, client } = this.server;
    void connection.sendDiagnostics({
      uri,
      version,
      diagnostics: diagnostics.map((one) => fitDiagnostic(client, this.links?.link(one) ?? one)),
    });
  }
}
