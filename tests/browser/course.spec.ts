import { expect, type Locator } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { auditBothThemes } from "./audit";
import { type Caravan, press, test } from "./page";

const HOSTILE = `<img src=x onerror="document.title='taken'"> "quoted" & <b>bold</b>`;

async function openFile(caravan: Caravan, text: string): Promise<void> {
  await caravan.button("Scenarios").click();
  await caravan.page.locator("input[type=file]").setInputFiles({ name: "lesson.yaml", mimeType: "text/plain", buffer: Buffer.from(text) });
}

test("lesson one is done by keyboard alone, and the browser remembers it", async ({ caravan, page }) => {
  test.slow();
  const lesson = page.getByRole("region", { name: "Lesson" });
  const tabTo = async (control: Locator): Promise<void> => {
    await expect(control).toBeEnabled();
    for (let presses = 0; presses < 150 && !(await control.evaluate((it) => it === document.activeElement)); presses++) await page.keyboard.press("Tab");
    await expect(control).toBeFocused();
  };
  const use = async (within: Locator, name: string | RegExp): Promise<void> => {
    await tabTo(within.getByRole("button", { name, exact: true }));
    await page.keyboard.press("Enter");
  };
  const next = async (step: number): Promise<void> => {
    await expect(caravan.button("Next")).toBeEnabled();
    await page.keyboard.press("n");
    await expect(lesson.getByRole("group", { name: `Step ${step} of 9` })).toBeFocused();
  };

  await expect(caravan.button("Learn")).toBeVisible();
  await page.keyboard.press("l");
  await use(page.getByRole("dialog"), /^1\. The basic call/);
  await expect(lesson.locator("strong")).toHaveText(["signalling", "Call bob"]);
  await expect(caravan.telephone("alice")).toHaveAttribute("data-pointed");
  await expect(caravan.button("Next")).toBeDisabled();
  await tabTo(page.getByLabel("Speed"));
  await page.keyboard.press("End");
  await use(caravan.telephone("alice"), "Call bob");
  await expect(lesson).toContainText("It took a dozen messages");
  await next(2);
  await expect(page.locator(".row.pointed.current")).toContainText("CC-Setup");
  await next(3);
  await expect(caravan.row("sendRoutingInfo").first()).toBeHidden();
  await use(lesson, "It tries every switch in turn.");
  await expect(lesson).toContainText("Wrong.");
  await expect(caravan.row("sendRoutingInfo").first()).toBeVisible();
  for (const step of [4, 5, 6]) await next(step);
  await use(caravan.telephone("bob"), "Answer");
  await next(7);
  await use(lesson, "No, only the switches will.");
  await expect(lesson).toContainText("Right.");
  await use(caravan.telephone("bob"), "Hang up");
  await next(8);
  await use(caravan.telephone("bob"), "Busy");
  await expect(caravan.button("Next")).toBeDisabled();
  await use(caravan.telephone("alice"), "Call bob");
  await next(9);

  await page.reload();
  await expect(lesson).toContainText("Step 9 of 9");
  await use(lesson, "Finish");
  await expect(page.getByRole("button", { name: /^1\. The basic call/ })).toContainText("Done");
  await expect(page.getByRole("button", { name: /^2\./ }).first()).toContainText("Up next");
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("caravan.scenario.")))).toEqual([]);
});

test("the list has the whole course, and a lesson shows a capture and hex", async ({ caravan, page }) => {
  await caravan.button("Learn").click();
  await expect(page.locator(".catalogue .card")).toHaveCount(readdirSync("static/lessons").length + readdirSync("static/challenges").length);
  await auditBothThemes(page);
  await page.getByRole("button", { name: /Reading a capture/i }).click();
  await expect(page.getByText("States, armed events and timers are inferred.")).toBeVisible();
  for (let step = 1; step < 4; step++) await caravan.button("Next").click();
  await expect(page.locator(".row.pointed")).toContainText("oDisconnect");
  await caravan.button("The caller hung up.").click();
  await auditBothThemes(page);
  await caravan.button("Next").click();
  await expect(caravan.inspector).toContainText("releaseCall");
});

test("a challenge fails as given, keeps a repair through a reload, and passes with it", async ({ caravan, page }) => {
  const challenge = page.getByRole("region", { name: "Challenge" });
  await caravan.button("Learn").click();
  await page.getByRole("button", { name: /The bar that leaks/ }).click();
  await press(challenge, "Test my fix");
  await expect(challenge).toContainText("Not yet");
  await press(challenge, "Hint 1 of 3");
  await expect(challenge).toContainText("Compare the first two calls");
  await auditBothThemes(page);

  const given = await caravan.text();
  expect(given).not.toContain("solution");
  await caravan.write(given.replace(/expect:[^]*/, ""));
  await press(challenge, "Test my fix");
  await expect(challenge).toContainText("Not yet");

  await caravan.write(given.replace("[+449]", '[+449, "0909", "0044909"]'));
  await expect(challenge).not.toContainText("Not yet");
  await page.reload();
  await expect.poll(() => caravan.text()).toContain('"0044909"');
  await press(challenge, "Test my fix");
  await expect(challenge).toContainText("Mended");
  await press(challenge, "More challenges");
  await expect(page.getByRole("button", { name: /The bar that leaks/ })).toContainText("Done");
});

test("a trainer's lesson goes to the class as a link, and its markup stays text", async ({ caravan, page, context }) => {
  const say = `${HOSTILE}\n\n![picture](picture.png) [script](javascript:alert(1)) [page](https://example.org/) *real*`;
  await openFile(caravan, `caravan: 1\ntitle: ${JSON.stringify(HOSTILE)}\nlesson:\n  - say: ${JSON.stringify(say)}\n`);
  await caravan.button("Edit this lesson").click();
  await caravan.write(`${await caravan.text()}  - say: The end.\n`);
  await page.reload();
  await expect(caravan.button("Try it")).toBeVisible();

  const learner = await context.newPage();
  await learner.goto(await caravan.share());
  const narration = learner.getByRole("group", { name: "Step 1 of 2" });
  await expect(narration.locator("em")).toHaveText("real");
  await expect(narration).toContainText(HOSTILE);
  await expect(narration.locator("img, b, script")).toHaveCount(0);
  expect(await narration.locator("a").evaluateAll((all) => all.map((it) => it.getAttribute("href")))).toEqual(["https://example.org/"]);
  await expect(learner).toHaveTitle(`${HOSTILE} · Caravan`);
});

test("a note is attached to a flow, and stays text in the page and in every export", async ({ caravan, page }) => {
  await openFile(caravan, readFileSync("static/examples/prepaid.yaml", "utf8").replace("Prepaid call", () => JSON.stringify(`${HOSTILE}\nend`)));
  await caravan.row("initialDP").first().click();
  await caravan.button("Add a note").click();
  await page.getByLabel("Note, in Markdown").fill(`${HOSTILE}\nsecond line`);
  await caravan.button("Save the note").click();
  await expect(page.getByRole("note")).toHaveText(`${HOSTILE} second line`);
  await expect(caravan.currentRow.locator(".noted")).toBeVisible();

  await caravan.button("Export").click();
  await auditBothThemes(page);
  const exported = async (format: string): Promise<Buffer> => (await caravan.exported(format)).content;
  const words = await page.evaluate((svg) => {
    const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
    return picture.querySelector("parsererror, img, b, script") ? "" : picture.documentElement.textContent;
  }, String(await exported("SVG")));
  expect(words).toContain("<b>bold</b>");
  expect(words).toContain("second line");
  for (const format of ["Mermaid", "PlantUML"]) {
    const text = String(await exported(format));
    expect(text).toContain("second line");
    expect(text).not.toMatch(/<img|<b>|^\s*(end|second line)/m);
  }
  expect(String(await exported("Text"))).toContain("second line");
  expect(String(await exported("JSON"))).toContain(JSON.stringify(`${HOSTILE}\nsecond line`));

  await caravan.button("Close").click();
  await caravan.button("Edit the note").click();
  await caravan.button("Delete the note").click();
  await expect(page.getByRole("note")).toHaveCount(0);
});
