import { expect } from "@playwright/test";
import { field, press, test } from "./page";

test("a VPN service is built from an empty page with forms alone", async ({ caravan, page }) => {
  await caravan.button("Scenarios").click();
  await caravan.button("New").click();
  await caravan.fast();
  await page.getByLabel("Title").fill("Company VPN");
  await caravan.add("subscriber", "bob");

  const vpn = await caravan.add("service", "vpn");
  await press(vpn, "Add a table");
  await field(vpn, "Name of variable 1").fill("extensions");
  await page.keyboard.press("Tab");
  await field(vpn, "Name of row 1").fill("2002");
  await page.keyboard.press("Tab");
  await field(vpn, "Value of 2002").fill("+447700900001");

  await press(vpn, "Add a rule");
  const known = caravan.group("Rule 1");
  await press(known, "Add If");
  await field(known, "If").fill("idp.calledPartyBCDNumber in extensions");
  await field(known, "Add an operation").selectOption("connect");
  await field(known, "destinationRoutingAddress").fill("{{ extensions[idp.calledPartyBCDNumber] }}");
  await press(vpn, "Add a rule");
  await field(caravan.group("Rule 2"), "Add an operation").selectOption("releaseCall");
  await field(caravan.group("Rule 2"), "Cause").fill("21");

  const alice = await caravan.add("subscriber", "alice");
  await press(alice, "Add O-CSI");
  await press(alice, "Add Lengths");
  await field(alice, "Lengths").clear();
  await page.keyboard.type("4, 5");
  await expect(page.getByRole("alert")).toHaveCount(0);

  await caravan.button("People").click();
  for (const key of "2009") await caravan.press("alice", key);
  await caravan.press("alice", "Call");
  await expect(caravan.telephone("alice")).toContainText("Ended: cause 21");
  for (const key of "2002") await caravan.press("alice", key);
  await caravan.press("alice", "Call");
  await caravan.press("bob", "Answer");
  await expect(caravan.telephone("alice")).toContainText("Talking with bob");
  await expect(page.locator(".saving")).toHaveText("Saved");
});

test("a form edit keeps the comments and the cursor, and its typing is undone at once", async ({ caravan, page }) => {
  await caravan.scrubber.fill("12");
  const text = (await caravan.text()).replace("    rules:", "    # the logic\n    rules: # in order");
  await caravan.write(text);
  await caravan.button("Build").click();
  await caravan.group("Service prepaid").getByRole("button", { name: /^prepaid/ }).click();
  await field(page.locator(".entry.open"), "Value of credit").clear();
  await page.keyboard.type("600");
  await expect(caravan.scrubber).toHaveValue("12");
  expect(await caravan.text()).toMatch(/credit: 600}\n {4}# the logic\n {4}rules: # in order/);
  await caravan.button("Undo").click();
  expect(await caravan.text()).toBe(text);
});

test("the editor is fetched on demand, completes, and keeps the last good run", async ({ caravan, page }) => {
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").some((it) => it.name.includes("editor")));
  await caravan.scrubber.fill("4");
  expect(await fetched()).toBe(false);
  const text = await caravan.text();
  expect(await fetched()).toBe(true);

  await caravan.write(text.replace("credit: 60", "credit: 0"));
  await expect(caravan.row("releaseCall").first()).toBeVisible();
  await caravan.write(text.replace("o-csi", "o-cis"));
  await expect(page.getByRole("alert")).toContainText("Did you mean o-csi?");
  await expect(caravan.row("releaseCall").first()).toBeVisible();
  await page.getByRole("button", { name: /^Line \d+, column/ }).click();
  await expect(page.locator(".cm-lintRange-error")).toHaveText("o-cis");

  await page.keyboard.type("vt-");
  await page.getByRole("option", { name: "vt-csi" }).click();
  await expect(caravan.editor).toContainText("vt-csi: ");
});
