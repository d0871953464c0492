import {
  type IndexInfo,
  type InterfaceType,
  ObjectFlags,
  SymbolFlags,
  type TsSymbol,
  type TsTypeParameter,
  type Type,
  TypeFlags,
  TypeFormatFlags,
} from "../../compiler/typescript.js";
import { remember } from "../../remember.js";
import { declarationsOf, identityOf } from "../program/nodes.js";
import type { Version } from "../version.js";
import { shorten } from "./contrast.js";
import { prefetch, type Wanted } from "./prefetch.js";
import { PropertyFacts } from "./property-facts.js";
import { SignatureFacts } from "./signature-facts.js";

/** A name under which a type was written or declared. */
export interface TypeName {
  symbol: TsSymbol;
  /** `value` for `typeof name`. */
  meaning: "type" | "value";
  isAlias: boolean;
}

export interface Structure {
  properties: readonly PropertyFacts[];
  calls: readonly SignatureFacts[];
  constructs: readonly SignatureFacts[];
  indexes: readonly IndexInfo[];
}

const NAMED_VALUE = SymbolFlags.Class | SymbolFlags.Function | SymbolFlags.Enum | SymbolFlags.ValueModule;

/** Asks the compiler each question about a type once. */
export class TypeReader {
  readonly #version: Version;
  readonly #typeOf = new Map<TsSymbol, Type>();
  readonly #declared = new Map<string, Type>();
  readonly #fetched = new Set<number>();
  readonly #arguments = new Map<number, readonly Type[]>();
  readonly #names = new Map<number, readonly TypeName[]>();
  readonly #printed = new Map<string, string>();
  readonly #structures = new Map<number, Structure>();

  constructor(version: Version) {
    this.#version = version;
  }

  typeOf(symbol: TsSymbol): Type {
    return remember(this.#typeOf, symbol, () => this.#version.checker.getTypeOfSymbol(symbol));
  }

  /** In one call. */
  typesOf(symbols: readonly TsSymbol[]): Type[] {
    const missing = symbols.filter((symbol) => !this.#typeOf.has(symbol));
    const types = missing.length > 0 ? this.#version.checker.getTypeOfSymbol(missing) : [];
    for (const [index, symbol] of missing.entries()) this.#typeOf.set(symbol, types[index] as Type);
    return symbols.map((symbol) => this.typeOf(symbol));
  }

  /** Readies many types for comparison, in a few round trips. */
  prefetch(wanted: readonly Wanted[]): void {
    const answers = {
      typeOf: this.#typeOf,
      declared: this.#declared,
      arguments: this.#arguments,
      fetched: this.#fetched,
    };
    prefetch(this.#version, answers, wanted);
  }

  declaredType(symbol: TsSymbol): Type {
    return remember(this.#declared, identityOf(symbol), () => this.#version.checker.getDeclaredTypeOfSymbol(symbol));
  }

  /** Of a class, an interface or an alias. */
  typeParametersOf(symbol: TsSymbol): readonly TsTypeParameter[] {
    if (!(symbol.flags & SymbolFlags.TypeAlias)) {
      const type = this.declaredType(symbol);
      return type.isClassOrInterface() ? type.getLocalTypeParameters() : [];
    }
    const nodes = declarationsOf(symbol).find((node) => node.typeParameters)?.typeParameters ?? [];
    return nodes.length > 0 ? (this.#version.checker.getTypeAtLocation([...nodes]) as TsTypeParameter[]) : [];
  }

  /** Of a reference to a class, an interface or a tuple. */
  argumentsOf(type: Type): readonly Type[] {
    if (!type.isTypeReference()) return [];
    const target = type.getTarget() as InterfaceType & {
      typeParameters?: readonly number[];
      elementFlags?: readonly number[];
    };
    const count = (type.isTupleType() ? target.elementFlags : target.typeParameters)?.length ?? 0;
    // The compiler adds `this` as a last argument.
    return count === 0
      ? []
      : remember(this.#arguments, type.id, () => this.#version.checker.getTypeArguments(type)).slice(0, count);
  }

  argumentsUnder(type: Type, name: TypeName): readonly Type[] {
    if (name.meaning === "value") return [];
    return name.isAlias ? type.getAliasTypeArguments() : this.argumentsOf(type);
  }

  /** An alias comes before the declaration's own name. */
  namesOf(type: Type): readonly TypeName[] {
    return remember(this.#names, type.id, () => this.#readNames(type));
  }

  #readNames(type: Type): TypeName[] {
    const names: TypeName[] = [];
    const alias = type.getAliasSymbol();
    if (alias) names.push({ symbol: alias, meaning: "type", isAlias: true });
    if (!(type.flags & (TypeFlags.Object | TypeFlags.UniqueESSymbol | TypeFlags.EnumLike))) return names;
    const symbol = type.getSymbol();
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

  structureOf(type: Type): Structure {
    return remember(this.#structures, type.id, () => {
      const version = this.#version;
      version.shared.compiler.batch<unknown>([
        type.getProperties.gen(),
        type.getCallSignatures.gen(),
        type.getConstructSignatures.gen(),
        type.getIndexInfos.gen(),
      ]);
      const properties = type.getProperties().filter(({ flags }) => !(flags & SymbolFlags.Prototype));
      return {
        properties: properties.map((symbol) => new PropertyFacts(version, symbol)),
        calls: type.getCallSignatures().map((signature) => new SignatureFacts(version, signature)),
        constructs: type.getConstructSignatures().map((signature) => new SignatureFacts(version, signature)),
        indexes: type.getIndexInfos(),
      };
    });
  }

  /** The members of a union as it was written, so that a named union inside it stays whole. */
  alternativesOf(type: Type): readonly Type[] {
    if (!type.isUnionType()) return [type];
    const origin = type.getOrigin();
    return origin?.isUnionType() ? origin.getTypes() : type.getTypes();
  }

  /** The element type of an array. */
  elementOf(type: Type): Type | undefined {
    return this.isLibraryType(type, "Array", "ReadonlyArray") ? this.argumentsOf(type)[0] : undefined;
  }

  isLibraryType(type: Type, ...names: string[]): boolean {
    const symbol = type.isTypeReference() ? type.getSymbol() : undefined;
    return symbol !== undefined && names.includes(symbol.name) && this.#version.originOf(symbol) === "library";
  }

  /** For messages. */
  display(type: Type): string {
    return shorten(this.print(type));
  }

  /** As the compiler does. `expanded` shows what an alias stands for. */
  print(type: Type, expanded = false): string {
    const flags = TypeFormatFlags.UseAliasDefinedOutsideCurrentScope | (expanded ? TypeFormatFlags.InTypeAlias : 0);
    return remember(this.#printed, `${type.id} ${expanded}`, () =>
      withoutPaths(this.#version.checker.typeToString(type, undefined, flags)),
    );
  }
}

/** The compiler names a module by its absolute path. */
export function withoutPaths(text: string): string {
  return text.replace(/import\("(?:\/|[A-Za-z]:\/)[^"]*?([^"/]*)"[^)]*\)/g, 'import("$1")');
}
