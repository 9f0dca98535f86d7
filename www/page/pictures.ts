// What the page does with the SVG that it exports.

/** Browsers draw nothing on a canvas that is larger. */
const [LONGEST_SIDE, LARGEST_AREA] = [32_000, 16_000 * 16_000];
const [BEST_SCALE, WORST_SCALE] = [2, 0.75];

export async function rasterise(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(BEST_SCALE, LONGEST_SIDE / Math.max(width, height), Math.sqrt(LARGEST_AREA / width / height));
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- the page shows these words as they are
  if (scale < WORST_SCALE) throw "This is too large for a PNG. Filter it to one call, or take the SVG.";
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** They are in the document only while it is printed. */
export function layOutPages(pages: string[]): void {
  const printout = Object.assign(document.createElement("div"), { className: "printout" });
  printout.append(...pages.map((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement));
  document.querySelector(".printout")?.remove();
  document.body.append(printout);
  addEventListener("afterprint", () => printout.remove(), { once: true });
}
