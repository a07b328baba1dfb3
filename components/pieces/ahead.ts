/** About a screen's height: far enough ahead for a slow link, at reading speed. */
const NEAR = '800px';
const LONGEST_WAIT_MS = 2000;

export function savesData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}

function whenIdle(action: () => void): void {
  if (document.readyState !== 'complete') addEventListener('load', () => whenIdle(action), { once: true });
  else if ('requestIdleCallback' in globalThis) requestIdleCallback(action, { timeout: LONGEST_WAIT_MS });
  else setTimeout(action);
}

/** Calls `fetchAhead` once the element is near the view and the page is idle. Returns the function that cancels it. */
export function onceNear(element: Element, fetchAhead: () => void): () => void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (savesData() || !entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      whenIdle(fetchAhead);
    },
    { rootMargin: NEAR },
  );
  observer.observe(element);
  return () => observer.disconnect();
}
