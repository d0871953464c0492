import { type ast, SyntaxKind } from "../../../compiler/typescript.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Side } from "../../program/span.js";
import type { Entity } from "./entity.js";
import { haveSameText } from "./file-pairs.js";
import type { Versions } from "./versions.js";

/** The entities that gain or lose a JSDoc tag on the way out, such as a `@deprecated` before `export { parse }`. */
export function retaggedExports(versions: Versions, side: Side, tags: RegExp): Set<Entity> {
  const resolver = versions.resolver(side);
  const found = new Set<Entity>();
  for (const file of versions.sources[side].loaded.files.own) {
    const partner = versions.partners.get(file);
    if (partner && haveSameText(file, partner)) continue;
    const [mine, theirs] = [taggedExportsOf(file, tags), taggedExportsOf(partner, tags)];
    for (const name of new Set([...mine.keys(), ...theirs.keys()])) {
      if (mine.get(name) === theirs.get(name)) continue;
      const { scope, byPath } = resolver.entities.in(file);
      const [path = "", exported = ""] = name.split("\n");
      const owner = path === "" ? scope.owner : byPath.get(path)?.entity;
      for (const { entity } of owner ? resolver.exportOf(owner, exported) : []) found.add(entity);
    }
  }
  return found;
}

/** The tags of a file's re-exports, by the path of their block and their name. */
function taggedExportsOf(file: ProgramFile | undefined, tags: RegExp): Map<string, string> {
  const found = new Map<string, string>();
  if (!file?.hasTaggedReexport || file.text.search(tags) < 0) return found;
  const { text, statements } = file.tree;
  const note = (path: readonly string[], name: string, ...hosts: ast.Node[]): void => {
    const written = hosts.flatMap((host) => text.slice(host.pos, host.getStart()).match(tags) ?? []);
    if (written.length > 0) found.set(`${path.join(".")}\n${name}`, written.join());
  };
  const visit = (node: ast.Node, path: readonly string[]): void => {
    if (node.kind === SyntaxKind.ModuleDeclaration) {
      const { name, body } = node as ast.ModuleDeclaration;
      const inner = body?.kind === SyntaxKind.ModuleBlock ? body.statements : body ? [body] : [];
      for (const each of inner) visit(each, [...path, name.text]);
    } else if (node.kind === SyntaxKind.ExportDeclaration) {
      const clause = (node as ast.ExportDeclaration).exportClause;
      if (clause?.kind === SyntaxKind.NamespaceExport) note(path, clause.name.text, node);
      else for (const element of clause?.elements ?? []) note(path, element.name.text, node, element);
    } else if (node.kind === SyntaxKind.ImportEqualsDeclaration) {
      note(path, (node as ast.ImportEqualsDeclaration).name.text, node);
    } else if (node.kind === SyntaxKind.ExportAssignment) {
      note(path, (node as ast.ExportAssignment).isExportEquals ? "export=" : "default", node);
    }
  };
  for (const statement of statements) visit(statement, []);
  return found;
}
