const folders = (process.env.BASE_PATH ?? '').split('/').filter(Boolean);

/** Where the site is served from, with a slash at each end. */
export const BASE_PATH = `/${folders.map((folder) => `${folder}/`).join('')}`;

/** Turns an address relative to the site's root into one for a link. */
export function withBase(url: string): string {
  return BASE_PATH + url.replace(/^\//, '');
}
