import * as vscode from "vscode";

import { servedEditor } from "../languages";
import { Refresher } from "../refresher";
import { reveal } from "../reveal";
import { cursorOf, type Server } from "../server/server";
import { messageOf } from "../text";
import type { FromPage, ToPage } from "./messages";
import { loadPage } from "./page";

const VIEW_TYPE = "ikari.arcs";
const PAUSE_MS = 60;

/** Draws the sentence under the cursor, beside the editor. */
export class ArcsPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  /** The corpus editor that last had the focus. */
  private editor = servedEditor();
  private drawn: { uri: vscode.Uri; words: vscode.Position[] } | undefined;

  private readonly refresher = new Refresher(PAUSE_MS, () => this.draw());
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly extension: vscode.Uri,
  ) {
    const follow = () => {
      this.editor = servedEditor() ?? this.editor;
      if (this.panel?.visible) this.refresher.soon();
    };
    this.subscriptions = vscode.Disposable.from(
      this.refresher,
      server.onDidChange(follow),
      vscode.window.onDidChangeActiveTextEditor(follow),
      vscode.window.onDidChangeTextEditorSelection(follow),
      vscode.workspace.onDidCloseTextDocument(follow),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === this.editor?.document) follow();
      }),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel) => {
          this.adopt(panel);
          return Promise.resolve();
        },
      }),
    );
  }

  show(): void {
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    if (this.panel) this.panel.reveal(undefined, true);
    else this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, "Sentence Arcs", place));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private adopt(panel: vscode.WebviewPanel): void {
    this.panel?.dispose();
    this.panel = panel;
    panel.onDidDispose(() => (this.panel = undefined));
    panel.webview.onDidReceiveMessage((message: FromPage) =>
      message.kind === "ready" ? this.refresher.now() : this.goToWord(message.index),
    );
    loadPage(panel.webview, this.extension);
  }

  private async draw(): Promise<void> {
    const editor = this.editor?.document.isClosed ? undefined : this.editor;
    const message = await this.content(editor).catch((error: unknown): ToPage => ({
      kind: "notice",
      text: messageOf(error),
    }));
    void this.panel?.webview.postMessage(message);
  }

  private async content(editor: vscode.TextEditor | undefined): Promise<ToPage> {
    if (!editor) return { kind: "notice", text: "Put the cursor in a sentence of a corpus file." };
    const cursor = editor.selection.start;
    const arcs = await this.server.run("ikari.arcs", cursorOf(editor));
    if (!arcs)
      return { kind: "notice", text: "No readable sentence is here. The Problems view lists any faults." };
    const words = arcs.words.map(({ line, character }) => new vscode.Position(line, character));
    this.drawn = { uri: editor.document.uri, words };
    const begun = words.filter((word) => word.line === cursor.line && word.isBeforeOrEqual(cursor)).pop();
    const cursorWord = begun ? words.indexOf(begun) : words.findIndex(({ line }) => line === cursor.line);
    return { kind: "sentence", svg: arcs.svg, text: arcs.text, sentId: arcs.sentId, cursorWord };
  }

  private async goToWord(index: number): Promise<void> {
    const word = this.drawn?.words[index];
    if (this.drawn && word) await reveal(this.drawn.uri, word);
  }
}
