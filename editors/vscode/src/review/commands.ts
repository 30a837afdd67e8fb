// Stepping and settling. The client registers the server's own command names, so these have others.

import * as vscode from "vscode";

import { servedEditor } from "../languages";
import { reveal } from "../reveal";
import type { Decision, Item, Step } from "../server/protocol";
import { cursorOf, type Server } from "../server/server";
import { messageOf, withoutLinks } from "../text";

const NOTICE_MS = 5000;

function goTo({ uri, range: { start } }: Item): Promise<void> {
  return reveal(vscode.Uri.parse(uri), new vscode.Position(start.line, start.character));
}

async function step(server: Server, command: Step): Promise<void> {
  const editor = servedEditor();
  const inFile = editor && vscode.workspace.getConfiguration("ikari").get("review.scope") === "file";
  const scope = inFile ? "file" : "workspace";
  const item = await server.run(command, { ...(editor && cursorOf(editor)), scope, show: false });
  if (item) await goTo(item);
  else vscode.window.setStatusBarMessage(`$(pass) Nothing is undecided in this ${scope}`, NOTICE_MS);
}

async function settle(server: Server, command: Decision): Promise<void> {
  const editor = servedEditor();
  if (!editor) throw new Error("Put the cursor on a quantifier first.");
  const { version } = editor.document;
  const edit = await server.run(command, { ...cursorOf(editor), apply: false });
  if (editor.document.version !== version) throw new Error("The file changed meanwhile. Try again.");
  if (!(await server.apply(edit))) throw new Error("The file cannot be edited.");
}

export function reviewCommands(server: Server): vscode.Disposable {
  const settleAndStep = async (command: Decision) => {
    await settle(server, command);
    await step(server, "ikari.nextUndecided");
  };
  const commands: Record<string, (item: Item) => Promise<void>> = {
    next: () => step(server, "ikari.nextUndecided"),
    previous: () => step(server, "ikari.previousUndecided"),
    mostDoubtful: () => step(server, "ikari.mostDoubtful"),
    accept: () => settleAndStep("ikari.accept"),
    reject: () => settleAndStep("ikari.reject"),
    rewrite: () => settle(server, "ikari.rewrite"),
    clear: () => settle(server, "ikari.clear"),
    goTo,
  };

  // A key pressed early waits its turn, and so acts where the one before it left the cursor.
  let turn = Promise.resolve();
  const explain = (error: unknown) => void vscode.window.showWarningMessage(withoutLinks(messageOf(error)));
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(
        `ikari.review.${name}`,
        (item: Item) => (turn = turn.then(() => run(item)).catch(explain)),
      ),
    ),
  );
}
