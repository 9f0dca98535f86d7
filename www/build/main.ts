// Trunk's hook: turns the WebAssembly that Trunk has staged into the site.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { script, start, styles } from "./bundles";
import { course } from "./course";
import { type Files, folder, write } from "./files";
import { firstVisit } from "./first-visit";
import { singleFile } from "./pages";
import { release } from "./release";
import { strip } from "./strip";

const stage = process.env["TRUNK_STAGING_DIR"];
if (!stage) throw new Error("Trunk runs this script. Use `cargo xtask build`.");
const staged = (name: string): string => join(stage, name);

const PAGE = "caravan-app_bg.wasm";
const WORKERS = ["importer.js", "importer_bg.wasm", "caravan-explorer.js", "caravan-explorer_bg.wasm"];
const SCRIPTS = { "editor.js": "editor/main", "markdown.js": "markdown", "importer-start.js": "importer-start", "explorer-start.js": "explorer-start" };

const isRelease = process.env["TRUNK_PROFILE"] === "release";
for (const name of readdirSync(stage).filter((it) => isRelease && it.endsWith(".wasm"))) {
  writeFileSync(staged(name), strip(readFileSync(staged(name))));
}

const template = readFileSync(staged("index.html"), "utf8");
const assets: Files = new Map([...course(), ...folder("static/reference", "reference")]);
const take = (name: string, from = name): Files => assets.set(name, readFileSync(staged(from)));
WORKERS.forEach((name) => take(name));
take("page.wasm", PAGE);
assets.set("icon.svg", readFileSync("static/icon.svg"));
assets.set("styles.css", await styles());
assets.set("start.js", await start(staged("caravan-app.js")));
for (const [name, source] of Object.entries(SCRIPTS)) assets.set(name, await script(source));

const carrier = isRelease && singleFile(template, assets, await script("unpack"));

function split(command: string, ...files: string[]): void {
  execFileSync("cargo", ["run", "--quiet", "--locked", "--package", "caravan-split", "--", command, ...files.map(staged)], { stdio: "inherit" });
}

// It takes a browser, so only `cargo xtask build` and `test` ask for it.
if (process.env["CARAVAN_SPLIT"]) {
  split("count", PAGE, "counting.wasm");
  take("page.wasm", "counting.wasm").set("rest.wasm", "");
  writeFileSync(staged("ran"), await firstVisit(await release(template, assets), process.env["CARAVAN_CHROMIUM"]));
  split("cut", PAGE, "ran", "page.wasm", "rest.wasm");
  take("page.wasm");
  take("rest.wasm");
}

const site = await release(template, assets);
if (carrier) site.set("caravan.html", carrier);
for (const name of readdirSync(stage)) rmSync(staged(name), { recursive: true });
write(stage, site);
