// Compiles the tests into out/, since Node 20 does not run TypeScript.

import { build } from "esbuild";

await build({
  entryPoints: ["test/round.test.ts", "test/screenshots.ts"],
  outdir: "out",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  packages: "external",
  sourcemap: "inline",
});
