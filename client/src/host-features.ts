// Gives the server each host by name. Claiming its whole language would put our menus and outline in other people's files.
import { Disposable, type TextDocument } from 'vscode';
import { TextDocumentSyncKind, type DynamicFeature, type LanguageClient } from 'vscode-languageclient/node';
import type { Hosts } from './hosts';
import { LANGUAGES } from './recognise';
import type { Server } from './server';

type Options = Readonly<Record<string, unknown>>;

/** Closing comes first, since it is what tells the server of a document that is given up. */
function featuresOf({ initializeResult }: LanguageClient): Readonly<Record<string, Options>> {
  const { codeActionProvider, completionProvider } = initializeResult?.capabilities ?? {};
  return {
    didClose: {},
    didOpen: {},
    didChange: { syncKind: TextDocumentSyncKind.Incremental },
    didSave: {},
    hover: {},
    definition: {},
    codeLens: {},
    inlayHint: {},
    codeAction: { ...(codeActionProvider as object) },
    completion: { ...completionProvider },
  };
}

export function serveHosts(server: Server, hosts: Hosts): Disposable {
  let served = new Map<TextDocument, Disposable>();
  let servedBy: LanguageClient | undefined;
  const update = async (): Promise<void> => {
    if (hosts.documents.length === 0 && !server.isStarted) return;
    const client = await server.start();
    // A client that has stopped has dropped its registrations.
    if (client !== servedBy) [served, servedBy] = [new Map<TextDocument, Disposable>(), client];
    for (const [document, registration] of served) {
      if (hosts.has(document)) continue;
      registration.dispose();
      served.delete(document);
    }
    for (const document of hosts.documents)
      if (!served.has(document) && !LANGUAGES.includes(document.languageId))
        served.set(document, register(client, document, hosts.isLog(document)));
  };
  const updateQuietly = (): void => void update().catch(() => undefined);
  return Disposable.from(hosts.onChanged(updateQuietly), server.onStarted(updateQuietly));
}

function register(client: LanguageClient, { uri, languageId }: TextDocument, isLog: boolean): Disposable {
  const id = `host ${uri.toString()}`;
  const documentSelector = [{ language: languageId, scheme: uri.scheme, pattern: uri.fsPath }];
  const featureFor = client.getFeature.bind(client) as (method: string) => DynamicFeature<Options>;
  return Disposable.from(
    ...Object.entries({ ...featuresOf(client), ...(isLog && { documentSymbol: {} }) }).map(([name, options]) => {
      const feature = featureFor(`textDocument/${name}`);
      feature.register({ id, registerOptions: { ...options, documentSelector } });
      return new Disposable(() => feature.unregister(id));
    }),
  );
}
