import { posix } from "node:path";
import { type ast, ModifierFlags, SyntaxKind } from "../../../compiler/typescript.js";
import { isRelative } from "../../program/code-text.js";
import { hasModifier, type SyntaxNode } from "../../program/nodes.js";
import type { ProgramFile } from "../../program/program-files.js";
import { statementDeclarations } from "../../program/statements.js";

/** One thing that a file declares, imports or exports. */
export interface FileDeclaration {
  /** Its place among the file's namespaces, and its name. */
  path: string;
  name: string;
  /** `import` and `export` give another name to `target`. `star` exports all of a module. */
  kind: "declaration" | "namespace" | "import" | "export" | "star";
  target?: string;
  node: SyntaxNode;
  /** The names of the namespaces around it. */
  within: readonly string[];
  /** What decides where its name is seen, and with which meanings. */
  head: string;
  /** What must keep its normal form for it to mean the same. */
  text(): string;
}

/** Default exports are told apart by their file's base name, which is all that an import's text gives away. */
function defaultNames(fileName: string): string[] {
  const base = posix.basename(fileName).replace(/\..*/, "");
  return [
    "default:",
    `default:${base}`,
    ...(base === "index" ? [`default:${posix.basename(posix.dirname(fileName))}`] : []),
  ];
}

/** `ambient` are the modules that the package declares by name. Any other bare specifier may lead to any file. */
export function declarationsIn(file: ProgramFile, ambient: ReadonlySet<string>): FileDeclaration[] {
  const defaultOf = (specifier: string): string => {
    if (ambient.has(specifier)) return `default:${specifier}`;
    return isRelative(specifier) ? `default:${posix.basename(specifier).replace(/\..*/, "")}` : "default:";
  };
  const found: FileDeclaration[] = [];
  const source = file.tree.text;
  const textOf = (from: number, to: number): string => source.slice(from, to);

  function visitAll(statements: readonly ast.Node[], within: readonly string[]): void {
    // A namespace that has an export statement exports only what it says.
    const isClosed = within.length > 0 && statements.some(({ kind }) => kind === SyntaxKind.ExportDeclaration);
    for (const statement of statements) visit(statement as SyntaxNode, within, isClosed);
  }

  function visit(statement: SyntaxNode, within: readonly string[], isClosed: boolean): void {
    const add = (
      kind: FileDeclaration["kind"],
      name: string,
      node: SyntaxNode,
      text: () => string,
      target?: string,
    ): void => {
      found.push({
        path: `${kind === "export" ? "export " : ""}${[...within, name].join(".")}`,
        name,
        kind,
        target,
        node,
        within,
        head: `${isClosed} ${statement.kind} ${statement.modifierFlags}`,
        text,
      });
    };
    const whole = (): string => `${isClosed} ${textOf(statement.pos, statement.end)}`;
    const [module = ""] = within;
    const defaults = ["default", ...(ambient.has(module) ? [`default:${module}`] : defaultNames(file.name))];
    const addDefault = (target: string | undefined): void => {
      for (const name of defaults) add(target ? "export" : "declaration", name, statement, whole, target);
    };
    const from = (statement as ast.ImportDeclaration).moduleSpecifier as SyntaxNode | undefined;
    const addSpecifiers = (kind: "import" | "export", list: ast.NamedImports | ast.NamedExports): void => {
      const around = (): string => `${textOf(statement.pos, list.pos)} ${textOf(list.end, statement.end)} `;
      for (const element of list.elements as readonly SyntaxNode[]) {
        const original = (element.propertyName ?? element.name)?.text ?? "";
        const target = original === "default" ? defaultOf(from?.text ?? "") : original;
        const name = element.name?.text ?? "";
        for (const each of name === "default" ? defaults : [name]) {
          add(kind, each, element, () => around() + textOf(element.pos, element.end), target);
        }
      }
    };

    if (statement.kind === SyntaxKind.ImportDeclaration) {
      const { name, namedBindings } = (statement as ast.ImportDeclaration).importClause ?? {};
      if (name) add("import", name.text, statement, () => from?.text ?? "", defaultOf(from?.text ?? ""));
      if (namedBindings?.kind === SyntaxKind.NamedImports) addSpecifiers("import", namedBindings);
      else if (namedBindings)
        add("import", namedBindings.name.text, statement, () => `* ${from?.text}`, defaultOf(from?.text ?? ""));
    } else if (statement.kind === SyntaxKind.ImportEqualsDeclaration) {
      const reference = (statement as ast.ImportEqualsDeclaration).moduleReference as SyntaxNode;
      const target = reference.expression
        ? defaultOf(reference.expression.text ?? "")
        : reference.getText().split(".").at(-1);
      add("export", statement.name?.text ?? "", statement, whole, target);
    } else if (statement.kind === SyntaxKind.ExportDeclaration) {
      const clause = (statement as ast.ExportDeclaration).exportClause;
      if (clause?.kind === SyntaxKind.NamedExports) addSpecifiers("export", clause);
      else add(clause ? "export" : "star", clause?.name.text ?? `* ${from?.text}`, statement, whole);
    } else if (statement.kind === SyntaxKind.ExportAssignment) {
      addDefault(statement.expression?.getText().split(".").at(-1));
    } else if (statement.kind === SyntaxKind.ModuleDeclaration) {
      const { name, body } = statement as ast.ModuleDeclaration;
      add("namespace", name.text, statement, () => textOf(statement.pos, body?.pos ?? statement.end));
      const inner = body?.kind === SyntaxKind.ModuleBlock ? body.statements : body ? [body] : [];
      visitAll(inner, [...within, name.text]);
    } else {
      for (const node of statementDeclarations(statement))
        if (node.name) add("declaration", node.name.text ?? "", node, whole);
      if (hasModifier(statement, ModifierFlags.Default)) addDefault(statement.name?.text);
    }
  }

  if (!file.path.endsWith(".json")) visitAll(file.tree.statements, []);
  return found;
}
