import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type InlineConfig } from 'vite';
import { emulatorWorker } from './emulator-worker.ts';
import { keepConst, optimization } from './speed-options.ts';

/** The scripts that pages load, by their fixed names. Each is whole but for its imports of the others. */
export const SCRIPTS = {
  applesoft: 'components/elements/index.ts',
  fences: 'components/elements/fences.ts',
  machine: 'components/pieces/machine.ts',
  editor: 'components/pieces/editor.ts',
  exercise: 'components/pieces/exercise.ts',
  judge: 'components/pieces/judge.ts',
  lit: 'components/pieces/lit.ts',
};
/** Those that hold other people's code. */
const WITH_LICENCES = ['editor', 'exercise', 'lit'];
/** Lit's directives import its core by path. */
const LIT = /^lit$|[/\\]lit-html\.js$/;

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

/** Lit's Node builds look for `document` before they touch it, and are otherwise its browser builds. */
const LIT_THAT_LOADS_ANYWHERE = {
  conditions: ['node', 'production'],
  alias: { '@lit-labs/ssr-dom-shim': fileURLToPath(new URL('no-dom.ts', import.meta.url)) },
};

async function bundleScript(root: string, outDir: string, name: string, isEmbed: boolean): Promise<void> {
  const names = new Map(Object.entries(SCRIPTS).map(([script, entry]) => [join(root, entry), script]));
  const scriptOf = (id: string): string | undefined => (LIT.test(id) ? 'lit' : names.get(id));
  const licences = WITH_LICENCES.includes(name) ? `licences/${name}.md` : undefined;
  const config = configFor(root, outDir, name, join(root, SCRIPTS[name as keyof typeof SCRIPTS]));
  await build({
    ...config,
    plugins: [emulatorWorker()],
    define: { 'import.meta.env.IS_EMBED': isEmbed },
    resolve: name === 'lit' ? LIT_THAT_LOADS_ANYWHERE : {},
    build: {
      ...config.build,
      license: licences !== undefined && { fileName: licences },
      rolldownOptions: {
        external: (id) => (scriptOf(id) ?? name) !== name,
        makeAbsoluteExternalsRelative: false,
        checks: { pluginTimings: false },
        output: {
          minify: true,
          codeSplitting: false,
          comments: { legal: false, jsdoc: false, annotation: true },
          paths: (id) => `./${scriptOf(id) ?? basename(id)}.js`,
          postBanner: licences && `/*! The notices of the libraries in this file are in ${licences}. */`,
        },
      },
    },
  });
}

/** Minified, since pages load them as they are. Their names never change, so an open page outlives a deployment. */
export async function bundleScripts(root: string, outDir: string, target: 'embed' | 'package'): Promise<void> {
  for (const name of Object.keys(SCRIPTS)) await bundleScript(root, outDir, name, target === 'embed');
}
