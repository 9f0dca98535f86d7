// Keeps one release for use offline. The page itself is asked for first, so a new release shows at
// the next load. Every other file is in a folder named after its content, and never changes.

/** The folder, and every file. The build fills them in. */
declare const RELEASE: string;
declare const FILES: string[];

interface Lasting extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Fetch extends Event {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  oninstall: (event: Lasting) => void;
  onactivate: (event: Lasting) => void;
  onfetch: (event: Fetch) => void;
};

/** Other copies of Caravan may share the origin. */
const FAMILY = `caravan ${worker.registration.scope} `;
/** After so many milliseconds a network counts as absent. */
const PATIENCE = 4000;

async function store(): Promise<void> {
  const cache = await caches.open(FAMILY + RELEASE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: file.startsWith(RELEASE) ? "default" : "no-cache" })));
  await worker.skipWaiting();
}

/** The release before this one stays, for tabs that still run it. */
async function tidy(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== FAMILY + RELEASE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function page(request: Request): Promise<Response> {
  const stored = await caches.match("./", { cacheName: FAMILY + RELEASE });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!stored) return fresh;
  const late = new Promise<Response>((give) => setTimeout(give, PATIENCE, stored));
  return Promise.race([fresh.then((it) => (it.status >= 400 ? stored : it)).catch(() => stored), late]);
}

worker.oninstall = (event) => event.waitUntil(store());
worker.onactivate = (event) => event.waitUntil(tidy());
worker.onfetch = (event) => {
  const { request } = event;
  const path = request.url.slice(worker.registration.scope.length).replace(/[?#].*/, "");
  if (request.method !== "GET" || !request.url.startsWith(worker.registration.scope)) return;
  if (path === "" || path === "index.html") event.respondWith(page(request));
  else event.respondWith(caches.match(request).then((stored) => stored ?? fetch(request)));
};

export {};
