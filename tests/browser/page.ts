import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { serve, SITE } from "./server";

export function press(within: Locator, name: string): Promise<void> {
  return within.getByRole("button", { name, exact: true }).click();
}

export function field(within: Locator, name: string): Locator {
  return within.getByLabel(name, { exact: true }).and(within.locator("input, select"));
}

export class Caravan {
  constructor(readonly page: Page) {}

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  telephone(name: string): Locator {
    return this.page.getByRole("region", { name: `${name}'s telephone` });
  }

  async press(party: string, name: string): Promise<void> {
    await press(this.telephone(party), name);
  }

  get currentRow(): Locator {
    return this.page.locator(".row.current");
  }

  get inspector(): Locator {
    return this.page.getByRole("region", { name: "Inspector" });
  }

  get clock(): Locator {
    return this.page.getByLabel("Time in the network");
  }

  get editor(): Locator {
    return this.page.getByRole("textbox", { name: "Scenario text" });
  }

  get scrubber(): Locator {
    return this.page.getByRole("slider");
  }

  async fast(): Promise<void> {
    await this.page.getByLabel("Speed").selectOption("16");
  }

  async openExample(title: string): Promise<void> {
    await this.button("Scenarios").click();
    await this.page.getByRole("dialog").locator(".cards > .card", { has: this.page.getByText(title, { exact: true }) }).click();
    await expect(this.page.getByRole("heading", { level: 1 })).toHaveText(title);
  }

  async showText(): Promise<void> {
    await this.button("Text").click();
    await expect(this.editor).toBeVisible();
  }

  /** The whole text, of which the editor draws only a part. */
  async text(): Promise<string> {
    await this.showText();
    return (await this.page.locator("scenario-editor").getAttribute("text")) ?? "";
  }

  async write(text: string): Promise<void> {
    await this.showText();
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  group(name: string): Locator {
    return this.page.getByRole("group", { name, exact: true });
  }

  row(words: string | RegExp): Locator {
    return this.page.locator(".row", { hasText: words });
  }

  get tools(): Locator {
    return this.page.getByRole("region", { name: "Tools" });
  }

  async openTool(name: string): Promise<void> {
    const tab = this.tools.locator(".tabs").getByRole("button", { name });
    if ((await tab.getAttribute("aria-pressed")) === "false") await tab.click();
  }

  /** Adds an entry under Build, and returns its form. */
  async add(noun: string, name: string): Promise<Locator> {
    await this.page.getByLabel(`New ${noun}`).fill(name);
    await this.button(`Add ${noun}`).click();
    return this.page.locator(".entry.open");
  }

  /** Downloads a format from the Export dialog, which must be open. */
  async exported(format: string): Promise<{ name: string; content: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), press(this.page.getByRole("dialog"), format)]);
    return { name: download.suggestedFilename(), content: readFileSync(await download.path()) };
  }

  async share(): Promise<string> {
    await this.button("Share").click();
    const link = await this.page.getByRole("textbox", { name: "Link" }).inputValue();
    await this.button("Close").click();
    return link;
  }

  /** Every row of the ladder, read by scrolling, since only rows near the viewport exist. */
  async ladder(): Promise<string[]> {
    const total = Number(await this.scrubber.getAttribute("max"));
    const rows: string[] = [];
    for (let index = 0; index < total; index++) {
      const row = this.page.locator(`.row[style^="--index: ${index};"]`);
      if (index % 10 === 0) {
        await this.page.locator(".viewport").evaluate((viewport, share) => {
          viewport.scrollTo({ top: viewport.scrollHeight * share - 200, behavior: "instant" });
        }, index / total);
      }
      rows.push(`${await row.locator("time").textContent()} ${await row.getAttribute("aria-label")}`.trim());
    }
    return rows;
  }
}

export const test = base.extend<{ caravan: Caravan }, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await serve(SITE);
      await use(server.address);
      await server.close();
    },
    { scope: "worker" },
  ],
  caravan: async ({ page, site }, use) => {
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => request.url().replace("blob:", "").startsWith(new URL(site).origin) || problems.push(request.url()));
    await page.goto(site);
    await use(new Caravan(page));
    expect(problems).toEqual([]);
  },
});
