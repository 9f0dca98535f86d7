import { expect, type Page } from "@playwright/test";
import { readFile, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { audit } from "./audit";
import { type Caravan, test } from "./page";

const SCENARIO = `caravan: 1
title: Two services
subscribers:
  alice: {msisdn: +447700900123, o-csi: watch}
  bob: {msisdn: +447700900456}
  carol: {msisdn: +447700900789, o-csi: mute}
services:
  watch:
    key: 4242
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}]
          - continue
  mute: {key: 5151}
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - alice: hang-up
  - carol: {dial: bob}
  - wait: 30s
`;
const RELEASE_CALL = "a1:0a:02:01:01:02:01:16:04:02:80:90";

async function paste(page: Page, text: string): Promise<void> {
  await expect(page.getByRole("main")).toBeVisible();
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

async function exported(caravan: Caravan): Promise<Buffer> {
  await paste(caravan.page, SCENARIO);
  await caravan.button("Scenarios").click();
  const download = caravan.page.waitForEvent("download");
  await caravan.button("Export as pcap").click();
  expect((await download).suggestedFilename()).toBe("two-services.pcap");
  return readFile(await (await download).path());
}

async function open(caravan: Caravan, octets: Buffer): Promise<void> {
  const path = test.info().outputPath("calls.pcap");
  await writeFile(path, octets);
  await caravan.button("Scenarios").click();
  await caravan.page.locator("input[type=file]").setInputFiles(path);
}

async function choose(caravan: Caravan, words: string): Promise<void> {
  await caravan.page.getByLabel("Search dialogues").fill(words);
  const rows = caravan.group("Dialogues").getByRole("button");
  await expect(rows).toHaveCount(1);
  await rows.click();
  await expect(rows).toHaveAttribute("aria-current", "true");
}

test("fields and octets highlight each other, in CAP, MAP and ISUP", async ({ caravan, page }) => {
  await paste(page, SCENARIO);
  const [fields, hex] = [page.getByLabel("Fields"), caravan.group("Hex")];
  await caravan.row("initialDP").first().click();
  await fields.getByText("serviceKey").hover();
  await expect(hex.locator(".lit")).toHaveText(["80 ", "02 ", "10 ", "92 "]);
  await hex.locator("span").first().hover();
  await expect(fields.locator("li").first()).toHaveClass(/lit/);
  await hex.getByText("92").first().hover();
  await expect(fields.locator(".lit")).toHaveText("serviceKey 4242");
  await fields.press("ArrowDown");
  await expect(fields.locator(".lit")).not.toContainText("serviceKey");

  for (const protocol of ["map", "isup"]) {
    await page.locator(".row", { has: page.locator(`.arrow.${protocol}`), hasText: /sendRoutingInfo|IAM/ }).first().click();
    await expect(fields).toContainText("447700900456");
  }
});

test("pasted hex is decoded, and bad hex leaves the scenario alone", async ({ caravan, page }) => {
  const title = page.getByRole("heading", { level: 1 });
  await paste(page, RELEASE_CALL);
  await expect(caravan.inspector.getByRole("heading", { level: 2 })).toContainText(/release ?Call/i);
  await expect(caravan.group("Hex")).toHaveText(RELEASE_CALL.replaceAll(":", " "));
  await caravan.button("Make it a scenario").click();
  await expect(page.getByRole("alert")).toContainText("cannot become a scenario");
  await caravan.button("Back to the scenario").click();
  await expect(title).toHaveText("Prepaid call");

  await caravan.button("Scenarios").click();
  await page.getByLabel("Hex to decode").fill("a1 0a 0");
  await caravan.button("Decode").click();
  await expect(page.getByRole("alert")).toContainText("The hex is not decoded");
  await expect(title).toHaveText("Prepaid call");
});

test("a dropped capture is imported by a worker, and searched", async ({ caravan, page }) => {
  const capture = await exported(caravan);
  expect(page.workers()).toHaveLength(0);
  // It has no telling name, is gzipped, and ends in the middle of a packet.
  await page.evaluate((octets) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(octets)], "<b>trace"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, [...gzipSync(Buffer.concat([capture, capture.subarray(24, 50)]))]);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Dialogue 1 of <b>trace");
  expect(page.workers()).toHaveLength(1);
  await expect(page.getByText("The file never leaves this machine.")).toBeVisible();
  await expect(page.locator(".capture details")).toContainText(/cut/);

  const rows = caravan.group("Dialogues").getByRole("button");
  for (const [words, key] of [["900789", "5151"], ["001010000000001", "4242"], ["5151", "5151"]] as const) {
    await page.getByLabel("Search dialogues").fill(words);
    await expect(rows.filter({ hasText: "initialDP" })).toHaveText([new RegExp(`key ${key}`)]);
  }
  await page.getByLabel("Search dialogues").fill("");
  await page.getByLabel("With findings").check();
  await expect(rows).toHaveText([/key 5151/]);
  await page.getByLabel("With findings").uncheck();
  await page.getByLabel("Search dialogues").fill("no answer");
  await expect(rows).toHaveText([/key 5151/]);
  await page.getByLabel("Search dialogues").fill("no such finding");
  await expect(rows).toHaveCount(0);
});

test("a dialogue is explained, and stays out of the address and the library", async ({ caravan, page }) => {
  await open(caravan, await exported(caravan));
  await choose(caravan, "4242");
  await expect(caravan.row("eventReportBCSM")).toBeVisible();
  await expect(caravan.row("eventReportBCSM")).not.toHaveClass(/inferred/);
  await page.locator(".row.inferred").first().click();
  await expect(caravan.inspector.getByText("inferred", { exact: true })).toBeVisible();
  await expect(caravan.inspector).toContainText("From frame");
  await expect(page.locator(".details svg").getByText("O_Answer").first()).toBeVisible();
  await caravan.row("initialDP").click();
  await expect(page.getByLabel("Fields")).toContainText("serviceKey 4242");
  await audit(page, ".capture", ".inspector");

  await choose(caravan, "5151");
  await caravan.openTool("Findings");
  await expect(caravan.tools).toContainText("initialDP has no answer");
  await expect(caravan.button("Share")).toBeDisabled();
  expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain("Dialogue");
  await page.reload();
  expect(await caravan.text()).toBe(SCENARIO);
});

test("a dialogue becomes a scenario, with its numbers only on request", async ({ caravan, page }) => {
  await open(caravan, await exported(caravan));
  await choose(caravan, "4242");
  await caravan.button("Make it a scenario").click();
  const replaced = await caravan.text();
  expect(replaced).toContain("key: 4242");
  expect(replaced).not.toMatch(/900123|900456/);
  await expect(caravan.row("eventReportBCSM")).toBeVisible();

  await caravan.button("Capture").click();
  await page.getByLabel("Keep the real numbers").check();
  await caravan.button("Make it a scenario").click();
  expect(await caravan.text()).toContain("447700900123");
});

test("an import shows its progress, and can be cancelled", async ({ caravan, page }) => {
  const capture = await exported(caravan);
  const large = Buffer.concat([capture, ...Array<Buffer>(15_000).fill(capture.subarray(24))]);
  await open(caravan, large);
  await page.waitForFunction(() => (document.querySelector("progress")?.value ?? 0) > 0);
  await caravan.button("Cancel").dispatchEvent("click");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Two services");
  await expect.poll(() => page.workers().length).toBe(0);
});

test("a file that is no capture is refused with a reason", async ({ caravan, page }) => {
  await open(caravan, Buffer.from("not a capture at all, but some words"));
  await expect(page.getByRole("alert")).toContainText("calls.pcap is not imported: it is text");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Prepaid call");
});
