import { expect } from "@playwright/test";
import { audit } from "./audit";
import { press, test } from "./page";

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("a term explains itself to pointer and keyboard, and leads to its example", async ({ caravan, page }) => {
  const tip = page.getByRole("tooltip");
  await caravan.scrubber.fill("4");
  const places = [
    [page.locator(".nodes > div", { hasText: "hlr" }), "Home Location Register"],
    [caravan.telephone("alice").locator(".chip"), "TS 23.078 4.3.1"],
    [caravan.button("O_Abandon"), "before anybody answered"],
    [caravan.currentRow.locator("b"), "TS 23.078 4.6.1.8"],
  ] as const;
  for (const [place, words] of places) {
    await place.hover();
    await expect(tip).toContainText(words);
    await page.keyboard.press("Escape");
    await expect(tip).toBeHidden();
  }

  await caravan.inspector.getByRole("link", { name: "initialDP" }).focus();
  await page.keyboard.press("Tab");
  await expect(page.locator(":focus")).toHaveAccessibleDescription(/TS 23\.078 4\.2\.1/);
  await audit(page);
  await page.keyboard.press("Enter");
  const reference = page.getByRole("dialog", { name: "Reference" });
  await expect(reference.getByRole("listitem")).toHaveCount(1);

  await reference.getByRole("searchbox").fill("split leg");
  await expect(reference.getByRole("listitem").first()).toContainText("TS 23.078 4.6.2.22");
  await audit(page);
  await reference.getByRole("button", { name: "See it in" }).first().click();
  await expect(caravan.currentRow).toContainText("splitLeg");

  // This flow has a row only at the highest level of detail.
  await page.keyboard.press("r");
  await reference.getByRole("searchbox").fill("RLC");
  await reference.getByRole("button", { name: "See it in" }).first().click();
  await expect(caravan.currentRow).toContainText("RLC");
});

test.describe("on a small touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 }, colorScheme: "dark" });

  test("a tap explains a term, and the tour shows each pane", async ({ caravan, page }) => {
    await caravan.scrubber.fill("4");
    await page.locator(".nodes > div", { hasText: "msc-alice" }).tap();
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
    await audit(page);
    await press(page.getByRole("tooltip"), "Open in the reference");
    await expect(page.getByRole("dialog")).toContainText("Mobile-services Switching Centre");
    await caravan.button("Close").tap();

    await caravan.button("Next").tap();
    await caravan.button("Next").tap();
    await expect(caravan.telephone("alice")).toBeInViewport();
  });
});

test("the narration follows the cursor, and is spoken only when that rests", async ({ caravan, page }) => {
  const [seen, spoken] = [page.locator(".sentence"), page.locator(".narration [aria-live=polite]")];
  await caravan.scrubber.fill("4");
  await expect(seen).toContainText("asks the prepaid service what to do");
  await expect(spoken).toContainText("asks the prepaid service what to do");

  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await caravan.button("Play").click();
  for (let beat = 0; beat < 10; beat++) await page.clock.runFor(400);
  await expect(seen).not.toContainText("what to do with it");
  await expect(spoken).toContainText("what to do with it");
  await caravan.button("Pause").click();
  await page.clock.runFor(400);
  await expect(spoken).toHaveText((await seen.textContent()) ?? "");
});

test("the tour greets a first visit, but no link and no second visit", async ({ caravan, page, site, context }) => {
  const tour = page.getByRole("region", { name: "Tour" });
  await expect(tour).toContainText("1 of 5");
  const guest = await context.newPage();
  await guest.goto(await caravan.share());
  await expect(guest.locator(".sentence")).not.toBeEmpty();
  await expect(guest.getByRole("region", { name: "Tour" })).toBeHidden();
  await guest.close();

  await press(tour, "Skip the tour");
  await page.goto(site);
  await expect(page.locator(".sentence")).not.toBeEmpty();
  await expect(tour).toBeHidden();

  await caravan.button("Help and shortcuts").click();
  await caravan.button("Take the tour").click();
  for (let stop = 1; stop < 5; stop++) await press(tour, "Next");
  await press(tour, "Done");
  await expect(tour).toBeHidden();
});

test("a presentation is large, steps by arrows and clicker, and edits nothing", async ({ caravan, page }) => {
  const height = async () => (await caravan.currentRow.boundingBox())?.height ?? 0;
  await caravan.button("Pause").click();
  await caravan.scrubber.fill("24");
  await expect(caravan.scrubber).toHaveValue("24");
  const [usual, text] = [await height(), await caravan.share()];
  await page.keyboard.press("Shift+P");
  await expect(caravan.telephone("alice")).toBeHidden();
  await expect(caravan.currentRow).toBeInViewport();
  expect(await height()).toBeGreaterThan(usual * 1.3);
  await audit(page);
  for (const [key, row] of [["PageDown", "25"], ["ArrowRight", "26"], ["PageUp", "25"], ["ArrowLeft", "24"], ["e", "24"]] as const) {
    await page.keyboard.press(key);
    await expect(caravan.scrubber).toHaveValue(row);
  }
  await page.keyboard.press("Escape");
  expect(await caravan.share()).toBe(text);
});

test("the state that a flow leads to stays inside the ladder at its last column", async ({ caravan, page }) => {
  await caravan.write(
    "caravan: 1\nsubscribers:\n  alice: {msisdn: +447700900101}\nsteps:\n  - alice: attach\n  - alice: {open-pdp: internet}\n  - alice: close-pdp\n",
  );
  await caravan.button("Filter").click();
  await caravan.group("Nodes").getByLabel("hlr").uncheck();
  await caravan.scrubber.press("End");
  await expect(page.locator(".nodes > div").last()).toContainText("SGSN");
  const chips = await page.locator(".entered").all();
  expect(chips.length).toBeGreaterThan(1);
  for (const chip of chips) {
    const overflow = await chip.evaluate((it) => {
      const [own, row] = [it.getBoundingClientRect(), it.closest(".row")?.getBoundingClientRect()];
      return row && Math.max(own.right - row.right, row.top - own.top, it.scrollWidth - it.clientWidth);
    });
    expect(overflow).toBeLessThanOrEqual(0);
  }
});
