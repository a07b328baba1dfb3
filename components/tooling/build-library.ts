import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleModule, bundleScripts, SCRIPTS } from './library/bundles.ts';
import { createProgram, writeDeclarations } from './library/declarations.ts';
import { manifestOf } from './library/manifest.ts';

/** Writes lib/ in the checkout, or in the folder given as an argument. */

const root = fileURLToPath(new URL('../..', import.meta.url));
const outDir = resolve(process.argv[2] ?? root, 'lib');
const elements = join(root, SCRIPTS.applesoft);
const fences = join(root, SCRIPTS.fences);
const emulator = join(root, 'emulator/index.ts');
const grammar = join(root, 'components/grammar/index.ts');

rmSync(outDir, { recursive: true, force: true });
await bundleScripts(root, outDir, 'package');
await bundleModule(root, outDir, 'emulator', emulator);
await bundleModule(root, outDir, 'grammar', grammar);
await bundleModule(root, outDir, 'cli', join(root, 'emulator/cli/main.ts'));
chmodSync(join(outDir, 'cli.js'), 0o755);

const program = createProgram(root, [elements, fences, join(root, SCRIPTS.exercise), emulator, grammar]);
writeDeclarations(program, root, join(outDir, 'types'));
const manifest = manifestOf(root, 'lib/applesoft.js');
writeFileSync(join(outDir, 'custom-elements.json'), `${JSON.stringify(manifest, null, 2)}\n`);
