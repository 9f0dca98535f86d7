// The compiler's own stripping would also drop a section that wasm-bindgen reads, so it is done after.

const HEADER = 8;
const CUSTOM = 0;

/** A WebAssembly module without its names and other custom sections. */
export function strip(module: Uint8Array): Uint8Array {
  const kept = [module.subarray(0, HEADER)];
  for (let start = HEADER, end = start + 1; start < module.length; start = end++) {
    let size = 0;
    for (let weight = 1, more = true; more; weight *= 128) {
      size += (module[end] & 127) * weight;
      more = module[end++] > 127;
    }
    end += size;
    if (module[start] !== CUSTOM) kept.push(module.subarray(start, end));
  }
  return Buffer.concat(kept);
}
