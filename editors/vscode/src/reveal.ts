import * as vscode from "vscode";

/** Moves the cursor, in the editor that already shows the file if there is one. */
export async function reveal(uri: vscode.Uri, position: vscode.Position): Promise<void> {
  const editors = [vscode.window.activeTextEditor ?? [], vscode.window.visibleTextEditors].flat();
  const showing = editors.find(({ document }) => document.uri.toString() === uri.toString());
  // Left to itself, VS Code would open the file over the arcs panel when that has the focus.
  const viewColumn = (showing ?? editors[0])?.viewColumn ?? vscode.ViewColumn.One;
  const selection = new vscode.Range(position, position);
  await vscode.window.showTextDocument(uri, { viewColumn, selection });
}
