import { TypeFlags } from "../../../compiler/typescript.js";
import { dotsOf, isDescribed } from "../../diff/canonical.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { valueNameOf } from "../../model/names.js";
import type { Shape, Typed } from "../../model/place.js";
import { opaqueNameOf, shapesIn } from "../../model/shapes.js";
import { categoryOf, typeOf } from "../../model/typed.js";
import { readerOf, writerOf } from "../access-code.js";
import { literalOf } from "../literal.js";
import { controlled, declared, isLong, later, localName, marker } from "../markers.js";
import { fill } from "../snippets.js";
import { anythingFor, expectedOf, sampleOf, spellingOf } from "../values.js";
import { orListening, orSending } from "./argument-uses.js";
import { abridgeableReading } from "./brief-reading.js";
import { orRelianceOnThis } from "./contextual-this.js";
import { orRelianceOnInference, orUnannotatedCallback } from "./inference-uses.js";
import { orReadingKeys, orSettingKeys } from "./key-uses.js";
import { orLostElement, orLostMember, orLostOption } from "./losses.js";
import { orMutation } from "./mutation.js";
import { orOtherBranch } from "./other-branch.js";

/** An expression that gets its value. */
export function readExpressionOf(place: Typed): string | null {
  const reader = readerOf(place);
  return controlled(place, reader, "read", () => (counterpartOf(place) ? `void ${reader};` : wayToParentOf(place)));
}

/** A statement that hands it the value in the hole. */
export function writeStatementOf(place: Typed): string | null {
  return controlledWrite(place, (writer) => writer);
}

function controlledWrite(place: Typed, statement: (writer: string) => string): string | null {
  const writer = writerOf(place);
  if (writer === null) return null;
  const other = counterpartOf(place);
  // No single value fits a parameter that has become the list of all arguments.
  const takesAnything = other !== null && (dotsOf(other) === "" || dotsOf(place) !== "");
  return controlled(place, statement(writer), "write", () =>
    takesAnything ? fill(writer, anythingFor(place)) : wayToParentOf(place),
  );
}

/** A statement that reads it as what a user may expect. */
export function readingOf(place: Typed): string | null {
  const read = readExpressionOf(place);
  if (read === null) return null;
  if (categoryOf(place) === "any") return `void ${read}.anything;`;
  if (losesUniqueness(place)) {
    const value = localName(place, "value", "compared");
    return `void ((${value}: string | typeof ${read}): string => (${value} === ${read} ? "" : ${value}));`;
  }
  const expected = expectedOf(place);
  const expecting = (type: string): string => `const ${localName(place, "received")}: ${type} = ${read};`;
  if (isLong(expected) && categoryOf(place) === "union")
    return orOtherBranch(place, orWhole(place, "reading", abridgeableReading(place, expected, read), expecting));
  const whole = orOtherBranch(place, orWhole(place, "reading", expecting(expected), expecting));
  const usual = orReadingKeys(place, read, whole);
  return orSending(place, orMutation(place, read, orLostElement(place, read, orLostMember(place, read, usual))));
}

/**
 * The `usual` use leaves out what lies deep inside internal types, for places of their own to judge. A variant that no test
 * picks has no such places, so a variation uses all of the type.
 */
function orWhole(place: Typed, purpose: string, usual: string, use: (type: string) => string): string {
  const isJudgedHere = (shape: Shape): boolean => opaqueNameOf(shape) === "" && !isDescribed(shape);
  if (!shapesIn(place).some(isJudgedHere)) return usual;
  const options = [usual, later(place, `whole ${purpose}`, () => use(spellingOf(place)))];
  return marker(place, `${purpose} or whole`, "code", () => ({ kind: "choice", group: "whole", options }));
}

/** A unique symbol has no name but its constant's, so only what it narrows shows that it became any `symbol`. */
function losesUniqueness(place: Typed): boolean {
  const other = place.kind === "Value" && typeOf(place).flags & TypeFlags.UniqueESSymbol ? counterpartOf(place) : null;
  return other !== null && (typeOf(other).flags & TypeFlags.ESSymbol) !== 0;
}

/** A statement that hands it all that a user may. */
export function writingOf(place: Typed): string | null {
  return controlledWrite(place, (writer) => {
    const whole = (type: string): string => declared(place, "whole", valueNameOf(place), () => type);
    const value = orUnannotatedCallback(place, orWhole(place, "value", sampleOf(place), whole));
    const usual = orListening(place, orLostOption(place, orSettingKeys(place, writer, fill(writer, value))));
    return orRelianceOnInference(place, place.kind === "Parameter" ? orRelianceOnThis(place, usual) : usual);
  });
}

/** Statements that get as far as the parent, for a place that the other version lacks. */
export function wayToParentOf(place: Typed): string {
  const { parent } = place;
  if (parent.kind === "Item") return "";
  const reader = readerOf(parent.kind === "Signature" ? parent.parent : parent);
  if (reader) return `void ${reader};`;
  return parent.kind === "Shape" ? fill(writerOf(parent) ?? "", literalOf(parent, undefined, place)) : "";
}
