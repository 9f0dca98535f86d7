// The page's speed beside its peers, in one Chromium: `npx jiti bench/page.ts`.
// CARAVAN_SITE is the built page, CARAVAN_CLI the command, and CARAVAN_CHROMIUM the browser.
import { chromium, type Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sirv from "sirv";
import { countWakings, fragment, longCall, manyCalls, workDuring } from "./page-loads";
import { type Deed, timed } from "./page-timing";

const ROUNDS = 21;
const OPENINGS = 5;
/** Long enough for the address bar to catch up and for animations to end, in milliseconds. */
const SETTLING = 3000;

interface Shape {
  name: string;
  write: (size: number) => string;
  /** How long each unit of its size lasts. */
  millis: number;
}

const CALLS: Shape = { name: "many steps", write: manyCalls, millis: 47_000 };
const SHAPES = [CALLS, { name: "one long wait", write: longCall, millis: 60_000 }];

function asMermaid(text: string): string {
  const folder = mkdtempSync(join(tmpdir(), "caravan-"));
  try {
    writeFileSync(join(folder, "load.yaml"), text);
    const command = ["run", join(folder, "load.yaml"), "--format", "mermaid"];
    return execFileSync(process.env["CARAVAN_CLI"] ?? "target/debug/caravan", command, { encoding: "utf8" });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The smallest scenario of a shape whose ladder has so many flows, and the time at its end. */
function load(shape: Shape, flows: number): { text: string; end: number } {
  const [one, two] = [1, 2].map((size) => asMermaid(shape.write(size)).match(/^\s*\w+ ?--?(>>|\))/gm)?.length ?? 0);
  if (!(two > one)) throw new Error("the Mermaid text has no arrows");
  const size = 1 + Math.ceil((flows - one) / (two - one));
  return { text: shape.write(size), end: size * shape.millis };
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function report(measure: string, ours: string, peer: string, ratio: string, goal: string, holds: boolean): void {
  const columns = [measure.padEnd(42), ours.padEnd(12), peer.padEnd(26), ratio.padEnd(8), goal.padEnd(14)];
  console.log(columns.join(" "), holds ? "holds" : "MISSED");
}

function inMillis(time: number): string {
  return `${time.toFixed(1)} ms`;
}

async function newPage(): Promise<Page> {
  return browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
}

async function caravan(): Promise<Page> {
  const page = await newPage();
  await countWakings(page);
  await page.goto(site);
  await page.getByRole("button", { name: "Pause", exact: true }).click();
  return page;
}

let openings = 0;

/** Each opening has a title of its own, which shows when it is on screen. */
function open(page: Page, { text, end }: { text: string; end: number }): Promise<number> {
  const title = `Load ${++openings}`;
  return page.evaluate(timed, { open: fragment(text.replace("title: Load", `title: ${title}`), end), title });
}

/** Both have their code loaded, and draw once before they are timed. */
async function drawing(): Promise<void> {
  const [scenario, ours, peer] = [load(CALLS, 1000), await caravan(), await newPage()];
  await peer.addScriptTag({ path: createRequire(import.meta.url).resolve("mermaid/dist/mermaid.min.js") });
  await peer.evaluate("mermaid.initialize({ startOnLoad: false, maxTextSize: 1e7, maxEdges: 1e5 })");
  const mermaid = asMermaid(scenario.text);
  const times: number[][] = [];
  for (let round = 0; round <= OPENINGS; round++) {
    times.push([await open(ours, scenario), await peer.evaluate(timed, { mermaid })]);
  }
  const [own, theirs] = [0, 1].map((side) => median(times.slice(1).map((it) => it[side])));
  const ratio = theirs / own;
  report("text to a painted ladder of 1,000 flows", inMillis(own), `Mermaid ${inMillis(theirs)}`, `${ratio.toFixed(1)}x`, "at least 20x", ratio >= 20);
  await Promise.all([ours.close(), peer.close()]);
}

async function costs(shape: Shape, flows: number) {
  const page = await caravan();
  await open(page, load(shape, flows));
  await page.waitForTimeout(SETTLING);
  let elements = 0;
  const cost = async (deed: (round: number) => Deed, prepare?: () => Promise<void>) => {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      await prepare?.();
      times.push(await page.evaluate(timed, deed(round)));
      // The inspector is left out, since its size depends on the flow that a place happens to have.
      elements = Math.max(elements, await page.evaluate(() => document.querySelectorAll(":not(.inspector *)").length));
    }
    return median(times);
  };
  // Places all over the run, each far from the last.
  const place = (round: number) => 0.05 + 0.9 * ((round * 0.618) % 1);
  const toEnd = () => page.getByRole("button", { name: "Go to the end" }).click();
  const times = {
    scrolling: await cost((round) => ({ scroll: place(round) })),
    scrubbing: await cost((round) => ({ scrub: place(round) })),
    acting: await cost((round) => ({ press: round % 2 ? "Hang up" : "Call dave" }), toEnd),
  };
  await page.close();
  return { times, elements };
}

async function scaling(shape: Shape): Promise<void> {
  const [small, large] = [await costs(shape, 1000), await costs(shape, 100_000)];
  for (const deed of ["scrolling", "scrubbing", "acting"] as const) {
    const [own, peer] = [large.times[deed], small.times[deed]];
    report(`${deed} at 100,000 flows, ${shape.name}`, inMillis(own), `at 1,000 ${inMillis(peer)}`, `${(own / peer).toFixed(2)}x`, "at most 2x", own <= 2 * peer);
  }
  const ratio = large.elements / small.elements;
  report(`elements at 100,000 flows, ${shape.name}`, String(large.elements), `at 1,000 ${small.elements}`, `${ratio.toFixed(2)}x`, "at most 1.1x", ratio <= 1.1);
}

async function resting(): Promise<void> {
  const [page, blank] = [await caravan(), await newPage()];
  await countWakings(blank);
  await blank.goto("about:blank");
  await page.waitForTimeout(SETTLING);
  const [own, peer] = await Promise.all([workDuring(page, 5000), workDuring(blank, 5000)]);
  report("timers, frames and animations when paused", String(own), `a blank page ${peer}`, "-", "none", own === 0);
}

/** Each round is a visitor with an empty cache, who presses Start half a second after Explore. */
async function exploring(): Promise<void> {
  const times: number[][] = [];
  for (let round = 0; round < OPENINGS; round++) {
    const page = await newPage();
    await page.goto(site);
    const loading = await page.waitForFunction("document.querySelector('.row') && performance.now()");
    await page.getByRole("button", { name: "Pause", exact: true }).click();
    await page.waitForTimeout(SETTLING);
    await page.getByRole("button", { name: "Explore", exact: true }).click();
    await page.waitForTimeout(500);
    times.push([await page.evaluate(timed, { explore: "Start" }), Number(await loading.jsonValue())]);
    await page.close();
  }
  const [own, peer] = [0, 1].map((side) => median(times.map((it) => it[side])));
  report("exploring the prepaid example", inMillis(own), `a page load ${inMillis(peer)}`, `${(own / peer).toFixed(2)}x`, "at most 1.5x", own <= 1.5 * peer);
}

/** Reading a text is the one piece of work that is not done in slices. */
async function largestLink(): Promise<void> {
  const page = await caravan();
  const text = manyCalls(Math.floor((4 << 20) / (manyCalls(2).length - manyCalls(1).length)) - 20);
  await page.evaluate("globalThis.pauses = [0]; new PerformanceObserver((list) => pauses.push(...list.getEntries().map((it) => it.duration))).observe({ type: 'longtask' })");
  await page.evaluate((hash) => (location.hash = hash), fragment(text));
  await page.getByRole("button", { name: "Stop", exact: true }).click({ timeout: 120_000 });
  await page.waitForTimeout(SETTLING);
  const longest = await page.evaluate<number>("Math.max(...pauses)");
  report("longest pause in opening a 4 MiB scenario", inMillis(longest), "-", "-", "under 5 s", longest < 5000);
  await page.close();
}

const server = createServer(sirv(process.env["CARAVAN_SITE"] ?? "dist"));
await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
const browser = await chromium.launch({ executablePath: process.env["CARAVAN_CHROMIUM"] });
try {
  await drawing();
  for (const shape of SHAPES) await scaling(shape);
  await resting();
  await exploring();
  await largestLink();
} finally {
  await browser.close();
  server.close();
}
