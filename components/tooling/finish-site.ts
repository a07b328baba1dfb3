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
      'astro:build:done': async ({ dir }) => {
        const site = fileURLToPath(dir);
        for (const part of EMBED_SCRIPT.filter((each) => existsSync(join('lib', each)))) {
          await cp(join('lib', part), join(site, 'embed', part), { recursive: true });
        }
        await writeSearchIndex(site);
        await writeServiceWorker(site);
      },
    },
  };
}
