import { homedir } from "node:os";

import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";

import { documentSelector, languageForServer } from "../languages";
import { messageOf, withoutLinks } from "../text";
import { explicitSettings } from "./settings";

const middleware: lsp.Middleware = {
  workspace: { configuration: ({ items }) => items.map(explicitSettings) },

  sendNotification(type, next, params) {
    if (typeof type !== "string" && type.method === lsp.DidOpenTextDocumentNotification.method) {
      const { textDocument } = params as lsp.DidOpenTextDocumentParams;
      textDocument.languageId = languageForServer(textDocument.languageId);
    }
    return next(type, params);
  },

  async executeCommand(command, args, next) {
    try {
      return (await next(command, args)) as unknown;
    } catch (error) {
      throw new Error(withoutLinks(messageOf(error)), { cause: error });
    }
  },
};

function showMessage({ type, message }: lsp.ShowMessageParams): void {
  const text = withoutLinks(message);
  if (type === lsp.MessageType.Error) void vscode.window.showErrorMessage(text);
  else if (type === lsp.MessageType.Warning) void vscode.window.showWarningMessage(text);
  else void vscode.window.showInformationMessage(text);
}

export function createClient(
  command: string,
  outputChannel: vscode.LogOutputChannel,
  fileEvents: vscode.FileSystemWatcher,
  onCrash: () => void,
): lsp.LanguageClient {
  // Windows looks for a bare name in the working directory first.
  const options = vscode.workspace.isTrusted ? {} : { cwd: homedir() };
  const client = new lsp.LanguageClient(
    "ikari",
    { command, args: ["lsp"], options },
    {
      documentSelector: documentSelector(),
      initializationOptions: explicitSettings,
      synchronize: { fileEvents },
      middleware,
      outputChannel,
      revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: lsp.ErrorAction.Continue, handled: true }),
        closed() {
          onCrash();
          return { action: lsp.CloseAction.DoNotRestart, handled: true };
        },
      },
    },
  );
  client.onNotification(lsp.ShowMessageNotification.type, showMessage);
  return client;
}
