import path from 'node:path';
import ts from 'typescript';

/** A top-level declaration that users can reach. */
export interface PublicDeclaration {
  readonly name: string;
  /** False for a type that is only mentioned by an exported one. */
  readonly isExported: boolean;
  /** Overloads, or a class and its namespace. */
  readonly nodes: readonly ts.Node[];
}

/** All that a package's entry exports, and all of the package's own types that those mention. */
export function publicDeclarations(program: ts.Program, entry: string): PublicDeclaration[] {
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const source = program.getSourceFile(entry);
  const entrySymbol = source && checker.getSymbolAtLocation(source);
  if (!entrySymbol) throw new Error(`${entry} is missing, or is no module. Is the package built?`);

  // `export * as Name` is listed as its members.
  const exportsOf = (module: ts.Symbol, prefix = ''): [ts.Symbol, string][] =>
    checker.getExportsOfModule(module).flatMap((alias) => {
      const [symbol, name] = [resolve(alias), prefix + alias.name];
      return symbol.declarations?.some(ts.isSourceFile) ? exportsOf(symbol, `${name}.`) : [[symbol, name]];
    });
  const exported = new Map(exportsOf(entrySymbol));
  const isOwn = (node: ts.Node): boolean =>
    ts.isSourceFile(node.parent) && path.resolve(node.parent.fileName).startsWith(path.dirname(entry));
  const nodesOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => !ts.isSourceFile(node) && (exported.has(symbol) || isOwn(node)));

  const reached = new Set(exported.keys());
  const visit = (node: ts.Node): void => {
    if (isPrivate(node)) return;
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && nodesOf(resolve(symbol)).length > 0) reached.add(resolve(symbol));
    node.forEachChild(visit);
  };
  for (const symbol of reached) nodesOf(symbol).forEach(visit);

  return [...reached]
    .map((symbol) => ({
      name: exported.get(symbol) ?? symbol.name,
      isExported: exported.has(symbol),
      nodes: nodesOf(symbol),
    }))
    .sort((a, b) => Number(b.isExported) - Number(a.isExported) || a.name.localeCompare(b.name, 'en'));
}

/** The declarations as text, without comments, private members or paths, none of which users depend on. */
export function reportOf(declarations: readonly PublicDeclaration[]): string {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const print = (node: ts.Node): string =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, '')
      .replace(/^ *private (?!constructor).*\n/gm, '')
      .replace(/import\(['"][^'"]+['"]\)\./g, '');
  const sections = declarations.map(({ name, isExported, nodes }) =>
    [`// ${name}${isExported ? '' : ' (not exported by name)'}`, ...nodes.map(print)].join('\n'),
  );
  return `// Written by \`npm run api\`.\n\n${sections.join('\n\n')}\n`;
}

/** The names and members that have no TSDoc, and the exported classes that have no example. */
export function undocumentedIn(
  declarations: readonly PublicDeclaration[],
  checker: ts.TypeChecker,
): string[] {
  const problems: string[] = [];
  const check = (name: string, nodes: readonly ts.Node[]): void => {
    if (!nodes.some((node) => hasTsDoc(node, checker))) problems.push(`${name} has no TSDoc`);
    checkMembers(name, nodes);
  };
  const checkMembers = (name: string, nodes: readonly ts.Node[]): void => {
    // Its members are WebGL2's, name for name, and that standard describes them.
    if (name === 'Gl') return;
    const members = new Map<string, ts.Node[]>();
    for (const member of nodes.flatMap(membersOf).filter((node) => !isPrivate(node))) {
      const key = ts.getNameOfDeclaration(member as ts.Declaration)?.getText();
      // Constructors and call signatures have no name, and are often explained with their owner.
      if (key) members.set(key, [...(members.get(key) ?? []), member]);
    }
    for (const [key, overloads] of members) check(`${name}.${key}`, overloads);
  };

  for (const { name, isExported, nodes } of declarations) {
    // Users meet the members of a type that is not exported, but never its name.
    (isExported ? check : checkMembers)(name, nodes);
    const hasExample = nodes.some((node) =>
      ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'example'),
    );
    if (isExported && nodes.some(ts.isClassDeclaration) && !hasExample)
      problems.push(`${name} has no @example`);
  }
  return problems;
}

/** Enumerators are left out: `Key.A` needs no sentence. */
function membersOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return node.members;
  if (ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type)) return node.type.members;
  return ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body) ? node.body.statements : [];
}

function isPrivate(node: ts.Node): boolean {
  if (!ts.isClassElement(node)) return false;
  const hasPrivateName = node.name !== undefined && ts.isPrivateIdentifier(node.name);
  return hasPrivateName || (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
}

/** An override inherits its comment. */
function hasTsDoc(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (node.getFullText().slice(0, node.getLeadingTriviaWidth()).includes('/**')) return true;
  const symbol = ts.isClassElement(node) && node.name && checker.getSymbolAtLocation(node.name);
  return symbol ? symbol.getDocumentationComment(checker).length > 0 : false;
}
