import { editKey, loadEdit, saveEdit } from '../../runtime/storage/edit-store.ts';
import type { EditSlot } from './draft.ts';
import { claim } from './edit-claims.ts';

/** Earlier listings that look just the same, which must not share this one's edit. */
function twinsBefore(host: Element): number {
  const markOf = (listing: Element): unknown => listing.id || listing.getAttribute('src') || listing.textContent;
  const listings: Element[] = [...(host.getRootNode() as ParentNode).querySelectorAll('applesoft-listing')];
  return listings.filter((listing) => markOf(listing) === markOf(host)).indexOf(host);
}

export function slotFor(host: Element & { readonly src: string | null }, original: string): EditSlot {
  const key = editKey(location.pathname, host.id ? `#${host.id}` : host.src || original, twinsBefore(host));
  claim(host, key);
  return { load: () => loadEdit(key), save: (text) => saveEdit(key, text) };
}
