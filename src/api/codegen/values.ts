// Values that a user may hand to a place, and types that a user may expect from it.
import { ElementFlags, type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { deepCanonicalOf, labelsIn } from "../diff/canonical.js";
import { unmatchedOf } from "../diff/contrasts.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import { gainsArguments } from "../diff/tuple-lengths.js";
import { memberNameOf } from "../model/members.js";
import { valueNameOf } from "../model/names.js";
import type { Definition, Parameter, Place, Signature, Typed } from "../model/place.js";
import { shapeDiscriminantOf } from "../model/shapes.js";
import { hasRest, isOmittable, isOverloaded, overloadsOf, parametersOf } from "../model/signatures.js";
import { isConstant, isOptional, selfOf, typeOf, unionMembersOf } from "../model/typed.js";
import { parenthesize } from "../program/syntax.js";
import { isAny } from "../types/type-node.js";
import { demandingTypeOf } from "./demanding-type.js";
import { orFreshLiteral } from "./fresh-literal.js";
import { abridgeable, declared, marker } from "./markers.js";
import { type Aspect, samplesMarker } from "./offers.js";
import { plainLiteral } from "./plain-literal.js";
import { BRIEF, DETOUR, ISOLATED } from "./snippets.js";
import type { Fidelity } from "./spelling-context.js";
import { contextAt, instanceTypeOf, spellAt } from "./stand-ins.js";

const OWN_TYPE: Aspect<Typed> = { name: "type", typeOf, canonicalOf: deepCanonicalOf };

function spelled(place: Typed, fidelity: Fidelity, optional: boolean, minimal = false): string {
  const text = spellAt(place, typeOf(place), { fidelity, optional, self: selfOf(place), minimal });
  return minimal ? text : text + samplesMarker(place, OWN_TYPE);
}

/** The type as this version has it. */
export function spellingOf(place: Typed): string {
  return spelled(place, "exact", false);
}

/** A longer tuple is not written out where its length alone shows the change. */
const FEW_ELEMENTS = 8;

function fixedLengthOf(place: Typed): number | undefined {
  const type = typeOf(place);
  const flags = type.isTupleType() ? type.getTarget().elementFlags : undefined;
  return flags?.every((each) => each === ElementFlags.Required) ? flags.length : undefined;
}

/** A type that a user may annotate a value from it with. */
export function expectedOf(place: Typed): string {
  const [type, other] = [typeOf(place), counterpartOf(place)];
  // Nobody pins the value of a constant, such as a version number, in a type.
  const isPlain = type.isLiteralType() && !(type.flags & TypeFlags.EnumLiteral);
  if (isPlain && other && typeOf(other).isLiteralType() && isConstant(place)) return typeof type.value;
  if (gainsArguments(place)) return `readonly [...${parenthesize(spelled(place, "supertype", false))}, ...unknown[]]`;
  const [length, otherLength] = [place, other].map((each) => each && fixedLengthOf(each));
  const hasOtherLength = length && otherLength && length !== otherLength;
  return hasOtherLength && length > FEW_ELEMENTS ? `{ length: ${length} }` : spelled(place, "supertype", false);
}

/** A value that stands for all that a user may hand to it. */
export function sampleOf(place: Typed): string {
  const lost = (): string[] =>
    unmatchedOf(place)
      .slice(0, 3)
      .map((type) => spellAt(place, type, { fidelity: "subtype", self: selfOf(place) }));
  return declared(place, "sample", valueNameOf(place), () => {
    if (becomesEnum(place)) return NO_MEMBER;
    const whole = inhabited(place, spelled(place, "subtype", isOptional(place)));
    return unionMembersOf(place).length > 1 ? abridgeable(place, "sample", whole, lost) : whole;
  });
}

/** A value of a type inside which no place is judged, so that its variations leave nothing out. */
export function wholeValueOf(place: Place, type: Type, name: string, self?: TsSymbol): string {
  return marker(place, "whole value", name, () => {
    const texts = (["subtype", "exact"] as const).map((fidelity) => spellAt(place, type, { fidelity, self }));
    const distinct = new Set(texts.concat(demandingTypeOf(contextAt(place), type, self) ?? []));
    const options = [...distinct].map((text, index) => declared(place, `whole value ${index}`, name, () => text));
    return { kind: "choice", group: "whole", options };
  });
}

/** A `number` passes for any numeric enum. A literal that is none of its values does not. */
const NO_MEMBER = "987654321";

function becomesEnum(place: Typed): boolean {
  const other = counterpartOf(place);
  if (!other || !unionMembersOf(place).some(({ flags }) => flags & TypeFlags.Number)) return false;
  const numbers = unionMembersOf(other).filter(({ flags }) => flags & TypeFlags.NumberLike);
  return numbers.length > 0 && numbers.every(({ flags }) => flags & TypeFlags.EnumLiteral);
}

/** A type that cannot be written is left out towards `never`. For a whole value, one that users can have is `any`. */
function inhabited(place: Typed, text: string): string {
  return typeOf(place).flags & TypeFlags.Never ? text : text.replace(/^never(?=$|‹)/, "any");
}

/** A value that every type accepts. No user has one, so it is for controls, and proves nothing. */
export function anythingFor(place: Typed): string {
  return declared(place, "never", valueNameOf(place), () => "never");
}

/** A value that every type accepts of which there are any. */
export function untypedFor(place: Typed): string {
  return declared(place, "any", valueNameOf(place), () => "any");
}

/** A value of an exported type, whatever its role. */
export function instanceOf(definition: Definition): string {
  return declared(definition, "instance", valueNameOf(definition), () => instanceTypeOf(definition.parent) ?? "never");
}

/**
 * A value for this place in a witness about another. If this one has changed too, the witness is also tried with a
 * value that fits anything, so that one change does not hide behind the other.
 */
export function fillerOf(place: Typed): string {
  return marker(place, "filler", "value", () => {
    const [[only, second], name] = [unionMembersOf(place), valueNameOf(place)];
    const literal = only && !second ? plainLiteral(only, name) : undefined;
    const usual = literal ?? declared(place, "value", name, () => fillerTypeOf(place));
    if (!hasChanged(place)) return { kind: "choice", group: ISOLATED, options: [usual] };
    // `any` may pick another overload or variant, which is a risk to take only where the usual value is to blame.
    return { kind: "choice", group: picksOne(place) ? DETOUR : ISOLATED, options: [usual, untypedFor(place)] };
  });
}

function hasChanged(place: Typed): boolean {
  const other = counterpartOf(place);
  return other !== null && deepCanonicalOf(other) !== deepCanonicalOf(place);
}

/** In a call about type parameters. An argument that has none in it, and has changed, must not be why the call fails. */
export function bystanderOf(parameter: Parameter, usual: string): string {
  const isAside = !parameter.facts.rest && hasChanged(parameter) && labelsIn(deepCanonicalOf(parameter)).length === 0;
  return isAside ? untypedFor(parameter) : usual;
}

function fillerTypeOf(place: Typed): string {
  const whole = inhabited(place, spelled(place, "subtype", isOptional(place), true));
  // Without markers it brings no copies with it.
  if (whole.length < 100 && !whole.includes("‹")) return whole;
  return marker(place, "filler type", "type", () => ({ kind: "choice", group: BRIEF.way, options: [whole, "any"] }));
}

/** As a parameter stands in a call about something else. A rest parameter gets a list of any length. */
export function argumentOf(parameter: Parameter): string {
  const { rest, name, type } = parameter.facts;
  if (!rest) return orFreshLiteral(parameter, fillerOf(parameter));
  const list = (): string =>
    isAny(type) ? "unknown[]" : spellAt(parameter, type, { fidelity: "subtype", minimal: true });
  return `...${declared(parameter, "list", name, list)}`;
}

/** Whether the type of its value picks an overload or a variant. */
function picksOne(place: Typed): boolean {
  if (place.kind === "Member") return shapeDiscriminantOf(place.parent).startsWith(`${memberNameOf(place)}=`);
  if (place.kind !== "Parameter") return place.parent.kind === "Signature" && isOverloaded(place.parent);
  const differsFrom = (own: Parameter, overload: Signature): boolean => {
    const needed = (each: Signature): number => parametersOf(each).filter((one) => !isOmittable(one)).length;
    if (!hasRest(overload) && parametersOf(overload).length < needed(own.parent)) return false;
    const rival = parametersOf(overload)[own.position];
    return rival ? deepCanonicalOf(rival) !== deepCanonicalOf(own) : hasRest(overload);
  };
  return [place, counterpartOf(place)].some(
    (own) => own && overloadsOf(own.parent).some((each) => differsFrom(own, each)),
  );
}
