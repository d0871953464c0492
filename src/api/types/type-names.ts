import { ObjectFlags, SymbolFlags, type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import type { Meaning } from "../program/exported-names.js";
import { addsProps } from "../program/frameworks.js";
import { qualifiedName } from "../program/qualified-name.js";
import type { Source } from "../program/source.js";
import type { Question } from "./answers.js";

/** A name under which a type was written or declared. */
export interface TypeName {
  symbol: TsSymbol;
  /** `value` for `typeof name`. */
  meaning: Meaning;
  isAlias: boolean;
}

const NAMED_VALUE = SymbolFlags.Class | SymbolFlags.Function | SymbolFlags.Enum | SymbolFlags.ValueModule;
const UTILITIES = new Set(["Partial", "Required", "Readonly", "Pick", "Omit", "Record"]);

/** An alias comes before the declaration's own name. */
export function* askNamesOf(type: Type): Question<TypeName[]> {
  const names: TypeName[] = [];
  const alias = yield* type.getAliasSymbol.gen();
  if (alias) names.push({ symbol: alias, meaning: "type", isAlias: true });
  if (!(type.flags & (TypeFlags.Object | TypeFlags.UniqueESSymbol | TypeFlags.EnumLike))) return names;
  const symbol = yield* type.getSymbol.gen();
  if (!symbol || symbol === alias) return names;
  const objectFlags = type.isObjectType() ? type.objectFlags : 0;
  if (
    objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference) ||
    (!objectFlags && symbol.flags & SymbolFlags.Enum)
  ) {
    names.push({ symbol, meaning: "type", isAlias: false });
  } else if (
    type.flags & TypeFlags.UniqueESSymbol ||
    (symbol.flags & NAMED_VALUE && !(objectFlags & ObjectFlags.Instantiated))
  ) {
    names.push({ symbol, meaning: "value", isAlias: false });
  }
  return names;
}

/** Whether a type is known by this name, and not looked into. `Partial<X>` and its kin are seen through. */
export function isOpaque(source: Source, { symbol, meaning }: TypeName): boolean {
  const origin = source.originOf(symbol, meaning);
  if (origin === "library") return !(symbol.flags & SymbolFlags.TypeAlias && UTILITIES.has(symbol.name));
  return origin !== "internal" && !addsProps(source, symbol);
}

/** What a symbol that is not internal is called in any version. */
export function canonicalName(source: Source, symbol: TsSymbol, meaning: Meaning): string {
  const origin = source.originOf(symbol, meaning);
  if (origin === "public") return source.names.nameOf(symbol, meaning) as string;
  const name = qualifiedName(symbol).join(".");
  return origin === "library"
    ? name
    : `import(${source.fileOf(symbol)?.name.replace(/^node_modules\/|\.d\.[cm]?ts$/g, "")}).${name}`;
}
