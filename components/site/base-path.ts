const withSlashes = (path: string): string => `/${path}/`.replace(/\/+/g, '/');

/** Either setting may give the path. Throws if they cannot be used. */
export function readSettings({ SITE_URL = '', BASE_PATH = '' }: NodeJS.ProcessEnv): { base: string; site?: string } {
  const given = withSlashes(BASE_PATH);
  if (!SITE_URL) return { base: given };
  const url = URL.canParse(SITE_URL) ? new URL(SITE_URL) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new Error(`SITE_URL must be the site's address, such as https://example.com/applesoft/, not "${SITE_URL}".`);
  }
  const path = withSlashes(url.pathname);
  if (path !== '/' && given !== '/' && path !== given) {
    throw new Error(`SITE_URL has the path ${path}, but BASE_PATH is ${given}. Leave one of them out.`);
  }
  const base = path === '/' ? given : path;
  return { base, site: url.origin + base };
}

const settings = readSettings(process.env);

/** Where the site is served from, with a slash at each end. */
export const BASE_PATH = settings.base;

/** The whole address of the site's root, with its final slash, if the build has been told it. */
export const SITE_URL = settings.site;

/** Turns an address relative to the site's root into one for a link. */
export function withBase(url: string): string {
  return BASE_PATH + url.replace(/^\//, '');
}
