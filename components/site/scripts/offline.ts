import { savesData } from '../../pieces/ahead.ts';
import type { OfflineAnswer, OfflineRequest } from '../offline/messages.ts';

const NEWS: Record<OfflineAnswer, string> = {
  whole: 'The whole manual is stored on this device.',
  visited: '',
  failed: 'The manual could not be stored. Check the connection and the free space.',
};

async function ask(request: OfflineRequest): Promise<OfflineAnswer> {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  active?.postMessage(request, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<OfflineAnswer>) => resolve(data);
  });
}

/** A first page's files come before there is a service worker to keep them. */
function reportFirstPage(): void {
  ask({ type: 'seen', addresses: [location.href] });
  new PerformanceObserver((list) => {
    const missed = (list.getEntries() as PerformanceResourceTiming[]).filter(({ workerStart }) => workerStart === 0);
    if (missed.length > 0) ask({ type: 'seen', addresses: missed.map(({ name }) => name) });
  }).observe({ type: 'resource', buffered: true });
}

async function offerWholeSite(): Promise<void> {
  const box = document.querySelector<HTMLInputElement>('#keep-offline');
  const news = document.querySelector('#offline-news');
  if (!box || !news) return;
  const show = (answer: OfflineAnswer): void => {
    Object.assign(box, { checked: answer === 'whole', disabled: false });
    news.textContent = NEWS[answer];
  };
  box.onchange = async () => {
    box.disabled = true;
    news.textContent = box.checked ? 'Storing…' : '';
    show(await ask({ type: box.checked ? 'keepAll' : 'release' }));
  };
  show(await ask({ type: 'state' }));
}

/** Starts the service worker, which keeps the pages that are read, once the page itself has all that it needs. */
export function keepOffline(): void {
  if (import.meta.env.DEV) return;
  addEventListener('load', async () => {
    const isFirstPage = !navigator.serviceWorker?.controller;
    // Where service workers are refused, the site still works while there is a network.
    const script = `${import.meta.env.BASE_URL}service-worker.js`;
    if (!(await navigator.serviceWorker?.register(script).catch(() => undefined))) return;
    if (isFirstPage && !savesData()) reportFirstPage();
    offerWholeSite();
  });
}
