import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { bundleElements } from './library/bundles.ts';
import { writeSearchIndex } from './search-index.ts';
import { writeServiceWorker } from './service-worker.ts';

/** Adds to the built pages what is made from them or beside them: the embed script, search, and offline use. */
export function finishSite(): AstroIntegration {
  return {
    name: 'finish-site',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const site = fileURLToPath(dir);
        await bundleElements(process.cwd(), join(site, 'embed'));
        await writeSearchIndex(site);
        await writeServiceWorker(site);
      },
    },
  };
}
