import { join } from 'node:path';
import { build, type InlineConfig, type Plugin } from 'vite';
import { keepConst, optimization, workerOptions } from './speed-options.ts';

export const ELEMENTS_ENTRY = 'components/elements/index.ts';
const DOM_SHIM = '@lit-labs/ssr-dom-shim';

/**
 * Lit's browser builds touch `document` and `HTMLElement` as they load. Its Node builds look first and are otherwise
 * the same, so with them the one bundle can also be imported during server rendering, where it does nothing.
 */
const litThatLoadsAnywhere: Plugin = {
  name: 'lit-that-loads-anywhere',
  enforce: 'pre',
  async resolveId(source, importer) {
    if (source === DOM_SHIM) return `\0${DOM_SHIM}`;
    if (!/lit-html|reactive-element/.test(source)) return undefined;
    const resolved = await this.resolve(source, importer);
    return resolved?.id.replace(/([/\\])(lit-html|reactive-element)\1\2\.js$/, '$1$2$1node$1$2.js');
  },
  load: (id) => (id === `\0${DOM_SHIM}` ? 'export const HTMLElement = Object, customElements = undefined;' : undefined),
};

function configFor(root: string, outDir: string, name: string, entry: string): InlineConfig {
  return {
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: { outDir, emptyOutDir: false, target: 'es2022', lib: { entry, formats: ['es'], fileName: name } },
  };
}

/** One readable file that runs on Node 20 and, unless it imports from Node, in a browser. */
export async function bundleModule(root: string, outDir: string, name: string, entry: string): Promise<void> {
  const config = configFor(root, outDir, name, entry);
  const rolldownOptions = { optimization, external: [/^node:/], output: { ...keepConst, codeSplitting: false } };
  await build({ ...config, build: { ...config.build, minify: false, rolldownOptions } });
}

/**
 * The elements, and under chunks/ what they load on demand. Minified, since pages load them as they are. A worker in
 * parts finds them by URL, which would not survive another bundler.
 */
export async function bundleElements(root: string, outDir: string): Promise<void> {
  const config = configFor(root, outDir, 'applesoft', join(root, ELEMENTS_ENTRY));
  const output = {
    minify: true,
    comments: false,
    generatedCode: { symbols: false },
    chunkFileNames: 'chunks/[name]-[hash].js',
  };
  const rolldownOptions = { optimization, output, checks: { pluginTimings: false } };
  await build({
    ...config,
    plugins: [litThatLoadsAnywhere],
    worker: workerOptions,
    build: { ...config.build, rolldownOptions },
  });
}
