import { randomUUID } from 'node:crypto';
import { Uri, ViewColumn, window, type Webview, type WebviewPanel } from 'vscode';
import { causeOf } from '../../../server/src/base/wording';
import { warn } from '../notify';

/** A panel beside the editor, whose page is drawn by the script of the same name. */
export function createPanel<FromPage>(
  extensionUri: Uri,
  title: 'Schedule' | 'Tariff',
  receive: (message: FromPage) => Promise<void>,
): WebviewPanel {
  const name = title.toLowerCase();
  const assets = Uri.joinPath(extensionUri, 'dist');
  const panel = window.createWebviewPanel(`duis.${name}`, title, ViewColumn.Beside, {
    enableScripts: true,
    localResourceRoots: [assets],
  });
  panel.webview.html = pageOf(panel.webview, assets, name, title);
  panel.webview.onDidReceiveMessage((message: FromPage) =>
    receive(message).catch((error: unknown) => warn(causeOf(error))),
  );
  return panel;
}

/** Nothing from a message is in this: the page's script adds it all as text. */
function pageOf(webview: Webview, assets: Uri, name: string, title: string): string {
  const asset = (file: string): string => webview.asWebviewUri(Uri.joinPath(assets, file)).toString();
  const nonce = randomUUID();
  return `<!DOCTYPE html>
<html lang="en-GB">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="stylesheet" href="${asset('panel.css')}">
  </head>
  <body>
    <main></main>
    <script nonce="${nonce}" src="${asset(`${name}.js`)}"></script>
  </body>
</html>`;
}
