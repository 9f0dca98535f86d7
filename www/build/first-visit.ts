// What a newcomer does in the first minute. The code that this runs is loaded first.

import { chromium, type Page } from "@playwright/test";
import type { Files } from "./files";

/** Requests to it are answered from memory, and never reach a socket. */
const ORIGIN = "http://127.0.0.1/";

async function visit(page: Page): Promise<void> {
  const press = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).first().click();
  const settle = (): Promise<void> => page.locator(".mode", { hasText: /Ready|Live/ }).waitFor();
  const lookAround = async (): Promise<void> => {
    for (const tab of ["State", "Map", "BCSM"]) await press(tab);
  };
  await page.goto(ORIGIN);
  await page.locator(".row.current", { hasText: "initialDP" }).waitFor();
  await press("Next");
  await press("Skip the tour");
  await page.getByLabel("Speed").selectOption("16");
  await page.locator(".mode", { hasText: "Ready" }).waitFor();
  await page.locator(".row", { hasText: "applyChargingReport" }).last().click();
  await lookAround();
  for (const control of ["Step back", "Step forward", "Go to the start", "Go to the end", "Call bob"]) await press(control);
  await settle();

  await press("Scenarios");
  await page.locator(".card", { hasText: "Two telephones" }).click();
  for (const control of ["Call bob", "Answer", "Hang up"]) {
    await press(control);
    await settle();
    await lookAround();
  }
  await press("Share");
  await page.waitForTimeout(500);
  await press("Close");
  // The address bar and the library are written a moment later.
  await page.waitForTimeout(1500);
}

/** `site` holds the counting copy of the page. Returns its counts. */
export async function firstVisit(site: Files, executablePath: string | undefined): Promise<Uint8Array> {
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block", permissions: ["clipboard-read", "clipboard-write"] });
    page.setDefaultTimeout(120_000);
    await page.route("**/*", (route) => {
      const path = route.request().url().replace(ORIGIN, "") || "index.html";
      const body = site.get(path);
      const contentType = { html: "text/html", js: "text/javascript", css: "text/css" }[path.split(".").pop() ?? ""];
      return body ? route.fulfill({ body: Buffer.from(body), contentType }) : route.abort();
    });
    await page.addInitScript(`{
      const { instantiate } = WebAssembly;
      WebAssembly.instantiate = async (...all) => (globalThis.counting = await instantiate(...all));
    }`);
    await visit(page);
    return Uint8Array.from(await page.evaluate<number[]>("[...new Uint8Array(counting.exports.ran.buffer)]"));
  } finally {
    await browser.close();
  }
}
