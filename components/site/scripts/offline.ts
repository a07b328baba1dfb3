/** Starts the service worker, which stores the whole site, once the page itself has all that it needs. */
export function keepOffline(): void {
  if (import.meta.env.DEV) return;
  addEventListener('load', () => {
    // Where service workers are refused, the site still works while there is a network.
    navigator.serviceWorker?.register(`${import.meta.env.BASE_URL}service-worker.js`).catch(() => undefined);
  });
}
