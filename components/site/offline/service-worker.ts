import type { OfflineAnswer, OfflineRequest } from './messages.ts';

declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build: every file of this deployment, relative to the site's root, and a digest of them all. */
declare const DEPLOYMENT: { readonly files: readonly string[]; readonly version: string };

const { files, version } = DEPLOYMENT;
const { scope } = self.registration;
// Several sites may share an origin, and so its caches.
const CACHE_PREFIX = `applesoft-manual ${scope} `;
const CACHE_NAME = CACHE_PREFIX + version;
/** An empty cache, which exists while the reader wants the whole site kept. */
const WHOLE_SITE = `applesoft-manual whole ${scope}`;
const PARALLEL_FETCHES = 4;
const NETWORK_PATIENCE_MS = 4000;
const ADDRESSES = new Set(files.map((file) => scope + file));

/** Such a file has a digest in its name, so a stored copy is never out of date. */
const isImmutable = (url: string): boolean => /\/(_astro|fonts|pictures)\/|\.pf_(fragment|index|meta)$/.test(url);

const withoutQuery = (url: string): string => url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');

async function put(url: string, response: Response): Promise<void> {
  // A browser refuses to navigate to a stored response that was redirected.
  await (await caches.open(CACHE_NAME)).put(url, new Response(response.body, response));
}

async function store(url: string, cache: RequestCache): Promise<void> {
  const response = (isImmutable(url) && (await caches.match(url))) || (await fetch(url, { cache }));
  // Hosts answer for 404.html with either status.
  if (!response.ok && !url.endsWith('/404.html')) throw new Error(`${url} gave ${response.status}`);
  await put(url, response);
}

async function storeAll(addresses: Iterable<string>, cache: RequestCache): Promise<void> {
  const queue = [...addresses].values();
  const work = async (): Promise<void> => {
    for (const url of queue) await store(url, cache);
  };
  await Promise.all(Array.from({ length: PARALLEL_FETCHES }, work));
}

/** A reader who keeps the whole site keeps the old deployment until all of the new one has come. */
async function install(): Promise<void> {
  try {
    if (await caches.has(WHOLE_SITE)) await storeAll(ADDRESSES, 'no-cache');
  } catch (error) {
    await caches.delete(CACHE_NAME);
    throw error;
  }
  await self.skipWaiting();
}

/** The deployment before this one stays, for tabs that are still open and pages that have not been read since. */
async function dropOldDeployments(): Promise<void> {
  const names = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE_NAME);
  await Promise.all(names.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function stored(url: string): Promise<Response | undefined> {
  const path = [withoutQuery(url), `${withoutQuery(url)}/`].find((address) => ADDRESSES.has(address));
  return path === undefined ? undefined : ((await caches.match(path, { cacheName: CACHE_NAME })) ?? caches.match(path));
}

/** Keeps a copy of whatever the reader's own browsing fetches. */
async function fetchAndKeep(event: FetchEvent): Promise<Response> {
  const response = await fetch(event.request);
  const url = withoutQuery(event.request.url);
  if (response.status === 200 && ADDRESSES.has(url)) event.waitUntil(put(url, response.clone()).catch(() => undefined));
  return response;
}

/** The network comes first, so that a new deployment shows at once. */
async function respond(event: FetchEvent): Promise<Response> {
  const { request } = event;
  if (isImmutable(request.url)) {
    const copy = await caches.match(request.url);
    // A copy from the deployment before would go with it.
    if (copy && ADDRESSES.has(request.url)) event.waitUntil(put(request.url, copy.clone()).catch(() => undefined));
    return copy ?? fetchAndKeep(event);
  }
  const fromNetwork = fetchAndKeep(event);
  const impatience = new Promise<undefined>((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS));
  const answer = await Promise.race([fromNetwork, impatience]).catch(() => undefined);
  const hostIsInTrouble = !answer || answer.status >= 500 || answer.status === 429;
  const response = (hostIsInTrouble && (await stored(request.url))) || answer;
  if (response || request.mode !== 'navigate') return response ?? fromNetwork;
  return fromNetwork.catch(async () => {
    const notFound = !ADDRESSES.has(withoutQuery(request.url)) && (await stored(`${scope}404.html`));
    return notFound ? new Response(notFound.body, { status: 404, headers: notFound.headers }) : Response.error();
  });
}

async function obey(request: OfflineRequest): Promise<OfflineAnswer> {
  try {
    if (request.type === 'seen') {
      await storeAll(
        request.addresses.map(withoutQuery).filter((url) => ADDRESSES.has(url)),
        'force-cache',
      );
    } else if (request.type === 'keepAll') {
      await storeAll(ADDRESSES, 'no-cache');
      await caches.open(WHOLE_SITE);
    } else if (request.type === 'release') {
      await Promise.all([WHOLE_SITE, CACHE_NAME].map((name) => caches.delete(name)));
    }
    return (await caches.has(WHOLE_SITE)) ? 'whole' : 'visited';
  } catch {
    return 'failed';
  }
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(dropOldDeployments()));
self.addEventListener('message', (event) =>
  event.waitUntil(obey(event.data).then((answer) => event.ports[0]?.postMessage(answer))),
);
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(respond(event));
});
