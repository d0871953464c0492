import type { Type } from "../../compiler/typescript.js";
import { propertyKey } from "../program/syntax.js";
import type { Version } from "../version.js";

/** A type, and the version that can print it. */
interface Held {
  version: Version;
  type: Type;
}

const MAX_DISPLAY = 120;
const [HEAD, LEAD_IN] = [40, 25];

/** Cuts a text to fit a message. Where it starts like `other`, the cut keeps the point at which they part. */
export function shorten(text: string, other = text): string {
  let parting = 0;
  while (parting < text.length && text[parting] === other[parting]) parting++;
  const isHidden = text !== other && parting > MAX_DISPLAY - LEAD_IN;
  const kept = isHidden ? `${text.slice(0, HEAD)}…${text.slice(parting - LEAD_IN)}` : text;
  return kept.length > MAX_DISPLAY ? `${kept.slice(0, MAX_DISPLAY - 1)}…` : kept;
}

/** Prints a type for a message, in the first way that tells it from the other version's. */
export function contrast(mine: Held, theirs: Held, isExpanded: boolean): string {
  const printers = [
    ({ version, type }: Held): string => version.types.print(type, isExpanded),
    // An alias that has changed under one name reads the same on both sides, and so does an interface.
    ({ version, type }: Held): string => version.types.print(type, true),
  ];
  const print = printers.find((each) => each(mine) !== each(theirs));
  if (print) return shorten(print(mine), print(theirs));
  const name = mine.version.types.print(mine.type, true);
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
      key.kind === "name" ? `${propertyKey(key.text)}${optional ? "?" : ""}: ${types.print(held)}` : [],
    );
}
