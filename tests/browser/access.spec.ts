import { expect } from "@playwright/test";
import { audit } from "./audit";
import { press, test } from "./page";

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing in any pane, in the ${colorScheme} theme`, async ({ caravan, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await caravan.scrubber.fill("24");
    await caravan.press("bob", "More");
    await caravan.press("bob", "Move…");
    await caravan.button("Filter").click();
    await caravan.openTool("Expectations");
    await audit(page);

    await caravan.button("Filter").click();
    await caravan.scrubber.fill("6");
    await press(caravan.inspector, "Edit rule 2");
    await caravan.openTool("gsmSCF");
    await press(caravan.tools, "connect");
    await caravan.button("O_Busy").click();
    await audit(page);

    await page.keyboard.press("p");
    await caravan.write((await caravan.text()).replace("credit: 60", "credit: 20"));
    await caravan.editor.press("x");
    await caravan.button("State").click();
    await audit(page);

    await caravan.button("Undo").click();
    await caravan.button("Steps").click();
    await caravan.button("Change step 1").click();
    await caravan.button("Map").click();
    await caravan.openTool("Breakpoints");
    await audit(page);

    for (const dialog of ["Scenarios", "Help and shortcuts"]) {
      await caravan.button(dialog).click();
      await audit(page);
      await page.keyboard.press("Escape");
    }
  });
}

test("a narrow screen reaches every view without sideways scrolling", async ({ caravan, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await caravan.scrubber.fill("4");
  const views = {
    Scenario: caravan.telephone("bob"),
    Build: page.getByLabel("Title"),
    Steps: page.locator(".steps li").first(),
    Text: caravan.editor,
    Details: caravan.inspector,
    Flows: caravan.currentRow,
  };
  for (const [view, content] of Object.entries(views)) {
    await caravan.button(view).click();
    await expect(content).toBeInViewport();
    expect(await page.locator(".app").evaluate((app) => app.scrollWidth)).toBe(390);
  }
  await audit(page);
});

test("panes resize by pointer and by keyboard, and stay so", async ({ caravan: { page } }) => {
  const side = page.getByRole("region", { name: "Scenario", exact: true });
  const splitter = page.getByRole("separator", { name: "Width of the scenario pane" });
  await splitter.hover();
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  await splitter.press("ArrowLeft");
  await expect(side).toHaveCSS("width", "376px");
  await page.reload();
  await expect(side).toHaveCSS("width", "376px");
});

test("nothing moves for whoever asks for reduced motion", async ({ caravan, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await caravan.scrubber.fill("4");
  await expect(page.locator(".current .shaft")).toHaveCSS("animation-name", "none");
});
