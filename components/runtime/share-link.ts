/** The attributes of a listing that travel in a link. Those that fetch or store anything never do. */
export const SHARED_ATTRIBUTES = [
  'setup',
  'replies',
  'speed',
  'monitor',
  'no-dos',
  'dos',
  'model',
  'keep-seed',
  'autorun',
  'readonly',
  'screen-only',
] as const;

export interface SharedProgram {
  readonly source: string;
  readonly name?: string;
  readonly attributes?: Partial<Record<(typeof SHARED_ATTRIBUTES)[number], string>>;
}

interface RunOptions {
  readonly setup: string | null;
  readonly replies: string | null;
  readonly speed: string;
  readonly monitor: string;
  readonly noDos: boolean;
  readonly dos?: string | null;
  readonly model?: string | null;
  readonly keepSeed?: boolean;
}

/** The attributes that shape a run, less those that have their usual values. */
export function sharedAttributes(options: RunOptions): SharedProgram['attributes'] {
  const { setup, replies, speed, monitor, noDos, dos, model, keepSeed } = options;
  return {
    ...(setup && { setup }),
    ...(replies && { replies }),
    ...(speed && speed !== 'normal' && { speed }),
    ...(monitor && monitor !== 'color' && { monitor }),
    ...(noDos && { 'no-dos': '' }),
    ...(dos === 'prodos' && { dos }),
    ...(model === 'enhanced' && { model }),
    ...(keepSeed && { 'keep-seed': '' }),
  };
}

export const LINK_PREFIX = '#program=';
export const LINK_VERSION = 1;

/** The fragment, `#` included, of a link that carries the program. See docs/storage.md. */
export async function encodeShareLink(program: SharedProgram): Promise<string> {
  const compressed = new Blob([JSON.stringify(program)]).stream().pipeThrough(new CompressionStream('deflate'));
  let binary = '';
  for (const byte of new Uint8Array(await new Response(compressed).arrayBuffer())) binary += String.fromCharCode(byte);
  const payload = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${LINK_PREFIX}${LINK_VERSION}.${payload}`;
}

/** Where a link opens: on the play view, or in the playground's editor. */
export type LinkView = 'play' | 'playground';

/** A whole link to send to a friend. `site` is the manual's root, with its final slash. */
export async function shareUrl(site: string, program: SharedProgram, view: LinkView = 'play'): Promise<string> {
  return `${site}${view}/${await encodeShareLink(program)}`;
}
