// The site as a whole: its size, its policy, a crash, use offline, a new release and the single file.

import { chromium, expect, type Page } from "@playwright/test";
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { Caravan, test } from "./page";
import { serve, SITE } from "./server";

async function placeCall(caravan: Caravan): Promise<void> {
  await caravan.openExample("Two telephones");
  await caravan.fast();
  await caravan.press("alice", "Call bob");
  await caravan.press("bob", "Answer");
  await expect(caravan.telephone("alice")).toContainText("Talking with bob");
}

/** In gzipped bytes. Mermaid's script has a little more than this. */
const FIRST_VISIT_CEILING = 976_000;

test("a first visit plays, calls and inspects without the rest, and stays under its ceiling", async ({ page, site }) => {
  const [fetched, blocking] = [new Set<string>(), [] as string[]];
  await page.route("**/rest.wasm", (route) => route.abort());
  page.on("response", (response) => fetched.add(response.url().slice(site.length) || "index.html"));
  page.on("request", (request) => request.resourceType() === "xhr" && blocking.push(request.url()));
  await page.goto(site);
  const caravan = new Caravan(page);
  await caravan.fast();
  await expect(caravan.telephone("alice")).toContainText("Ended: cause 31", { timeout: 40_000 });
  await caravan.row("applyChargingReport").last().click();
  await expect(caravan.inspector).toContainText("timeIfNoTariffSwitch");
  for (const tab of ["State", "Map", "BCSM"]) await caravan.button(tab).click();
  await placeCall(caravan);

  expect(blocking).toEqual([]);
  const size = (file: string): number => gzipSync(readFileSync(file)).length;
  const total = [...fetched].reduce((sum, name) => sum + size(join(SITE, name)), 0);
  expect([...fetched].some((name) => name.endsWith("page.wasm"))).toBe(true);
  console.log(`A first visit loads ${total} bytes gzipped, and Mermaid has ${size("node_modules/mermaid/dist/mermaid.min.js")}.`);
  expect(total).toBeLessThan(FIRST_VISIT_CEILING);
});

test("what has not arrived yet is fetched when it is needed", async ({ page, site }) => {
  await page.route("**/rest.wasm", (route) => (route.request().resourceType() === "xhr" ? route.continue() : route.abort()));
  await page.goto(site);
  const caravan = new Caravan(page);
  await caravan.button("Scenarios").click();
  const [download] = await Promise.all([page.waitForEvent("download"), caravan.button("Export as pcap").click()]);
  expect(readFileSync(await download.path()).includes("\x00\x00\x00\x03")).toBe(true);
});

test("the policy refuses inline scripts and styles, and other origins", async ({ page, site }) => {
  await page.goto(site);
  const refused = await page.evaluate(async () => {
    const directives: string[] = [];
    document.addEventListener("securitypolicyviolation", (event) => directives.push(event.effectiveDirective));
    for (const tag of ["script", "style"]) document.head.append(Object.assign(document.createElement(tag), { textContent: "a\n{}" }));
    // The same test server, by another name.
    const other = location.href.replace("127.0.0.1", "localhost");
    await fetch(other).catch(() => undefined);
    await Object.assign(new Image(), { src: other }).decode().catch(() => undefined);
    await new Promise((done) => setTimeout(done, 200));
    return directives.sort();
  });
  expect(refused).toEqual(["connect-src", "img-src", "script-src-elem", "style-src-elem"]);
});

test("a page that runs out of memory offers the scenario as a file", async ({ site, launchOptions }) => {
  const browser = await chromium.launch({ ...launchOptions, args: ["--js-flags=--wasm-max-mem-pages=300"] });
  const page = await browser.newPage();
  await page.goto(site);
  const calls = "  - alice: {dial: bob}\n  - bob: answer\n  - alice: hang-up\n".repeat(2000);
  const text = `caravan: 1\ntitle: Größer\nsubscribers:\n  alice: {msisdn: +447700900001}\n  bob: {msisdn: +447700900002}\nsteps:\n${calls}`;
  await page.getByRole("button", { name: "Scenarios" }).click();
  await page.locator("input[type=file]").setInputFiles({ name: "large.yaml", mimeType: "text/plain", buffer: Buffer.from(text) });

  const crash = page.getByRole("dialog", { name: "Caravan has stopped" });
  const [download] = await Promise.all([page.waitForEvent("download"), crash.getByRole("link", { name: "Download the scenario" }).click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe(text);
  await browser.close();
});

test("the single file opens from disk, places a call, edits and explores", async ({ page, context }) => {
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => /^(blob:|data:|file:.*caravan\.html)/.test(request.url()) || problems.push(request.url()));
  await context.setOffline(true);
  await page.goto(pathToFileURL(resolve(SITE, "caravan.html")).href);
  const caravan = new Caravan(page);
  await placeCall(caravan);
  await caravan.showText();
  await expect(caravan.editor).toContainText("bob: answer");
  await caravan.button("Explore").click();
  await caravan.button("Start").click();
  await expect(page.getByRole("dialog")).toContainText(/No finding/i);
  expect(problems).toEqual([]);
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  const releases = (page: Page): Promise<string[]> =>
    page.evaluate(async () => {
      const registration = await navigator.serviceWorker.getRegistration();
      const isSettled = registration?.active?.state === "activated" && !registration.installing && !registration.waiting;
      return isSettled ? (await caches.keys()).map((name) => name.split(" ").pop() ?? "") : [];
    });

  /** Makes the site in `folder` a release of another name. */
  function rename(folder: string, name: string): void {
    const old = readdirSync(folder).find((it) => it.startsWith("release-")) ?? "";
    renameSync(join(folder, old), join(folder, name));
    for (const file of ["index.html", "service-worker.js"].map((it) => join(folder, it))) {
      writeFileSync(file, readFileSync(file, "utf8").replaceAll(old, name));
    }
  }

  test("the page works offline, can be installed, and keeps work through new releases", async ({ page, context }, info) => {
    const folder = info.outputPath("site");
    cpSync(SITE, folder, { recursive: true });
    rename(folder, "release-1");
    const server = await serve(folder);
    await page.goto(server.address);
    const caravan = new Caravan(page);
    await placeCall(caravan);
    await expect.poll(() => releases(page)).toEqual(["release-1"]);
    const { installabilityErrors } = await (await context.newCDPSession(page)).send("Page.getInstallabilityErrors");
    expect(installabilityErrors.map((it) => it.errorId).filter((it) => it !== "in-incognito")).toEqual([]);

    for (const [next, kept] of [["release-2", "release-1"], ["release-3", "release-2"]] as const) {
      rename(folder, next);
      await page.reload();
      await expect.poll(() => releases(page)).toEqual([kept, next]);
    }

    await server.close();
    await page.goto("about:blank");
    await page.goto(server.address);
    await expect(page.locator("script[type=module]").first()).toHaveAttribute("src", "release-3/start.js");
    await caravan.showText();
    await expect(caravan.editor).toContainText("bob: answer");
    await page.reload();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Two telephones");
  });
});
