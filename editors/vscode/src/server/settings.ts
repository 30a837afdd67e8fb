import * as vscode from "vscode";

import { contributes } from "../../package.json";

type Table = Record<string, unknown>;

/** The section `analysis` of package.json mirrors `ikari.toml`. The server rejects any other key. */
const KEYS = contributes.configuration
  .filter(({ id }) => id === "analysis")
  .flatMap(({ properties }) => Object.keys(properties));

/** What the user has set, in the shape of `ikari.toml`. A default is left out, or it would override that file. */
export function explicitSettings(): Table {
  const configuration = vscode.workspace.getConfiguration();
  const settings: Table = {};
  for (const key of KEYS) {
    const values = configuration.inspect(key);
    if ((values?.workspaceValue ?? values?.globalValue) !== undefined) {
      put(settings, key.split(".").slice(1), configuration.get(key));
    }
  }
  return settings;
}

function put(table: Table, [name = "", ...rest]: string[], value: unknown): void {
  if (rest.length === 0) table[name] = value;
  else put((table[name] ??= {}) as Table, rest, value);
}
