import type { Type } from "../../compiler/typescript.js";
import type { Structure } from "./structure.js";
import type { Version } from "./version.js";

/** A part of an intersection, which `reduced` stands for if one property is all that matters of it. */
export interface MemberSource {
  type: Type;
  reduced?: Structure;
}

/**
 * What `object[index]` depends on, where a type parameter in an intersection keeps the compiler from resolving it.
 * Each member of a mapped `{ … } & T` is such a type, and would otherwise hold, and change with, all its siblings.
 */
export function memberSources(version: Version, object: Type, index: Type): MemberSource[] | undefined {
  const { types } = version;
  if (!index.isLiteralType() || !object.isIntersectionType() || types.namesOf(object).length > 0) return undefined;
  const sources = object.getTypes().flatMap((each): MemberSource[] => {
    if (!types.isPlainObject(each) || types.namesOf(each).length > 0) return [{ type: each }];
    const { properties, indexes } = types.structureOf(each);
    const own = properties.filter(({ key }) => key.kind === "name" && key.text === String(index.value));
    if (own.length > 0) return [{ type: each, reduced: { properties: own, indexes: [], calls: [], constructs: [] } }];
    return indexes.length > 0 ? [{ type: each }] : [];
  });
  return sources.some(({ reduced }) => reduced) ? sources : undefined;
}
