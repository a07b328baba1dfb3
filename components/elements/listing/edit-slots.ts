import { editKey, loadEdit, saveEdit } from '../../runtime/storage/edit-store.ts';
import { ProgramSource } from './program-source.ts';

/** Earlier listings that look just the same, which must not share this one's edit. */
function twinsBefore(host: Element): number {
  const markOf = (listing: Element): unknown => listing.id || listing.getAttribute('src') || listing.textContent;
  const listings: Element[] = [...(host.getRootNode() as ParentNode).querySelectorAll('applesoft-listing')];
  return listings.filter((listing) => markOf(listing) === markOf(host)).indexOf(host);
}

// Loading this module is what lets listings keep edits. The manual's pages import it, so that theirs show at once.
ProgramSource.slotFor = (host, original) => {
  const key = editKey(location.pathname, host.id ? `#${host.id}` : host.src || original, twinsBefore(host));
  return { load: () => loadEdit(key), save: (text) => saveEdit(key, text) };
};
