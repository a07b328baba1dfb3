import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as analyzer from '@custom-elements-manifest/analyzer';
import type { ClassDeclaration, CustomElement, Package } from 'custom-elements-manifest/schema';
import type TypeScript from 'typescript';

type ElementClass = ClassDeclaration & CustomElement;

/** Its declarations leave these two out. */
const { create, ts } = analyzer as unknown as {
  create(options: { modules: readonly TypeScript.SourceFile[] }): Package;
  ts: typeof TypeScript;
};

/** The public elements are the files at the top of this folder. */
const FOLDER = 'components/elements';
const ELEMENT_FILE = /^(applesoft-\w+|machine-\w+)\.ts$/;
/** The entry script fetches this class only where it is used, so it cannot export it. */
const ONLY_A_TYPE = 'ApplesoftExercise';
/** Methods of every element, which ours only override. */
const LIFE_CYCLE = /Callback$/;

function forUsers(element: ElementClass): ElementClass {
  const members = element.members?.filter(
    (member) => (member.privacy ?? 'public') === 'public' && !member.static && !LIFE_CYCLE.test(member.name),
  );
  const events = element.events?.filter(({ name }) => name);
  return { ...element, members, events, superclass: { name: 'LitElement', package: 'lit' } };
}

/** The custom-elements manifest, from the classes' JSDoc. The package has all of them in one module, at `path`. */
export function manifestOf(root: string, path: string): Package {
  const modules = readdirSync(join(root, FOLDER))
    .filter((file) => ELEMENT_FILE.test(file))
    .map((file) => `${FOLDER}/${file}`)
    .map((file) => ts.createSourceFile(file, readFileSync(join(root, file), 'utf8'), ts.ScriptTarget.Latest, true));
  const analysed = create({ modules });
  const declarations = analysed.modules
    .flatMap((module) => module.declarations ?? [])
    .filter((declaration): declaration is ElementClass => 'tagName' in declaration)
    .map(forUsers);
  const exports = declarations.flatMap(({ name, tagName = '' }) => [
    ...(name === ONLY_A_TYPE ? [] : [{ kind: 'js' as const, name, declaration: { name, module: path } }]),
    { kind: 'custom-element-definition' as const, name: tagName, declaration: { name, module: path } },
  ]);
  return { ...analysed, modules: [{ kind: 'javascript-module', path, declarations, exports }] };
}
