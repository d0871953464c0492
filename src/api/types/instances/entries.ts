import { type Type, TypeFlags } from "../../../compiler/typescript.js";
import type { NodeOf } from "../type-node.js";
import type { Version } from "../version.js";
import { boundOf, type Choosing, type Given, isOpen, keysOf, parameterIn } from "./given.js";
import { type Instance, instance } from "./instance.js";

/** The key that is used where any would do. */
const ANY_KEY = "key";

/** One entry of `Record<Name, Field>` or `{ [Key in keyof T]: Field<T[Key]> }`, or what `Partial<Routes[Path]>` copies. */
export function entriesOf(version: Version, node: NodeOf<"mapped">, choosing: Choosing): Instance[] {
  const { keys, value, parameter } = node;
  if (node.renamed) return [];
  const copied = copiedBy(version, node);
  if (copied) {
    if (copied.isTypeParameter() || node.optional === "removed") return [];
    return [instance(copied, [], node.optional === "added" ? { kind: "optional" } : undefined)];
  }
  const entry = (key: string, given: readonly Given[]): Instance[] => [
    { type: value, given, label: "", inward: { kind: "entry", key, parameter } },
  ];
  if (!keys.isIndexType()) {
    const first = keysOf(keys, choosing).find(({ type }) => type.flags & TypeFlags.StringLike);
    if (first?.type.isLiteralType()) return entry(String(first.type.value), first.given);
    return first && first.type.flags & TypeFlags.String ? entry(ANY_KEY, first.given) : [];
  }
  const mapped = parameterIn(keys.getTarget());
  const held = mapped && isOpen(choosing, mapped) ? heldByRecord(version, boundOf(mapped)) : undefined;
  return mapped && held ? entry(ANY_KEY, [{ parameter: mapped, type: held, as: "record", key: ANY_KEY }]) : [];
}

/** The `T` of `{ [Key in keyof T]: T[Key] }`. */
function copiedBy({ types }: Version, node: NodeOf<"mapped">): Type | undefined {
  const { keys, value, parameter } = node;
  const [held, other] = types.alternativesOf(value).filter(({ flags }) => !(flags & TypeFlags.Undefined));
  if (!held?.isIndexedAccessType() || other || held.getIndexType() !== parameter) return undefined;
  return keys.isIndexType() && keys.getTarget() === held.getObjectType() ? held.getObjectType() : node.copied;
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
