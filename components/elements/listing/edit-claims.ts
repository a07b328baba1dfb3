// Finds the stored edits that belong to none of the page's listings, because theirs have changed or gone.
import { loadEditor } from '../../pieces/load.ts';
import { editKeysOf } from '../../runtime/storage/edit-store.ts';

/** The key of each listing that keeps an edit. */
const claims = new Map<Element, string>();
let heading: Element | undefined;
let shown: HTMLElementTagNameMap['applesoft-earlier-edits'] | undefined;
let looking: ReturnType<typeof setTimeout> | undefined;

async function showUnclaimed(): Promise<void> {
  const claimed = new Set(claims.values());
  const keys = editKeysOf(location.pathname).filter((key) => !claimed.has(key));
  // If the piece does not come, the edits are still stored for the next visit.
  if (!shown && !(keys.length > 0 && (await loadEditor().catch(() => false)))) return;
  shown ??= document.createElement('applesoft-earlier-edits');
  shown.keys = keys;
  if (heading) heading.after(shown);
  else if (!shown.isConnected) [...claims.keys()][0]?.shadowRoot?.prepend(shown);
}

/** Waits until the page's listings have been parsed and defined, since their keys would look unclaimed before. */
function lookSoon(): void {
  clearTimeout(looking);
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', lookSoon);
  else looking = setTimeout(showUnclaimed);
}

export function claim(listing: Element, key: string): void {
  claims.set(listing, key);
  lookSoon();
}

export function dropClaim(listing: Element): void {
  claims.delete(listing);
}

/** Gives such edits a place of their own, for a page that may have no listing left. Otherwise they go above the first. */
export function showEarlierEditsAfter(element: Element | null): void {
  heading = element ?? undefined;
  lookSoon();
}
