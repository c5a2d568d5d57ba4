import { randomUUID } from 'node:crypto';
import { Uri, type Webview } from 'vscode';

/** Nothing from a message is in this: the page's script adds it all as text. */
export function pageOf(webview: Webview, assets: Uri, name: string, title: string): string {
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
