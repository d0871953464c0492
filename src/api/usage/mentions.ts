import { SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { nameIn } from "../model/mentions/referents.js";
import { commonTags, declarationsOf, identityOf, namesUsedIn, type SyntaxNode } from "../program/nodes.js";
import type { Version } from "../types/version.js";
import { componentFlowOf, unresolvedComponentFlowOf } from "./components.js";
import { COVARIANT, type Flow, KEYS, type Mention, mentionOf, NO_FLOW } from "./mention.js";

export interface HeldMention extends Mention {
  identifier: SyntaxNode;
  /** What its holder declares. */
  symbol: TsSymbol;
}

const PARTLY: Flow = { ...COVARIANT, whole: false };
const REVERSED: Flow = { along: false, against: true, whole: false };

/** The standard library's generics are covariant, but for these. */
const LIBRARY_FLOWS: Readonly<Record<string, readonly Flow[]>> = {
  Partial: [PARTLY],
  Pick: [PARTLY, COVARIANT],
  Omit: [COVARIANT, NO_FLOW],
  Record: [KEYS, COVARIANT],
  Exclude: [COVARIANT, NO_FLOW],
  Extract: [COVARIANT, NO_FLOW],
  ReturnType: [PARTLY],
  InstanceType: [PARTLY],
  Parameters: [REVERSED],
  ConstructorParameters: [REVERSED],
};

export const mentionsIn: (version: Version) => Mentions = lazy((version: Version) => new Mentions(version));

/** Where each declaration is mentioned, and which way its values flow there. */
export class Mentions {
  readonly #version: Version;
  readonly #holders = new Map<SyntaxNode, TsSymbol>();
  /** By file and name. Two generics of one name in one file are rare enough. */
  readonly #generics = new Map<string, TsSymbol | undefined>();
  readonly #searches = new Map<string, { found: HeldMention[]; rest: Iterator<HeldMention, undefined> }>();
  readonly #flows = new Map<string, Flow>();

  constructor(version: Version) {
    this.#version = version;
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
    for (const identifier of this.#version.references.to(symbol)) {
      const found = this.#mentionOf(identifier);
      // A statement such as an import declares nothing of its own.
      const holder = found && this.symbolOf(found.holder);
      if (holder) yield { ...found, identifier, symbol: holder };
    }
  }

  /** What a node with type arguments gives them to. */
  genericOf(reference: SyntaxNode): TsSymbol | undefined {
    const name = nameIn(reference);
    const key = `${name?.getSourceFile().path} ${name?.getText()}`;
    const symbol = name && remember(this.#generics, key, () => this.#version.checker.getSymbolAtLocation(name));
    return symbol && this.#version.references.resolve(symbol);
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
      const [generic, name] = [this.genericOf(reference), nameIn(reference)];
      if (!generic?.declarations.length)
        return (name && unresolvedComponentFlowOf(this.#version, name, index)) ?? COVARIANT;
      const withConstructor = reference.kind !== SyntaxKind.TypeReference && reference.kind !== SyntaxKind.ImportType;
      return this.flowOf(generic, index, withConstructor);
    };
    return mentionOf(identifier, flowOfArgument, (node) => this.#version.isNonPublic(commonTags([node])));
  }

  /**
   * How a generic passes values of one of its type parameters. An instance of a class has no constructor, so that counts
   * only `withConstructor`, as for a subclass.
   */
  flowOf(generic: TsSymbol, index: number, withConstructor = false): Flow {
    if (!this.#version.fileOf(generic)) return LIBRARY_FLOWS[generic.name]?.[index] ?? COVARIANT;
    const key = `${identityOf(generic)} ${index} ${withConstructor && (generic.flags & SymbolFlags.Class) !== 0}`;
    const known = this.#flows.get(key) ?? componentFlowOf(this.#version, generic, index);
    if (known) return known;
    this.#flows.set(key, NO_FLOW);
    const mentions = declarationsOf(generic).flatMap((node) => {
      const name = node.typeParameters?.[index]?.name?.text;
      const uses = name === undefined ? [] : namesUsedIn(node, name);
      const counted = withConstructor ? uses : uses.filter((each) => !isInConstructor(each, node));
      return counted.flatMap((each) => this.#mentionOf(each) ?? []);
    });
    const flowing = mentions.filter(({ inConstraint }) => !inConstraint);
    const some = (fact: keyof Flow): boolean => flowing.some((mention) => mention[fact]);
    const unused = mentions.some(({ isKey }) => isKey) ? KEYS : PARTLY;
    const flow = flowing.length > 0 ? { along: some("along"), against: some("against"), whole: some("whole") } : unused;
    this.#flows.set(key, flow);
    return flow;
  }
}

function isInConstructor(use: SyntaxNode, declaration: SyntaxNode): boolean {
  let member = use;
  while (member.parent !== declaration) member = member.parent;
  return member.kind === SyntaxKind.Constructor;
}
