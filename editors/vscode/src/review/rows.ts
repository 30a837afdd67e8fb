// The rows of the Review view. Their labels and tooltips are plain strings, in which VS Code reads no markup.

import * as vscode from "vscode";

import type { Item } from "../server/protocol";

const ICONS = {
  sure: ["circle-filled", "editorInfo.foreground"],
  likely: ["circle-outline", "editorInfo.foreground"],
  doubtful: ["question", "editorWarning.foreground"],
  blocked: ["circle-slash", "editorWarning.foreground"],
} as const;

export class FileRow extends vscode.TreeItem {
  constructor(
    uri: string,
    readonly items: Item[],
  ) {
    const resource = vscode.Uri.parse(uri);
    super(vscode.workspace.asRelativePath(resource), vscode.TreeItemCollapsibleState.Expanded);
    this.id = uri;
    this.resourceUri = resource;
    this.iconPath = vscode.ThemeIcon.File;
    this.description = `${items.length} undecided`;
  }
}

export function fileRows(items: Item[]): FileRow[] {
  const files = new Map<string, Item[]>();
  for (const item of items) {
    const inFile = files.get(item.uri) ?? [];
    inFile.push(item);
    files.set(item.uri, inFile);
  }
  return [...files].map(([uri, inFile]) => new FileRow(uri, inFile));
}

export function itemRow(item: Item): vscode.TreeItem {
  const verdict =
    item.anchor === null ? "no anchor found" : `${item.confidence ?? "unrated"}, score ${item.score ?? 0}`;
  const place = `${item.sentId === null ? "" : `${item.sentId}, `}line ${item.range.start.line + 1}`;
  const row = new vscode.TreeItem(
    item.anchor === null ? item.quantifier : `${item.quantifier} → ${item.anchor}`,
  );
  row.id = `${item.uri}:${item.range.start.line}:${item.range.start.character}`;
  row.description = item.text;
  row.tooltip = `${item.text}\n${place}: ${verdict}`;
  row.iconPath = icon(item);
  row.command = { command: "ikari.review.goTo", title: "Go to Quantifier", arguments: [item] };
  return row;
}

function icon({ confidence }: Item): vscode.ThemeIcon {
  const [name, colour] = ICONS[confidence ?? "blocked"];
  return new vscode.ThemeIcon(name, new vscode.ThemeColor(colour));
}
