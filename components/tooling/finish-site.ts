import { appendFile, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { bundleScripts } from './library/bundles.ts';
import { writeSearchIndex } from './search-index.ts';
import { writeServiceWorker } from './service-worker.ts';

/** The bundler lists the libraries that it bundles, and Pagefind writes its own files. */
async function addPagefindLicence(site: string): Promise<void> {
  const licence = await readFile('node_modules/pagefind/LICENSE/LICENSE', 'utf8');
  await appendFile(join(site, 'licences.txt'), `\n## pagefind (MIT)\n\n${licence}`);
}

/** Adds to the built pages what is made from them or beside them: the embed script, search, and offline use. */
export function finishSite(): AstroIntegration {
  return {
    name: 'finish-site',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const site = fileURLToPath(dir);
        await bundleScripts(process.cwd(), join(site, 'embed'), 'embed');
        await writeSearchIndex(site);
        await addPagefindLicence(site);
        await writeServiceWorker(site);
      },
    },
  };
}
