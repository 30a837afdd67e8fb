// The server's life: it starts when first needed, and says what to do when it fails.

import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";

import { WATCHED_FILES } from "../languages";
import { messageOf, withoutLinks } from "../text";
import { createClient } from "./client";
import { findProgram } from "./program";
import type { Argument, Results } from "./protocol";
import { explicitSettings } from "./settings";

const CRASHED =
  "The ikari server stopped unexpectedly. Restart it; if it stops again, report the fault with the log.";

const REMEDIES = {
  "Restart Server": ["ikari.server.restart"],
  "Open Settings": ["workbench.action.openSettings", "ikari.server.path"],
  "Show Log": ["ikari.server.showLog"],
} as const;

export class Server {
  readonly log = vscode.window.createOutputChannel("ikari", { log: true });
  state: "idle" | "starting" | "running" | "failed" = "idle";

  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when the state changes, or anything but an open document that the answers depend on. */
  readonly onDidChange = this.changed.event;

  private readonly watcher = vscode.workspace.createFileSystemWatcher(WATCHED_FILES);
  private readonly subscriptions = vscode.Disposable.from(
    this.watcher,
    this.watcher.onDidCreate(() => this.changed.fire()),
    this.watcher.onDidChange(() => this.changed.fire()),
    this.watcher.onDidDelete(() => this.changed.fire()),
    vscode.workspace.onDidChangeWorkspaceFolders(() => this.changed.fire()),
    vscode.workspace.onDidChangeConfiguration((event) => this.configure(event)),
  );

  private client: lsp.LanguageClient | undefined;
  private launched = Promise.resolve();

  constructor(private readonly extension: vscode.Uri) {}

  /** A server that has failed stays down until `restart`. */
  start(): Promise<void> {
    return this.state === "idle" ? this.restart() : this.launched;
  }

  restart(): Promise<void> {
    this.enter("starting");
    return (this.launched = this.launched.then(() => this.launch()));
  }

  async run<C extends keyof Results>(command: C, argument: Argument): Promise<Results[C]> {
    await this.start();
    if (!this.client) throw new Error('The ikari server is not running. Run "ikari: Restart Server".');
    const params = { command, arguments: [argument] };
    return (await this.client.sendRequest(lsp.ExecuteCommandRequest.type, params)) as Results[C];
  }

  async apply(edit: lsp.WorkspaceEdit): Promise<boolean> {
    const converted = await this.client?.protocol2CodeConverter.asWorkspaceEdit(edit);
    return converted !== undefined && vscode.workspace.applyEdit(converted);
  }

  async close(): Promise<void> {
    this.subscriptions.dispose();
    await this.stop();
    this.log.dispose();
  }

  private async launch(): Promise<void> {
    await this.stop();
    try {
      const program = await findProgram(this.extension);
      const client = createClient(program, this.log, this.watcher, () => {
        if (this.client === client) void this.fail(CRASHED, "Restart Server", "Show Log");
      });
      await client.start().catch((error: unknown) => {
        throw new Error(`The ikari server did not start (${messageOf(error)}). The log may say why.`);
      });
      this.client = client;
      await this.sendSettings();
      this.enter("running");
    } catch (error) {
      void this.fail(messageOf(error), "Open Settings", "Show Log");
    }
  }

  private async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch((error: unknown) => this.log.warn(messageOf(error)));
  }

  private async configure(event: vscode.ConfigurationChangeEvent): Promise<void> {
    if (this.state === "idle" || !event.affectsConfiguration("ikari")) return;
    if (event.affectsConfiguration("ikari.server.path") || event.affectsConfiguration("ikari.plain-text")) {
      await this.restart();
    } else {
      await this.sendSettings();
      this.changed.fire();
    }
  }

  private async sendSettings(): Promise<void> {
    const settings = { ikari: explicitSettings() };
    await this.client?.sendNotification(lsp.DidChangeConfigurationNotification.type, { settings });
  }

  private enter(state: Server["state"]): void {
    this.state = state;
    this.changed.fire();
  }

  private async fail(message: string, ...remedies: (keyof typeof REMEDIES)[]): Promise<void> {
    this.client = undefined;
    this.log.error(message);
    this.enter("failed");
    const chosen = await vscode.window.showErrorMessage(withoutLinks(message), ...remedies);
    if (!chosen) return;
    const [command, ...args] = REMEDIES[chosen];
    await vscode.commands.executeCommand(command, ...args);
  }
}

export function cursorOf({ document, selection }: vscode.TextEditor): Argument {
  const { line, character } = selection.start;
  return { uri: document.uri.toString(), position: { line, character } };
}
