// Makes the .vsix for this platform. It bundles the server that IKARI_BINARY names, or else a release build.
//
// npm run package [-- OUTPUT.vsix]

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";

import { createVSIX } from "@vscode/vsce";

const root = path.resolve("../..");
const program = process.platform === "win32" ? "ikari.exe" : "ikari";

/** npm runs scripts in the package's folder, which need not be where the user typed the path. */
const asTyped = (file) => path.resolve(process.env.INIT_CWD ?? "", file);

function releaseBuild() {
  execFileSync("cargo", ["build", "--release", "--locked"], { cwd: root, stdio: "inherit" });
  const metadata = execFileSync("cargo", ["metadata", "--format-version=1", "--no-deps"], { cwd: root });
  return path.join(JSON.parse(metadata).target_directory, "release", program);
}

function target() {
  const musl = process.platform === "linux" && !process.report.getReport().header.glibcVersionRuntime;
  return `${musl ? "alpine" : process.platform}-${process.arch === "arm" ? "armhf" : process.arch}`;
}

function copy(from, to) {
  fs.cpSync(path.resolve(root, from), path.join("dist", to), { recursive: true, dereference: true });
}

function copyLicences(bundledFiles) {
  for (const file of ["LICENSE-MIT", "LICENSE-APACHE", "lexicon/NOTICE", "lexicon/licences"])
    copy(file, file);
  const folders = bundledFiles.flatMap((file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  for (const folder of new Set(folders)) {
    for (const file of fs.readdirSync(folder).filter((name) => /^(licen[cs]e|thirdparty)/i.test(name))) {
      copy(path.resolve(folder, file), path.join("licences", path.basename(folder), file));
    }
  }
}

const server = process.env.IKARI_BINARY ? asTyped(process.env.IKARI_BINARY) : releaseBuild();

fs.rmSync("dist", { recursive: true, force: true });
const { metafile } = await import("./build.mjs");
copy(server, program);
copy("docs/ikari.schema.json", "ikari.schema.json");
copyLicences(Object.keys(metafile.inputs));

await createVSIX({
  target: target(),
  packagePath: process.argv[2] && asTyped(process.argv[2]),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
