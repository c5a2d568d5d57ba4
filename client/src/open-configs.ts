import { Disposable, workspace, type TextDocument } from 'vscode';
import type { Server } from './server';

/** The server reads only the configs that messages use, unless it is told of one. */
export function checkOpenConfigs(server: Server): Disposable {
  const check = ({ uri }: TextDocument): void => {
    if (uri.scheme === 'file' && uri.path.endsWith('/duis.config.json'))
      server.ask('duis/checkConfig', { uri: uri.toString() }).catch(() => undefined);
  };
  const checkAll = (): void => workspace.textDocuments.forEach(check);
  checkAll();
  return Disposable.from(
    workspace.onDidOpenTextDocument(check),
    workspace.onDidSaveTextDocument(check),
    server.onStarted(checkAll),
  );
}
