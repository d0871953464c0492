// Reading back what one has handed over, such as `client.options.retry`, gives types roles that few users rely on.

import { SymbolFlags, SyntaxKind, type TsSymbol, type Type } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { membersOf } from "../model/members.js";
import type { Keyed, Shape, Typed } from "../model/place.js";
import { declaredAs, structureOf } from "../model/shapes.js";
import { selfOf } from "../model/typed.js";
import {
  aliasDeclarationOf,
  identityOf,
  namesUsedIn,
  plainNameOf,
  type SyntaxNode,
  typeDeclarationsOf,
} from "../program/nodes.js";
import { bare } from "../program/type-syntax.js";
import type { Step } from "../types/parts.js";
import type { Version } from "../types/version.js";
import { declarerOf, isGivenInPart, isOnlyInPart } from "./given-in-part.js";
import { hasMethods } from "./has-methods.js";
import { type HeldMention, mentionsIn } from "./mentions.js";
import { isAccepted, isListenerSlot, isProduced } from "./reach.js";
import { Roles } from "./roles.js";
import { isInImplements } from "./surroundings.js";
import { isHeard, isHeld, isSent } from "./type-arguments.js";

/** Whether users get values from it, and only by reading options back. */
export function isOnlyReadBack(place: Typed | Shape): boolean {
  const uses = directUsesIn(place.version);
  return isProduced(place) && !uses.has(place, "produced");
}

/** Whether users hand values to it only by calling their own callback, which they have read back. */
export function isOnlyHandedOut(place: Typed | Shape): boolean {
  const uses = directUsesIn(place.version);
  return isAccepted(place) && !uses.has(place, "accepted") && (!isProduced(place) || uses.has(place, "produced"));
}

/**
 * Only what is accepted can be read back, and reading back makes more seem accepted. So there are three rounds. The
 * second leaves out too much, and what it finds accepted is sure to be. The third leaves out only what lies in that.
 */
const directUsesIn = lazy((version: Version): Uses => {
  const all = new Uses(version, undefined, { assumesNothing: true });
  return new Uses(version, new Uses(version, all, { assumesNothing: true }), { assumesNothing: false });
});

const NAMED_LIKE_CALLBACK = /Middleware|(Interceptor|Plugin|Hook|Listener|Effect|Callback)$/;

type Use = "produced" | "accepted";

/** What users do with places, without reading back from what an earlier round has found accepted. */
class Uses {
  readonly #version: Version;
  readonly #earlier: Uses | undefined;
  readonly #roles: Roles;
  readonly #known = new Map<string, boolean>();

  constructor(version: Version, earlier: Uses | undefined, { assumesNothing }: { assumesNothing: boolean }) {
    [this.#version, this.#earlier] = [version, earlier];
    const isReadBack = (mention: HeldMention): boolean => (earlier ? earlier.#holdsForUsers(mention) : false);
    this.#roles = new Roles(version, { isReadBack, assumesNothing });
  }

  has(place: Typed | Shape, use: Use): boolean {
    const isPossible = use === "produced" ? isProduced : isAccepted;
    return remember(this.#known, `${use} ${place.id}`, () => isPossible(place) && this.#inherits(place, use));
  }

  #inherits(place: Typed | Shape, use: Use): boolean {
    const opposite = (each: Use): Use => (each === "produced" ? "accepted" : "produced");
    switch (place.kind) {
      case "Value":
        return true;
      case "Definition": {
        const self = selfOf(place) as TsSymbol;
        if (use === "produced" && this.#earlier !== undefined && this.#earlier.#isPassedOn(self)) return false;
        return (place.parent.symbol.flags & SymbolFlags.Class) !== 0 || this.#roles.has(self, use);
      }
      case "Shape": {
        const outerUses = (inner: Use, step: Step): Use[] => {
          if (step.kind !== "argument") return [step.kind === "receiver" ? opposite(inner) : inner];
          const turns = (inner === "accepted" ? isSent : isHeard)(this.#version, step);
          return [...(isHeld(this.#version, step) ? [inner] : []), ...(turns ? [opposite(inner)] : [])];
        };
        return place.part.route
          .reduceRight((uses, step) => [...new Set(uses.flatMap((each) => outerUses(each, step)))], [use])
          .some((each) => this.has(place.parent, each));
      }
      case "Member":
      case "IndexSignature": {
        const isReadBack = use === "produced" && this.#earlier !== undefined && this.#earlier.#isSetByUsers(place);
        return (
          !isReadBack && (this.has(place.parent, use) || !(use === "produced" ? isProduced : isAccepted)(place.parent))
        );
      }
      case "Parameter":
      case "ThisParameter":
        return this.has(place.parent.parent, opposite(use));
      default:
        return this.has(place.parent.parent, use);
    }
  }

  /** Whether it is an option, or a callback of an object that users write. */
  #isSetByUsers(place: Keyed): boolean {
    const shape = place.parent;
    const { calls, constructs } = structureOf(shape);
    if (place.kind !== "Member" || calls.length + constructs.length > 0) return false;
    if (isListenerSlot(place)) return true;
    if (this.has(shape, "accepted")) {
      if (membersOf(shape).every(({ facts }) => facts.optional) || isGivenInPart(shape)) return true;
      const [symbol, [node]] = [declaredAs(shape) ?? shape.part.type.getSymbol(), place.facts.nodes];
      if (symbol && node && isCallback(this.#version, node) && holdsCallbacks(this.#version, symbol, shape.part.type))
        return true;
    }
    // Options are also given back on a path of their own, or as `Required<Options>`. A type argument is no option.
    const [owner, [node]] = [declarerOf(place), place.facts.nodes];
    if (!owner || !node) return false;
    const parameters = typeDeclarationsOf(owner).flatMap(({ typeParameters }) => typeParameters ?? []);
    return parameters.every(({ name }) => namesUsedIn(node, name?.text).length === 0) && this.#isOptions(owner);
  }

  /** The same for the member that a mention lies in. */
  #holdsForUsers({ symbol, identifier, inMember, holder }: HeldMention): boolean {
    if (holder.kind === SyntaxKind.VariableDeclaration) return false;
    // A class declares its members again, and is judged by those.
    if (isInImplements(identifier) || this.#isPassedOn(symbol)) return true;
    if (!inMember || symbol.flags & SymbolFlags.Class || !(symbol.flags & SymbolFlags.Type)) return false;
    let member: SyntaxNode | undefined;
    for (let node = identifier; node !== holder; node = node.parent) {
      if (node.kind === SyntaxKind.PropertySignature || node.kind === SyntaxKind.MethodSignature) member = node;
      else if (node.parameters) member = undefined;
    }
    if (!member) return false;
    if (this.#isOptions(symbol)) return true;
    return isCallback(this.#version, member) && this.#isAccepted(symbol) && holdsCallbacks(this.#version, symbol);
  }

  /** Users hand a middleware that the package has made back to it, and call one only in a test. */
  #isPassedOn(symbol: TsSymbol): boolean {
    const isNamedSo = NAMED_LIKE_CALLBACK.test(plainNameOf(symbol));
    return (
      isNamedSo && bare(aliasDeclarationOf(symbol)?.type)?.kind === SyntaxKind.FunctionType && this.#isAccepted(symbol)
    );
  }

  #isAccepted(symbol: TsSymbol): boolean {
    return this.#roles.isImplemented(symbol) && this.#roles.has(symbol, "accepted");
  }

  #isOptions(symbol: TsSymbol): boolean {
    return remember(this.#known, `options ${identityOf(symbol)}`, () => {
      if (!(symbol.flags & (SymbolFlags.Interface | SymbolFlags.TypeAlias)) || !this.#isAccepted(symbol)) return false;
      const { types } = this.#version;
      const type = types.declaredType(symbol);
      if (!type.isIntersectionType() && !types.isPlainObject(type)) return false;
      const { properties, calls, constructs } = types.structureOf(type);
      if (calls.length + constructs.length > 0) return false;
      return properties.every(({ optional }) => optional) || isOnlyInPart(this.#version, symbol);
    });
  }
}

/** Users call the methods of what they get. Not so those of a plug-in, which they hand back to the package. */
function holdsCallbacks(version: Version, symbol: TsSymbol, type?: Type): boolean {
  return NAMED_LIKE_CALLBACK.test(plainNameOf(symbol)) || !hasMethods(version, symbol, type);
}

/** Its function type may have a name. */
function isCallback(version: Version, member: SyntaxNode): boolean {
  const type = bare(member.type);
  const meant = type && (mentionsIn(version).meantBy(type) ?? type);
  return member.kind === SyntaxKind.MethodSignature || bare(meant)?.kind === SyntaxKind.FunctionType;
}
