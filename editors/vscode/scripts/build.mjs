// Bundles the extension and the panel's script into dist/.

import { build } from "esbuild";

export const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  minify: true,
  keepNames: true,
  metafile: true,
});

await build({
  entryPoints: ["webview/arcs.ts", "webview/arcs.css"],
  outdir: "dist",
  bundle: true,
  target: "es2022",
});
