import { editKey, editKeysOf, loadEdit, saveEdit } from '../../runtime/storage/edit-store.ts';
import type { EditSlot } from './draft.ts';

/** The key of each listing that keeps an edit. */
const claims = new Map<Element, string>();
const watchers = new Set<() => void>();
let telling: ReturnType<typeof setTimeout> | undefined;

/** Waits for the page's listings to be parsed and defined, since until then their keys would look unclaimed. */
function tellWatchers(): void {
  clearTimeout(telling);
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', tellWatchers);
  else
    telling = setTimeout(() => {
      for (const watcher of watchers) watcher();
    });
}

/** Calls `watcher` soon, and whenever a listing takes a key. Returns the function that ends this. */
export function watchClaims(watcher: () => void): () => void {
  watchers.add(watcher);
  tellWatchers();
  return () => watchers.delete(watcher);
}

/** The keys of this page's edits that belong to none of its listings. */
export function unclaimedKeys(): string[] {
  const claimed = new Set(claims.values());
  return editKeysOf(location.pathname).filter((key) => !claimed.has(key));
}

export function dropClaim(host: Element): void {
  claims.delete(host);
}

/** Earlier listings that look just the same, which must not share this one's edit. */
function twinsBefore(host: Element): number {
  const markOf = (listing: Element): unknown => listing.id || listing.getAttribute('src') || listing.textContent;
  const listings: Element[] = [...(host.getRootNode() as ParentNode).querySelectorAll('applesoft-listing')];
  return listings.filter((listing) => markOf(listing) === markOf(host)).indexOf(host);
}

export function slotFor(host: Element & { readonly src: string | null }, original: string): EditSlot {
  const key = editKey(location.pathname, host.id ? `#${host.id}` : host.src || original, twinsBefore(host));
  claims.set(host, key);
  tellWatchers();
  return { load: () => loadEdit(key), save: (text) => saveEdit(key, text) };
}
