// Takes pictures of the extension in a light and a dark theme, into out/. docs/images/ has the best.

import { CAKE, fromRepository } from "./corpus";
import { Workbench } from "./workbench";

const FILES = { "cake.conllu": CAKE, "quantifiers.conllu": fromRepository("examples/quantifiers.conllu") };
const THEMES = { light: ["Default Light Modern", "vs"], dark: ["Default Dark Modern", "vs-dark"] } as const;
const WINDOW = { width: 1520, height: 520 };
const EDITOR = { x: 348, y: 33, width: 1000, height: 487 };

async function photograph(code: Workbench, name: keyof typeof THEMES): Promise<void> {
  const [theme, themeClass] = THEMES[name];
  const shoot = async (what: string, clip?: typeof EDITOR) => {
    await code.page.screenshot({ path: `out/${what}-${name}.png`, animations: "disabled", clip });
  };
  const goTo = async (row: string) => {
    await (await code.sees(".monaco-list-row", row)).click();
    await code.page.mouse.move(0, 0);
    await code.sees(".codelens-decoration a", row);
  };
  code.server.configure({ "workbench.colorTheme": theme, "breadcrumbs.enabled": false });
  await code.sees(`.monaco-workbench.${themeClass}`);
  await code.command("View: Close All Editors");
  await code.command("Focus on Review View");
  await goTo("3個 → ケーキ");
  await code.hover("accusative", () => shoot("hover", EDITOR));
  // The menu would cover its own word in a window that is too low for it.
  await code.page.setViewportSize({ ...WINDOW, height: 720 });
  await code.quickFix("Accept anchor", () => shoot("actions", { ...EDITOR, height: 520 }));
  await code.press("Escape");
  await code.page.setViewportSize(WINDOW);
  await goTo("五個 → りんご");
  await code.press("Control+k", "v");
  await code.panel.locator(".word.current").waitFor();
  await shoot("review");
}

async function main(): Promise<void> {
  const code = await Workbench.start(FILES, { trusted: true });
  try {
    await code.page.setViewportSize(WINDOW);
    await photograph(code, "light");
    await photograph(code, "dark");
  } catch (error) {
    await code.page.screenshot({ path: "out/failure.png" });
    throw error;
  } finally {
    await code.stop();
  }
}

void main();
