// A release: its files in a folder named after their content, and the few that lead to it.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { script } from "./bundles";
import type { Files } from "./files";
import { indexPage } from "./pages";

export async function release(template: string, assets: Files): Promise<Files> {
  const digest = [...assets].reduce((hash, [name, content]) => hash.update(name).update(content), createHash("sha256").update(template));
  const folder = `release-${digest.digest("hex").slice(0, 12)}`;
  const site: Files = new Map([...assets].map(([name, content]) => [`${folder}/${name}`, content]));
  site.set("icon.svg", readFileSync("static/icon.svg"));
  site.set("manifest.webmanifest", readFileSync("www/manifest.webmanifest"));
  const define = { RELEASE: JSON.stringify(folder), FILES: JSON.stringify(["./", ...site.keys()]) };
  site.set("service-worker.js", await script("service-worker", { define, format: "iife" }));
  return site.set("index.html", indexPage(template, folder, assets.has("rest.wasm")));
}
