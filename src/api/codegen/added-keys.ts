import type { Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import type { TypeParameter } from "../model/place.js";
import { constraintOf } from "../model/type-parameters.js";
import { casesOf } from "../types/cases.js";
import type { Version } from "../types/version.js";

/** The members that only the other version's constraint has, such as a new option. No user has given them yet. */
export const addedKeysOf = lazy((parameter: TypeParameter): ReadonlySet<string> => {
  const other = counterpartOf(parameter);
  const [own, theirs] = [constraintOf(parameter), other && constraintOf(other)];
  if (!own || !other || !theirs) return new Set();
  const known = new Set(keysIn(parameter.version, own));
  return new Set(keysIn(other.version, theirs).filter((key) => !known.has(key)));
});

/** The names of the members that any of its variants has. */
export function keysIn({ types }: Version, type: Type): string[] {
  return casesOf(type)
    .filter((each) => each.isIntersectionType() || types.isPlainObject(each))
    .flatMap((each) => types.structureOf(each).properties.map(({ key }) => key.text));
}
