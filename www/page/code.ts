// The page's WebAssembly comes in two parts, cut by `caravan-split`. The first is what a first
// visit runs. The rest follows in the background, or at once if it is called before that.

import { imports, run } from "caravan:glue";
import { address } from "./assets";

const REST = "rest.wasm";

/** A host may serve WebAssembly under another media type, which rules out streaming. */
async function compile(name: string): Promise<WebAssembly.Module> {
  const response = await fetch(address(name));
  if (!response.ok) throw new Error(`${name} could not be fetched`);
  const streams = response.headers.get("content-type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** A blocking request cannot ask for bytes, but this charset keeps each in a character's low half. */
function compileNow(name: string): WebAssembly.Module {
  const request = new XMLHttpRequest();
  request.open("GET", address(name), false);
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  return new WebAssembly.Module(Uint8Array.from(request.responseText, (it) => it.charCodeAt(0)));
}

function isSplit(): boolean {
  return document.querySelector("meta[name=split]") !== null;
}

export interface Code {
  exports: WebAssembly.Exports;
  start(): void;
  fetchRest(): Promise<void>;
}

export async function loadCode(): Promise<Code> {
  // A link may hold anything, so it does not wait to find out that it needs the rest.
  const early = location.hash && isSplit() ? compile(REST).catch(() => undefined) : undefined;
  const module = await compile("page.wasm");
  let isWhole = !isSplit();
  const link = (rest: WebAssembly.Module): void => {
    if (!isWhole) new WebAssembly.Instance(rest, { "": instance.exports });
    isWhole = true;
  };
  const instance = await WebAssembly.instantiate(module, { ...imports(), split: { load: () => link(compileNow(REST)) } });
  const rest = await early;
  if (rest) link(rest);
  return {
    exports: instance.exports,
    start: () => run(instance, module),
    async fetchRest() {
      if (!isWhole) link(await compile(REST));
      document.documentElement.toggleAttribute("data-whole", true);
      document.dispatchEvent(new Event("whole"));
    },
  };
}
