import type { GetStaticPathsResult } from 'astro';
import { SITE_URL } from '../base-path.ts';

export function getStaticPaths(): GetStaticPathsResult {
  return SITE_URL ? [{ params: { robots: 'robots' } }] : [];
}

export function GET(): Response {
  return new Response(`User-agent: *\nAllow: /\nSitemap: ${SITE_URL}sitemap.xml\n`);
}
