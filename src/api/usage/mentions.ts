import { SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { firstArgumentOfUnresolved } from "../program/frameworks.js";
import { aliasDeclarationOf, commonTags, identityOf, type SyntaxNode } from "../program/nodes.js";
import { isQualifier, isTypeName, nameIn } from "../program/type-syntax.js";
import type { Version } from "../types/version.js";
import { Flows } from "./flows.js";
import { COVARIANT, type Flow, type Mention, mentionOf, PASSED } from "./mention.js";

export interface HeldMention extends Mention {
  identifier: SyntaxNode;
  /** What its holder declares. */
  symbol: TsSymbol;
  /** It is the `start` of `start.Options`. The roles that follow from it count as reading back, and so only warn. */
  isOnlyPrefix: boolean;
}

export const mentionsIn: (version: Version) => Mentions = lazy((version: Version) => new Mentions(version));

/** Where each declaration is mentioned, and which way its values flow there. */
export class Mentions {
  readonly #version: Version;
  readonly #holders = new Map<SyntaxNode, TsSymbol>();
  readonly #generics = new Map<SyntaxNode, Map<string, TsSymbol | undefined>>();
  readonly #searches = new Map<string, { found: HeldMention[]; rest: Iterator<HeldMention, undefined> }>();
  readonly #flows: Flows;

  constructor(version: Version) {
    this.#version = version;
    this.#flows = new Flows(version, (identifier) => this.#mentionOf(identifier));
  }

  /** Each is looked for only when the caller gets to it, and only once. */
  *of(symbol: TsSymbol): Iterable<HeldMention> {
    const { found, rest } = remember(this.#searches, identityOf(symbol), () => ({
      found: [],
      rest: this.#search(symbol),
    }));
    for (let index = 0; ; index++) {
      const mention: HeldMention | undefined = found[index] ?? rest.next().value;
      if (!mention) return;
      found[index] = mention;
      yield mention;
    }
  }

  *#search(symbol: TsSymbol): Generator<HeldMention, undefined> {
    const isNamespace = (symbol.flags & SymbolFlags.Module) !== 0 && !(symbol.flags & SymbolFlags.Enum);
    for (const identifier of this.#version.references.to(symbol)) {
      const isOnlyPrefix = isNamespace && isQualifier(identifier);
      // `Client.Options` says nothing of a `Client`.
      if (isOnlyPrefix && symbol.flags & SymbolFlags.Type) continue;
      const found = this.#mentionOf(identifier);
      // A statement such as an import declares nothing of its own.
      const holder = found && this.symbolOf(found.holder);
      if (holder) yield { ...found, identifier, symbol: holder, isOnlyPrefix };
    }
  }

  /** What a node with type arguments gives them to. */
  genericOf(reference: SyntaxNode): TsSymbol | undefined {
    const name = nameIn(reference);
    if (!name) return undefined;
    // A name means one thing throughout a file or a namespace, unless it is a type parameter's.
    let scope = reference;
    while (scope.kind !== SyntaxKind.SourceFile && scope.kind !== SyntaxKind.ModuleBlock) scope = scope.parent;
    const known = remember(this.#generics, scope, () => new Map());
    const key = reference.getSourceFile().text.slice(reference.getStart(), name.end);
    const symbol = remember(known, key, () => this.#version.checker.getSymbolAtLocation(name));
    return symbol && this.#version.references.resolve(symbol);
  }

  /** What a type stands for, where it names an alias that is not the standard library's. */
  meantBy(type: SyntaxNode): SyntaxNode | undefined {
    const named = isTypeName(type) ? this.genericOf(type) : undefined;
    return named && this.#version.fileOf(named) && aliasDeclarationOf(named)?.type;
  }

  symbolOf(declaration: SyntaxNode): TsSymbol | null {
    const version = this.#version;
    const exported = version.names.symbolDeclaredBy(declaration);
    return (
      exported ??
      remember(this.#holders, declaration, () => version.checker.getSymbolOfDeclaration(declaration as never))
    );
  }

  #mentionOf(identifier: SyntaxNode): Mention | undefined {
    const flowOfArgument = (reference: SyntaxNode, index: number): Flow => {
      const declared = reference.typeParameters && this.symbolOf(reference);
      if (declared) return this.#flows.of(declared, index, true);
      const [generic, name] = [this.genericOf(reference), nameIn(reference)];
      if (!generic?.declarations.length)
        return index === 0 && name && firstArgumentOfUnresolved(this.#version, name) === "passed" ? PASSED : COVARIANT;
      const withConstructor = reference.kind !== SyntaxKind.TypeReference && reference.kind !== SyntaxKind.ImportType;
      return this.#flows.of(generic, index, withConstructor);
    };
    return mentionOf(identifier, flowOfArgument, (node) => this.#version.isNonPublic(commonTags([node])));
  }

  /** How a generic passes values of one of its type parameters. */
  flowOf(generic: TsSymbol, index: number): Flow {
    return this.#flows.of(generic, index);
  }
}
