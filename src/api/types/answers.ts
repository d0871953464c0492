import {
  type APIRequestGenerator,
  all,
  type InterfaceType,
  SymbolFlags,
  type TsSymbol,
  type TsTypeParameter,
  type Type,
} from "../../compiler/typescript.js";
import { remember } from "../../remember.js";
import { aliasDeclarationOf, identityOf } from "../program/nodes.js";
import type { Source } from "../program/source.js";

/** A question to the compiler. Many of them are sent together by `compiler.batch` or `all`. */
export type Question<T> = APIRequestGenerator<T>;

/** Keeps the answers that the compiler's client does not keep by itself. */
export class Answers {
  readonly source: Source;
  readonly #typeOf = new Map<TsSymbol, Type>();
  readonly #declared = new Map<string, Type>();
  readonly #typeParameters = new Map<string, readonly TsTypeParameter[]>();
  readonly #aliasArguments = new Map<Type, readonly Type[]>();
  readonly #arguments = new Map<Type, readonly Type[]>();

  constructor(source: Source) {
    this.source = source;
  }

  /** Asks one question now. */
  ask<T>(question: Question<T>): T {
    return this.source.compiler.batch([question])[0] as T;
  }

  typeOf(symbol: TsSymbol): Type {
    return remember(this.#typeOf, symbol, () => this.source.checker.getTypeOfSymbol(symbol));
  }

  /** Asks nothing. */
  knownTypeOf(symbol: TsSymbol): Type | undefined {
    return this.#typeOf.get(symbol);
  }

  typesOf(symbols: readonly TsSymbol[]): Type[] {
    const isKnown = symbols.every((symbol) => this.#typeOf.has(symbol));
    return isKnown ? symbols.map((symbol) => this.typeOf(symbol)) : this.ask(this.askTypesOf(symbols));
  }

  *askTypesOf(symbols: readonly TsSymbol[]): Question<Type[]> {
    const missing = symbols.filter((symbol) => !this.#typeOf.has(symbol));
    const types = missing.length > 0 ? yield* this.source.checker.getTypeOfSymbol.gen(missing) : [];
    for (const [index, symbol] of missing.entries()) this.#typeOf.set(symbol, types[index] as Type);
    return symbols.map((symbol) => this.typeOf(symbol));
  }

  declaredType(symbol: TsSymbol): Type {
    return this.#declared.get(identityOf(symbol)) ?? this.ask(this.askDeclaredType(symbol));
  }

  *askDeclaredType(symbol: TsSymbol): Question<Type> {
    const identity = identityOf(symbol);
    const type = this.#declared.get(identity) ?? (yield* this.source.checker.getDeclaredTypeOfSymbol.gen(symbol));
    this.#declared.set(identity, type);
    return type;
  }

  /** Of a class, an interface or an alias. */
  typeParametersOf(symbol: TsSymbol): readonly TsTypeParameter[] {
    return this.#typeParameters.get(identityOf(symbol)) ?? this.ask(this.askTypeParametersOf(symbol));
  }

  *askTypeParametersOf(symbol: TsSymbol): Question<readonly TsTypeParameter[]> {
    let parameters = this.#typeParameters.get(identityOf(symbol));
    if (parameters) return parameters;
    if (symbol.flags & SymbolFlags.TypeAlias) {
      const nodes = aliasDeclarationOf(symbol)?.typeParameters ?? [];
      const types = nodes.length > 0 ? yield* this.source.checker.getTypeAtLocation.gen([...nodes]) : [];
      parameters = types as TsTypeParameter[];
    } else {
      const type = yield* this.askDeclaredType(symbol);
      parameters = type.isClassOrInterface() ? yield* type.getLocalTypeParameters.gen() : [];
    }
    this.#typeParameters.set(identityOf(symbol), parameters);
    return parameters;
  }

  aliasArgumentsOf(type: Type): readonly Type[] {
    return this.#aliasArguments.get(type) ?? this.ask(this.askAliasArgumentsOf(type));
  }

  *askAliasArgumentsOf(type: Type): Question<readonly Type[]> {
    if (!this.#aliasArguments.has(type)) this.#aliasArguments.set(type, yield* type.getAliasTypeArguments.gen());
    return this.#aliasArguments.get(type) as Type[];
  }

  /** Of a reference to a class, an interface or a tuple. */
  argumentsOf(type: Type): readonly Type[] {
    if (!type.isTypeReference()) return [];
    return this.#arguments.get(type) ?? this.ask(this.askArgumentsOf(type));
  }

  *askArgumentsOf(type: Type): Question<readonly Type[]> {
    if (!type.isTypeReference()) return [];
    const known = this.#arguments.get(type);
    if (known) return known;
    const [target, given] = yield* all(type.getTarget.gen(), this.source.checker.getTypeArguments.gen(type));
    const counted = target as InterfaceType & { typeParameters?: readonly number[]; elementFlags?: readonly number[] };
    // The compiler adds `this` as a last argument.
    const own = given.slice(0, (type.isTupleType() ? counted.elementFlags : counted.typeParameters)?.length ?? 0);
    this.#arguments.set(type, own);
    return own;
  }
}
