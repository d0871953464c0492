// Whether users get values from a place, or hand values to it, and in which way. False alarms are mended here.

import { SymbolFlags, type TsSymbol, type Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { nodesOf } from "../model/declarations.js";
import { isType } from "../model/items.js";
import { membersOf } from "../model/members.js";
import type {
  Definition,
  IndexSignature,
  Member,
  Parameter,
  Predicate,
  Shape,
  Signature,
  ThisParameter,
  Typed,
} from "../model/place.js";
import { isSealed, isSubclassable } from "../model/public-api.js";
import { declaredAs, extendedFor, isClass, isExported, isStatic, itemOf } from "../model/shapes.js";
import { asserts, guardedBy, isAbstractSignature, signaturesOf } from "../model/signatures.js";
import { typeParameterNameOf, typeParametersOf } from "../model/type-parameters.js";
import { selfOf } from "../model/typed.js";
import { wordsOf } from "../program/syntax.js";
import { codeOf } from "../program/type-syntax.js";
import type { SignatureFacts } from "../types/signature-facts.js";
import { variantOf } from "../types/variants.js";
import { holdsCall, type Read, type Write } from "./access.js";
import { isOnlyAddedTo } from "./added-to.js";
import { type Access, followRoute } from "./follow-route.js";
import { isSlot } from "./handle-members.js";
import type { Role } from "./role.js";
import { rolesOf } from "./roles.js";

/** Null unless the API produces it. */
export const readOf: (place: Typed | Shape) => Read | null = lazy((place: Typed | Shape): Read | null => {
  switch (place.kind) {
    case "Shape":
      return accessTo(place).read();
    case "Value":
      return { kind: "item", item: place.parent };
    case "Definition":
      return definesClass(place) || hasRole(place, "produced") ? { kind: "instance", definition: place } : null;
    case "Member":
    case "IndexSignature": {
      // Only a subclass reaches a protected member, or any member of an abstract class that a constant holds.
      const whole = readOf(place.parent);
      const isHidden = place.kind === "Member" && (!whole || place.facts.visibility !== "public");
      const base = isHidden ? baseFor(place.parent) : null;
      const from: Read | null = base ? { kind: "subclass", shape: place.parent, base } : whole;
      return from && { kind: "get", from, key: place };
    }
    case "Parameter":
    case "ThisParameter": {
      const into = mentionsOwnTypeParameter(place) ? null : arrowWriteOf(place.parent);
      return into && { kind: "callback", into, place };
    }
    case "Result": {
      const signature = place.parent;
      const isUncallable = signature.invocation === "construct" && isAbstractSignature(signature);
      const callee = isUncallable ? null : readOf(signature.parent);
      return callee && { kind: "call", callee, signature };
    }
    case "Predicate":
      return guardOf(place);
  }
});

/** Null unless the API accepts it. */
export const writeOf: (place: Typed | Shape) => Write | null = lazy((place: Typed | Shape): Write | null => {
  switch (place.kind) {
    case "Shape": {
      const write = accessTo(place).write();
      return write && !isHandle(place) && !isSealed(place) ? write : null;
    }
    case "Value":
    case "Predicate":
      return null;
    case "Definition":
      return !definesClass(place) && hasRole(place, "accepted") ? { kind: "construct", definition: place } : null;
    case "Member":
    case "IndexSignature": {
      const into = writeOf(place.parent);
      const isAssigned = place.kind === "Member" ? isListenerSlot(place) : into && fitsNoLiteral(place);
      const target = isAssigned && readOf(place);
      return target ? { kind: "assign", target } : into && { kind: "set", into, key: place };
    }
    case "Parameter":
    case "ThisParameter": {
      const callee = readOf(place.parent.parent);
      return callee && { kind: "pass", callee, place };
    }
    case "Result": {
      const into = inlineWriteOf(place.parent);
      return into && { kind: "return", into };
    }
  }
});

/** What a subclass that has the shape's members extends. Null where users can have none. */
export const baseFor: (shape: Shape) => Read | null = lazy((shape: Shape): Read | null => {
  const base = isSubclassable(shape) ? extendedFor(shape) : undefined;
  return base?.kind === "Item" ? { kind: "item", item: base } : base ? readOf(base) : null;
});

/** A member that all the variants of a union have is read from the union, even where no test would pick its variant. */
export function readFromUnionOf(member: Member): Extract<Read, { kind: "get" }> | null {
  const { version, parent: shape, facts } = member;
  const step = shape.part.route.at(-1);
  if (step?.kind !== "variant" || facts.visibility !== "public") return null;
  const { others, isNullable } = variantOf(version, step.union, step.variant);
  const hasIt = (other: Type): boolean =>
    !other.isUnionType() && version.types.structureOf(other).properties.some(({ key }) => key.text === facts.key.text);
  const from = others.every(hasIt) ? accessTo(shape, -1).read() : null;
  return from && { kind: "get", from: isNullable ? { kind: "defined", from } : from, key: member };
}

/** Such as `socket.onclose`. */
export function isListenerSlot({ version, facts, parent }: Member): boolean {
  if (facts.isMapped || facts.visibility !== "public" || !facts.nodes.some((node) => isSlot(version, node)))
    return false;
  if (isHandle(parent)) return true;
  const item = isExported(parent) && !isAccepted(parent) ? itemOf(parent) : undefined;
  return item !== undefined && rolesOf(version).isPartOfHandle(item.symbol);
}

export function isProduced(place: Typed | Shape): boolean {
  return readOf(place) !== null;
}

export function isAccepted(place: Typed | Shape): boolean {
  return writeOf(place) !== null;
}

/** Whether users write whole values of it, and not only a `Partial` or one member. */
export function isWritten(shape: Shape): boolean {
  const isDirect = shape.part.route.every(({ kind }) => kind === "variant");
  if (!isAccepted(shape) || isOnlyAddedTo(shape)) return false;
  return !selfOf(shape.parent) || !isDirect || hasRole(shape.parent, "written");
}

/** Whether users get its values from the package and pass them on. */
export const isHandle = lazy((shape: Shape): boolean => {
  const item = itemOf(shape);
  const symbols = [item && isType(item) && isExported(shape) ? item.symbol : undefined, declaredAs(shape)];
  const roles = rolesOf(shape.version);
  return (isClass(shape) && !isStatic(shape)) || symbols.some((each) => each && roles.isHandle(each, shape.part.type));
});

/** Where users write a signature as an arrow function, and all its types can be spelled outside of it. */
export function inlineWriteOf(signature: Signature): Write | null {
  return typeParametersOf(signature).length === 0 ? arrowWriteOf(signature) : null;
}

/** Inside a generic function that users write, its type parameters stand for no type that a witness could name. */
function mentionsOwnTypeParameter(place: Parameter | ThisParameter): boolean {
  const names = typeParametersOf(place.parent).map(typeParameterNameOf);
  if (names.length === 0) return false;
  const [node] = nodesOf(place);
  return !node || wordsOf(codeOf(node)).some((word) => names.includes(word));
}

/** Where users write a signature as an arrow function whose parameters take their types from it. A guard needs annotations. */
function arrowWriteOf(signature: Signature): Write | null {
  const shape = signature.parent;
  const isPlain =
    signature.invocation === "call" &&
    signaturesOf(shape).length === 1 &&
    !signature.facts.predicate &&
    membersOf(shape).every(({ facts }) => facts.optional);
  return isPlain && !hasRivalParameters(signature) ? writeOf(shape) : null;
}

/** In a union of functions, a callback's parameters get their types only if all the variants that have as many agree on them. */
function hasRivalParameters(signature: Signature): boolean {
  const count = signature.facts.parameters.filter(({ rest }) => !rest).length;
  return otherCallsBeside(signature).some(({ parameters }) => parameters.length >= count || parameters.at(-1)?.rest);
}

/** The signatures with other parameters, in the union that it is a variant of. */
export function otherCallsBeside({ version, facts, parent }: Signature): SignatureFacts[] {
  const step = parent.part.route.at(-1);
  const rivals = step?.kind === "variant" ? variantOf(version, step.union, step.variant).rivals : [];
  const listOf = ({ parameters }: SignatureFacts): string => parameters.map(({ type }) => type.id).join();
  return rivals
    .flatMap((rival) => version.types.structureOf(rival).calls)
    .filter((call) => listOf(call) !== listOf(facts));
}

function accessTo(shape: Shape, count?: number): Access {
  return followRoute(shape, { read: () => readOf(shape.parent), write: () => writeOf(shape.parent) }, count);
}

function hasRole(place: Typed, role: Role): boolean {
  return rolesOf(place.version).has(selfOf(place) as TsSymbol, role);
}

function definesClass({ parent }: Definition): boolean {
  return (parent.symbol.flags & SymbolFlags.Class) !== 0;
}

/** In an intersection, the named members need not fit the signature, and then no literal has the type. */
function fitsNoLiteral({ parent, info }: IndexSignature): boolean {
  return (
    !info.isReadonly && parent.part.type.isIntersectionType() && membersOf(parent).some(({ facts }) => !facts.optional)
  );
}

/** A guard on `this` narrows the expression that the method was read from. */
function guardOf(predicate: Predicate): Read | null {
  const signature = predicate.parent;
  const callee = readOf(signature.parent);
  if (!callee || (asserts(predicate) && holdsCall(callee))) return null;
  if (guardedBy(predicate)) return { kind: "guard", callee, subject: null, predicate };
  const holder = signature.parent.parent.parent;
  const whole = holder.kind === "Shape" && readOf(holder);
  if (!whole) return null;
  const subject: Read = holdsCall(whole) ? { kind: "stored", from: whole, shape: holder } : whole;
  const onSubject = (read: Read): Read =>
    read === whole ? subject : "from" in read ? { ...read, from: onSubject(read.from) } : read;
  return { kind: "guard", callee: onSubject(callee), subject, predicate };
}
