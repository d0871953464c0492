import type { Type } from "../../compiler/typescript.js";
import { propertyKey } from "../program/syntax.js";
import { printType, shorten } from "./display.js";
import type { Version } from "./version.js";

/** A type, and the version that can print it. */
export interface Held {
  version: Version;
  type: Type;
}

/** Prints a type for a message, in the first way that tells it from the other version's. */
export function contrast(mine: Held, theirs: Held, isExpanded: boolean): string {
  const printers = [
    ({ version, type }: Held): string => printType(version, type, isExpanded),
    // An alias that has changed under one name reads the same on both sides, and so does an interface.
    ({ version, type }: Held): string => printType(version, type, true),
  ];
  const print = printers.find((each) => each(mine) !== each(theirs));
  if (print) return shorten(print(mine), print(theirs));
  const name = printType(mine.version, mine.type, true);
  const others = new Set(membersOf(theirs));
  const own = membersOf(mine).filter((member) => !others.has(member));
  return shorten(own.length > 0 && !name.startsWith("{") ? `${name} { ${own.join("; ")} }` : name);
}

/** None for an exported type, whose members have findings of their own. */
function membersOf({ version, type }: Held): string[] {
  const { types } = version;
  const object = type.isUnionType() ? type.getTypes().filter((each) => each.isObjectType()) : [type];
  const [only] = object;
  if (object.length !== 1 || !only?.isObjectType() || only.isTupleType() || types.elementOf(only)) return [];
  if (types.namesOf(only).some(({ symbol, meaning }) => version.originOf(symbol, meaning) === "public")) return [];
  return types
    .structureOf(only)
    .properties.flatMap(({ key, optional, type: held }) =>
      key.kind === "name" ? `${propertyKey(key.text)}${optional ? "?" : ""}: ${printType(version, held)}` : [],
    );
}
