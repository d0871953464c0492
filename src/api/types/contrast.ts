import { propertyKey } from "../program/syntax.js";
import { printType, shorten, withoutCounts } from "./display.js";
import { type Held, isKnown, partingOf } from "./parting.js";

/** Prints a type for a message, in the first way that tells it from the other version's. */
export function contrast(mine: Held, theirs: Held, isExpanded: boolean, differs: () => boolean): string {
  const printers = [
    ({ version, type }: Held): string => printType(version, type, isExpanded),
    // An alias that has changed under one name reads the same on both sides, and so does an interface.
    ({ version, type }: Held): string => printType(version, type, true),
  ];
  const print = printers.find((each) => withoutCounts(each(mine)) !== withoutCounts(each(theirs)));
  if (print) return shorten(print(mine), print(theirs));
  const name = printType(mine.version, mine.type, true);
  const [own, other] = [onlyIn(mine, theirs), onlyIn(theirs, mine)];
  if (own.length + other.length === 0 || name.startsWith("{"))
    return differs() ? withParting(name, [mine], [theirs]) : shorten(name);
  const listing = (members: string[]): string => (members.length > 0 ? `${name} { ${members.join("; ")} }` : name);
  return shorten(listing(own), listing(other));
}

/** For a text that reads the same in both versions: adds the first part of `mine` that does not, as a comment. */
export function withParting(text: string, mine: readonly Held[], theirs: readonly Held[]): string {
  const [own, other] = partingOf(mine, theirs) ?? [];
  if (own === undefined) return `${shorten(text, text, 100)} /* ${mine[0]?.version.side} */`;
  return `${shorten(text, text, 50)} /* with ${shorten(own, other, 60)} */`;
}

function onlyIn(mine: Held, theirs: Held): string[] {
  const others = new Set(membersOf(theirs));
  return membersOf(mine).filter((member) => !others.has(member));
}

function membersOf({ version, type }: Held): string[] {
  const { types } = version;
  const object = type.isUnionType() ? type.getTypes().filter((each) => each.isObjectType()) : [type];
  const [only] = object;
  if (object.length !== 1 || !only?.isObjectType() || only.isTupleType() || types.elementOf(only)) return [];
  if (isKnown({ version, type: only })) return [];
  return types
    .structureOf(only)
    .properties.flatMap(({ key, optional, type: held }) =>
      key.kind === "name" ? `${propertyKey(key.text)}${optional ? "?" : ""}: ${printType(version, held)}` : [],
    );
}
