import { execFile } from "node:child_process";
import { homedir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

import * as vscode from "vscode";

const PATIENCE_MS = 30_000;

/** The server to run. Throws a message that says what to do if it does not run. */
export async function findProgram(extension: vscode.Uri): Promise<string> {
  // VS Code hides an untrusted workspace's value: see `restrictedConfigurations` in package.json.
  const chosen = vscode.workspace.getConfiguration("ikari").get<string>("server.path")?.trim();
  const name = process.platform === "win32" ? "ikari.exe" : "ikari";
  const program = chosen ? expand(chosen) : vscode.Uri.joinPath(extension, "dist", name).fsPath;
  const fault = await faultOf(program);
  if (!fault) return program;
  throw new Error(
    chosen
      ? `The ikari server "${program}" ${fault}. Correct the setting ikari.server.path, or clear it to use the bundled server.`
      : `The bundled ikari server ${fault}. Install the .vsix built for this platform, or build ikari and give its path in the setting ikari.server.path.`,
  );
}

function expand(program: string): string {
  if (/^~[/\\]/.test(program)) return path.join(homedir(), program.slice(1));
  if (path.basename(program) === program) return program;
  // The user's own relative path would otherwise run a program that came with the workspace.
  const folder = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  return path.resolve(folder ?? homedir(), program);
}

async function faultOf(program: string): Promise<string | undefined> {
  try {
    const { stdout } = await promisify(execFile)(program, ["--version"], {
      cwd: homedir(),
      timeout: PATIENCE_MS,
    });
    return stdout.startsWith("ikari") ? undefined : "is some other program";
  } catch (error) {
    const { code, stderr } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code === "ENOENT") return "was not found";
    if (code === "EACCES") return "is not executable";
    return stderr ? `does not run (${stderr.trim()})` : "does not run";
  }
}
