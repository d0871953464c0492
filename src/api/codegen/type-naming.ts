// The names by which downstream code has a type, without a copy of it.
import { SymbolFlags, type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { sharedItemOf } from "../diff/public-names.js";
import { isSame } from "../program/nodes.js";
import { accessor, isIdentifier, parenthesize } from "../program/syntax.js";
import { casesOf } from "../types/cases.js";
import type { TypeName } from "../types/type-names.js";
import { foreignReference } from "./foreign-reference.js";
import { marker } from "./markers.js";
import { typeReferenceTo } from "./references.js";
import type { SpellingContext } from "./spelling-context.js";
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

/** For what is internal and not generic, by way of an export that is not under test. */
export function pathTo({ entry, node }: SpellingContext, { symbol, meaning }: TypeName): string | undefined {
  return meaning === "type" ? typePath(symbol, { entry, avoided: node, isOnlyWay: false }) : undefined;
}

/**
 * For a type that no copy can stand for, and that has no such path. The `usual` text lets too much pass, so a variation takes
 * a longer way to the type. That may lead to a subtype or to another instance, and then the baseline refuses it.
 */
export function orLongerWay({ entry, node }: SpellingContext, symbol: TsSymbol, usual: string): string | undefined {
  const path = typePath(symbol, { entry, avoided: node, isOnlyWay: true });
  if (!path) return undefined;
  const options = [usual, path].map((text) => parenthesize(text));
  return marker(entry, `way ${options}`, "type", () => ({ kind: "choice", group: "longer way", options }));
}

/** For a member of an enum that users can name. */
export function enumMemberName(context: SpellingContext, type: Type): string | undefined {
  const symbol = type.getSymbol() as TsSymbol;
  const owner = symbol.flags & SymbolFlags.EnumMember ? symbol.getParent() : undefined;
  const enumName = owner && nameFor(context, { symbol: owner, meaning: "type", isAlias: false });
  if (!enumName) return undefined;
  return isIdentifier(symbol.name) ? `${enumName}.${symbol.name}` : `(typeof ${enumName})${accessor(symbol.name)}`;
}

/** What the values of an enum or a unique symbol are. */
export function primitivesOf(type: Type): string {
  const primitives = casesOf(type).map(({ flags }) =>
    flags & TypeFlags.StringLike ? "string" : flags & TypeFlags.ESSymbolLike ? "symbol" : "number",
  );
  return [...new Set(primitives)].join(" | ");
}
