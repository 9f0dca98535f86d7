// Starts the single file: turns the files that it carries into addresses, then runs the page.

const TYPES: Record<string, string> = { js: "text/javascript", svg: "image/svg+xml", wasm: "application/wasm" };
const files: Record<string, string> = {};

for (const carrier of document.querySelectorAll<HTMLElement>("script[data-file]")) {
  const name = carrier.dataset["file"] ?? "";
  const packed = Uint8Array.from(atob(carrier.textContent), (it) => it.charCodeAt(0));
  const content = new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")));
  // A worker names its files, which come before it, by relative addresses.
  const part = name.endsWith("-start.js") ? (await content.text()).replace(/"([\w.-]+)"/g, (whole, word: string) => (Object.hasOwn(files, word) ? `"${files[word]}"` : whole)) : await content.blob();
  files[name] = URL.createObjectURL(new Blob([part], { type: TYPES[name.split(".").pop() ?? ""] ?? "text/plain" }));
  carrier.remove();
}
Object.assign(globalThis, { caravanFiles: files });
document.head.append(Object.assign(document.createElement("script"), { type: "module", src: files["start.js"] }));

export {};
