// wasm-bindgen's script for the page, with two of its private functions exported by the build.
declare module "caravan:glue" {
  export function imports(): WebAssembly.Imports;
  export function run(instance: WebAssembly.Instance, module: WebAssembly.Module): void;
}
