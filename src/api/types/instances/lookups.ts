import { type Type, TypeFlags } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import type { Question } from "../answers.js";
import { casesOf } from "../cases.js";
import { isOpaque } from "../type-names.js";
import type { LiteralValue, NodeOf } from "../type-node.js";
import type { Version } from "../version.js";
import { type Choosing, type Given, keysOf, withGiven } from "./given.js";
import { type Instance, instance } from "./instance.js";

/**
 * `Routes[Path]` or `Routes[Path]["body"]` for every key that it can have, or for none. The members of an exported type
 * are judged there.
 */
export function membersPicked(version: Version, type: Type, choosing: Choosing): Instance[] {
  const { types } = version;
  const { object, index } = types.nodeOf(type) as NodeOf<"indexed">;
  const holders = object.isIndexedAccessType() ? membersPicked(version, object, choosing) : [instance(object)];
  types.ready(holders.map((each) => each.type));
  if (!holders.every((each) => isOwnObject(version, each.type))) return [];
  const structures = version.compiler.batch(holders.map((each) => types.askStructureOf(each.type)));
  const picked = holders.flatMap((holder, at) => {
    const members = new Map(structures[at]?.properties.map((each) => [each.key.text, each]));
    return keysOf(index, withGiven(choosing, holder.given)).map(({ type: key, given }) => ({
      member: key.isLiteralType() ? members.get(String(key.value)) : undefined,
      given: [...holder.given, ...given],
    }));
  });
  const symbols = picked.flatMap(({ member }) => member?.symbol ?? []);
  if (symbols.length < picked.length) return [];
  const held = types.typesOf(symbols);
  types.ready(held);
  return picked.map(({ given }, at) => instance(held[at] as Type, given));
}

function isOwnObject(version: Version, type: Type): boolean {
  const { types } = version;
  if (types.namesOf(type).some((name) => isOpaque(version, name))) return false;
  return (type.isIntersectionType() ? type.getTypes() : [type]).every((each) => types.isPlainObject(each));
}

/** `Extract<Event, { type: Name }>` is a union with one condition for each variant. */
export function variantsPicked(version: Version, union: Type, choosing: Choosing): Instance[] {
  const conditions = casesOf(union);
  if (!conditions.every((each) => each.isConditionalType())) return [];
  const keysByTag = new Map<Type, Map<LiteralValue, Given[]>>();
  const byTag = new Map<LiteralValue, Instance[]>();
  for (const test of version.compiler.batch(conditions.map((each) => askTagTest(version, each)))) {
    if (!test) return [];
    const given = remember(keysByTag, test.wanted, () => {
      const keys = keysOf(test.wanted, choosing);
      return new Map(keys.flatMap(({ type, given }) => (type.isLiteralType() ? [[type.value, given]] : [])));
    }).get(test.tag);
    if (given) remember(byTag, test.tag, () => []).push(instance(test.variant, given));
  }
  // Where two variants have one tag, the argument picks both.
  return [...byTag.values()].flatMap((picked) => (picked.length === 1 ? picked : []));
}

/** The condition, if it gives what it tests or else nothing, as `Extract` does. */
export function* askExtraction({ types }: Version, type: Type): Question<NodeOf<"conditional"> | undefined> {
  const node = type.isConditionalType() ? yield* types.askNodeOf(type) : undefined;
  if (node?.kind !== "conditional" || !(node.whenFalse.flags & TypeFlags.Never)) return undefined;
  return node.whenTrue === node.checked || (yield* types.askNamesOf(type))[0]?.symbol.name === "Extract"
    ? node
    : undefined;
}

/** Reads `Variant extends { type: Wanted } ? Variant : never`, where the variant's `type` is one literal. */
function* askTagTest(
  version: Version,
  condition: Type,
): Question<{ variant: Type; tag: LiteralValue; wanted: Type } | undefined> {
  const extraction = yield* askExtraction(version, condition);
  if (!extraction) return undefined;
  const [{ types }, { checked, pattern }] = [version, extraction];
  const isObject = ({ flags }: Type): boolean => (flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0;
  if (!isObject(checked) || !isObject(pattern)) return undefined;
  const [member, other] = (yield* types.askStructureOf(pattern)).properties;
  const own = member && !other && (yield* checked.getProperty.gen(member.symbol.name));
  const [wanted, tag] = own ? yield* types.askTypesOf([member.symbol, own]) : [];
  return wanted && tag?.isLiteralType() ? { variant: checked, tag: tag.value, wanted } : undefined;
}
