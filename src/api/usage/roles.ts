import { type ast, SymbolFlags, SyntaxKind, type TsSymbol, type Type } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { isProps } from "../program/frameworks.js";
import { aliasDeclarationOf, identityOf, isSame, plainNameOf } from "../program/nodes.js";
import { bare, enclosed, isTypeName, nameIn, referenceAround } from "../program/type-syntax.js";
import type { Version } from "../types/version.js";
import { rolesOfAddition } from "./additions.js";
import { waysTo } from "./handle-members.js";
import { hasManyMethods, hasMethods } from "./has-methods.js";
import { type HeldMention, type Mentions, mentionsIn } from "./mentions.js";
import type { Role } from "./role.js";
import { fateOfMembers, isGivenBack, renamedBy, wholeBehind } from "./surroundings.js";

/** What a search leaves out. */
export interface SearchLimits {
  /** Whether users get at the member that holds a mention only by reading back what they have handed over. */
  isReadBack?(mention: HeldMention): boolean;
  /** A type that nothing mentions has no role, where otherwise it has all. */
  assumesNothing?: boolean;
}

const NAMED_TYPE = SymbolFlags.Interface | SymbolFlags.TypeAlias;

/** A package often has one of these to offer, and is still there to take those that users write. */
const NAMED_LIKE_EXTENSION = /(Plugin|Adapter|Logger|Driver|Transport|Strategy|Serializer|Reporter|Storage)$/;
const VALUES = new Set([SyntaxKind.VariableDeclaration, SyntaxKind.FunctionDeclaration]);

export const rolesOf: (version: Version) => Roles = lazy((version: Version) => new Roles(version));

/** Searches backwards from a type to the exported values, to learn what users do with it. */
export class Roles {
  readonly #version: Version;
  readonly #known = new Map<string, boolean>();
  readonly #handles = new Map<string, boolean>();
  readonly #mentions: Mentions;
  readonly #limits: SearchLimits;

  constructor(version: Version, limits: SearchLimits = {}) {
    [this.#version, this.#mentions, this.#limits] = [version, mentionsIn(version), limits];
  }

  has(symbol: TsSymbol, role: Role): boolean {
    if (this.#reaches(symbol, role)) return true;
    // Types that only mention each other are as good as unmentioned.
    const all = rolesOf(this.#version);
    if (role === "yielded" || this.#limits.assumesNothing || (role === "written" && isEventMap(symbol))) return false;
    return !all.#reaches(symbol, "produced") && !all.#reaches(symbol, "accepted");
  }

  /**
   * A handle has methods, and the API yields it: users pass on the ones they got, and do not write their own. If the methods
   * are many, it is enough that it is handed to a callback, that it is a result's default, or that nothing asks for one.
   */
  isHandle(symbol: TsSymbol, type?: Type): boolean {
    if (symbol.flags & SymbolFlags.Class) return true;
    if (!hasMethods(this.#version, symbol, type)) return false;
    if (NAMED_LIKE_EXTENSION.test(plainNameOf(symbol)) && !hasManyMethods(this.#version, symbol)) return false;
    if (this.#isYieldedWhole(symbol) || this.#renamesHandle(symbol)) return true;
    if (!hasManyMethods(this.#version, symbol)) return false;
    // Users do assign to what a package adds to the platform's, as to `window.settings`.
    const isOfPlatform = symbol.declarations.some(({ path }) => !this.#version.loaded.files.at(path));
    return (
      this.#isHandedOut(symbol) || this.#isGivenByDefault(symbol) || (!isOfPlatform && this.#isUnmentioned(symbol))
    );
  }

  /** A `Partial<Hooks>` gives users some of its members, and no value to pass on. */
  #isYieldedWhole(start: TsSymbol): boolean {
    return this.#once("yielded whole", start, () => {
      const open = new Map([[identityOf(start), start]]);
      for (const symbol of open.values()) {
        if (this.#isSource(symbol, "yielded")) return true;
        for (const { yields, identifier, inMember, symbol: holder } of this.#mentions.of(symbol)) {
          const fate = yields && !isGivenBack(identifier) && fateOfMembers(identifier);
          if (fate === "taken over" && !inMember) open.set(identityOf(holder), holder);
          else if (fate && fate !== "optional" && this.#reaches(holder, "yielded")) return true;
        }
      }
      return false;
    });
  }

  /** Such as `type AnyStore = Store<any>`, where nothing mentions the new name. */
  #renamesHandle(symbol: TsSymbol): boolean {
    const node = aliasDeclarationOf(symbol);
    const reference = node && renamedBy(node);
    const renamed = reference && this.#isUnmentioned(symbol) ? this.#mentions.genericOf(reference) : undefined;
    return renamed !== undefined && this.#version.fileOf(renamed) !== undefined && !this.isImplemented(renamed);
  }

  /** Asking for roles would ask again whether it is a handle, so a function type is a callback's unless users can only get it. */
  #isHandedOut(symbol: TsSymbol): boolean {
    const isClass = ({ flags }: TsSymbol): boolean => (flags & SymbolFlags.Class) !== 0;
    for (const mention of waysTo(this.#version, symbol, isClass)) {
      let node = mention.identifier;
      while (node.parent && node.kind !== SyntaxKind.Parameter) node = node.parent;
      if (node.parent?.kind === SyntaxKind.FunctionType && (mention.along || !this.#isInGiven(mention))) return true;
    }
    return false;
  }

  /** Whether it lies in a value or a class, or in a type that nothing mentions but to give it. */
  #isInGiven({ holder, symbol }: HeldMention): boolean {
    if (VALUES.has(holder.kind) || holder.kind === SyntaxKind.ClassDeclaration) return true;
    return this.#once("only given", symbol, () => {
      for (const mention of this.#mentions.of(symbol)) {
        if (!mention.yields || !(isSame(mention.symbol, symbol) || this.#isInGiven(mention))) return false;
      }
      return !this.#isUnmentioned(symbol);
    });
  }

  /** Such as the `Calls` of `class Client<C extends Calls = Calls> { raw: C }`. */
  #isGivenByDefault(symbol: TsSymbol): boolean {
    for (const { identifier, along, holder, symbol: generic } of this.#mentions.of(symbol)) {
      const written = enclosed(referenceAround(identifier));
      const isDefault = holder.typeParameters?.some(
        (each) => (each as ast.TypeParameterDeclaration).defaultType === written,
      );
      if (isDefault && along && !VALUES.has(holder.kind) && this.#reaches(generic, "yielded")) return true;
    }
    return false;
  }

  /** Whether a handle takes over its members, as a socket does those of an interface that only lists its listeners. */
  isPartOfHandle(start: TsSymbol): boolean {
    return this.#once("part of handle", start, () => {
      for (const { identifier, inMember, symbol } of this.#mentions.of(start)) {
        if (inMember || fateOfMembers(identifier) !== "taken over") continue;
        if (!this.isImplemented(symbol) || this.isPartOfHandle(symbol)) return true;
      }
      return false;
    });
  }

  #reaches(start: TsSymbol, wanted: Role): boolean {
    const keyOf = (symbol: TsSymbol, role: Role): string => `${role} ${identityOf(symbol)}`;
    return remember(this.#known, keyOf(start, wanted), () => {
      const open = new Map([[keyOf(start, wanted), [start, wanted] as const]]);
      const cameFrom = new Map<string, string>();
      /** All that lies on the way to it has the role too. */
      const found = (key: string): true => {
        for (let each: string | undefined = key; each; each = cameFrom.get(each)) this.#known.set(each, true);
        return true;
      };
      for (const [key, [symbol, role]] of open) {
        const known = this.#known.get(key);
        if (known || this.#isSource(symbol, role)) return found(key);
        if (known === false) continue;
        for (const mention of waysTo(this.#version, symbol, (holder) => !this.isImplemented(holder))) {
          const inward = role === "accepted" || role === "written";
          if ((role === "written" && !mention.whole) || this.#isIdle(mention)) continue;
          if (mention.isOnlyPrefix && this.#limits.isReadBack) continue;
          if (mention.inConstraint) {
            if (role !== "yielded" && (inward ? mention.along : mention.against)) return found(key);
            continue;
          }
          const next: Role[] = [];
          if (role === "yielded") next.push(...(mention.yields ? (["yielded"] as const) : []));
          else {
            if ((inward ? mention.against : mention.along) && !this.#limits.isReadBack?.(mention))
              next.push("produced");
            if ((inward ? mention.along : mention.against) && this.isImplemented(mention.symbol)) next.push("accepted");
          }
          // A value may share its name, and so its symbol, with a type whose roles are not its own.
          if (this.#isInExportedValue(mention)) {
            if (next.some((each) => each !== "accepted")) return found(key);
            if (mention.symbol.flags & SymbolFlags.Type) continue;
          }
          for (const each of next) {
            // A `Partial` of the holder leaves out the holder's own members, and not the members of theirs.
            const onward = role === "written" && each === "accepted" && !mention.inMember ? "written" : each;
            const onwardKey = keyOf(mention.symbol, onward);
            if (this.#known.get(onwardKey)) return found(key);
            if (!open.has(onwardKey)) cameFrom.set(onwardKey, key);
            open.set(onwardKey, [mention.symbol, onward]);
          }
        }
      }
      for (const key of open.keys()) this.#known.set(key, false);
      return false;
    });
  }

  #isInExportedValue({ holder, symbol }: HeldMention): boolean {
    return VALUES.has(holder.kind) && this.#version.names.isExported(symbol, "value");
  }

  /** An exported value is produced. An exported type that nothing mentions may be used in any way, but props are passed. */
  #isSource(symbol: TsSymbol, role: Role): boolean {
    const { names } = this.#version;
    const outward = role === "produced" || role === "yielded";
    const isOnlyValue = symbol.flags & SymbolFlags.Class || !(symbol.flags & SymbolFlags.Type);
    if (outward && isOnlyValue && names.isExported(symbol, "value")) return true;
    const added = symbol.flags & SymbolFlags.Interface && rolesOfAddition(this.#version, symbol);
    if (added) return added.includes(role);
    if (role === "yielded" || !this.#hasExportedName(symbol)) return false;
    if (symbol.flags & SymbolFlags.Class) return outward;
    if (outward && isProps(this.#version, symbol)) return false;
    if (this.#limits.assumesNothing || !this.#isUnmentioned(symbol)) return false;
    return role !== "written" || !(isEventMap(symbol) || this.#namesResult(symbol));
  }

  /** Such as `ReturnType<typeof open>`, or `Reply["meta"]` where nothing accepts a `Reply`. */
  #namesResult(symbol: TsSymbol): boolean {
    const node = aliasDeclarationOf(symbol);
    const whole = node?.type && wholeBehind(node.type);
    if (!whole || !isTypeName(whole)) return false;
    if (/^(Return|Instance)Type$/.test(nameIn(whole)?.text ?? "")) return true;
    const source = whole === bare(node?.type) ? undefined : this.#mentions.genericOf(whole);
    return source !== undefined && (source.flags & NAMED_TYPE) !== 0 && !rolesOf(this.#version).has(source, "accepted");
  }

  /** Whether users can name it, or a type that is made of it. */
  #hasExportedName(symbol: TsSymbol): boolean {
    return this.#once("named", symbol, () => {
      if (this.#version.names.isExported(symbol, "type")) return true;
      const [first] = this.#mentions.of(symbol);
      return first !== undefined && isMadeOf(first) && this.#hasExportedName(first.symbol);
    });
  }

  #isUnmentioned(symbol: TsSymbol): boolean {
    return this.#once("unmentioned", symbol, () => {
      for (const mention of this.#mentions.of(symbol)) {
        if (!isSame(mention.symbol, symbol) && !this.#isIdle(mention)) return false;
      }
      return true;
    });
  }

  /** A second name, a subtype or a union that nothing mentions says no more of how a type is used than a re-export does. */
  #isIdle(mention: HeldMention): boolean {
    return isMadeOf(mention) && this.#isUnmentioned(mention.symbol);
  }

  /** For a fact that all searches share. It is false while it is worked out, so that a circle of names ends. */
  #once(fact: string, symbol: TsSymbol, holds: () => boolean): boolean {
    const [known, key] = [rolesOf(this.#version).#known, `${fact} ${identityOf(symbol)}`];
    if (!known.has(key)) known.set(key, false).set(key, holds());
    return known.get(key) as boolean;
  }

  /** Whether users write their own values of it, where it is accepted. */
  isImplemented(symbol: TsSymbol): boolean {
    if (!(symbol.flags & SymbolFlags.Type)) return true;
    const all = rolesOf(this.#version);
    return !remember(all.#handles, identityOf(symbol), () => all.isHandle(symbol));
  }
}

/** Users look types up in it, and write a value of it only where the API asks for one. */
function isEventMap(symbol: TsSymbol): boolean {
  return /(Events|EventMap)$/.test(plainNameOf(symbol));
}

/** Whether the holder extends the type, or stands for it alone or among others. */
function isMadeOf({ symbol, identifier, inMember }: HeldMention): boolean {
  const isOnlyType = (symbol.flags & NAMED_TYPE) !== 0 && !(symbol.flags & SymbolFlags.Class);
  return isOnlyType && !inMember && fateOfMembers(identifier) === "taken over";
}
