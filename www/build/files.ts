import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Contents by relative address. */
export type Files = Map<string, Uint8Array | string>;

export function folder(path: string, under: string): Files {
  const names = readdirSync(path).sort();
  return new Map(names.map((name) => [`${under}/${name}`, readFileSync(join(path, name))]));
}

export function write(root: string, files: Files): void {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}
