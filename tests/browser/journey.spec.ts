import { expect } from "@playwright/test";
import { Caravan, field, press, test } from "./page";

test("alice gets an O-CSI, calls bob, presses keys, and a colleague sees the same", async ({ caravan, page, browser }) => {
  await caravan.openExample("Two telephones");
  await caravan.fast();

  await caravan.press("alice", "Edit alice's CSIs");
  await caravan.button("Add O-CSI").click();
  await expect(field(caravan.group("O-CSI"), "Service")).toHaveValue("watch-outgoing");
  await caravan.button("People").click();
  await expect(caravan.telephone("alice")).toContainText("O-CSI");

  await caravan.press("bob", "Busy");
  await caravan.press("alice", "Call bob");
  await expect(caravan.telephone("alice")).toContainText("Ended: cause 17, user busy");
  await expect(page.locator('[data-point="O_Busy"]')).toHaveClass(/visited/);

  await caravan.press("bob", "Busy");
  for (const digit of "07700900002") await caravan.press("alice", digit);
  await caravan.press("alice", "Call");
  await caravan.press("bob", "Answer");
  await expect(caravan.telephone("alice")).toContainText("Talking with bob");
  for (const key of "4#") await caravan.press("alice", key);
  await expect(caravan.currentRow).toContainText("oMidCall #");
  await caravan.button("Pause").click();

  await expect(page.locator(".point.current")).toHaveText("O_Active");
  await expect(page.locator('.badge[data-dp="Collected_Info"]')).toHaveText("TDP-R");
  await expect(page.locator('.badge[data-dp="O_Mid_Call"]')).toHaveText("EDP-N");
  await expect(page.locator('.badge[data-dp="O_Disconnect"]')).toHaveText("1,2: EDP-R");
  await expect(page.locator('.badge[data-dp="O_Busy"]')).toHaveCount(0);
  await expect(caravan.inspector).toContainText("dTMFDigitsCompleted#");

  await caravan.button("Step back").click();
  const link = await caravan.share();
  const rows = await caravan.ladder();
  expect(rows.filter((row) => row.includes("eventReportBCSM"))).toEqual([
    "msc-alice → scf: eventReportBCSM oCalledPartyBusy, request",
    "msc-alice → scf: eventReportBCSM oAnswer",
    "msc-alice → scf: eventReportBCSM oMidCall 4",
    "msc-alice → scf: eventReportBCSM oMidCall #",
  ]);

  const context = await browser.newContext();
  const colleague = new Caravan(await context.newPage());
  await colleague.page.goto(link);
  await expect(colleague.currentRow).toHaveText("O_Mid_Call is met as EDP-N");
  await expect(colleague.clock).toHaveText(await caravan.clock.innerText());
  await expect(colleague.scrubber).toHaveValue(await caravan.scrubber.inputValue());
  expect(await colleague.ladder()).toEqual(rows);
  await context.close();
});

test("a first visit plays the prepaid call, and time runs on until the credit is gone", async ({ caravan, page }) => {
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Prepaid call");
  await expect(page.locator(".row:not(.future)", { hasText: "initialDP" })).toBeVisible();
  await expect(page.locator(".current .shaft")).toHaveCSS("animation-name", "travel");
  expect((await caravan.share()).length).toBeLessThan(1000);

  await caravan.fast();
  await expect(caravan.telephone("alice")).toContainText("Ended: cause 31");
  await expect(caravan.clock).toHaveText("01:10");
  await expect(page.locator(".row", { hasText: "Timer Tcp expires" })).toBeVisible();
  await expect(page.locator(".nodes").getByText("msc-alice")).toBeInViewport();
});

test("a new subscriber gets each kind of CSI, and a mistake shows beside its field", async ({ caravan, page }) => {
  await caravan.openExample("Two telephones");
  await caravan.fast();
  await caravan.button("Build").click();
  const carol = await caravan.add("subscriber", "carol");
  for (const csi of ["T-CSI", "VT-CSI", "D-CSI"]) await press(carol, `Add ${csi}`);
  const number = field(carol, "Number");
  await number.fill("+44x");
  await expect(carol.locator(".field", { has: page.getByLabel("Number", { exact: true }) }).getByRole("alert")).toContainText("+44x is not a telephone number");
  await number.fill("+44 77");
  await caravan.button("People").click();

  await caravan.telephone("alice").getByLabel("Number or name").fill("Carol");
  await caravan.press("alice", "Call carol");
  await caravan.press("carol", "Reject");
  await expect(caravan.telephone("alice")).toContainText("Ended: cause 17");
  await page.getByRole("button", { name: "VT msc-carol" }).click();
  await expect(page.locator('[data-point="T_Busy"]')).toHaveClass(/visited/);

  await caravan.press("alice", "More");
  await caravan.press("alice", "Switch off");
  await caravan.press("carol", "Call alice");
  await expect(caravan.telephone("carol")).toContainText("Ended: cause 20");
  await caravan.button("Pause").click();
  expect((await caravan.ladder()).filter((row) => row.includes("triggers at"))).toEqual([
    "T-CSI triggers at Terminating_Attempt_Authorised: it has no criteria",
    "VT-CSI triggers at Terminating_Attempt_Authorised: it has no criteria",
    "D-CSI triggers at Analysed_Information: +447700900001 matches +4477",
  ]);
});

test("the transport steps, scrubs and selects a flow", async ({ caravan, page }) => {
  await caravan.button("Go to the start").click();
  await expect(caravan.currentRow).toHaveCount(0);
  await caravan.button("Step forward").click();
  await page.keyboard.press("ArrowRight");
  await expect(caravan.currentRow).toContainText("CC-Setup");
  await caravan.scrubber.fill("4");
  await expect(caravan.inspector).toContainText("TS 23.078 4.6.1.8");
  await expect(caravan.inspector).toContainText("serviceKey100");
  await expect(page.locator(".ssf")).toContainText("Waiting_For_Instructions");
  await page.locator(".row", { hasText: "applyCharging" }).first().click();
  await expect(caravan.inspector).toContainText("Rule 2 of prepaid runs");
});

test("a stranger's markup stays text", async ({ caravan, page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await caravan.write(
    `caravan: 1\ntitle: "${markup}"\ndescription: "${markup}"\nlines: {"${markup}": 1}\nsteps: ["${markup}": {dial: 2}]`,
  );
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(markup);
  await expect(page.locator(".nodes")).toContainText(markup);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});
