import { readBook } from '../book/book.ts';

/** `site` is the whole address of the site's root. Pages that are nothing without a link's program are left out. */
export function sitemapOf(site: string): string {
  const urls = [...readBook().pages.map(({ url }) => url), 'playground/'];
  const entries = urls.map((url) => `<url><loc>${new URL(url, site).href.replaceAll('&', '&amp;')}</loc></url>\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${entries.join('')}</urlset>
`;
}
