// A script made from a blob cannot be imported, and engines do not treat an imported binding as a constant. So each
// part becomes a function, and the core passes it what it would have imported.
import { parseSync, Visitor } from 'vite';

export interface Chunk {
  /** The code without its import and export statements. */
  readonly body: string;
  /** Local names, by the name that the exporter gives them. */
  readonly imports: ReadonlyMap<string, string>;
  readonly exports: ReadonlyMap<string, string>;
}

/** `importLater` gives the expression that replaces an `import()` of a file. */
export function takeApart(code: string, importLater: (file: string) => string = () => 'LOAD()'): Chunk {
  const { program, module } = parseSync('chunk.js', code);
  const edits = [...module.staticImports, ...module.staticExports].map(({ start, end }) => ({ start, end, text: '' }));
  new Visitor({
    ImportExpression: ({ start, end, source }) => {
      edits.push({ start, end, text: importLater(code.slice(source.start + '"./'.length, source.end - 1)) });
    },
    ExportNamedDeclaration: ({ declaration }) => {
      if (declaration) throw new Error("The worker's chunks must list their exports apart from declaring them.");
    },
  }).visit(program);
  edits.sort((one, other) => other.start - one.start);
  const imported = module.staticImports.flatMap(({ entries }) => entries);
  const exported = module.staticExports.flatMap(({ entries }) => entries);
  return {
    body: edits.reduce((rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end), code),
    imports: new Map(imported.map(({ importName, localName }) => [`${importName.name}`, localName.value])),
    exports: new Map(exported.map(({ exportName, localName }) => [`${exportName.name}`, `${localName.name}`])),
  };
}

/** A module whose default export takes the part's imports, in order, and returns its exports. */
export function asPart({ body, imports, exports }: Chunk): string {
  const returned = [...exports].map((names) => names.join(':'));
  return `export default GIVEN=>{const[${[...imports.values()]}]=GIVEN;${body};return{${returned}}}`;
}
