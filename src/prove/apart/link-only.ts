import { quote } from "../../api/program/syntax.js";
import { parse } from "../../api/runtime/syntax-tree.js";

/**
 * Node resolves, parses and links a whole graph before it evaluates any of it, and then evaluates imports in order. So
 * after this line, a program of imports shows a missing name, file or package, and none of them runs.
 */
export const STOP_LINE = 'import "data:text/javascript,process.exit(0)";';

/**
 * The program written anew from its syntax tree, if it holds nothing but plain imports of the package. Only this text
 * is handed to Node, so nothing that the parser and Node might read differently gets there.
 */
export function importsOnly(code: string, name: string): string | undefined {
  const statements = parse(code, "module").tree?.body ?? [];
  let count = 0;
  const lines = statements.map((statement) => {
    if (statement.type !== "ImportDeclaration" || statement.attributes.length > 0) return undefined;
    const specifier = String(statement.source.value);
    if (specifier !== name && !specifier.startsWith(`${name}/`)) return undefined;
    const names = statement.specifiers.flatMap((each) => {
      if (each.type !== "ImportSpecifier") return each.type === "ImportDefaultSpecifier" ? "default" : [];
      return each.imported.type === "Identifier" ? each.imported.name : String(each.imported.value);
    });
    return `import { ${names.map((each) => `${quote(each)} as name${count++}`).join(", ")} } from ${quote(specifier)};`;
  });
  return lines.length > 0 && lines.every(Boolean) ? lines.join("\n") : undefined;
}
