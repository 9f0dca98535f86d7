// The npm package's command: serves the site that lies beside it, to this machine alone.

import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USAGE = `usage: caravan-page [--port NUMBER]

Serves Caravan at http://127.0.0.1:8080. With port 0 it picks one that is free.`;

function refuse(problem: string): never {
  console.error(`caravan-page: ${problem}`);
  process.exit(2);
}

function options(): { port: string; help?: boolean } {
  try {
    return parseArgs({ options: { port: { type: "string", default: "8080" }, help: { type: "boolean", short: "h" } } }).values;
  } catch (error) {
    refuse(`${(error as Error).message}\n\n${USAGE}`);
  }
}

const { port, help } = options();
if (help) {
  console.log(USAGE);
} else if (!/^\d+$/.test(port) || Number(port) > 65535) {
  refuse(`${port} is no port. Give a number from 0 to 65535.`);
} else {
  const server = createServer(sirv(fileURLToPath(new URL("dist", import.meta.url))));
  server.on("error", (error) => refuse(`${error.message}. Choose another port with --port.`));
  server.listen(Number(port), "127.0.0.1", () => console.log(`Caravan is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
}
