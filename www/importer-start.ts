// Starts the worker's WebAssembly. A failure is reported as an error, which the page can hear.
declare function importScripts(address: string): void;
declare function wasm_bindgen(options: { module_or_path: string }): Promise<unknown>;

importScripts("importer.js");
wasm_bindgen({ module_or_path: "importer_bg.wasm" }).catch(reportError);
