// The whole round in real VS Code, with the installed .vsix. Each test starts where the last one ended.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, before, test } from "node:test";

import { contributes } from "../package.json";
import { required } from "./code-server";
import { CAKE, decided, FORMATS, fromRepository, HOSTILE, HOSTILE_WORDS, LONG, REWRITTEN } from "./corpus";
import { eventually } from "./eventually";
import { ATTEMPT, Workbench } from "./workbench";

const ROW = '[id="workbench.view.extension.ikari"] .monaco-list-row';
const SQUIGGLE = ":is(.squiggly-info, .squiggly-warning)";
const TOAST = ".notification-toast";
const OTHER = "日本 語.conllu";

const FILES = {
  "cake.conllu": CAKE,
  [OTHER]: CAKE,
  "hostile.conllu": HOSTILE,
  "long.conllu": `${LONG}\n`,
  "chosen.txt": "三本书\n",
  "other.txt": "两个人\n",
  "ikari.toml": "[hints]\nenglish = true\n",
  ".vscode/settings.json": JSON.stringify({ "ikari.server.path": "./planted" }),
  planted: '#!/bin/sh\ntouch "$0.ran"\n',
  overheard: `#!/bin/sh\n[ "$1" = lsp ] || exec echo ikari\ntee -a "$0.log" | "${required("IKARI_BINARY")}" lsp\n`,
  mortal: `#!/bin/sh\necho $$ >"$0.pid"\nexec "${required("IKARI_BINARY")}" "$@"\n`,
};

let code: Workbench;
let failed = false;
const inWorkspace = (name: string) => path.join(code.server.folder, name);

before(async () => (code = await Workbench.start(FILES, { trusted: false })));
after(() => code.stop());

function step(name: string, body: () => void | Promise<void>): void {
  void test(name, async (context) => {
    if (failed) {
      context.skip("an earlier step failed");
      return;
    }
    try {
      await body();
    } catch (error) {
      failed = true;
      await code.page.screenshot({ path: "out/failure.png" });
      context.diagnostic("The window is in editors/vscode/out/failure.png");
      throw error;
    }
  });
}

step("an untrusted workspace gets the bundled server, not the one it names", async () => {
  await code.open("cake.conllu");
  await code.status("Restricted Mode");
  await code.status("CoNLL-U");
  await code.sees(SQUIGGLE);
  assert(!fs.existsSync(inWorkspace("planted.ran")));
});

step("the code lens and a key go to the quantifier, and the hover explains it", async () => {
  await code.status("0/6 reviewed");
  await (await code.sees(".codelens-decoration a", "3個")).click();
  await code.cursorAt(8);
  await code.goTo(1, 1);
  await code.press("Alt+n");
  await code.cursorAt(8);
  await code.hover("accusative", async (hover) =>
    assert.match(await hover.innerText(ATTEMPT), /3個.*ケーキ/),
  );
});

step("accept, rewrite, undo and save", async () => {
  await code.applyQuickFix("Accept anchor");
  await code.savesAs("cake.conllu", decided("3"));
  await code.seesNo(SQUIGGLE);
  await code.status("1/6 reviewed");
  await code.press("Alt+u");
  await code.savesAs("cake.conllu", CAKE);
  await code.applyQuickFix("Rewrite as pre-nominal");
  await code.savesAs("cake.conllu", REWRITTEN);
  await code.press("Control+z");
  await code.savesAs("cake.conllu", CAKE);
  await code.press("Alt+w");
  await code.savesAs("cake.conllu", REWRITTEN);
  await code.press("Control+z");
  await code.savesAs("cake.conllu", CAKE);
});

step("Tab types a tab", async () => {
  await code.goTo(3, 2);
  await code.press("Tab");
  await code.savesAs("cake.conllu", CAKE.replace("1\t私", "1\t\t私"));
  await code.press("Control+z");
  await code.savesAs("cake.conllu", CAKE);
});

step("a setting overrides ikari.toml at once, and a default never does", async () => {
  await code.sees(".view-line", /three\scakes/);
  code.server.configure({
    "ikari.hints.english": false,
    "ikari.severity": { "floating-quantifier": "error" },
  });
  await code.sees(".squiggly-error");
  await code.seesNo(".view-line", /three\scakes/);
  code.server.configure({});
  await code.sees(".view-line", /three\scakes/);
});

step("the Review view lists the workspace, goes to a click, and follows the keys", async () => {
  await code.command("Focus on Review View");
  await code.sees(ROW, "hostile.conllu4 undecided");
  await code.sees(ROW, OTHER);
  await code.page.locator(ROW, { hasText: "3個 → ケーキ" }).last().click();
  await code.cursorAt(8, OTHER);
  await code.press("Alt+x");
  await code.cursorAt(8, "cake.conllu");
  await code.seesNo(ROW, OTHER);
  await code.press("Alt+a");
  await code.cursorAt(8, "hostile.conllu");
  await code.status("2/6 reviewed");
  await code.press("Alt+n", "Alt+n", "Alt+p", "Alt+p", "Alt+p");
  await code.cursorAt(44, "hostile.conllu");
  await code.open(OTHER);
  await code.savesAs(OTHER, decided("None"));
  await code.press("Alt+d");
  await code.sees('.monaco-editor.focused[data-uri$="hostile.conllu"]');
  await code.open("cake.conllu");
  await code.savesAs("cake.conllu", decided("3"));
});

step("the panel follows edits and the cursor, scrolls, and goes to a clicked word", async () => {
  await code.press("Control+k", "v");
  await code.panel.locator(".candidate.chosen").waitFor();
  await code.panel.locator(".word", { hasText: "食べ" }).click();
  await code.cursorAt(9, "cake.conllu");
  await code.page.keyboard.insertText("𠮷");
  await code.panel.locator(".word.current", { hasText: "𠮷食べ" }).waitFor();
  await code.press("Control+z");
  await code.savesAs("cake.conllu", decided("3"));

  await code.open("long.conllu");
  await code.goTo(60, 1);
  await code.panel.locator(".word.current", { hasText: "word60" }).waitFor();
  const scrolled = await code.panel
    .locator("#drawing")
    .evaluate((node: { scrollLeft: number }) => node.scrollLeft);
  assert(scrolled > 0);
});

step("hostile words stay text", async () => {
  await code.open("hostile.conllu");
  for (const [index, word] of HOSTILE_WORDS.entries()) {
    await (await code.sees(ROW, `3個 → ${word}私は${word}を`)).click();
    await code.cursorAt(8 + 12 * index, "hostile.conllu");
    await code.panel.locator(".word", { hasText: word }).waitFor();
    await code.panel.locator("#text", { hasText: word }).waitFor();
    assert.equal(await code.panel.locator("img, a").count(), 0);

    await code.hover("accusative", async (hover) => {
      assert.equal((await hover.locator("td").first().innerText(ATTEMPT)).trim(), word);
      assert.equal(await hover.locator('img, a[data-href="command:b"]').count(), 0);
    });
    await code.sees(".codelens-decoration", `→ ${word[0] ?? ""}`);
    await code.quickFix(word);
    assert.equal(await code.page.locator(".codicon-bug").count(), 0);
    await code.press("Escape");
  }
});

step("an untitled document is served", async () => {
  await code.command("View: Close All Editors");
  await code.command("File: New Untitled Text File");
  await code.command("Change Language Mode");
  await code.page.getByPlaceholder("Select Language Mode").fill("CoNLL-U");
  await (await code.sees(".quick-input-list .monaco-list-row", "CoNLL-U")).click();
  await code.status("CoNLL-U");
  await code.page.keyboard.insertText("1\tbroken\n");
  await code.sees(".squiggly-error");
  await code.command("View: Revert and Close Editor");
});

step("plain text is served only on request", async () => {
  const heard = () => fs.readFileSync(inWorkspace("overheard.log"), "utf8");
  const settings = { "ikari.server.path": inWorkspace("overheard") };
  code.server.configure(settings);
  await code.open("other.txt");
  await code.command("View: Keep Editor");
  await code.open("chosen.txt");
  await code.command("ikari: Analyse This Text File");
  await eventually(() => assert.match(heard(), /chosen\.txt","languageId":"plaintext"/));
  assert.doesNotMatch(heard(), /other\.txt/);
  code.server.configure({ ...settings, "ikari.plain-text": true });
  await eventually(() => assert.match(heard(), /other\.txt","languageId":"plaintext"/));
});

step("a missing or crashed server says what to do, and restarts", async () => {
  await code.open("hostile.conllu");
  code.server.configure({ "ikari.server.path": inWorkspace("missing") });
  await code.sees(TOAST, /was not found.*ikari\.server\.path/);
  await code.seesNo(SQUIGGLE);
  await code.sees(".welcome-view-content", "Restart Server");
  await code.open("cake.conllu");
  await eventually(async () => {
    const cells = await (await code.sees(".view-line", "nsubj")).locator("[class^=mtk]").all();
    const colours = new Set(await Promise.all(cells.map((cell) => cell.getAttribute("class"))));
    assert(colours.size >= 6, "the columns have their colours without a server");
  });
  await code.open("hostile.conllu");

  code.server.configure({ "ikari.server.path": inWorkspace("mortal") });
  await code.sees(SQUIGGLE);
  await code.status("reviewed");
  process.kill(Number(fs.readFileSync(inWorkspace("mortal.pid"), "utf8")), "SIGKILL");
  const toast = await code.sees(TOAST, "stopped unexpectedly");
  await code.seesNo(SQUIGGLE);
  await toast.getByRole("button", { name: "Restart Server" }).click();
  await code.sees(SQUIGGLE);
});

step("the Review view says when nothing is left", async () => {
  await (await code.sees(ROW, "$(bug)")).click();
  await code.cursorAt(44, "hostile.conllu");
  await code.press(...HOSTILE_WORDS.map(() => "Alt+a"));
  await code.sees(".welcome-view-content", "has been reviewed");
  await code.status("6/6 reviewed");
});

for (const { id, name, line, cake, text } of FORMATS) {
  step(`${name}: diagnostic, hover, arcs and rewrite`, async () => {
    const file = `cake.${id}`;
    fs.writeFileSync(inWorkspace(file), text);
    await code.status("6/7 reviewed");
    await code.open(file);
    await code.status(name);
    await code.sees(`.monaco-editor.focused ${SQUIGGLE}`);
    await code.press("Alt+n");
    await code.cursorAt(line, file);
    await code.hover("accusative");
    await code.press("Escape", "Control+k", "v");
    await code.panel.locator(".word", { hasText: "ケーキ" }).click();
    await code.status(cake);
    await code.sees(`.monaco-editor.focused[data-uri$="${file}"]`);
    await code.press("Alt+w");
    await code.savesAs(file, fromRepository(`editors/nvim/test/rewritten.${id}`));
    await code.status("6/6 reviewed");
  });
}

step("the section `analysis` of package.json has the keys of docs/ikari.schema.json", () => {
  interface Schema {
    default?: unknown;
    properties?: Record<string, Schema>;
  }
  const keys = (name: string, value: unknown): string[] =>
    value?.constructor === Object && Object.keys(value).length > 0
      ? Object.entries(value).flatMap(([key, inner]) => keys(`${name}.${key}`, inner))
      : [name];
  const schema = JSON.parse(fromRepository("docs/ikari.schema.json")) as Schema;
  const known = Object.entries(schema.properties ?? {}).flatMap(([key, inner]) =>
    keys(`ikari.${key}`, inner.default),
  );
  const section = contributes.configuration.find(({ id }) => id === "analysis");
  assert.deepEqual(Object.keys(section?.properties ?? {}).sort(), known.sort());
});
