// VS Code shows a very large file but hides it from extensions, and tells nobody. Only its tab is visible.

import path from "node:path";

import * as vscode from "vscode";

import { EXTENSIONS } from "./languages";
import { messageOf, withoutLinks } from "./text";

/** In UTF-16 units, so a file of fewer bytes is always within it. */
const SYNC_LIMIT = 50 * 1024 * 1024;

async function isOversize(uri: vscode.Uri): Promise<boolean> {
  if (!EXTENSIONS.includes(path.extname(uri.path).toLowerCase())) return false;
  try {
    if ((await vscode.workspace.fs.stat(uri)).size > SYNC_LIMIT) await vscode.workspace.openTextDocument(uri);
    return false;
  } catch (error) {
    // A Photoshop picture is refused too, as binary.
    return messageOf(error).includes("cannot be synchronized");
  }
}

export function warnOfOversizeFiles(): vscode.Disposable {
  const check = async ({ input }: vscode.Tab) => {
    if (!(input instanceof vscode.TabInputText && (await isOversize(input.uri)))) return;
    const name = withoutLinks(path.basename(input.uri.path));
    void vscode.window.showWarningMessage(
      `${name} is too large for ikari: VS Code hides a file of this size from extensions. Split it between sentences, or use the ikari command line or Neovim.`,
    );
  };
  const checkAll = (tabs: readonly vscode.Tab[]) => tabs.forEach((tab) => void check(tab));
  checkAll(vscode.window.tabGroups.all.flatMap(({ activeTab }) => activeTab ?? []));
  return vscode.window.tabGroups.onDidChangeTabs(({ opened }) => checkAll(opened));
}
