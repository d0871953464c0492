// Describes a member that a union has gained, in words that also compile against the version that lacks it.
import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { literalText } from "../program/literal-text.js";
import { propertyKey } from "../program/syntax.js";
import { casesOf } from "../types/cases.js";
import type { Held } from "../types/parting.js";
import type { Version } from "../types/version.js";

/** How deep a tag is looked for. It only decides whether a witness can be shortened. */
const MAX_DEPTH = 3;

export interface Tag {
  /** A type that the member extends, such as `{ kind: "square" }`. */
  text: string;
  /** The other version's members that may have the same tag. */
  sharers: readonly Type[];
}

/** The tag that fewest of `rivals`, the union's members in `theirs`, share. */
export function tellingTagOf({ version, type }: Held, theirs: Version, rivals: readonly Type[]): Tag | undefined {
  if (type.isIntrinsicType() && !type.isLiteralType()) return { text: type.intrinsicName, sharers: [] };
  let best: Tag | undefined;
  let level: { path: readonly string[]; held: Type }[] = [{ path: [], held: type }];
  for (let depth = 0; depth <= MAX_DEPTH && !best; depth++) {
    for (const { path, held } of level) {
      const literals = literalsOf(held);
      if (!literals) continue;
      const sharers = rivals.filter((rival) => {
        const own = path.reduce<Type | undefined>((each, key) => each && membersOf(theirs, each).get(key), rival);
        return own && literalsOf(own)?.some((each) => literals.includes(each));
      });
      const text = path.reduceRight((inner, key) => `{ ${propertyKey(key)}: ${inner} }`, literals.join(" | "));
      if (sharers.length < (best?.sharers.length ?? rivals.length / 2)) best = { text, sharers };
    }
    level = (best || depth === MAX_DEPTH ? [] : level).flatMap(({ path, held }) =>
      Array.from(membersOf(version, held), ([key, inner]) => ({ path: [...path, key], held: inner })),
    );
  }
  return best;
}

/** An enum's members count by their values. */
function literalsOf(type: Type): string[] | undefined {
  const all = casesOf(type);
  const literals = all.flatMap((each) => (each.isLiteralType() ? literalText(each.value) : []));
  return literals.length === all.length ? literals : undefined;
}

function membersOf({ types }: Version, type: Type): Map<string, Type> {
  const isObject = types.isPlainObject(type) || (type.flags & TypeFlags.Intersection) !== 0;
  const members = isObject ? types.structureOf(type).properties : [];
  const tags = members.filter(({ key, optional, isMethod }) => key.kind === "name" && !optional && !isMethod);
  return new Map(tags.map((each) => [each.key.text, each.type]));
}
