import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const RELATIVE_IMPORT = /(['"])(\.\.?\/[^'"]+)\.ts\1/g;

export function createProgram(root: string, entries: readonly string[]): ts.Program {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, types: [] };
  return ts.createProgram(entries, { ...options, ...emitting });
}

/** Writes declarations for the entries and for what those declarations mention, but not for the rest of the source. */
export function writeDeclarations(program: ts.Program, root: string, outDir: string): void {
  const wanted = new Set(program.getRootFileNames());
  for (const path of wanted) {
    const source = program.getSourceFile(path);
    if (!source) throw new Error(`No source at ${path}`);
    program.emit(source, (_, text) => {
      for (const [, , imported] of text.matchAll(RELATIVE_IMPORT)) wanted.add(resolve(dirname(path), `${imported}.ts`));
      const target = join(outDir, relative(root, path)).replace(/\.ts$/, '.d.ts');
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text.replace(RELATIVE_IMPORT, '$1$2.js$1'));
    });
  }
}
