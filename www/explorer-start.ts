// Starts the explorer's WebAssembly and hands it each message, even one that came while it loaded.
// A failure is reported as an error, which the page can hear.
declare function importScripts(address: string): void;
declare const wasm_bindgen: {
  (options: { module_or_path: string }): Promise<unknown>;
  answer(request: string): unknown;
};

importScripts("caravan-explorer.js");
const loaded = wasm_bindgen({ module_or_path: "caravan-explorer_bg.wasm" });
onmessage = ({ data }: MessageEvent<string>) => loaded.then(() => postMessage(wasm_bindgen.answer(data))).catch(reportError);

export {};
