import { isSingleFile } from "./assets";
import { loadCode } from "./code";
import { watchForCrash } from "./crash";

/** Reads the text where it lies, since a program that has stopped may have no memory left to give. */
function scenario(exports: WebAssembly.Exports): string {
  const [start, length] = ["rescue_start", "rescue_length"].map((name) => (exports[name] as () => number)() >>> 0);
  return new TextDecoder().decode(new Uint8Array((exports["memory"] as WebAssembly.Memory).buffer, start, length));
}

const code = await loadCode().catch((error: unknown) => {
  document.querySelector(".loading")?.replaceChildren("Caravan could not be loaded. Check the connection, and reload.");
  throw error;
});
watchForCrash(() => scenario(code.exports));
code.start();

// Nothing more is fetched until the page has been drawn. A failure is tried again when it matters.
await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
await code.fetchRest().catch(() => undefined);
if (!isSingleFile && "serviceWorker" in navigator) await navigator.serviceWorker.register("service-worker.js").catch(() => undefined);
