// The WebAssembly imports this file as "caravan:page".

export { address } from "./assets";
export { layOutPages, rasterise } from "./pictures";
