import { SymbolFlags, type TsSymbol } from "../../compiler/typescript.js";
import { packageNameIn } from "../../packages/package-name.js";
import { isRelative } from "../program/code-text.js";
import type { Meaning } from "../program/exported-names.js";
import { commonTags, declarationsOf, type SyntaxNode } from "../program/nodes.js";
import { qualifiedName } from "../program/qualified-name.js";
import type { Span } from "../program/span.js";
import type { Version } from "../types/version.js";

/** What a name refers to. */
export interface Declaration {
  readonly typeName: "Declaration";
  readonly version: Version;
  /** The import itself, where that does not resolve. */
  readonly symbol: TsSymbol;
  readonly meaning: Meaning;
}

const TYPE_KINDS = [
  ["class", SymbolFlags.Class],
  ["enum", SymbolFlags.Enum],
  ["interface", SymbolFlags.Interface],
  ["alias", SymbolFlags.TypeAlias],
] as const;
const VALUE_KINDS = [
  ["class", SymbolFlags.Class],
  ["enum", SymbolFlags.Enum],
  ["function", SymbolFlags.Function],
  ["variable", SymbolFlags.Variable | SymbolFlags.ClassMember],
  ["namespace", SymbolFlags.Module],
] as const;

/** `Color.Red` refers to `Color`. */
export function declarationFor(version: Version, named: TsSymbol, meaning: Meaning): Declaration {
  const symbol = (named.flags & SymbolFlags.EnumMember && named.getParent()) || named;
  return { typeName: "Declaration", version, symbol, meaning };
}

export function declaredKindOf({ symbol, meaning }: Declaration): string {
  const kinds = meaning === "type" ? [...TYPE_KINDS, ...VALUE_KINDS] : VALUE_KINDS;
  return (symbol.declarations.length > 0 && kinds.find(([, flags]) => symbol.flags & flags)?.[0]) || "unresolved";
}

export function declaredNameOf({ version, symbol }: Declaration): string {
  // A module's name is its absolute path.
  if (symbol.name.startsWith('"')) return version.fileOf(symbol)?.name ?? "module";
  if (symbol.name !== "default" && !(symbol.flags & SymbolFlags.Alias)) return symbol.name;
  const [node] = declarationsOf(symbol);
  return (node?.propertyName ?? node?.name)?.text ?? symbol.name;
}

export function qualifiedNameOf(declaration: Declaration): string {
  return [...qualifiedName(declaration.symbol).slice(0, -1), declaredNameOf(declaration)].join(".");
}

export function dependencyOf({ version, symbol }: Declaration): string | null {
  const dependency = version.fileOf(symbol)?.dependency ?? null;
  return dependency === null && symbol.flags & SymbolFlags.Alias ? importedPackageOf(symbol) : dependency;
}

export function originOf(declaration: Declaration): "package" | "dependency" | "library" {
  if (dependencyOf(declaration) !== null) return "dependency";
  return declaration.version.fileOf(declaration.symbol) ? "package" : "library";
}

/** `typeof Client` can be written for a class that is exported only as a type. */
export function isExportedDeclaration({ version: { names }, symbol }: Declaration): boolean {
  return names.isExported(symbol, "type") || names.isExported(symbol, "value");
}

export function declaredTagsOf({ symbol }: Declaration): string[] {
  return commonTags(declarationsOf(symbol));
}

export function declaredSpanOf(declaration: Declaration): Span | null {
  return originOf(declaration) === "package" ? declaration.version.spanOf(declarationsOf(declaration.symbol)[0]) : null;
}

/** The package that an import or a re-export names. */
function importedPackageOf(alias: TsSymbol): string | null {
  type Importing = SyntaxNode & { readonly moduleSpecifier?: SyntaxNode };
  let node: Importing | undefined = declarationsOf(alias)[0];
  while (node && !node.moduleSpecifier) node = node.parent;
  const specifier = node?.moduleSpecifier?.text;
  return specifier && !isRelative(specifier) ? packageNameIn(specifier) : null;
}
