import { type Type, TypeFlags } from "../../../compiler/typescript.js";
import { casesOf } from "../cases.js";
import { nameMadeBy } from "../key-names.js";
import type { NodeOf } from "../type-node.js";
import type { Version } from "../version.js";
import { boundOf, type Choosing, type Given, isOpen, keysOf, parameterIn } from "./given.js";
import { type Instance, instance } from "./instance.js";

/** The key that is used where any would do. */
export const OWN_KEY = "key";

/** One entry of `Record<Name, Field>` or `{ [Key in keyof T]: Field<T[Key]> }`, or what `Partial<Routes[Path]>` copies. */
export function entriesOf(version: Version, node: NodeOf<"mapped">, choosing: Choosing): Instance[] {
  const { keys, value, parameter, renamed } = node;
  const copied = copiedBy(version, node);
  // The usual argument for the `Key` of `Pick<Row, Key>` is all that it admits.
  const taken = (keys.isTypeParameter() && isOpen(choosing, keys) && boundOf(keys)) || keys;
  const picked = keys.isIndexType() && keys.getTarget() === copied ? undefined : taken;
  if (copied && (!picked || casesOf(picked).some(({ flags }) => flags & TypeFlags.StringLike))) {
    if (renamed || copied.isTypeParameter() || node.optional === "removed") return [];
    return [{ ...instance(copied, [], node.optional === "added" ? { kind: "optional" } : undefined), picked }];
  }
  const sure = sureKeyOf(version, keys, choosing);
  const { key, given } = sure ?? { key: OWN_KEY, given: [] };
  const name = renamed ? nameMadeBy(version, renamed, key) : key;
  const guessed = sure && !renamed ? undefined : ({ kind: "entered", node, key } as const);
  return [
    { type: value, given, label: renamed ? `#${name}` : "", guessed, inward: { kind: "entry", key, name, parameter } },
  ];
}

function sureKeyOf(version: Version, keys: Type, choosing: Choosing): { key: string; given: Given[] } | undefined {
  if (!keys.isIndexType()) {
    const first = keysOf(keys, choosing).find(({ type }) => type.flags & TypeFlags.StringLike);
    if (first?.type.isLiteralType()) return { key: String(first.type.value), given: first.given };
    return first && first.type.flags & TypeFlags.String ? { key: OWN_KEY, given: first.given } : undefined;
  }
  const parameter = parameterIn(keys.getTarget());
  const type = parameter && isOpen(choosing, parameter) ? heldByRecord(version, boundOf(parameter)) : undefined;
  return parameter && type && { key: OWN_KEY, given: [{ parameter, type, as: "record", key: OWN_KEY }] };
}

/** The `T` of `{ [Key in Keys]: T[Key] }`. */
export function copiedBy({ types }: Version, { value, parameter }: NodeOf<"mapped">): Type | undefined {
  const [held, other] = types.alternativesOf(value).filter(({ flags }) => !(flags & TypeFlags.Undefined));
  return held?.isIndexedAccessType() && !other && held.getIndexType() === parameter ? held.getObjectType() : undefined;
}

/** What an object with one member must hold to meet a constraint. Nothing where that asks for more. */
function heldByRecord({ types, checker }: Version, bound: Type | undefined): Type | undefined {
  if (!bound || bound.flags & TypeFlags.NonPrimitive) return checker.getStringType();
  if (!types.isPlainObject(bound)) return undefined;
  const { properties, calls, constructs, indexes } = types.structureOf(bound);
  if (properties.length + calls.length + constructs.length > 0) return undefined;
  const held = indexes.find(({ keyType }) => keyType.flags & TypeFlags.String)?.valueType;
  return held && !(held.flags & TypeFlags.AnyOrUnknown) ? held : checker.getStringType();
}
