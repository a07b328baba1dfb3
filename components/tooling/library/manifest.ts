import ts from 'typescript';

/** Builds the custom-elements manifest from the JSDoc of the element classes, so that the two cannot disagree. */

interface Documented {
  readonly name: string;
  readonly description?: string;
  readonly type?: { readonly text: string };
}

const TAG_TEXT = /^(?:\{(.*)\} )?(\S+)(?: - (.*))?$/s;
const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static | ts.ModifierFlags.Override;

/** A class and those of ours that it extends. */
function lineage(checker: ts.TypeChecker, type: ts.Type): ts.ClassDeclaration[] {
  const declaration = type.symbol.valueDeclaration;
  if (!declaration || !ts.isClassDeclaration(declaration) || declaration.getSourceFile().isDeclarationFile) return [];
  return [declaration, ...(type.getBaseTypes() ?? []).flatMap((base) => lineage(checker, base))];
}

function tagged(classes: readonly ts.ClassDeclaration[], tagName: string): Documented[] {
  return classes
    .flatMap((declaration) => ts.getJSDocTags(declaration))
    .filter((tag) => tag.tagName.text === tagName)
    .map((tag) => {
      const [, type, name, description] = TAG_TEXT.exec(ts.getTextOfJSDocComment(tag.comment) ?? '') ?? [];
      if (!name) throw new Error(`Cannot read ${tag.getText()}`);
      return { name, description, ...(type && { type: { text: type } }) };
    });
}

const commentOn = (checker: ts.TypeChecker, symbol: ts.Symbol): string =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker));

function publicMembers(
  checker: ts.TypeChecker,
  type: ts.Type,
  classes: readonly ts.Node[],
): (Documented & { kind: string })[] {
  return type.getProperties().flatMap((member) => {
    const declaration = member.valueDeclaration;
    if (!declaration || !classes.includes(declaration.parent) || ts.getCombinedModifierFlags(declaration) & HIDDEN)
      return [];
    const memberType = checker.getTypeOfSymbol(member);
    const [signature] = ts.isMethodDeclaration(declaration) ? memberType.getCallSignatures() : [];
    const shape = signature
      ? { kind: 'method', return: { type: { text: checker.typeToString(signature.getReturnType()) } } }
      : { kind: 'field', type: { text: checker.typeToString(memberType) } };
    return [{ name: member.name, description: commentOn(checker, member) || undefined, ...shape }];
  });
}

function describeElement(checker: ts.TypeChecker, symbol: ts.Symbol): { name: string; tagName: string }[] {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const classes = symbol.flags & ts.SymbolFlags.Class ? lineage(checker, type) : [];
  return tagged(classes.slice(0, 1), 'tag').map((tag) => ({
    kind: 'class',
    customElement: true,
    name: symbol.name,
    tagName: tag.name,
    description: commentOn(checker, symbol),
    superclass: { name: 'LitElement', package: 'lit' },
    attributes: tagged(classes, 'attr'),
    members: publicMembers(checker, type, classes),
    events: tagged(classes, 'fires').map((event) => ({ type: { text: 'CustomEvent' }, ...event })),
    cssParts: tagged(classes, 'csspart'),
    cssProperties: tagged(classes, 'cssprop'),
  }));
}

/** `path` is where the package has the bundle of `entry`. */
export function manifestOf(program: ts.Program, entry: string, path: string): object {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(entry);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`No module at ${entry}`);
  const declarations = checker
    .getExportsOfModule(module)
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .flatMap((symbol) => describeElement(checker, symbol));
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: path } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
  ]);
  return { schemaVersion: '1.0.0', modules: [{ kind: 'javascript-module', path, declarations, exports }] };
}
