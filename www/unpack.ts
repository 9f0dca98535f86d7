// Starts the single file: turns the files that it carries into addresses, then runs the page.

const TYPES: Record<string, string> = { js: "text/javascript", svg: "image/svg+xml", wasm: "application/wasm" };
const contents = new Map<string, Blob>();

function dataAddress(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  return new Promise((read) => (reader.onload = () => read(reader.result as string)));
}

/** A worker of a page from disk cannot reach the page's addresses, so it gets its two files inside it. */
async function selfContained(start: string): Promise<string> {
  const [call = "", script = ""] = /importScripts\("(.+?)"\)/.exec(start) ?? [];
  const code = script.replace(".js", "_bg.wasm");
  const [glue, address] = await Promise.all([contents.get(script)?.text(), dataAddress(contents.get(code) ?? new Blob())]);
  return `${glue}\n;${start.replace(call, "0").replace(code, address)}`;
}

const files: Record<string, string> = {};
for (const carrier of document.querySelectorAll<HTMLElement>("script[data-file]")) {
  const name = carrier.dataset["file"] ?? "";
  const packed = await fetch(`data:;base64,${carrier.textContent}`);
  const content = new Response(packed.body?.pipeThrough(new DecompressionStream("gzip")));
  const part = name.endsWith("-start.js") ? await selfContained(await content.text()) : await content.blob();
  const blob = new Blob([part], { type: TYPES[name.split(".").pop() ?? ""] ?? "text/plain" });
  contents.set(name, blob);
  files[name] = URL.createObjectURL(blob);
  carrier.remove();
}
Object.assign(globalThis, { caravanFiles: files });
document.head.append(Object.assign(document.createElement("script"), { type: "module", src: files["start.js"] }));

export {};
