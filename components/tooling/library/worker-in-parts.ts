import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';
import { compress } from './compress.ts';
import { asPart, takeApart } from './link-chunks.ts';
import { nameShortener } from './shorten-names.ts';
import { keepConst, optimization, sourcePlugins } from './worker-options.ts';

export interface WorkerInParts {
  /** Needs `BASE`, the URL of any file beside the parts. */
  readonly script: string;
  /** By file name. */
  readonly parts: ReadonlyMap<string, string>;
}

/**
 * `lists` gives each part's imports. It is at the core's top level, where no inner name hides one. A browser remembers
 * that an import failed, so each try has a fragment of its own.
 */
const loader = (lists: string): string => `let TRIES=0;
const LOAD=FILE=>import(new URL(FILE+'#'+TRIES++,BASE).href).then(PART=>PART.default({${lists}}[FILE]));`;

async function workerChunks(root: string): Promise<Rolldown.OutputChunk[]> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: sourcePlugins,
    build: {
      write: false,
      minify: false,
      target: 'es2022',
      lib: { entry: join(root, 'components/runtime/worker/main-in-parts.ts'), formats: ['es'] },
      rolldownOptions: {
        optimization,
        preserveEntrySignatures: false,
        checks: { pluginTimings: false },
        output: keepConst,
      },
    },
  })) as Rolldown.RolldownOutput[];
  return output.filter((file) => file.type === 'chunk');
}

export async function buildWorkerInParts(root: string): Promise<WorkerInParts> {
  const chunks = await workerChunks(root);
  const shared = chunks.find(({ isEntry, isDynamicEntry }) => !isEntry && !isDynamicEntry);
  if (shared) throw new Error(`Two parts of the worker import ${shared.moduleIds.join(', ')}, and its core does not.`);
  const compressed = await Promise.all(chunks.map(({ code }) => compress(code, false)));
  const whole = compressed.map((code) => `KEEP(${asPart(takeApart(code)).replace('export default', '')});`);
  const shortened = compressed.map(nameShortener(whole.join('')));

  const core = shortened[chunks.findIndex(({ isEntry }) => isEntry)];
  const { exports } = takeApart(core);
  const parts = new Map<string, string>();
  const lists: string[] = [];
  const { body } = takeApart(core, (file) => {
    const index = chunks.findIndex(({ fileName }) => fileName === file);
    const part = takeApart(shortened[index]);
    const code = asPart(part);
    const name = `worker-${chunks[index].name}-${createHash('sha256').update(code).digest('base64url').slice(0, 8)}.js`;
    parts.set(name, code);
    lists.push(`"${name}":[${[...part.imports.keys()].map((imported) => exports.get(imported))}]`);
    return `LOAD("${name}")`;
  });
  return { script: `(()=>{"use strict";${loader(lists.join())}${body}})();`, parts };
}

/** Puts the worker in parts where the elements ask for the whole one. */
export function workerInParts(root: string): Plugin {
  const id = '\0worker-in-parts';
  return {
    name: 'worker-in-parts',
    enforce: 'pre',
    resolveId: (source) => (source.endsWith('?worker&inline') ? id : undefined),
    async load(wanted) {
      if (wanted !== id) return undefined;
      const { script, parts } = await buildWorkerInParts(root);
      for (const [name, source] of parts) this.emitFile({ type: 'asset', fileName: `chunks/${name}`, source });
      return `const script = [${JSON.stringify(script)}, 'const BASE=', JSON.stringify(import.meta.url)];
const url = URL.createObjectURL(new Blob(script, { type: 'text/javascript' }));
export default function () { return new Worker(url); }`;
    },
  };
}
