// Writes beside each page in the contents how many of its exercises are solved.
import { onProgress, pageKey, storedProgress } from '../../runtime/storage/progress-store.ts';

function showProgress(): void {
  const solved = Object.entries(storedProgress()).flatMap(([key, attempt]) => (attempt.solved ? [key] : []));
  for (const tally of document.querySelectorAll<HTMLElement>('[data-tally]')) {
    const total = Number(tally.dataset.total);
    const prefix = `${pageKey(tally.dataset.tally ?? '')}#`;
    const count = Math.min(total, solved.filter((key) => key.startsWith(prefix)).length);
    tally.textContent = count === 0 ? '' : count === total ? ' ✓ done' : ` ${count} of ${total}`;
  }
}

export function tendProgress(): void {
  showProgress();
  onProgress(showProgress);
}
