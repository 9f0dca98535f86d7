import { expect } from "@playwright/test";
import { field, press, test } from "./page";

test("a prepaid call is run by hand as the gsmSCF", async ({ caravan, page }) => {
  await caravan.openExample("Two telephones");
  await caravan.fast();
  await caravan.button("Build").click();
  await caravan.add("service", "prepaid");
  await caravan.button("People").click();
  await caravan.press("alice", "Edit alice's CSIs");
  await caravan.button("Add O-CSI").click();
  await caravan.button("People").click();
  await caravan.press("alice", "Call bob");

  const [tools, legal] = [caravan.tools, caravan.tools.locator(".legal")];
  await expect(tools).toContainText("has no rule for msc-alice → scf: initialDP");
  await expect(page.locator(".mode")).toHaveText("Your turn");
  await press(legal, "applyCharging");
  await field(tools, "maxCallPeriodDuration").fill("5");
  await expect(tools.getByRole("alert")).toContainText("has no unit");
  await field(tools, "maxCallPeriodDuration").fill("5s");
  await press(legal, "continue");
  await press(tools, "Make this a rule");
  await caravan.press("bob", "Answer");

  await expect(tools).toContainText("has no rule for msc-alice → scf: applyChargingReport");
  await expect(page.locator(".mode")).toHaveText("Your turn");
  const stopped = await caravan.clock.innerText();
  await press(tools.locator(".menu:not(.legal)"), "connect");
  await expect(tools.getByRole("status")).toContainText("connect is refused");
  await press(tools, "Send");
  await expect(caravan.row("connect is refused")).toBeVisible();
  await expect(page.locator(".mode")).toHaveText("Your turn");
  await expect(caravan.clock).toHaveText(stopped);

  await press(tools, "abort");
  await press(tools, "Send");
  await expect(caravan.telephone("alice")).toContainText("Ended");
  expect(await caravan.text()).toMatch(/when: initialDP,?\s+send:[^]*maxCallPeriodDuration: 5s/);
});

test("a trigger that did not fire is explained and mended", async ({ caravan, page }) => {
  await caravan.openExample("Two telephones");
  await caravan.fast();
  await caravan.press("alice", "Edit alice's CSIs");
  await caravan.button("Add O-CSI").click();
  await caravan.button("Add Numbers").click();
  await field(caravan.group("O-CSI"), "Numbers").fill("+44");
  await caravan.button("People").click();
  await caravan.telephone("alice").getByLabel("Number or name").fill("07700900002");
  await caravan.press("alice", "Call");
  await expect(caravan.telephone("alice")).toContainText("Hears the ringing tone");
  await caravan.button("Pause").click();
  await expect(caravan.row("initialDP")).toHaveCount(0);

  await expect(page.locator('.badge[data-dp="Collected_Info"]')).toHaveText("no trigger");
  await caravan.button("Collected_Info").click();
  const why = page.getByRole("region", { name: "Why at Collected_Info" });
  await expect(why).toContainText(/07700900002 .*unknown.* \+44 is international/);
  await press(why, "Edit the O-CSI of alice");
  await field(caravan.group("O-CSI"), "Numbers").fill("+44, 077");
  await expect(why).toContainText("It triggered.");
  await expect(caravan.row("initialDP")).toHaveCount(1);
});

test("a flow leads to its rule, and becomes an expectation that turns red", async ({ caravan, page }) => {
  await caravan.scrubber.fill("6");
  await expect(caravan.currentRow).toContainText("applyCharging");
  await press(caravan.inspector, "Expect");
  await expect(caravan.tools.locator(".line.good")).toHaveCount(2);
  await press(caravan.inspector, "Edit rule 2");
  await field(caravan.group("Rule 2"), "maxCallPeriodDuration").fill("30s");
  await expect(caravan.tools.locator(".line.error").last()).toContainText("maxCallPeriodDuration is 30, not 60");

  await caravan.inspector.getByRole("button", { name: /initialDP/ }).click();
  await expect(caravan.currentRow).toContainText("initialDP");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(caravan.tools.locator(".line.error")).toHaveCount(0);
});

test("breakpoints stop the run, and the keyboard steps by DP and by step", async ({ caravan, page }) => {
  await caravan.button("Go to the start").click();
  await caravan.openTool("Breakpoints");
  await page.getByLabel("Break at a DP").selectOption("O_Answer");
  await caravan.fast();
  await caravan.button("Play").click();
  await expect(page.locator(".mode")).toHaveText("Breakpoint");
  await expect(page.locator(".point.current")).toHaveText("O_Answer");

  await page.keyboard.press("]");
  await expect(caravan.currentRow).toContainText("alice hangs up");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(caravan.inspector.getByRole("heading", { level: 2 })).toContainText("O_Disconnect");
  await page.keyboard.press(",");
  await expect(caravan.clock).toHaveText("00:04");
  await page.keyboard.press("7");
  await expect(caravan.row("alice presses 7")).toBeVisible();
});

test("the ladder is filtered and searched", async ({ caravan, page }) => {
  await caravan.button("Go to the start").click();
  await page.keyboard.press("/");
  await page.keyboard.type("timeIfNoTariff");
  await page.keyboard.press("Enter");
  await expect(caravan.currentRow).toContainText("applyChargingReport");
  await expect(page.getByLabel("Found")).toHaveText("1/1");

  await caravan.button("Filter").click();
  await caravan.group("Protocols").getByLabel("ISUP").uncheck();
  await caravan.group("Nodes").getByLabel("hlr").uncheck();
  await field(caravan.group("Calls"), "Call").selectOption({ index: 2 });
  const rows = await caravan.ladder();
  expect(rows[0]).toBe("00:30 alice dials +447700900002");
  expect(rows.filter((row) => /IAM|hlr/.test(row))).toEqual([]);
});

test("faults are injected, and steps are changed in their list", async ({ caravan, page }) => {
  await caravan.button("Go to the start").click();
  await caravan.fast();
  await caravan.press("alice", "Call bob");
  await caravan.press("bob", "No answer");
  await expect(caravan.telephone("alice")).toContainText("Ended: cause 19");
  await caravan.press("bob", "More");
  await caravan.press("bob", "Congestion or failure…");
  await caravan.press("bob", "Congestion or failure");
  await caravan.press("alice", "Call bob");
  await expect(caravan.telephone("alice")).toContainText("Ended: cause 34");
  await press(caravan.group("scf"), "Down");

  await caravan.button("Steps").click();
  const steps = page.locator(".steps li");
  await expect(steps.last()).toContainText("scf goes down");
  await caravan.button(`Raise step ${await steps.count()}`).click();
  await expect(steps.last()).toContainText("alice dials");
  await page.getByLabel("Time to wait").fill("20s");
  await caravan.button("Wait").click();
  await caravan.openTool("Findings");
  await caravan.tools.getByRole("button", { name: /Tssf/ }).click();
  await expect(caravan.currentRow).toContainText("Tssf");
  await caravan.button(`Delete step ${(await steps.count()) - 2}`).click();
  await expect(caravan.tools).toContainText("No findings");
});

test("a conference call is rewound and forked", async ({ caravan, page }) => {
  await caravan.openExample("Conference");
  await caravan.button("Go to the end").click();
  await caravan.button("State").click();
  await page.getByLabel("How far a step goes").selectOption("by step");
  await caravan.button("Step back").click();
  await expect(caravan.group("Call segment 1").getByRole("listitem")).toHaveText([/alice/, /bob/, /carol/]);
  await caravan.button("Step back").click();
  await expect(caravan.currentRow).toContainText("carol answers");
  await page.keyboard.press("ArrowLeft");
  await expect(caravan.group("Call segment 3")).toContainText("carol alerting");

  await caravan.fast();
  await caravan.press("carol", "Reject");
  await expect(page.locator(".notice")).toContainText("replaced 2 later steps");
  await expect(caravan.row("playTone")).toBeVisible();
  await expect(caravan.group("Call segment 3")).toHaveCount(0);
  await caravan.button("Compare with before").click();
  await expect(caravan.tools.locator(".line").first()).toContainText(/carol (answers|rejects the call)First difference/);
  await expect(page.locator(".row.first-change")).toContainText("carol rejects the call");

  await caravan.button("Undo").click();
  await caravan.button("Undo").click();
  await caravan.button("Go to the end").click();
  await expect(caravan.telephone("alice")).toContainText("Talking with carol");
});

test("a manual service prompts for keys, which the telephone shows and sounds", async ({ caravan, page }) => {
  await caravan.button("Tones and announcements").click();
  await caravan.fast();
  await caravan.button("Build").click();
  await field(await caravan.add("announcement", "7"), "Text").fill("Your PIN, please.");
  await caravan.group("Service prepaid").getByRole("button", { name: /^prepaid/ }).click();
  await page.getByLabel("Manual").check();
  await caravan.button("People").click();
  await caravan.button("Go to the start").click();
  await caravan.press("alice", "Call bob");

  const legal = caravan.tools.locator(".legal").first();
  await expect(caravan.tools).toContainText("is manual");
  await expect(legal).not.toContainText("promptAndCollect");
  await press(legal, "connectToResource");
  await press(legal, "promptAndCollectUserInformation");
  await page.getByLabel("Speed").selectOption("1");
  await press(caravan.tools, "Send");
  await expect(caravan.telephone("alice")).toContainText("“Your PIN, please.”");
  await page.keyboard.type("1234");
  await expect(caravan.tools).toContainText("promptAndCollectUserInformation.result 1234");
});

test("a call is held, and two steps are made to cross", async ({ caravan, page }) => {
  await caravan.button("Go to the end").click();
  await caravan.fast();
  await caravan.press("alice", "Hold");
  await expect(caravan.telephone("bob")).toContainText("On hold");
  await caravan.button("Undo").click();

  await caravan.button("Steps").click();
  await caravan.button("Change step 7").click();
  await caravan.button("Together with the next").click();
  await expect(page.locator(".steps li").nth(6)).toContainText("alice dials +447700900002, while bob answers");
});
