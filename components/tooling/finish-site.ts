import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { writeSearchIndex } from './search-index.ts';
import { writeServiceWorker } from './service-worker.ts';

/** The part of lib/ that runs in a page. */
const EMBED_SCRIPT = ['applesoft.js', 'chunks'];

/** Adds to the built pages what is made from them or beside them: the embed script, search, and offline use. */
export function finishSite(): AstroIntegration {
  return {
    name: 'finish-site',
    hooks: {
      'astro:build:done': async ({ dir, logger }) => {
        const site = fileURLToPath(dir);
        for (const part of EMBED_SCRIPT) {
          const built = join('lib', part);
          if (existsSync(built)) await cp(built, join(site, 'embed', part), { recursive: true });
          else logger.warn(`${built} is missing, so the site has no embed script. \`npm run build\` builds both.`);
        }
        await writeSearchIndex(site);
        await writeServiceWorker(site);
      },
    },
  };
}
