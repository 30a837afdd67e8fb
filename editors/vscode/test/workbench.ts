// VS Code's window, driven as a user drives it.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";

import { type Browser, chromium, type FrameLocator, type Locator, type Page } from "playwright-core";

import { type CodeServer, type Files, required, startCodeServer } from "./code-server";
import { eventually, PATIENCE_MS } from "./eventually";

/** For a step that is taken again if it has no effect. */
export const ATTEMPT = { timeout: 5000 };

export class Workbench {
  private constructor(
    readonly server: CodeServer,
    private readonly browser: Browser,
    readonly page: Page,
  ) {}

  static async start(files: Files, { trusted }: { trusted: boolean }): Promise<Workbench> {
    const server = await startCodeServer(files, trusted);
    const browser = await chromium.launch({ executablePath: required("CHROMIUM") });
    const page = await browser.newPage({ viewport: { width: 1360, height: 640 }, locale: "en-GB" });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(server.url);
    await page.locator(".explorer-item").first().waitFor();
    return new Workbench(server, browser, page);
  }

  async stop(): Promise<void> {
    await this.browser.close();
    await this.server.stop();
  }

  /** Waits for something visible that matches the selector and holds the text. */
  async sees(selector: string, hasText?: string | RegExp): Promise<Locator> {
    const found = this.page.locator(selector, { hasText }).filter({ visible: true }).first();
    await found.waitFor();
    return found;
  }

  async seesNo(selector: string, hasText?: string | RegExp): Promise<void> {
    await this.page
      .locator(selector, { hasText })
      .filter({ visible: true })
      .first()
      .waitFor({ state: "detached" });
  }

  status(text: string | RegExp): Promise<Locator> {
    return this.sees(".statusbar-item", text);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  command(title: string): Promise<void> {
    return this.pick(`>${title}`, title);
  }

  async open(name: string): Promise<void> {
    await this.pick(name, name);
    await this.sees(`.monaco-editor.focused[data-uri$="${encodeURIComponent(name)}"]`);
  }

  async goTo(line: number, column: number): Promise<void> {
    await this.pick(`:${line}:${column}`, `line ${line}`);
    await this.cursorAt(line);
  }

  async cursorAt(line: number, name?: string): Promise<void> {
    if (name) await this.sees(`.monaco-editor.focused[data-uri$="${encodeURIComponent(name)}"]`);
    await this.status(`Ln ${line},`);
  }

  /** The check is repeated with the hover, which closes when a late code lens or hint moves the text. */
  hover(text: string, check?: (hover: Locator) => Promise<void>): Promise<void> {
    return this.summon(["Control+k", "Control+i"], ".monaco-hover", text, check);
  }

  quickFix(title: string, then?: (row: Locator) => Promise<void>): Promise<void> {
    return this.summon(["Control+."], ".action-widget .monaco-list-row", title, then);
  }

  applyQuickFix(title: string): Promise<void> {
    return this.quickFix(title, async (row) => {
      // A sheet covers the menu until the mouse moves.
      await row.hover({ force: true, ...ATTEMPT });
      await row.click(ATTEMPT);
    });
  }

  /** Saves, and waits until the file on disk is as expected. */
  async savesAs(name: string, expected: string): Promise<void> {
    await eventually(async () => {
      await this.press("Control+s");
      assert.equal(fs.readFileSync(path.join(this.server.folder, name), "utf8"), expected);
    });
    await this.seesNo(".tab.active.dirty");
  }

  get panel(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  private async pick(typed: string, label: string): Promise<void> {
    await eventually(async () => {
      await this.press("Escape", "F1");
      await this.page.locator(".quick-input-box input").fill(typed, ATTEMPT);
      await this.page
        .locator(".quick-input-list .monaco-list-row", { hasText: label })
        .first()
        .click(ATTEMPT);
    });
  }

  private summon(
    keys: string[],
    selector: string,
    hasText: string,
    use?: (found: Locator) => Promise<void>,
  ): Promise<void> {
    return eventually(async () => {
      // A hover that opens under the resting mouse can close at once.
      await this.page.mouse.move(0, 0);
      await this.press("Escape", ...keys);
      const found = this.page.locator(selector, { hasText }).filter({ visible: true }).first();
      await found.waitFor(ATTEMPT);
      await use?.(found);
    });
  }
}
