import * as vscode from "vscode";

import { ArcsPanel } from "./arcs/panel";
import { analyseTextFile, isServed, LANGUAGES } from "./languages";
import { warnOfOversizeFiles } from "./oversize";
import { reviewCommands } from "./review/commands";
import { Queue } from "./review/queue";
import { reviewStatus } from "./review/status";
import { reviewView } from "./review/view";
import { Server } from "./server/server";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = (running = new Server(context.extensionUri));
  const queue = new Queue(server);
  const panel = new ArcsPanel(server, context.extensionUri);

  // Any text file activates the extension, but only one that is served starts the server.
  const startIfNeeded = () => {
    if (vscode.workspace.textDocuments.some(isServed)) void server.start();
  };

  context.subscriptions.push(
    queue,
    panel,
    reviewCommands(server),
    reviewView(server, queue),
    reviewStatus(server, queue),
    warnOfOversizeFiles(),
    vscode.commands.registerCommand("ikari.review.refresh", () => queue.refresh()),
    vscode.commands.registerCommand("ikari.panel.show", () => panel.show()),
    vscode.commands.registerCommand("ikari.text.analyse", analyseTextFile),
    vscode.commands.registerCommand("ikari.server.restart", () => server.restart()),
    vscode.commands.registerCommand("ikari.server.showLog", () => server.log.show(true)),
    vscode.workspace.onDidOpenTextDocument(startIfNeeded),
    vscode.workspace.onDidChangeConfiguration(startIfNeeded),
  );
  void vscode.commands.executeCommand("setContext", "ikari.languages", LANGUAGES);
  startIfNeeded();
}

export async function deactivate(): Promise<void> {
  await running?.close();
}
