// Trunk's hook: turns the WebAssembly that Trunk has staged into the site.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { script, start, styles } from "./bundles";
import { course } from "./course";
import { type Files, folder, write } from "./files";
import { indexPage, singleFile } from "./pages";

const stage = process.env["TRUNK_STAGING_DIR"];
if (!stage) throw new Error("Trunk runs this script. Use `cargo xtask build`.");
const staged = (name: string): string => join(stage, name);
const isRelease = process.env["TRUNK_PROFILE"] === "release";

const WORKERS = ["importer", "caravan-explorer"];
const [PAGE, REST] = ["caravan-app_bg.wasm", "rest.wasm"];

if (isRelease) {
  const workers = WORKERS.map((name) => staged(`${name}_bg.wasm`));
  const command = ["run", "--quiet", "--locked", "--package", "caravan-split", "--", staged(PAGE), staged(REST), ...workers];
  execFileSync("cargo", command, { stdio: "inherit" });
}

const copy = (name: string, from = staged(name)): [string, Uint8Array][] => (existsSync(from) ? [[name, readFileSync(from)]] : []);
const icon = copy("icon.svg", "static/icon.svg");
const assets: Files = new Map<string, Uint8Array | string>([
  ...icon,
  ...copy("page.wasm", staged(PAGE)),
  ...copy(REST),
  ...WORKERS.flatMap((name) => [...copy(`${name}.js`), ...copy(`${name}_bg.wasm`)]),
  ...course(),
  ...folder("static/reference", "reference"),
  ["styles.css", await styles()],
  ["start.js", await start(staged("caravan-app.js"))],
]);
for (const name of ["editor/main", "markdown", "importer-start", "explorer-start"]) {
  assets.set(`${name.replace("/main", "")}.js`, await script(name));
}

const template = readFileSync(staged("index.html"), "utf8");
const digest = [...assets].reduce((hash, [name, content]) => hash.update(name).update(content), createHash("sha256").update(template));
const release = `release-${digest.digest("hex").slice(0, 12)}`;
const site: Files = new Map<string, Uint8Array | string>([
  ...icon,
  ...copy("manifest.webmanifest", "www/manifest.webmanifest"),
  ...[...assets].map(([name, content]): [string, Uint8Array | string] => [`${release}/${name}`, content]),
]);
const define = { RELEASE: JSON.stringify(release), FILES: JSON.stringify(["./", ...site.keys()]) };
site.set("service-worker.js", await script("service-worker", { define, format: "iife" }));
site.set("index.html", indexPage(template, release));
if (isRelease) site.set("caravan.html", singleFile(template, assets, await script("unpack")));

for (const name of readdirSync(stage)) rmSync(staged(name), { recursive: true });
write(stage, site);
