import { fileURLToPath } from 'node:url';
import { build, type Plugin, type Rolldown } from 'vite';
import { keepConst, optimization } from './speed-options.ts';

const ID = 'virtual:emulator-worker';
const ENTRY = fileURLToPath(new URL('../../runtime/worker/main.ts', import.meta.url));

async function bundleWorker(): Promise<Rolldown.OutputChunk> {
  const { output } = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2022',
      chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
      rolldownOptions: { input: ENTRY, optimization, output: { ...keepConst, format: 'iife', strict: true } },
    },
  })) as Rolldown.RolldownOutput;
  return output[0];
}

/**
 * Gives page code the worker's bundle as a string. A worker cannot be started from another origin's address, and
 * Vite's own inline workers cannot start under Trusted Types.
 */
export function emulatorWorker(): Plugin {
  return {
    name: 'emulator-worker',
    resolveId: (source) => (source === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      const { code, moduleIds } = await bundleWorker();
      for (const file of moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
