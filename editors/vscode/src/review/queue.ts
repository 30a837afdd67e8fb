import { isDeepStrictEqual } from "node:util";

import * as vscode from "vscode";

import { isServed } from "../languages";
import { Refresher } from "../refresher";
import type { Listing } from "../server/protocol";
import type { Server } from "../server/server";
import { messageOf } from "../text";

/** Longer than the client holds back file events, so that the server has heard of them. */
const PAUSE_MS = 400;

/** The workspace's undecided quantifiers, kept up to date. */
export class Queue implements vscode.Disposable {
  listing: Listing | undefined;

  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  private readonly refresher = new Refresher(PAUSE_MS, () => this.fetch());
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly server: Server) {
    const touched = (document: vscode.TextDocument) => {
      if (isServed(document)) this.refresher.soon();
    };
    this.subscriptions = vscode.Disposable.from(
      this.refresher,
      server.onDidChange(() => this.refresher.soon()),
      vscode.workspace.onDidOpenTextDocument(touched),
      vscode.workspace.onDidCloseTextDocument(touched),
      vscode.workspace.onDidChangeTextDocument(({ document }) => touched(document)),
    );
  }

  refresh(): Promise<void> {
    return this.refresher.now();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async fetch(): Promise<void> {
    if (this.server.state === "idle") return;
    const listing = await this.server.run("ikari.queue", { scope: "workspace" }).catch((error: unknown) => {
      this.server.log.warn(`No review queue: ${messageOf(error)}`);
      return undefined;
    });
    // A row that is being redrawn can lose a click.
    if (listing && isDeepStrictEqual(listing, this.listing)) return;
    this.listing = listing;
    this.changed.fire();
  }
}
