// The names by which downstream code has a type, without a copy of it.
import { SymbolFlags, type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { sharedItemOf } from "../diff/public-names.js";
import { isSame } from "../program/nodes.js";
import { accessor, isIdentifier } from "../program/syntax.js";
import { casesOf } from "../types/cases.js";
import type { TypeName } from "../types/type-names.js";
import { foreignReference } from "./foreign-reference.js";
import { typeReferenceTo } from "./references.js";
import type { Fidelity, SpellingContext } from "./spelling-context.js";
import { typePath } from "./type-path.js";

/** Nothing for what is internal. */
export function nameFor({ entry, copy }: SpellingContext, { symbol, meaning }: TypeName): string | undefined {
  if (copy && meaning === "type" && isSame(symbol, copy.of)) return copy.name;
  const origin = entry.version.originOf(symbol, meaning);
  if (origin === "internal") return undefined;
  const item = origin === "public" ? sharedItemOf(entry, symbol, meaning) : undefined;
  const name = origin === "public" ? item && typeReferenceTo(item, entry) : foreignReference(entry, symbol);
  return name && (meaning === "value" ? `typeof ${name}` : name);
}

/** For what is internal, by way of an export that is not under test. */
export function pathTo({ entry, node }: SpellingContext, { symbol, meaning }: TypeName): string | undefined {
  return meaning === "type" ? typePath(entry, symbol, node) : undefined;
}

/** A member of an enum, or an internal enum or unique symbol. */
export function unitText(context: SpellingContext, type: Type, fidelity: Fidelity): string {
  const symbol = type.getSymbol() as TsSymbol;
  const owner = symbol.flags & SymbolFlags.EnumMember ? symbol.getParent() : undefined;
  const enumName = owner && nameFor(context, { symbol: owner, meaning: "type", isAlias: false });
  if (enumName)
    return isIdentifier(symbol.name) ? `${enumName}.${symbol.name}` : `(typeof ${enumName})${accessor(symbol.name)}`;
  const path = owner ? undefined : pathTo(context, { symbol, meaning: "type", isAlias: false });
  if (path || fidelity === "subtype") return path ?? "never";
  const primitives = casesOf(type).map(({ flags }) =>
    flags & TypeFlags.StringLike ? "string" : flags & TypeFlags.ESSymbolLike ? "symbol" : "number",
  );
  return [...new Set(primitives)].join(" | ");
}
