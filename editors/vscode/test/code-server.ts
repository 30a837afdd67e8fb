// A code-server of its own, with the packaged extension installed and a fresh workspace.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

import { eventually } from "./eventually";

export type Files = Record<string, string>;

export interface CodeServer {
  url: string;
  folder: string;
  /** Replaces the user's settings. */
  configure(settings: object): void;
  stop(): Promise<void>;
}

const QUIET = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
};

export function required(variable: string): string {
  const value = process.env[variable];
  if (!value) throw new Error(`${variable} is not set. Run scripts/test-editors, which sets it.`);
  return value;
}

function write(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}

export async function startCodeServer(files: Files, trusted: boolean): Promise<CodeServer> {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "ikari-"));
  const folder = path.join(home, "corpus");
  write(folder, files);
  write(home, { "config.yaml": "auth: none\n", "data/User/settings.json": JSON.stringify(QUIET) });
  const configure = (settings: object) =>
    write(home, { "data/Machine/settings.json": JSON.stringify(settings) });
  configure({});

  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    XDG_DATA_HOME: home,
    VSCODE_IPC_HOOK_CLI: undefined,
  };
  const common = [
    required("CODE_SERVER"),
    ...["--config", `${home}/config.yaml`, "--user-data-dir", `${home}/data`],
    ...["--extensions-dir", `${home}/extensions`, "--disable-telemetry", "--disable-update-check"],
  ];
  execFileSync(process.execPath, [...common, "--install-extension", required("IKARI_VSIX")], { env });

  const serve = [
    "--bind-addr",
    "127.0.0.1:0",
    "--disable-proxy",
    ...(trusted ? ["--disable-workspace-trust"] : []),
  ];
  // Its own process group, so that the extension host and the language server end with it.
  const child = spawn(process.execPath, [...common, ...serve], { env, detached: true });
  const exited = once(child, "exit");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += String(chunk)));
  const kill = () => {
    if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid, "SIGKILL");
  };
  process.once("exit", kill);

  const address = await eventually(() => {
    const found = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(output)?.[1];
    if (!found) throw new Error(`code-server is not listening:\n${output}`);
    return found;
  });
  return {
    url: `${address}/?folder=${encodeURIComponent(folder)}`,
    folder,
    configure,
    async stop() {
      kill();
      await exited;
      fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
