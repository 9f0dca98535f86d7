// index.html and the single file, each with its Content-Security-Policy.

import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import type { Files } from "./files";

/** Style attributes place the ladder's rows, and can load nothing that the other rules forbid. */
function policy(origin: string, scripts = "", styles = origin): string {
  const rules = [
    "default-src 'none'",
    `script-src ${origin} ${scripts}'wasm-unsafe-eval'`,
    `style-src ${styles}`,
    "style-src-attr 'unsafe-inline'",
    `connect-src ${origin} data:`,
    `manifest-src ${origin}`,
    `img-src ${origin} data:`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${rules.join("; ")}">`;
}

function fill(template: string, head: string[], body: string[] = []): string {
  const bare = template.replace(/<link[^>]*>/g, "").replace(/\s*<\/head>/, "</head>");
  return bare.replace("</head>", () => `\n${head.join("\n")}\n</head>`).replace("</body>", () => `${body.join("\n")}</body>`);
}

export function indexPage(template: string, release: string, isSplit: boolean): string {
  return fill(template, [
    policy("'self'"),
    ...(isSplit ? [`<meta name="split" content="">`] : []),
    `<link rel="icon" href="icon.svg">`,
    `<link rel="manifest" href="manifest.webmanifest">`,
    `<link rel="stylesheet" href="${release}/styles.css">`,
    `<link rel="preload" href="${release}/page.wasm" as="fetch" crossorigin>`,
    `<script type="module" src="${release}/start.js"></script>`,
  ]);
}

export function singleFile(template: string, files: Files, unpack: string): string {
  const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}' `;
  const styles = String(files.get("styles.css"));
  const icon = `data:image/svg+xml;base64,${Buffer.from(files.get("icon.svg") ?? "").toString("base64")}`;
  const carried = [...files].filter(([name]) => name !== "styles.css");
  return fill(
    template,
    [policy("blob:", hash(unpack), hash(styles)), `<link rel="icon" href="${icon}">`, `<style>${styles}</style>`, `<script type="module">${unpack}</script>`],
    carried.map(([name, content]) => `<script type="text/plain" data-file="${name}">${gzipSync(content).toString("base64")}</script>`),
  );
}
