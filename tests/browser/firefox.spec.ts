// Playwright needs a build of its own, so Puppeteer drives the Firefox that people have.

import { expect } from "@playwright/test";
import { launch, type Page } from "puppeteer-core";
import { test } from "./page";

const executablePath = process.env["CARAVAN_FIREFOX"];

const press = (page: Page, name: string, within = ""): Promise<void> =>
  page.locator(`::-p-xpath(${within}//button[normalize-space(@aria-label)="${name}" or span="${name}"])`).click();
const telephone = (party: string): string => `//*[@data-party="${party}"]`;
const text = (page: Page, selector: string): Promise<string> =>
  page.evaluate((it) => [...document.querySelectorAll(it)].map((element) => element.textContent).join("\n"), selector);

test("in Firefox, alice gets an O-CSI, calls bob, presses a key, and a colleague sees the same", async ({ site }) => {
  test.skip(!executablePath, "CARAVAN_FIREFOX does not name a Firefox");
  test.slow();
  const browser = await launch({ browser: "firefox", executablePath, defaultViewport: { width: 1440, height: 900 } });
  try {
    const [page, problems] = [await browser.newPage(), [] as unknown[]];
    page.on("pageerror", (error) => problems.push(error));
    await page.goto(site);
    await press(page, "Scenarios");
    await press(page, "Two telephones");
    await page.select("[aria-label=Speed]", "16");
    await press(page, "Edit alice's CSIs");
    await press(page, "Add O-CSI");
    await page.waitForSelector("[aria-label=O-CSI]");
    await press(page, "People");
    await expect.poll(() => text(page, "[data-party=alice]")).toContain("O-CSI");
    await press(page, "Call bob", telephone("alice"));
    await press(page, "Answer", telephone("bob"));
    await expect.poll(() => text(page, "[data-party=alice]")).toContain("Talking with bob");
    // A typed key goes to the telephone in focus, which is still the one that answered.
    await page.focus("[data-party=alice] button");
    await page.keyboard.press("4");
    await expect.poll(() => text(page, ".row.current")).toContain("oMidCall 4");
    await press(page, "Pause");
    expect(await text(page, ".point.current")).toBe("O_Active");
    await press(page, "Text");
    // Waiting for a selector misses what appears later in a shadow root.
    const source = () => page.evaluate(() => document.querySelector("scenario-editor")?.shadowRoot?.querySelector(".cm-content")?.textContent);
    await expect.poll(source).toContain("o-csi");

    await press(page, "Share");
    const link = await page.locator("input[aria-label=Link]").map((it) => it.value).wait();
    const colleague = await (await browser.createBrowserContext()).newPage();
    await colleague.goto(link);
    await expect.poll(() => text(colleague, ".row.current")).toContain("oMidCall 4");
    expect(await text(colleague, "[role=timer]")).toBe(await text(page, "[role=timer]"));
    expect(problems).toEqual([]);
  } finally {
    await browser.close();
  }
});
