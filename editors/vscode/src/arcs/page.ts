import { randomUUID } from "node:crypto";

import * as vscode from "vscode";

/** Holds no corpus text: that arrives in messages. Only this script and this style sheet may load. */
export function loadPage(webview: vscode.Webview, extension: vscode.Uri): void {
  const folder = vscode.Uri.joinPath(extension, "dist");
  const address = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const nonce = randomUUID();
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <link rel="stylesheet" nonce="${nonce}" href="${address("arcs.css")}">
  </head>
  <body>
    <header><p id="label"></p><p id="text"></p></header>
    <main id="drawing"></main>
    <script nonce="${nonce}" src="${address("arcs.js")}"></script>
  </body>
</html>`;
}
