import type { APIContext, GetStaticPathsResult } from 'astro';
import { SITE_URL } from '../base-path.ts';
import { sitemapOf } from '../previews/sitemap.ts';

/** A sitemap holds whole addresses, so there is none without `SITE_URL`. */
export function getStaticPaths(): GetStaticPathsResult {
  return SITE_URL ? [{ params: { sitemap: 'sitemap' }, props: { site: SITE_URL } }] : [];
}

export function GET({ props }: APIContext<{ site: string }>): Response {
  return new Response(sitemapOf(props.site), { headers: { 'Content-Type': 'application/xml' } });
}
