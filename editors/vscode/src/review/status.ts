import * as vscode from "vscode";

import type { Server } from "../server/server";
import type { Queue } from "./queue";

/** The workspace's review progress in the status bar, or a way to restart a server that has failed. */
export function reviewStatus(server: Server, queue: Queue): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("progress", vscode.StatusBarAlignment.Left);
  item.name = "ikari Review";

  const show = (text: string, tooltip: string, command: string, background?: vscode.ThemeColor) => {
    Object.assign(item, { text, tooltip, command, backgroundColor: background });
    item.show();
  };
  const update = () => {
    const { reviewed = 0, undecided = 0 } = queue.listing ?? {};
    if (server.state === "failed") {
      const red = new vscode.ThemeColor("statusBarItem.errorBackground");
      show("$(error) ikari", "The server is not running. Click to restart it.", "ikari.server.restart", red);
    } else if (reviewed + undecided > 0) {
      show(
        `$(${undecided > 0 ? "checklist" : "pass"}) ${reviewed}/${reviewed + undecided} reviewed`,
        `Floating quantifiers in the workspace: ${undecided} undecided`,
        "ikari.review.focus",
      );
    } else {
      item.hide();
    }
  };
  return vscode.Disposable.from(item, server.onDidChange(update), queue.onDidChange(update));
}
