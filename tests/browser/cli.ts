import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

let binary = process.env["CARAVAN_CLI"];

/** Builds the debug CLI on first use, unless CARAVAN_CLI names one. */
export function caravan(...words: string[]): string {
  if (binary === undefined) {
    execFileSync("cargo", ["build", "--quiet", "--package", "caravan-cli"]);
    binary = join(process.env["CARGO_TARGET_DIR"] ?? "target", "debug", "caravan");
  }
  return execFileSync(binary, words, { encoding: "utf8", maxBuffer: 1 << 26 });
}

export function scenariosIn(folder: string): string[] {
  const names = readdirSync(folder, { encoding: "utf8", recursive: true });
  return names.filter((name) => name.endsWith(".yaml")).map((name) => join(folder, name));
}
