import { readBounded } from './read-bounded.ts';
import { LINK_PREFIX, LINK_VERSION, SHARED_ATTRIBUTES, type SharedProgram } from './share-link.ts';

const LARGEST_PAYLOAD = 1024 * 1024;
const DAMAGED = 'This link is damaged: part of it is missing or changed. Ask for it again, and copy all of it.';

type Unchecked = { source?: unknown; name?: unknown; attributes?: Record<string, unknown> };

/** Its message is fit to show to the reader. */
export class ShareLinkError extends Error {}

async function inflate(payload: string): Promise<string> {
  const compressed = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0));
  const stream = new Blob([compressed]).stream().pipeThrough(new DecompressionStream('deflate'));
  const bytes = await readBounded(stream, LARGEST_PAYLOAD);
  if (!bytes) throw new ShareLinkError('This link holds more than 1 MB, which is too much for a program.');
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}

/** Throws unless the JSON holds a program. */
export function programIn(json: string): SharedProgram {
  const { source, name, attributes }: Unchecked = JSON.parse(json);
  if (typeof source !== 'string') throw new ShareLinkError(DAMAGED);
  const known = SHARED_ATTRIBUTES.filter((key) => typeof attributes?.[key] === 'string');
  return {
    source,
    ...(typeof name === 'string' && { name }),
    attributes: Object.fromEntries(known.map((key) => [key, attributes?.[key]])),
  };
}

/** The program in a link's fragment; undefined if it is not that kind of fragment. Throws only `ShareLinkError`. */
export async function decodeShareLink(fragment: string): Promise<SharedProgram | undefined> {
  if (!fragment.startsWith(LINK_PREFIX.slice(0, -1))) return undefined;
  const [, version, payload] = /^(\d+)\.([\w-]+)$/.exec(fragment.slice(LINK_PREFIX.length)) ?? [];
  if (Number(version) > LINK_VERSION) {
    throw new ShareLinkError('This link was made by a newer version of the manual. Reload the page and try again.');
  }
  if (Number(version) !== LINK_VERSION) throw new ShareLinkError(DAMAGED);
  try {
    return programIn(await inflate(payload));
  } catch (error) {
    throw error instanceof ShareLinkError ? error : new ShareLinkError(DAMAGED);
  }
}
