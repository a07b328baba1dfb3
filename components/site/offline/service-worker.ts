declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build: every file of this deployment, relative to the site's root, and a digest of them all. */
declare const DEPLOYMENT: { readonly files: readonly string[]; readonly version: string };

const { files, version } = DEPLOYMENT;
const { scope } = self.registration;
// Several sites may share an origin, and so its caches.
const CACHE_PREFIX = `applesoft-manual ${scope} `;
const CACHE_NAME = CACHE_PREFIX + version;
const PARALLEL_FETCHES = 4;
const NETWORK_PATIENCE_MS = 4000;

/** Such a file has a digest in its name, so a stored copy is never out of date. */
const isImmutable = (url: string): boolean =>
  /\/(_astro|fonts|pictures|chunks)\/|\.pf_(fragment|index|meta)$/.test(url);

async function store(cache: Cache, url: string): Promise<void> {
  const response = (isImmutable(url) && (await caches.match(url))) || (await fetch(url, { cache: 'no-cache' }));
  // Hosts answer for 404.html with either status.
  if (!response.ok && !url.endsWith('/404.html')) throw new Error(`${url} gave ${response.status}`);
  // A browser refuses to navigate to a stored response that was redirected.
  await cache.put(url, new Response(response.body, response));
}

async function storeEverything(): Promise<void> {
  const cache = await caches.open(CACHE_NAME);
  const queue = files.values();
  const work = async (): Promise<void> => {
    for (const file of queue) await store(cache, scope + file);
  };
  try {
    await Promise.all(Array.from({ length: PARALLEL_FETCHES }, work));
  } catch (error) {
    await caches.delete(CACHE_NAME);
    throw error;
  }
  await self.skipWaiting();
}

/** The deployment before this one keeps its scripts, which tabs that are still open may yet load. */
async function dropOldDeployments(): Promise<void> {
  const names = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE_NAME);
  const previous = names.pop();
  await Promise.all(names.map((name) => caches.delete(name)));
  if (previous) {
    const cache = await caches.open(previous);
    const outdated = (await cache.keys()).filter(({ url }) => !isImmutable(url));
    await Promise.all(outdated.map((request) => cache.delete(request)));
  }
  await self.clients.claim();
}

async function stored(url: string): Promise<Response | undefined> {
  const cache = await caches.open(CACHE_NAME);
  const path = url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  return (await cache.match(path)) ?? cache.match(`${path}/`);
}

/** The network comes first, so that a new deployment shows at once. */
async function respond(request: Request): Promise<Response> {
  if (isImmutable(request.url)) return (await caches.match(request.url)) ?? fetch(request);
  const fromNetwork = fetch(request);
  const impatience = new Promise<undefined>((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS));
  const response =
    (await Promise.race([fromNetwork, impatience]).catch(() => undefined)) ?? (await stored(request.url));
  if (response || request.mode !== 'navigate') return response ?? fromNetwork;
  return fromNetwork.catch(async () => {
    const notFound = await stored(`${scope}404.html`);
    return notFound ? new Response(notFound.body, { status: 404, headers: notFound.headers }) : Response.error();
  });
}

self.addEventListener('install', (event) => event.waitUntil(storeEverything()));
self.addEventListener('activate', (event) => event.waitUntil(dropOldDeployments()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(respond(request));
});

export {};
