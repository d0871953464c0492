import { SymbolFlags, type TsSymbol } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import type { EntryPoint } from "../model/place.js";
import { isRelative } from "../program/code-text.js";
import { identityOf, isSame, type SyntaxNode } from "../program/nodes.js";
import { moduleOf, qualifiedName } from "../program/qualified-name.js";
import { accessor, isIdentifier } from "../program/syntax.js";
import type { Version } from "../types/version.js";
import { moduleReference, withExtension } from "./references.js";

const known = lazy((_: EntryPoint) => new Map<string, string | undefined>());
const imported = lazy((_: Version) => new Map<string, TsSymbol | undefined>());

/** How downstream code names a symbol of the standard library or of a dependency, if it can. */
export function foreignReference(entry: EntryPoint, symbol: TsSymbol): string | undefined {
  return remember(known(entry), identityOf(symbol), () => findReference(entry, symbol));
}

function findReference(entry: EntryPoint, symbol: TsSymbol): string | undefined {
  const { version } = entry;
  const names = qualifiedName(symbol);
  const file = version.fileOf(symbol);
  if (names[0] === "SymbolConstructor" && names[1]) return `Symbol.${names[1]}`;
  if (!file) return names.join(".");

  const importers = version.loaded.imports.filter(
    ({ specifier }) => !isRelative(specifier) && !specifier.startsWith("#"),
  );
  const related = importers.filter(({ to }) => (to ? to.dependency === file.dependency : true));
  // What the package does not import itself, another dependency may pass on.
  const tried = related.some(({ to }) => to) || file.dependency === "@types/node" ? related : importers;
  const bySpecifier = new Map(tried.map((each) => [each.specifier, each]));
  for (const find of [findExport, findInNamespaces]) {
    for (const [specifier, { from, to }] of bySpecifier) {
      const module = remember(imported(version), specifier, () => {
        const literal = from.tree.imports.find((node) => (node as SyntaxNode).text === specifier);
        return literal && version.checker.getSymbolAtLocation(literal);
      });
      const found = module && find(version, module, symbol);
      if (found) return moduleReference(entry, withExtension(entry, specifier, to), found.isAssignment) + found.path;
    }
  }
  const module = moduleOf(symbol);
  const ambient = module && !module.name.startsWith('"/') ? findExport(version, module, symbol) : undefined;
  if (module && ambient) return moduleReference(entry, module.name.slice(1, -1), ambient.isAssignment) + ambient.path;

  let outermost = symbol;
  for (const _ of names.slice(1)) outermost = outermost.getParent() ?? outermost;
  const global = module ? undefined : version.checker.resolveName(names[0] ?? "", SymbolFlags.All);
  return global && isSame(global, outermost) ? names.join(".") : undefined;
}

/** The way from a module to a symbol. */
interface Found {
  path: string;
  isAssignment: boolean;
}

/** Through `export * as core from "./core.js"`, the nearest first. */
function findInNamespaces(version: Version, module: TsSymbol, symbol: TsSymbol): Found | undefined {
  const ways = new Map([[identityOf(module), { module, path: "" }]]);
  for (const way of ways.values()) {
    const found = findExport(version, way.module, symbol);
    if (found && !found.isAssignment) return { ...found, path: way.path + found.path };
    const inner = version.exports
      .of(way.module)
      .filter(({ name, symbol }) => isIdentifier(name) && name !== "default" && symbol.name.startsWith('"'));
    version.compiler.batch([version.exports.askTables(inner.map(({ symbol }) => symbol))]);
    for (const { name, symbol } of inner)
      remember(ways, identityOf(symbol), () => ({ module: symbol, path: way.path + accessor(name) }));
  }
  return undefined;
}

function findExport(version: Version, module: TsSymbol, symbol: TsSymbol): Found | undefined {
  const exports = version.exports.of(module).filter(({ name }) => isIdentifier(name));
  const direct = exports.filter((each) => isSame(each.symbol, symbol));
  const best = direct.find(({ name }) => name !== "default") ?? direct[0];
  if (best) return { path: best.isAssignment ? "" : accessor(best.name), isAssignment: best.isAssignment };
  const parent = symbol.getParent();
  const outer = parent && !parent.name.startsWith('"') ? findExport(version, module, parent) : undefined;
  return outer && { ...outer, path: outer.path + accessor(symbol.name) };
}
