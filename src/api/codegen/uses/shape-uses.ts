// Uses of a shape, and of what it holds under a key.
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { indexSignaturesOf, memberNameOf, membersOf, setterTypeOf } from "../../model/members.js";
import type { IndexSignature, Keyed, Member, Shape } from "../../model/place.js";
import { shapesIn, structureOf } from "../../model/shapes.js";
import { signaturesOf } from "../../model/signatures.js";
import type { Write } from "../../usage/access.js";
import { followRoute } from "../../usage/follow-route.js";
import { isAccepted, readFromUnionOf, writeOf } from "../../usage/reach.js";
import { readCode, readerOf, writeCode, writerOf } from "../access-code.js";
import { accessorOf, indexKeyOf } from "../keys.js";
import { literalOf } from "../literal.js";
import { controlled, declared, exposing, marker } from "../markers.js";
import { fill, HOLE } from "../snippets.js";
import { printerAt } from "../stand-ins.js";
import { anythingFor, instanceOf, sampleOf, wholeValueOf } from "../values.js";
import { fullCallOf } from "./signature-uses.js";
import { readExpressionOf, readingOf, wayToParentOf, writingOf } from "./typed-uses.js";

export function shapeReadOf(shape: Shape): string | null {
  const reader = readerOf(shape);
  return controlled(shape, reader, "read", () => `void ${reader};`);
}

/** A statement that makes a value of it from its required members. Users can make one of any exported type. */
export function shapeImplementationOf(shape: Shape): string | null {
  const { parent } = shape;
  const made: Write | null = parent.kind === "Definition" ? { kind: "construct", definition: parent } : null;
  const write = writeOf(shape) ?? followRoute(shape, { read: () => null, write: () => made }).write();
  if (!write) return null;
  const writer = writeCode(write);
  return controlled(shape, fill(writer, literalOf(shape)), "implementation", () => fill(writer, anythingFor(parent)));
}

/** A literal fits an index signature by its members. A value of an interface fits none that the interface does not declare. */
export function implementationByInterfaceOf(shape: Shape): string | null {
  const writer = writerOf(shape);
  if (writer === null) return null;
  const own = marker(shape, "own interface", "Own", (name) => {
    const all = membersOf(shape).filter(({ facts }) => facts.isNameable);
    const needed = all.filter(({ facts }, index) => !facts.optional || index === 0);
    const lines = needed.flatMap(({ facts }) => printerAt(shape).memberLines(facts));
    return { kind: "declaration", text: `interface ${name} { ${lines.join("; ")} }` };
  });
  const value = declared(shape, "of own interface", "value", () => own);
  return controlled(shape, fill(writer, value), "implementation", () => fill(writer, anythingFor(shape.parent)));
}

export function assignmentTo(place: Keyed): string | null {
  const reader = readerOf(place);
  return controlled(place, reader && `${reader} = ${HOLE};`, "assignment", () => `void ${reader};`);
}

const OF_OBJECTS = new Set(["constructor", "toString", "toLocaleString", "valueOf", "hasOwnProperty"]);
const OF_FUNCTIONS = new Set(["name", "length", "apply", "call", "bind"]);

/** Whether a member of `Object` or `Function` would take its place, so that only its type shows the loss. */
function isInheritedAnyway(member: Member): boolean {
  const [name, { calls, constructs }] = [memberNameOf(member), structureOf(member.parent)];
  return OF_OBJECTS.has(name) || (calls.length + constructs.length > 0 && OF_FUNCTIONS.has(name));
}

/** Statements that compile only while the member can be reached. */
export function memberUseOf(member: Member): string | null {
  const [shape, other] = [member.parent, counterpartOf(member.parent)];
  const common = counterpartOf(member) || readerOf(member) ? null : readFromUnionOf(member);
  if (common) return controlled(member, `void ${readCode(common)};`, "use", () => `void ${readCode(common.from)};`);
  // Reading alone would pass where an index signature or a narrowing by `in` takes the member's place.
  const isCovered =
    (other && indexSignaturesOf(other).length > 0) || shape.part.route.some(({ kind }) => kind === "variant");
  if (isCovered && !counterpartOf(member)) return readingOf(member) ?? writingOf(member);
  if (isInheritedAnyway(member) && !counterpartOf(member) && readerOf(member)) {
    const [signature] = shapesIn(member).flatMap((each) => (each.part.route.length === 0 ? signaturesOf(each) : []));
    return [readingOf(member), signature && fullCallOf(signature)].filter(Boolean).join("\n");
  }
  const reader = controlled(member, readerOf(member), "use", () => wayToParentOf(member));
  if (reader) return `void ${reader};`;
  // A type with no member left takes any literal, and its subtypes do not.
  const isEmptied = other && membersOf(other).length === 0 && isAccepted(member);
  return isEmptied && shape.parent.kind === "Definition" && shape.part.route.length === 0
    ? `void ${instanceOf(shape.parent)}${accessorOf(member)};`
    : writingOf(member);
}

/** A setter may take more than the getter gives. */
export function assignedSampleOf(member: Member): string {
  const type = setterTypeOf(member);
  return type ? wholeValueOf(member, type, memberNameOf(member)) : sampleOf(member);
}

export function indexUseOf(index: IndexSignature): string | null {
  const read = readExpressionOf(index);
  return read === null ? writingOf(index) : `void ${read};`;
}

/** Reading and writing, with the hole for the key. */
export function useAtKeyOf(index: IndexSignature): string {
  const statements = [readingOf(index), writingOf(index)].filter((statement) => statement !== null);
  const key = indexKeyOf(index);
  return exposing(index, statements.join("\n"), key).replaceAll(key, HOLE);
}
