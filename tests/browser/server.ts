import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export const SITE = process.env["CARAVAN_SITE"] ?? "dist";

/** The site is served below the root, so every test also shows that it works under a sub-path. */
const SUB_PATH = "/some/where/";

export interface Server {
  address: string;
  close(): Promise<void>;
}

export async function serve(folder: string): Promise<Server> {
  // It looks at the disk for each request, since a test may publish a new release.
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(SUB_PATH)) {
      request.url = request.url.slice(SUB_PATH.length - 1);
      files(request, response);
    } else {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    close: () => new Promise((closed) => server.close(() => closed()).closeAllConnections()),
  };
}
