import { expect, type Page } from "@playwright/test";
import { countWakings, fragment, longCall, manyCalls, prepaid, workDuring } from "../../bench/page-loads";
import { press, test } from "./page";

/** The address bar catches up and animations end first, and then nothing more may happen. */
async function expectRest(page: Page): Promise<void> {
  await expect.poll(() => workDuring(page, 2000), { intervals: [0], timeout: 20_000 }).toBe(0);
  expect(await workDuring(page, 2500)).toBe(0);
}

test("a paused page and an idle one do no work", async ({ caravan, page, site }) => {
  await countWakings(page);
  await page.reload();
  await expect.poll(() => workDuring(page, 1000)).toBeGreaterThan(0);
  await caravan.button("Pause").click();
  await expectRest(page);

  await page.goto(site + fragment(manyCalls(1)));
  await caravan.button("Go to the end").click();
  await caravan.button("Play").click();
  await expect(page.locator(".mode")).toHaveText("Ready");
  await expectRest(page);
});

test("a run to the limit of records is shown as it goes, and can be stopped", async ({ caravan, page, site }) => {
  await countWakings(page);
  await page.goto("about:blank");
  await page.goto(site + fragment(prepaid("1s", ["alice: {dial: bob}", "bob: answer", "wait: 900h"])));
  const progress = caravan.group("Long run");
  await press(progress, "Stop");
  await expect(progress).toContainText("Stopped");
  await caravan.button("Go to the end").click();
  await expect(caravan.currentRow).toBeInViewport();
  await expectRest(page);

  const rows = async () => Number(await caravan.scrubber.getAttribute("max"));
  const before = await rows();
  await press(progress, "Go on");
  await expect.poll(rows).toBeGreaterThan(before);
});

test("the last row of a ladder taller than an element may be is reached", async ({ caravan, page, site }) => {
  test.slow();
  await page.goto(site + fragment(longCall(70_000), 70_000 * 60_000));
  await expect(caravan.clock).toHaveText(/^1166:40/, { timeout: 150_000 });
  await expect(caravan.group("Long run")).toBeHidden();
  const rows = Number(await caravan.scrubber.getAttribute("max"));
  expect(rows).toBeGreaterThan(200_000);
  await expect(page.locator(`.row.current[style^="--index: ${rows - 1};"]`)).toBeInViewport();
  expect(await page.locator("*").count()).toBeLessThan(3000);
  await caravan.button("Go to the start").click();
  await expect(page.locator('.row[style^="--index: 0;"]')).toBeInViewport();
});

test("a ladder of hundreds of nodes draws those in view, and thousands are refused", async ({ caravan, page, site }) => {
  const crowd = (size: number) => {
    const each = (line: (it: number) => string) => Array.from({ length: size }, (_, it) => line(it)).join("");
    return `caravan: 1\nlines:${each((it) => `\n  p${it}: +44${10_000 + it}`)}\nsteps:${each((it) => `\n  - p${it}: busy`)}`;
  };
  await page.goto(site + fragment(crowd(500), 1));
  await expect(page.locator(".nodes").getByText("p499", { exact: true })).toBeInViewport();
  expect(await page.locator(".nodes > div").count()).toBeLessThan(100);
  await page.goto(site + fragment(crowd(5000)));
  await expect(caravan.editor).toBeVisible();
  await expect(page.getByText("the page takes 2000").first()).toBeVisible();
});

test("an action in a long scenario survives an immediate reload", async ({ caravan, page, site }) => {
  test.slow();
  await page.goto(site + fragment(manyCalls(250), 250 * 47_000));
  await expect(caravan.clock).toHaveText("3:15:50", { timeout: 120_000 });
  await caravan.press("carol", "Call dave");
  await page.reload();
  await expect(caravan.row("carol dials")).toBeVisible();
  await caravan.button("Scenarios").click();
  await expect(page.getByRole("button", { name: "Delete Load" })).toHaveCount(1);
});
