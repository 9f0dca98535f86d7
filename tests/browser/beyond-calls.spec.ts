import { expect } from "@playwright/test";
import { field, press, test, type Caravan } from "./page";

const MANUAL = `caravan: 1
networks: {home: {ug-csi: [{code: 100, service: desk}]}}
subscribers:
  alice: {msisdn: +447700900001, mo-sms-csi: desk, gprs-csi: desk}
  bob: {msisdn: +447700900002}
services:
  desk: {key: 1}
`;

async function start(caravan: Caravan, text: string): Promise<void> {
  await caravan.write(text);
  await caravan.button("People").click();
  await caravan.fast();
}

/** Opens an example without its steps. */
async function startFrom(caravan: Caravan, title: string): Promise<void> {
  await caravan.openExample(title);
  await start(caravan, (await caravan.text()).replace(/^steps:[^]*/m, ""));
}

test("a short message waits in the SMSC until its recipient switches on", async ({ caravan }) => {
  await start(caravan, "caravan: 1\nsubscribers: {alice: {msisdn: +447700900001}, bob: {msisdn: +447700900002}}\n");
  const [alice, bob] = [caravan.telephone("alice"), caravan.telephone("bob")];
  await expect(alice.getByText("Messages")).toBeHidden();
  await press(bob, "More");
  await press(bob, "Switch off");
  await press(alice, "More");
  await alice.getByText("Messages").click();
  await field(alice, "Short message").fill("x".repeat(161));
  await expect(alice.getByRole("status")).toContainText("holds 160");
  await field(alice, "Short message").fill("<b>Lunch</b>: {{ 1 }}?");
  await alice.getByLabel("Delivery report").check();
  await press(alice, "Text");
  await expect(alice).toContainText("Message sent");
  await press(bob.locator(".actions").first(), "Switch on");
  await expect(bob.locator(".status")).toContainText("alice: <b>Lunch</b>: {{ 1 }}?");
  await expect(alice).toContainText("Delivered to bob");
  await bob.getByText("Messages").click();
  await expect(bob.getByRole("list", { name: "Received" }).getByRole("listitem")).toHaveCount(1);
});

test("a USSD menu is answered and left on the handset", async ({ caravan }) => {
  await startFrom(caravan, "Balance and top-up by USSD");
  const alice = caravan.telephone("alice");
  for (const key of "*100#") await press(alice, key);
  await press(alice, "Send USSD");
  await expect(alice).toContainText("1 Balance, 2 Top up");
  await press(alice, "2");
  await press(alice, "Reply");
  await expect(alice).toContainText("Type your voucher code.");
  await field(alice, "Your reply").fill("4711");
  await field(alice, "Your reply").press("Enter");
  await expect(alice).toContainText("Your balance is 15.");
  await field(alice, "Number or name").fill("*100#");
  await press(alice, "Send USSD");
  await expect(alice).toContainText("USSD menu");
  await press(alice, "Leave USSD");
  await expect(alice.locator(".status")).toHaveText("Idle");
});

test("a data bundle is used up through the controls", async ({ caravan, page }) => {
  await startFrom(caravan, "A data bundle that runs out");
  const alice = caravan.telephone("alice");
  const contexts = alice.getByRole("list", { name: "PDP contexts" });
  await alice.getByText("Data", { exact: true }).click();
  await press(alice, "Open context");
  await expect(contexts).toContainText("internet");
  await press(alice, "Transfer");
  await expect(contexts).toContainText("1MB");
  await expect(page.locator(".point.current")).toHaveText("PDP_Context_Established");
  await field(alice, "Quality of service").selectOption("streaming");
  await expect(caravan.row("SM-ModifyPDPContextAccept")).toContainText("streaming");
  await field(alice, "Volume").fill("2MB");
  await press(alice, "Transfer");
  await expect(alice).toContainText("Data connection closed: cause 26");
  await press(alice, "Open context");
  await expect(contexts).toContainText("topup.example");
  await press(alice, "Close context");
  await expect(contexts).toBeHidden();
  await press(alice, "Detach");
  await expect(alice.getByRole("button", { name: "Attach" })).toBeEnabled();
});

test("the drawer offers each dialogue its own operations first", async ({ caravan }) => {
  await start(caravan, MANUAL);
  const alice = caravan.telephone("alice");
  const answer = async (operation: string) => {
    const first = caravan.tools.locator(".menu.legal button").first();
    await expect(first).toHaveText(operation);
    await expect(caravan.tools.getByRole("button", { name: "releaseCall" })).toBeHidden();
    await first.click();
    await press(caravan.tools, "Send");
  };
  await alice.getByText("Messages").click();
  await field(alice, "Short message").fill("Hello");
  await press(alice, "Text");
  await answer("continueSMS");
  await expect(caravan.telephone("bob")).toContainText("alice: Hello");
  await field(alice, "Number or name").fill("*100#");
  await press(alice, "Send USSD");
  await expect(caravan.tools).toContainText("has no rule for");
  await answer("processUnstructuredSS-Request.result");
  await expect(alice).toContainText("Welcome.");
  await alice.getByText("Data", { exact: true }).click();
  await press(alice, "Open context");
  await answer("continueGPRS");
  await expect(alice).toContainText("Online");
});
