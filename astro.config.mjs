import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';
import { grammar } from './components/grammar/textmate.ts';
import { listingTransformer, theme } from './components/grammar/transformer.ts';
import { BASE_PATH } from './components/site/base-path.ts';
import { readBook } from './components/site/book/book.ts';
import { bookPlugins } from './components/site/markdown/book-plugin.ts';
import { finishSite } from './components/tooling/finish-site.ts';
import { emulatorWorker } from './components/tooling/library/emulator-worker.ts';

/** From the site's root, like any link in a page: the Link component adds the base path. */
function entryUrl(keyword) {
  const entry = readBook().keyword(keyword);
  return entry && `/${entry.url}`;
}

/** What every page loads, with its imports. Left to itself, the bundler makes a dozen files of it, a fifth heavier. */
const PAGE_SCRIPT = {
  name: 'page',
  test: /(elements[/\\]index|scripts[/\\](contents|offline|search-button|theme-button)|show-progress)\.ts$/,
};

/** Every page would carry a list of the pieces' files. This is a plug-in because Astro overrides the plain option. */
const NO_PRELOAD_LISTS = { name: 'no-preload-lists', configEnvironment: () => ({ build: { modulePreload: false } }) };

export default defineConfig({
  srcDir: './components/site',
  base: BASE_PATH,
  compressHTML: true,
  devToolbar: { enabled: false },
  integrations: [mdx(), finishSite()],
  markdown: {
    processor: satteri({ features: { smartPunctuation: false }, mdastPlugins: bookPlugins }),
    shikiConfig: {
      langs: [{ ...grammar, aliases: ['fragment'] }],
      theme,
      transformers: [listingTransformer(entryUrl)],
    },
  },
  vite: {
    build: {
      // The first versions with light-dark(), which the theme switch relies on.
      cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
      license: { fileName: 'licences.txt' },
    },
    environments: { client: { build: { rolldownOptions: { output: { codeSplitting: { groups: [PAGE_SCRIPT] } } } } } },
    plugins: [emulatorWorker(), NO_PRELOAD_LISTS],
  },
});
