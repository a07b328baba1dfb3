import { decodeShareLink } from '../../runtime/share-link-reader.ts';
import type { Shelf } from './shelf.ts';

/** The program that this tab had open at this point in its history. */
function rememberedId(): string | undefined {
  const id: unknown = history.state?.program;
  return typeof id === 'string' ? id : undefined;
}

/**
 * Opens what the address names: a link's program, else the tab's own, else the latest. Throws a `ShareLinkError`
 * for a damaged link, having opened the reader's own work. Returns whether there was a link. `openId` is the
 * program that is open already, which a jump within the page leaves open.
 */
export async function openAddress(shelf: Shelf, openId?: string): Promise<boolean> {
  const openOwn = (): void => {
    const id = rememberedId() ?? openId;
    if (id !== shelf.current.id) shelf.open(id);
    if (!location.hash) rememberProgram(shelf);
  };
  const linked = await decodeShareLink(location.hash).catch((error: unknown) => {
    openOwn();
    throw error;
  });
  if (linked) shelf.visit({ ...linked, name: linked.name?.trim() || 'From a link' });
  else openOwn();
  return linked !== undefined;
}

/** Makes a reload come back to the open program. A link in the address is left one step back. */
export function rememberProgram({ current }: Shelf): void {
  const state = { program: current.id };
  const plain = location.pathname + location.search;
  if (location.hash) history.pushState(state, '', plain);
  else if (rememberedId() !== current.id) history.replaceState(state, '', plain);
}
