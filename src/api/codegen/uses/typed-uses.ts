import { TypeFlags } from "../../../compiler/typescript.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import type { Typed } from "../../model/place.js";
import { categoryOf, typeOf } from "../../model/typed.js";
import { readerOf, writerOf } from "../access-code.js";
import { literalOf } from "../literal.js";
import { controlled, isLong, localName } from "../markers.js";
import { fill } from "../snippets.js";
import { anythingFor, expectedOf, sampleOf } from "../values.js";
import { orListening, orSending } from "./argument-uses.js";
import { abridgeableReading } from "./brief-reading.js";
import { orRelianceOnThis } from "./contextual-this.js";
import { orRelianceOnInference, orUnannotatedCallback } from "./inference-uses.js";
import { orLostElement, orLostMember, orLostOption } from "./losses.js";
import { orMutation } from "./mutation.js";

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
  return controlled(place, statement(writer), "write", () =>
    counterpartOf(place) ? fill(writer, anythingFor(place)) : wayToParentOf(place),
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
  if (isLong(expected) && categoryOf(place) === "union") return abridgeableReading(place, expected, read);
  const usual = `const ${localName(place, "received")}: ${expected} = ${read};`;
  return orSending(place, orMutation(place, read, orLostElement(place, read, orLostMember(place, read, usual))));
}

/** A unique symbol has no name but its constant's, so only what it narrows shows that it became any `symbol`. */
function losesUniqueness(place: Typed): boolean {
  const other = place.kind === "Value" && typeOf(place).flags & TypeFlags.UniqueESSymbol ? counterpartOf(place) : null;
  return other !== null && (typeOf(other).flags & TypeFlags.ESSymbol) !== 0;
}

/** A statement that hands it all that a user may. */
export function writingOf(place: Typed): string | null {
  return controlledWrite(place, (writer) => {
    const usual = orListening(place, orLostOption(place, fill(writer, orUnannotatedCallback(place, sampleOf(place)))));
    return place.kind === "Parameter" ? orRelianceOnInference(place, orRelianceOnThis(place, usual)) : usual;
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
