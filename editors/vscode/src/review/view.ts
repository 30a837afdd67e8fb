import * as vscode from "vscode";

import type { Listing } from "../server/protocol";
import type { Server } from "../server/server";
import type { Queue } from "./queue";
import { FileRow, fileRows, itemRow } from "./rows";

/** Chooses among the `viewsWelcome` texts of package.json. */
function welcome(listing: Listing | undefined): string {
  if (!listing) return "failed";
  if (listing.undecided > 0) return "listed";
  return listing.reviewed > 0 ? "done" : "empty";
}

export function reviewView(server: Server, queue: Queue): vscode.Disposable {
  const view = vscode.window.createTreeView<vscode.TreeItem>("ikari.review", {
    treeDataProvider: {
      onDidChangeTreeData: queue.onDidChange,
      getTreeItem: (row) => row,
      getChildren(row) {
        void server.start();
        return row instanceof FileRow ? row.items.map(itemRow) : fileRows(queue.listing?.items ?? []);
      },
    },
  });

  const update = () => {
    const { items = [], undecided = 0 } = queue.listing ?? {};
    view.badge = { value: undecided, tooltip: `${undecided} undecided` };
    view.message = items.length < undecided ? `The first ${items.length} of ${undecided} are listed.` : "";
    void vscode.commands.executeCommand("setContext", "ikari.queue", welcome(queue.listing));
  };
  return vscode.Disposable.from(view, queue.onDidChange(update));
}
