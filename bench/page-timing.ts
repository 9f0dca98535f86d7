// What runs inside the browser. Each time is from the start of a frame until the result is painted.

export type Deed =
  | { open: string; title: string }
  | { mermaid: string }
  | { scroll: number }
  | { scrub: number }
  | { explore: string }
  | { press: string };

/** Playwright sends this as text, so it uses nothing around it. */
export async function timed(deed: Deed): Promise<number> {
  const find = <T extends HTMLElement>(selector: string) => document.querySelector<T>(selector);
  const frame = () => new Promise(requestAnimationFrame);
  const painted = () =>
    new Promise((over) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = over;
      channel.port2.postMessage(null);
    });
  const slider = () => find<HTMLInputElement>("[type=range]")!;
  const hasRow = (index: number) => find(`.row[style^="--index: ${index};"]`) !== null;
  let isDone = () => true;

  await frame();
  const start = performance.now();
  if ("open" in deed) {
    history.pushState(null, "", deed.open);
    dispatchEvent(new PopStateEvent("popstate"));
    isDone = () =>
      find("h1")?.textContent === deed.title && !find("[aria-label='Long run']") && find(".row.current") !== null;
  } else if ("mermaid" in deed) {
    const { mermaid } = window as unknown as { mermaid: { render(id: string, text: string): Promise<{ svg: string }> } };
    document.body.innerHTML = (await mermaid.render(`ladder${Math.round(start)}`, deed.mermaid)).svg;
    await frame();
  } else if ("scroll" in deed) {
    const [viewport, row] = [find(".viewport")!, Math.floor(deed.scroll * Number(slider().max))];
    viewport.scrollTo({ top: row * find(".row")!.offsetHeight, behavior: "instant" });
    viewport.dispatchEvent(new Event("scroll"));
    isDone = () => hasRow(row);
  } else if ("scrub" in deed) {
    const rows = Math.ceil(deed.scrub * Number(slider().max));
    slider().value = String(rows);
    slider().dispatchEvent(new Event("input", { bubbles: true }));
    isDone = () => find(`.row.current[style^="--index: ${rows - 1};"]`) !== null;
  } else if ("explore" in deed) {
    [...document.querySelectorAll<HTMLElement>("dialog button")].find((it) => it.textContent.trim() === deed.explore)!.click();
    isDone = () => find(".verdict")?.textContent.includes("is complete") === true;
  } else {
    const [before, buttons] = [slider().max, find("[data-party=carol]")!.querySelectorAll("button")];
    [...buttons].find((it) => it.textContent?.trim() === deed.press)!.click();
    isDone = () => slider().max !== before && find(".row.current") !== null;
  }
  // The page draws in microtasks, which come before the frame's paint.
  for (;;) {
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    const wasDone = isDone();
    await painted();
    if (wasDone) return performance.now() - start;
    if (performance.now() - start > 300_000) throw new Error(`the page never showed ${Object.keys(deed)[0]}`);
    await frame();
  }
}
