import { type ast, ModifierFlags, SyntaxKind } from "../../../compiler/typescript.js";
import { hasModifier, type SyntaxNode } from "../../program/nodes.js";
import { statementDeclarations } from "../../program/statements.js";

/** A way to a declaration: `A.B` in the scope at hand, or in the module that `specifier` names. */
export interface Route {
  readonly specifier?: string;
  readonly names: readonly string[];
  readonly isTypeOnly?: boolean;
}

export interface Declaration {
  readonly name: string;
  /** Its name and those of the blocks around it, such as `Api.Options`. */
  readonly path: string;
  readonly node: SyntaxNode;
  /** With its comments. For a namespace, only what stands before the body. */
  readonly text: string;
  readonly isExported: boolean;
  readonly body?: Block;
}

/** The top level of a file, or the body of a namespace, of `declare module "name"` or of `declare global`. */
export interface Block {
  readonly kind: "file" | "namespace" | "module" | "global";
  readonly declarations: Declaration[];
  readonly imports: Map<string, Route>;
  /** `export = target` is listed as `export=`. */
  readonly exports: Map<string, Route>;
  readonly stars: Route[];
}

/** What a file declares, imports and exports. It follows from the text alone, so both versions can share it. */
export function outlineOf(tree: ast.SourceFile): Block {
  return blockOf("file", tree.statements as readonly SyntaxNode[], "", tree.text);
}

function blockOf(kind: Block["kind"], statements: readonly SyntaxNode[], prefix: string, source: string): Block {
  const block: Block = { kind, declarations: [], imports: new Map(), exports: new Map(), stars: [] };
  // Declarations need no `export`, unless the block has an export statement.
  const isOpen = !statements.some(
    ({ kind }) => kind === SyntaxKind.ExportDeclaration || kind === SyntaxKind.ExportAssignment,
  );
  for (const statement of statements) {
    if (readPlumbing(statement, block)) continue;
    const isDefault = hasModifier(statement, ModifierFlags.Default) || statement.kind === SyntaxKind.ExportAssignment;
    const isExported = !isDefault && (isOpen || hasModifier(statement, ModifierFlags.Export));
    const nodes = statementDeclarations(statement);
    for (const node of nodes) {
      const name = node.name?.text ?? (isDefault ? "default" : undefined);
      if (name === undefined) continue;
      const inner = statement.kind === SyntaxKind.ModuleDeclaration ? (statement as ast.ModuleDeclaration) : undefined;
      const path = prefix + name;
      const text =
        node === statement
          ? source.slice(statement.pos, inner?.body?.pos ?? statement.end)
          : source.slice(statement.pos, nodes[0]?.pos) + source.slice(node.pos, node.end);
      const body = inner && blockOf(kindOf(inner, text), statementsOf(inner), `${path}.`, source);
      block.declarations.push({ name, path, node, text, isExported, body });
      if (isDefault) block.exports.set(exportedNameOf(statement), { names: [name] });
    }
  }
  return block;
}

function kindOf({ name }: ast.ModuleDeclaration, head: string): Block["kind"] {
  if (name.kind === SyntaxKind.StringLiteral) return "module";
  return name.text === "global" && !/(\bnamespace|\.)\s*global\s*$/.test(head) ? "global" : "namespace";
}

function statementsOf({ body }: ast.ModuleDeclaration): readonly SyntaxNode[] {
  return (body?.kind === SyntaxKind.ModuleBlock ? body.statements : body ? [body] : []) as readonly SyntaxNode[];
}

function exportedNameOf(statement: SyntaxNode): string {
  const isEquals = statement.kind === SyntaxKind.ExportAssignment && (statement as ast.ExportAssignment).isExportEquals;
  return isEquals ? "export=" : "default";
}

/** Adds a statement that only imports or exports to its block. False for any other. */
function readPlumbing(statement: SyntaxNode, { imports, exports, stars }: Block): boolean {
  const addAll = (
    table: Map<string, Route>,
    list: ast.NamedImports | ast.NamedExports,
    around: Omit<Route, "names">,
  ) => {
    for (const { name, propertyName, isTypeOnly } of list.elements) {
      const names = [(propertyName ?? name).text];
      table.set(name.text, { specifier: around.specifier, names, isTypeOnly: around.isTypeOnly || isTypeOnly });
    }
  };
  switch (statement.kind) {
    case SyntaxKind.ImportDeclaration: {
      const { importClause, moduleSpecifier } = statement as ast.ImportDeclaration;
      const { name, namedBindings, phaseModifier } = importClause ?? {};
      const from = {
        specifier: (moduleSpecifier as SyntaxNode).text,
        isTypeOnly: phaseModifier === SyntaxKind.TypeKeyword,
      };
      if (name) imports.set(name.text, { ...from, names: ["default"] });
      if (namedBindings?.kind === SyntaxKind.NamedImports) addAll(imports, namedBindings, from);
      else if (namedBindings) imports.set(namedBindings.name.text, { ...from, names: [] });
      return true;
    }
    case SyntaxKind.ImportEqualsDeclaration: {
      const { name, moduleReference, isTypeOnly } = statement as ast.ImportEqualsDeclaration;
      const specifier = (moduleReference as SyntaxNode).expression?.text;
      const route = { specifier, names: specifier === undefined ? namesIn(moduleReference) : [], isTypeOnly };
      imports.set(name.text, route);
      if (hasModifier(statement, ModifierFlags.Export)) exports.set(name.text, route);
      return true;
    }
    case SyntaxKind.ExportDeclaration: {
      const { exportClause, moduleSpecifier, isTypeOnly } = statement as ast.ExportDeclaration;
      const from = { specifier: (moduleSpecifier as SyntaxNode | undefined)?.text, isTypeOnly };
      if (exportClause?.kind === SyntaxKind.NamedExports) addAll(exports, exportClause, from);
      else if (exportClause) exports.set(exportClause.name.text, { ...from, names: [] });
      else stars.push({ ...from, names: [] });
      return true;
    }
    case SyntaxKind.ExportAssignment: {
      const { expression } = statement as ast.ExportAssignment;
      if (!/^[^"'`([{\d-][^"'`([{]*$/.test(expression.getText())) return false;
      exports.set(exportedNameOf(statement), { names: namesIn(expression) });
      return true;
    }
    default:
      return statement.kind === SyntaxKind.NamespaceExportDeclaration;
  }
}

/** The parts of a name such as `A.B.C`. */
export function namesIn(node: ast.Node): string[] {
  if (node.kind === SyntaxKind.Identifier) return [(node as ast.Identifier).text];
  const names: string[] = [];
  node.forEachChild((child) => void names.push(...namesIn(child)));
  return names;
}
