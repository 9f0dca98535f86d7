import { expect, type Locator } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { auditBothThemes } from "./audit";
import { type Caravan, press, test } from "./page";

/** It grants a minute whatever the credit, and never arms the event of its last rule. */
const OVERDRAWN = `caravan: 1
title: Overdrawn
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002}
services:
  prepaid:
    key: 100
    vars: {credit: 45}
    invariants: [credit >= 0]
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 1m, releaseIfdurationExceeded: true}
          - continue
      - when: applyChargingReport
        set: {credit: credit - args.timeIfNoTariffSwitch}
      - when: oAnswer
        set: {credit: credit}
`;

async function open(caravan: Caravan): Promise<Locator> {
  await caravan.button("Explore").click();
  return caravan.page.getByRole("dialog", { name: "Explore" });
}

function bound(dialog: Locator, name: string): Locator {
  return dialog.getByRole("spinbutton", { name: new RegExp(`^${name}`) });
}

test("a planted fault is found, and opens at the bad moment without losing the scenario", async ({ caravan, page }) => {
  await caravan.write(OVERDRAWN);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Overdrawn");
  const dialog = await open(caravan);
  await press(dialog, "Start");
  await expect(dialog.getByRole("status")).toContainText("2 findings. The search is complete.");
  await expect(dialog.getByRole("list", { name: "Steps" }).first()).toContainText("bob answers");
  await expect(dialog.getByRole("list", { name: "Rules" }).locator(".chip")).toHaveText(["fired", "fired", "not fired"]);
  await auditBothThemes(page, "dialog");

  await press(dialog, "Open finding 1");
  await expect(caravan.currentRow).toContainText("invariant");
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Overdrawn");
  expect(await caravan.text()).toBe(OVERDRAWN);
  await page.goForward();
  await expect(caravan.currentRow).toContainText("invariant");
  await open(caravan);
  await expect(dialog).toContainText("This search is of “Overdrawn”");
  await press(dialog, "Open what was explored");
  expect(await caravan.text()).toBe(OVERDRAWN);

  await open(caravan);
  await press(dialog, "Edit prepaid, rule 3");
  await expect(page.locator(".entry.open")).toContainText("prepaid");
});

test("a finding that only watching shows opens at its moment too", async ({ caravan }) => {
  await caravan.write(OVERDRAWN);
  const dialog = await open(caravan);
  await press(dialog, "Start");
  await press(dialog, "Open finding 2");
  await expect(caravan.currentRow).toContainText("Rule 3 of prepaid");
});

test("the prepaid example is clean and complete, and its outcomes download", async ({ caravan, page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.reload();
  await caravan.openExample("Prepaid call");
  expect(fetched.filter((it) => it.includes("explorer"))).toEqual([]);
  const [dialog] = await Promise.all([open(caravan), page.waitForEvent("worker")]);
  await bound(dialog, "Calls").press("Enter");
  await expect(dialog.getByRole("status")).toContainText("No findings. The search is complete.");
  await expect(dialog).toContainText("Rules: 4 of 4 fired");
  await expect(dialog.locator('[data-point="O_Busy"]')).toHaveClass(/reached/);
  await expect(dialog.locator('[data-point="O_Mid_Call"]')).not.toHaveClass(/reached/);

  const [download] = await Promise.all([page.waitForEvent("download"), press(dialog, "Download the suite")]);
  const archive = await readFile(await download.path(), "latin1");
  expect(download.suggestedFilename()).toBe("outcomes.zip");
  await expect(dialog).toContainText(`${archive.match(/^expect:/gm)?.length} distinct outcomes`);
});

test("branches and bounds limit the search", async ({ caravan }) => {
  const dialog = await open(caravan);
  await dialog.getByRole("checkbox", { name: "Answer", exact: true }).uncheck();
  await press(dialog, "Start");
  await expect(dialog.getByRole("status")).toContainText("12 of 13 branches");
  await expect(dialog.locator('[data-point="O_Answer"]')).not.toHaveClass(/reached/);

  await dialog.getByText("Branches and bounds").click();
  await bound(dialog, "States").fill("10");
  await press(dialog, "Start");
  await expect(dialog.getByRole("status")).toContainText("The search is not complete.It stopped at 10 states.");
});

test("a long search shows progress, and reports what it has when cancelled", async ({ caravan, page }) => {
  await caravan.write(await readFile("static/examples/parallel-hunting.yaml", "utf8"));
  const dialog = await open(caravan);
  await bound(dialog, "Surprises").fill("9");
  await bound(dialog, "States").fill("10000000");
  await auditBothThemes(page, "dialog");
  await press(dialog, "Start");
  await expect(dialog.getByRole("progressbar", { name: /\d+ states, \d+ waiting/ })).toBeVisible();
  await press(dialog, "Cancel");
  await expect(dialog.getByRole("status")).toContainText(/not complete\.You cancelled it after \d+ states/);
  await expect(dialog.getByRole("img", { name: /^O-BCSM/ })).toBeVisible();
});

test("a scenario with no call says so", async ({ caravan }) => {
  await caravan.write("caravan: 1\n");
  const dialog = await open(caravan);
  await press(dialog, "Start");
  await expect(dialog.getByRole("status")).toContainText("no call to explore");
});

test("a worker that cannot be fetched says so, and can be started again", async ({ page, context, site }) => {
  await context.route("**/*explorer_bg.wasm", (route) => route.abort(), { times: 1 });
  await page.goto(site);
  await page.getByRole("button", { name: "Explore" }).click();
  const dialog = page.getByRole("dialog");
  await press(dialog, "Start");
  await expect(dialog.getByRole("status")).toContainText("could not be fetched");
  await press(dialog, "Start");
  await expect(dialog.getByRole("status")).toContainText("The search is complete.");
});
