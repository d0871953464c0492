import { SymbolFlags, type TsSymbol, type Type } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { commonTags, declarationsOf, identityOf, isSame, namesUsedIn, type SyntaxNode } from "../program/nodes.js";
import type { Version } from "../types/version.js";
import { hasMethods } from "./has-methods.js";
import { COVARIANT, type Flow, KEYS, type Mention, mentionOf } from "./mention.js";

/**
 * `produced`: users get values of the type. `yielded`: they get one by reading or calling, not only in a callback.
 * `accepted`: they hand over values of it, or parts of such. `written`: they hand over whole values.
 */
export type Role = "produced" | "yielded" | "accepted" | "written";

const NO_FLOW: Flow = { along: false, against: false, whole: false };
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

export const rolesOf: (version: Version) => Roles = lazy((version: Version) => new Roles(version));

/** Searches backwards from a type to the exported values, to learn what users do with it. */
export class Roles {
  readonly #version: Version;
  readonly #known = new Map<string, boolean>();
  readonly #holders = new Map<SyntaxNode, TsSymbol>();
  readonly #handles = new Map<string, boolean>();
  /** By file and name. Two generics of one name in one file are rare enough. */
  readonly #generics = new Map<string, TsSymbol | undefined>();
  readonly #flows = new Map<string, Flow>();
  readonly #mentions = new Map<SyntaxNode, (Mention & { symbol: TsSymbol }) | undefined>();

  constructor(version: Version) {
    this.#version = version;
  }

  has(symbol: TsSymbol, role: Role): boolean {
    if (this.#reaches(symbol, role)) return true;
    // Types that only mention each other are as good as unmentioned.
    return role !== "yielded" && !this.#reaches(symbol, "produced") && !this.#reaches(symbol, "accepted");
  }

  /** A handle has methods, and the API yields it: users pass on the ones they got, and do not write their own. */
  isHandle(symbol: TsSymbol, type?: Type): boolean {
    if (symbol.flags & SymbolFlags.Class) return true;
    return hasMethods(this.#version, symbol, type) && this.#reaches(symbol, "yielded");
  }

  isContravariant(generic: TsSymbol, index: number): boolean {
    const { along, against } = this.#flowOf(generic, index);
    return against && !along;
  }

  #reaches(start: TsSymbol, wanted: Role): boolean {
    const keyOf = (symbol: TsSymbol, role: Role): string => `${role} ${identityOf(symbol)}`;
    return remember(this.#known, keyOf(start, wanted), () => {
      const open = new Map([[keyOf(start, wanted), [start, wanted] as const]]);
      for (const [key, [symbol, role]] of open) {
        const known = this.#known.get(key);
        if (known || this.#isSource(symbol, role)) return true;
        if (known === false) continue;
        for (const mention of this.#mentionsOf(symbol)) {
          const inward = role === "accepted" || role === "written";
          if (role === "written" && !mention.whole) continue;
          if (mention.inConstraint) {
            if (role !== "yielded" && (inward ? mention.along : mention.against)) return true;
            continue;
          }
          const next: Role[] = [];
          if (role === "yielded") next.push(...(mention.yields ? (["yielded"] as const) : []));
          else {
            if (inward ? mention.against : mention.along) next.push("produced");
            if ((inward ? mention.along : mention.against) && this.#isImplemented(mention.symbol))
              next.push("accepted");
          }
          for (const each of next) {
            // A `Partial` of the holder leaves out the holder's own members, and not the members of theirs.
            const onward = role === "written" && each === "accepted" && !mention.inMember ? "written" : each;
            open.set(keyOf(mention.symbol, onward), [mention.symbol, onward]);
          }
        }
      }
      for (const key of open.keys()) this.#known.set(key, false);
      return false;
    });
  }

  /** An exported value is produced. An exported type that nothing mentions may be used in any way. */
  #isSource(symbol: TsSymbol, role: Role): boolean {
    const { names } = this.#version;
    const outward = role === "produced" || role === "yielded";
    const isOnlyValue = symbol.flags & SymbolFlags.Class || !(symbol.flags & SymbolFlags.Type);
    if (outward && isOnlyValue && names.isExported(symbol, "value")) return true;
    if (role === "yielded" || !names.isExported(symbol, "type")) return false;
    if (symbol.flags & SymbolFlags.Class) return outward;
    for (const mention of this.#mentionsOf(symbol)) if (!isSame(mention.symbol, symbol)) return false;
    return true;
  }

  #isImplemented(symbol: TsSymbol): boolean {
    if (!(symbol.flags & SymbolFlags.Type)) return true;
    return !remember(this.#handles, identityOf(symbol), () => this.isHandle(symbol));
  }

  *#mentionsOf(symbol: TsSymbol): Iterable<Mention & { symbol: TsSymbol }> {
    for (const identifier of this.#version.references.to(symbol)) {
      const mention = remember(this.#mentions, identifier, () => {
        const found = this.#mentionOf(identifier);
        // A statement such as an import declares nothing of its own.
        const holder = found && this.#symbolOf(found.holder);
        return holder ? { ...found, symbol: holder } : undefined;
      });
      if (mention) yield mention;
    }
  }

  #symbolOf(declaration: SyntaxNode): TsSymbol | null {
    const version = this.#version;
    const exported = version.names.symbolDeclaredBy(declaration);
    return (
      exported ??
      remember(this.#holders, declaration, () => version.checker.getSymbolOfDeclaration(declaration as never))
    );
  }

  #mentionOf(identifier: SyntaxNode): Mention | undefined {
    const flowOfArgument = (reference: SyntaxNode, index: number): Flow => {
      const { typeName, qualifier, exprName } = reference as unknown as Record<string, SyntaxNode | undefined>;
      const name = typeName ?? qualifier ?? exprName ?? reference.expression;
      const key = `${name?.getSourceFile().path} ${name?.getText()}`;
      const symbol = name && remember(this.#generics, key, () => this.#version.checker.getSymbolAtLocation(name));
      return symbol ? this.#flowOf(this.#version.references.resolve(symbol), index) : COVARIANT;
    };
    return mentionOf(identifier, flowOfArgument, (node) => this.#version.isNonPublic(commonTags([node])));
  }

  /** How a generic passes values of one of its type parameters. */
  #flowOf(generic: TsSymbol, index: number): Flow {
    if (!this.#version.fileOf(generic)) return LIBRARY_FLOWS[generic.name]?.[index] ?? COVARIANT;
    const key = `${identityOf(generic)} ${index}`;
    const known = this.#flows.get(key);
    if (known) return known;
    this.#flows.set(key, NO_FLOW);
    const mentions = declarationsOf(generic).flatMap((node) => {
      const name = node.typeParameters?.[index]?.name?.text;
      const uses = name === undefined ? [] : namesUsedIn(node, name);
      return uses.flatMap((each) => this.#mentionOf(each) ?? []);
    });
    const flowing = mentions.filter(({ inConstraint }) => !inConstraint);
    const some = (fact: keyof Flow): boolean => flowing.some((mention) => mention[fact]);
    const unused = mentions.some(({ isKey }) => isKey) ? KEYS : PARTLY;
    const flow = flowing.length > 0 ? { along: some("along"), against: some("against"), whole: some("whole") } : unused;
    this.#flows.set(key, flow);
    return flow;
  }
}
