import { all, type InterfaceType, type Type } from "../../compiler/typescript.js";
import type { Question } from "../types/answers.js";
import type { TypeReader } from "../types/type-reader.js";
import { isResolved, isType } from "./items.js";
import { isTyped, type Place } from "./place.js";
import { typeOf } from "./typed.js";

/** Asks in a few round trips what listing the children of these places would ask one by one. */
export function readyToOpen(places: readonly Place[]): void {
  places[0]?.version.compiler.batch(places.map(ready));
}

function* ready(place: Place): Question<unknown> {
  const { types } = place.version;
  if (place.kind === "Item") {
    if (!isType(place) || !isResolved(place)) return undefined;
    return yield* types.askReadyParameters(yield* types.askTypeParametersOf(place.symbol));
  }
  if (place.kind === "Signature") return yield* place.facts.askAll();
  if (place.kind === "Shape")
    return yield* all(readyMembers(types, place.part.type), readyBases(types, place.part.type, new Set()));
  if (!isTyped(place)) return undefined;
  if (place.kind === "Definition") yield* types.askDeclaredType(place.parent.symbol);
  if (place.kind === "Value") yield* types.askTypesOf([place.parent.symbol]);
  if (place.kind === "Member") yield* types.askTypesOf([place.facts.symbol]);
  const type = typeOf(place);
  const [, node] = yield* all(types.askReady([type]), types.askNodeOf(type));
  return node.kind === "union" ? yield* types.askReady(node.members) : undefined;
}

/** The members that a mapped type makes from keys have no text to be compared by, and may be thousands. */
function* readyMembers(types: TypeReader, type: Type): Question<unknown> {
  const { properties } = yield* types.askStructureOf(type);
  const made = properties.filter(({ isMapped, symbol }) => isMapped && symbol.declarations.length === 0);
  return yield* types.askTypesOf(made.map(({ symbol }) => symbol));
}

function* readyBases(types: TypeReader, type: Type, seen: Set<Type>): Question<unknown> {
  const declared = type.isTypeReference() ? ((yield* type.getTarget.gen()) as InterfaceType) : type;
  const inherited = (declared.isClassOrInterface() && (yield* declared.getBaseTypes.gen())) || [];
  const bases = (type.isIntersectionType() ? yield* type.getTypes.gen() : inherited).filter(
    (each) => !seen.has(each) && seen.add(each),
  );
  return yield* all(types.askReady(bases), ...bases.map((base) => readyBases(types, base, seen)));
}
