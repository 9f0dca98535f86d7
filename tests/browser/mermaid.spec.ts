import { expect, test, type Page } from "@playwright/test";
import type { Mermaid } from "mermaid";
import { caravan, scenariosIn } from "./cli";

declare const mermaid: Mermaid;

const HOSTILE = "crates/cli/tests/hostile.yaml";
const HEADING = [
  `<script>alert(1)</script> "a" 'b' & ; #35; %% end %getenv("HOME") \\n ]]>`,
  "!include missing.puml",
  "$$y^2$$ fa:fa-bus ﬂ°lt¶ß **b** _i_ `c` 1. www.example.org",
  `%%{init: {"theme": "dark"}}%%`,
];
const LADDER = [
  `<b>"x";#%% answers`,
  "end dials",
  "<img src=x onerror=alert(1)> &amp; &#60;",
  "**bold** __under__ //slant// --strike-- ~~wave~~",
  "`code` $$x^2$$ [[link]] [a](b) <U+0041>",
  "' /' %date() $x \\ ﬂ°°60¶ß",
  "wrap: style a:#f00; fa:fa-car www.example.org",
  "日本語 ☎ 📞",
];

test.describe.configure({ timeout: 600_000 });

test.beforeEach(async ({ page }) => {
  await page.addScriptTag({ path: "node_modules/mermaid/dist/mermaid.min.js" });
  // With no sanitiser to help, only the export keeps markup out.
  await page.evaluate(() => mermaid.initialize({ startOnLoad: false, securityLevel: "loose" }));
});

function kindOf(page: Page, diagram: string): Promise<string> {
  return page.evaluate(async (text) => (await mermaid.parse(text)).diagramType, diagram);
}

/** Lines may be broken anywhere, so spaces and word joiners are not compared. */
async function expectAsText(page: Page, texts: string[]): Promise<void> {
  await expect(page.locator("svg").locator("script, img, a, b, i, em, strong, code, li, math")).toHaveCount(0);
  const shown = (await page.locator("svg").locator("text, foreignObject").allTextContents()).join("");
  for (const text of texts) {
    expect(shown.replace(/[\s\u2060]/g, "")).toContain(text.replace(/\s/g, ""));
  }
}

test("Mermaid's parser accepts the ladders and state models of every example", async ({ page }) => {
  const examples = scenariosIn("static/examples");
  expect(examples.length).toBeGreaterThan(0);
  for (const file of [...examples, HOSTILE]) {
    const run = (...options: string[]) => caravan("run", file, "--format", "mermaid", ...options);
    for (const options of [[], ["--detail", "everything", "--states"], ["--hide", "cap,map,isup,access"]]) {
      expect(await kindOf(page, run(...options)), file).toBe("sequence");
    }
    for (const number of caravan("run", file, "--list-bcsms").match(/^\d+/gm) ?? []) {
      expect(await kindOf(page, run("--bcsm", number)), file).toBe("flowchart-v2");
    }
  }
});

for (const [diagram, texts] of [["ladder", [...HEADING, ...LADDER]], ["bcsm", HEADING]] as const) {
  test(`Mermaid draws hostile text in a ${diagram} as text`, async ({ page }) => {
    const source = caravan("run", HOSTILE, "--format", "mermaid", "--diagram", diagram);
    await page.evaluate(async (text) => {
      document.body.innerHTML = (await mermaid.render("diagram", text)).svg;
    }, source);
    await expectAsText(page, [...texts]);
  });

  test(`an SVG ${diagram} shows hostile text as text`, async ({ page }) => {
    await page.setContent(caravan("run", HOSTILE, "--format", "svg", "--diagram", diagram));
    await expectAsText(page, [...texts]);
  });
}

test("no text of an example's SVG is cut off or lies on other text", async ({ page }) => {
  for (const file of [...scenariosIn("static/examples"), HOSTILE]) {
    await page.setContent(caravan("run", file, "--format", "svg"));
    const clashes = await page.locator("svg").evaluate((svg) => {
      const frame = svg.getBoundingClientRect();
      const texts = [...svg.querySelectorAll("text")].map((it) => ({ words: it.textContent, box: it.getBoundingClientRect() }));
      const overlap = (a: DOMRect, b: DOMRect) =>
        Math.min(a.right, b.right) > Math.max(a.left, b.left) && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
      const clashing = texts.filter(({ box }, index) =>
        box.left < frame.left || box.right > frame.right || texts.slice(index + 1).some((it) => overlap(box, it.box)));
      return clashing.map((it) => it.words);
    });
    expect(clashes, file).toEqual([]);
  }
});

test("an SVG follows the viewer's colours unless it has a theme", async ({ page }) => {
  const [white, black] = ["rgb(255, 255, 255)", "rgb(22, 24, 28)"];
  for (const [theme, colorScheme, paper] of [
    ["auto", "light", white],
    ["auto", "dark", black],
    ["light", "dark", white],
    ["dark", "light", black],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setContent(caravan("run", HOSTILE, "--format", "svg", "--theme", theme));
    await expect(page.locator("rect").first()).toHaveCSS("fill", paper);
  }
});
