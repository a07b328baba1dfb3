import { existsSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type InlineConfig } from 'vite';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const OUT_DIR = `${ROOT}lib`;

/** The interpreter's switch is over imported constants, and becomes a jump table only if they are literals. */
const optimization = { inlineConst: { mode: 'all', pass: 3 } } as const;

const shared: InlineConfig = { root: ROOT, configFile: false, publicDir: false, logLevel: 'warn' };

/** One readable file that runs on Node 20 and, unless it imports from Node, in a browser. */
async function buildModule(name: string, entry: string): Promise<void> {
  await build({
    ...shared,
    build: {
      outDir: OUT_DIR,
      emptyOutDir: false,
      target: 'es2022',
      minify: false,
      lib: { entry, formats: ['es'], fileName: name },
      rolldownOptions: { optimization, external: [/^node:/], output: { codeSplitting: false } },
    },
  });
}

/** applesoft.js, and under chunks/ what it loads on demand. Minified, since pages load it as it is. */
async function buildElements(name: string, entry: string): Promise<void> {
  await build({
    ...shared,
    worker: { rolldownOptions: { optimization } },
    build: {
      outDir: OUT_DIR,
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry, formats: ['es'], fileName: name },
      rolldownOptions: { optimization, output: { minify: true, chunkFileNames: 'chunks/[name]-[hash].js' } },
    },
  });
}

const ENTRIES = [
  ['emulator', 'emulator/index.ts', buildModule],
  ['grammar', 'components/grammar/index.ts', buildModule],
  ['cli', 'emulator/cli/main.ts', buildModule],
  ['applesoft', 'components/elements/index.ts', buildElements],
] as const;

rmSync(OUT_DIR, { recursive: true, force: true });
for (const [name, entry, buildEntry] of ENTRIES) {
  if (existsSync(ROOT + entry)) await buildEntry(name, ROOT + entry);
}
