import { expect, test } from "@playwright/test";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

test("the npm package installs outside the checkout, and its command serves the page", async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), "caravan-"));
  // The site is built already, and this is the rest of what `prepare` does.
  execFileSync("npm", ["run", "--silent", "server"]);
  execFileSync("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder]);
  execFileSync("npm", ["install", "--silent", "--offline", "--no-audit", "--prefix", folder, ...readdirSync(folder).map((it) => join(folder, it))]);
  const command = join(folder, "node_modules/.bin/caravan-page");
  const refusal = spawnSync(command, ["--port", "eighty"], { encoding: "utf8" });
  expect([refusal.status, refusal.stderr]).toEqual([2, expect.stringContaining("eighty is no port")]);

  const server = spawn(command, ["--port", "0"], { cwd: folder });
  try {
    await page.goto(/http\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "");
    await expect(page.locator(".row:not(.future)", { hasText: "initialDP" })).toBeVisible();
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
});
