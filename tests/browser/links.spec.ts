import { expect } from "@playwright/test";
import { type Caravan, test } from "./page";

async function ringBob(caravan: Caravan): Promise<void> {
  await caravan.openExample("Two telephones");
  await caravan.fast();
  await caravan.press("alice", "Call bob");
  await expect(caravan.telephone("alice")).toContainText("Hears the ringing tone");
  await caravan.button("Pause").click();
}

test("Back, Forward and reload lose nothing", async ({ caravan, page }) => {
  await caravan.scrubber.fill("6");
  await ringBob(caravan);
  const [place, time] = [await caravan.scrubber.inputValue(), await caravan.clock.innerText()];
  const isRinging = async (): Promise<void> => {
    await expect(caravan.telephone("bob")).toContainText("Ringing");
    await expect(caravan.scrubber).toHaveValue(place);
    await expect(caravan.clock).toHaveText(time);
  };

  await page.reload();
  await isRinging();
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Prepaid call");
  await expect(caravan.scrubber).toHaveValue("6");
  await page.goForward();
  await isRinging();
});

test("text with a mistake in it survives a reload", async ({ caravan, page }) => {
  const text = "caravan: 1\n# half done\nsubscribers: {";
  await caravan.write(text);
  await expect(page.getByRole("alert")).toBeVisible();
  await page.reload();
  await expect(caravan.editor).toContainText("half done");
  expect(await caravan.text()).toBe(text);
});

test("a link cut short says so, and leaves the user's work alone", async ({ caravan, page, context }) => {
  const cut = (await caravan.share()).slice(0, 400);
  await ringBob(caravan);

  await page.goto(cut);
  await expect(page.getByRole("alert")).toContainText("cut short");
  await expect(caravan.telephone("bob")).toContainText("Ringing");

  const tab = await context.newPage();
  await tab.goto(cut);
  await expect(tab.getByRole("alert")).toContainText("cut short");
  await expect(tab.getByRole("region", { name: "bob's telephone" })).toContainText("Ringing");
});

test("looking at a colleague's link does not replace the user's work", async ({ caravan, page, context, site }) => {
  const link = await caravan.share();
  await ringBob(caravan);
  await page.goto(link);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Prepaid call");
  await caravan.button("Step forward").click();

  const tab = await context.newPage();
  await tab.goto(site);
  await expect(tab.getByRole("region", { name: "bob's telephone" })).toContainText("Ringing");
});
