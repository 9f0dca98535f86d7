import { expect, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { Caravan, test } from "./page";

const SMALL = "caravan: 1\ntitle: From a file\nlines: {office: +441}\n";

async function retitle(caravan: Caravan, title: string): Promise<void> {
  await caravan.button("Build").click();
  await caravan.page.getByLabel("Title").fill(title);
}

function title(page: Page) {
  return page.getByRole("heading", { level: 1 });
}

test("two tabs that change one scenario both keep their work", async ({ caravan, page, context, site }) => {
  await caravan.openExample("Two telephones");
  await retitle(caravan, "Ours");
  await expect(page.locator(".saving")).toHaveText("Saved");
  const other = new Caravan(await context.newPage());
  await other.page.goto(site);
  await expect(title(other.page)).toHaveText("Ours");

  await retitle(other, "Theirs");
  await retitle(caravan, "Mine");
  await expect(page.getByRole("alert")).toContainText("saved as a copy");
  await caravan.button("Scenarios").click();
  await expect(page.locator(".own .card > span")).toHaveText(["Mine", "Theirs"]);
  await caravan.button("Delete Theirs").click();
  await caravan.button("Delete").click();
  await expect(page.locator(".own .card > span")).toHaveText(["Mine"]);
});

test("work that the first release stored moves into the library", async ({ caravan, page, site }) => {
  const fragment = "v1.0.0.eNpLTixKLEvMs1Iw5CrJLMlJtVLwz0lRKM8vyuYCAIE3CPoz";
  await page.evaluate((it) => localStorage.setItem("caravan.work", it), fragment);
  await page.goto(site);
  await expect(title(page)).toHaveText("Old work");
  expect(await page.evaluate(() => localStorage.getItem("caravan.work"))).toBeNull();
  await caravan.button("Scenarios").click();
  await expect(page.locator(".own .card > span")).toHaveText(["Old work"]);
});

test("a library, preferences and progress of format 1 open whole", async ({ caravan, page, site }) => {
  const stored = JSON.parse(readFileSync("tests/compatibility/storage.json", "utf8")) as Record<string, string>;
  await page.evaluate((all) => Object.entries(all).forEach(([key, value]) => localStorage.setItem(key, value)), stored);
  await page.goto(site);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.locator(".side")).toHaveCSS("width", "333px");
  await expect(page.getByRole("region", { name: "Tour" })).toHaveCount(0);
  expect(await caravan.text()).toContain(readFileSync("tests/compatibility/first-release/hunting.yaml", "utf8").split("steps:")[0]);
  await caravan.button("Learn").click();
  await expect(page.getByRole("button", { name: /The basic call/ })).toContainText("Done");
  await expect(page.getByRole("button", { name: /Reading a capture/ })).toContainText("At step 3");
});

test("storage that is full or blocked says so", async ({ caravan, page }) => {
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(String(key), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await retitle(caravan, "Too much");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expect(page.locator(".saving")).toHaveText("Not saved");

  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("", "SecurityError");
      },
    }),
  );
  await page.reload();
  await expect(title(page)).toHaveText("Too much");
  await retitle(caravan, "Nowhere");
  await expect(page.getByRole("alert")).toContainText("blocks storage");
});

test("Windows-1252 is read, and damaged UTF-8 is not taken for it", async ({ caravan, page }) => {
  const open = async (buffer: Buffer): Promise<void> => {
    await caravan.button("Scenarios").click();
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), caravan.button("Open a file").click()]);
    await chooser.setFiles({ name: "a.yaml", mimeType: "text/yaml", buffer });
  };
  const text = SMALL.replace("From a file", "Café");
  await open(Buffer.from(text, "latin1"));
  await expect(title(page)).toHaveText("Café");
  await open(Buffer.concat([Buffer.from(`${text}#`), Buffer.of(0xc3)]));
  await expect(page.getByRole("alert")).toContainText("a.yaml is not opened: it is damaged UTF-8");
});

test("a file is opened, downloaded, dropped and pasted", async ({ caravan, page }) => {
  await caravan.button("Scenarios").click();
  const choosing = page.waitForEvent("filechooser");
  await caravan.button("Open a file").click();
  await (await choosing).setFiles({ name: "a.yaml", mimeType: "text/yaml", buffer: Buffer.from(SMALL, "utf16le") });
  await expect(title(page)).toHaveText("From a file");

  await caravan.button("Scenarios").click();
  const downloading = page.waitForEvent("download");
  await caravan.button("Download this one").click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("from-a-file.yaml");
  expect(await readFile(await download.path(), "utf8")).toBe(SMALL);

  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "b.yaml"));
    return data;
  }, SMALL.replace("From a file", "Dropped"));
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(title(page)).toHaveText("Dropped");

  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, SMALL.replace("From a file", "Pasted"));
  await expect(title(page)).toHaveText("Pasted");
  await caravan.button("Undo").click();
  await expect(title(page)).toHaveText("Dropped");
});
