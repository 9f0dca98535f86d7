// Takes the README's picture of the site in dist/: `cargo xtask screenshot`.

import { chromium } from "@playwright/test";
import { serve, SITE } from "../tests/browser/server";

const [server, browser] = [await serve(SITE), await chromium.launch({ executablePath: process.env["CARAVAN_CHROMIUM"] })];
const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce", serviceWorkers: "block" });
await page.goto(server.address);
for (const name of ["Skip the tour", "Pause"]) await page.getByRole("button", { name, exact: true }).click();
await page.locator(".row", { hasText: "applyCharging" }).first().click();
await page.locator(".octets").waitFor();
await page.mouse.move(0, 0);
await page.screenshot({ path: "docs/screenshot.png" });
await Promise.all([browser.close(), server.close()]);
