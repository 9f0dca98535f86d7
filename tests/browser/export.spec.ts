import { expect } from "@playwright/test";
import { test } from "./page";

test("the ladder is exported as it is filtered, and the BCSM as it stands", async ({ caravan }) => {
  await caravan.row("initialDP").first().click();
  await caravan.button("CAMEL").click();
  await caravan.button("Export").click();
  const whole = await caravan.exported("Mermaid");
  expect(whole.name).toBe("prepaid-call.ladder.mmd");
  expect(String(whole.content)).toContain("applyChargingReport");
  expect(String(whole.content)).not.toContain("IAM");

  const width = Number(/<svg[^>]* width="(\d+)/.exec(String((await caravan.exported("SVG")).content))?.[1]);
  const { content: png } = await caravan.exported("PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 2 * width]);

  await caravan.button("Up to the cursor").click();
  const part = String((await caravan.exported("Text")).content);
  expect([part.includes("initialDP"), part.includes("applyChargingReport")]).toEqual([true, false]);

  await caravan.page.getByRole("dialog").getByRole("button", { name: /BCSM/ }).click();
  expect(JSON.parse(String((await caravan.exported("JSON")).content))).toMatchObject({ machine: "O-BCSM", point: "Collected_Info" });
});

test("printing gives the whole ladder, with its column heads on each page", async ({ caravan, page }) => {
  await caravan.openExample("Conference");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  const pages = page.locator(".printout > svg");
  await expect(pages.nth(1)).toBeVisible();
  await expect(page.locator(".app")).toBeHidden();
  const texts = await pages.allTextContents();
  expect(texts.every((text) => text.includes("gmsc"))).toBe(true);
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(texts.length);
});

test("an embedded scenario plays in a frame, and stores nothing", async ({ caravan, page, context, site }) => {
  await caravan.openExample("Two telephones");
  await caravan.button("Share").click();
  const html = await page.getByLabel("HTML to embed it").inputValue();

  const host = await context.newPage();
  await host.route("**/blog", (route) => route.fulfill({ contentType: "text/html", body: html }));
  await host.goto(`${site}blog`);
  const frame = host.frameLocator("iframe[title='Two telephones']");
  await frame.getByLabel("Speed").selectOption("16");
  await frame.getByRole("button", { name: "Call bob" }).click();
  await frame.getByRole("button", { name: "Answer", exact: true }).click();
  await expect(frame.getByText("Talking with bob")).toBeVisible();
  await expect(frame.getByRole("button", { name: "Scenarios" })).toHaveCount(0);
  await expect(frame.getByRole("link", { name: "Open in Caravan" })).toHaveAttribute("href", /\/where\/#v1\./);
  expect(await host.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("caravan.scenario.")))).toEqual([]);
});
