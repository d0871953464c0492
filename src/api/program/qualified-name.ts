import type { TsSymbol } from "../../compiler/typescript.js";

/** The names of a symbol and the namespaces around it, up to its module or the global scope. */
export function qualifiedName(symbol: TsSymbol): string[] {
  const parent = symbol.getParent();
  return parent && !isScopeRoot(parent) ? [...qualifiedName(parent), symbol.name] : [symbol.name];
}

/** The module that exports a symbol or its outermost namespace. Undefined for a global, and for a module's local. */
export function moduleOf(symbol: TsSymbol): TsSymbol | undefined {
  const parent = symbol.getParent();
  return parent?.name.startsWith('"') ? parent : parent && moduleOf(parent);
}

function isScopeRoot({ name }: TsSymbol): boolean {
  return name.startsWith('"') || name === "global" || name === "__global";
}
