import { decodeShareLink } from '../runtime/share-link-reader.ts';
import { ApplesoftListing } from './applesoft-listing.ts';

async function listingInAddress(): Promise<Element> {
  const program = await decodeShareLink(location.hash);
  if (!program)
    throw new Error('This address holds no program. Choose Embed from any listing’s menu to make one that does.');
  const listing = new ApplesoftListing();
  for (const [name, value] of Object.entries(program.attributes ?? {})) listing.setAttribute(name, value);
  listing.source = program.source;
  listing.wholeScreen = true;
  // The page shows a dark screen until there is a real one, since the iframe keeps its room.
  listing.classList.toggle('unstarted', !listing.autorun && !listing.screenOnly);
  for (const type of ['applesoft-run', 'applesoft-error']) {
    listing.addEventListener(type, () => listing.classList.remove('unstarted'));
  }
  return listing;
}

function alertOf({ message }: Error): Element {
  return Object.assign(document.createElement('p'), { role: 'alert', textContent: message });
}

/** The iframe page: shows the program in the address's fragment, or why it cannot. */
export function showLinkedProgram(parent: Element): void {
  const show = async (): Promise<void> => parent.replaceChildren(await listingInAddress().catch(alertOf));
  addEventListener('hashchange', show);
  show();
}
