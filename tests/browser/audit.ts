import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** Expects axe to find nothing in these parts of the page, or else in all of it. */
export async function audit(page: Page, ...parts: string[]): Promise<void> {
  const { violations } = await parts.reduce((axe, part) => axe.include(part), new AxeBuilder({ page })).analyze();
  expect.soft(violations.flatMap((it) => it.nodes.map((node) => `${it.id}: ${node.html} ${node.failureSummary}`))).toEqual([]);
}

export async function auditBothThemes(page: Page, ...parts: string[]): Promise<void> {
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await audit(page, ...parts);
  }
}
