// The scripts and the style sheet.

import { build, type BuildOptions, type Plugin } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** These come first, so that the others can override them. */
const BASE_STYLES = ["tokens.css", "controls.css", "layout.css"];

async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({ bundle: true, minify: true, format: "esm", logLevel: "warning", ...options, write: false });
  return outputFiles.map((file) => file.text).join("");
}

export function script(name: string, options: BuildOptions = {}): Promise<string> {
  return bundle({ entryPoints: [`www/${name}.ts`], ...options });
}

export function styles(): Promise<string> {
  const names = new Set([...BASE_STYLES, ...readdirSync("www/styles").sort()]);
  const contents = [...names].map((name) => `@import "./${name}";`).join("");
  return bundle({ stdin: { contents, loader: "css", resolveDir: "www/styles" } });
}

/** The script that starts the page, with wasm-bindgen's script from the file `glue`. */
export function start(glue: string): Promise<string> {
  const plugin: Plugin = {
    name: "caravan",
    setup(hooks) {
      hooks.onResolve({ filter: /^caravan:page$/ }, () => ({ path: resolve("www/page/imports.ts") }));
      hooks.onResolve({ filter: /^caravan:glue$/ }, () => ({ path: glue, namespace: "glue" }));
      hooks.onLoad({ filter: /./, namespace: "glue" }, () => ({
        contents: `${readFileSync(glue, "utf8")}\nexport { __wbg_get_imports as imports, __wbg_finalize_init as run };`,
      }));
    },
  };
  return script("page/start", { plugins: [plugin] });
}
