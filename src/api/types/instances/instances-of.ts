import { ElementFlags, type Type, TypeFlags } from "../../../compiler/typescript.js";
import type { NodeOf } from "../type-node.js";
import type { Version } from "../version.js";
import { branchesOf, guessedBranchesOf } from "./branches.js";
import { entriesOf } from "./entries.js";
import { type Choosing, isOpen } from "./given.js";
import { type Instance, instance } from "./instance.js";
import { membersPicked, variantsPicked } from "./lookups.js";
import { utilityOf } from "./utility.js";

/** Whatever instances a type has, it is still compared as a whole. */
export function instancesOf(version: Version, type: Type, choosing: Choosing): Instance[] {
  const { types } = version;
  if (type.isTypeParameter()) {
    const constraint = isOpen(choosing, type) ? type.getConstraint() : undefined;
    return constraint ? [instance(constraint, [], { kind: "constraint", parameter: type.getSymbol() })] : [];
  }
  if (type.isSubstitutionType()) return [instance(type.getBaseType())];
  if (type.isUnionType()) return variantsPicked(version, type, choosing);
  if (type.isIntersectionType()) return computedPartsOf(version, type.getTypes());
  if (type.isTupleType()) return afterRest(types.nodeOf(type) as NodeOf<"tuple">);
  if (type.isIndexedAccessType())
    return heldUnderAnyKey(version, type.getObjectType()) ?? membersPicked(version, type, choosing);
  if (!types.isComputed(type)) return [];
  const node = types.nodeOf(type);
  if (node.kind === "mapped") return entriesOf(version, node, choosing);
  if (node.kind !== "conditional") return [];
  return applied(version, type, choosing) ?? branchesOf(version, node, choosing) ?? guessedBranchesOf(version, node);
}

/** `Options[Kind]` in `{ kind: Kind } & Options[Kind]`. */
function computedPartsOf({ types }: Version, parts: readonly Type[]): Instance[] {
  if (parts.some(({ flags }) => flags & TypeFlags.Primitive)) return [];
  return parts
    .filter((part) => types.isComputed(part))
    .map((part, at) => ({
      ...instance(part, [], { kind: "part", others: parts.filter((each) => each !== part) }),
      label: `#${at}`,
    }));
}

/** The `Field` of `Record<Key, Field>[Name]`, or of another mapped type. Nothing for any other holder. */
function heldUnderAnyKey(version: Version, holder: Type): Instance[] | undefined {
  const { types } = version;
  if (!types.isGenericMapped(holder)) return undefined;
  const node = types.nodeOf(holder) as NodeOf<"mapped">;
  const guessed = utilityOf(version, holder) === "Record" ? undefined : ({ kind: "entered", node } as const);
  return [{ ...instance(node.value), guessed }];
}

/** `[...string[], Options]` is `[Options]` where the rest is empty. */
function afterRest({ elements: all, flags }: NodeOf<"tuple">): Instance[] {
  const rest = flags.findIndex((each) => each & ElementFlags.Variable);
  if (rest < 0 || rest === flags.length - 1 || flags.some((each) => each & ElementFlags.Variadic)) return [];
  const elements = all.toSpliced(rest, 1);
  return elements.map((type, index) => instance(type, [], { kind: "passed", index, elements }));
}

/** What `Parameters`, `ReturnType` or `Awaited` makes of each instance of its argument. Nothing for any other type. */
function applied(version: Version, type: Type, choosing: Choosing): Instance[] | undefined {
  const { types } = version;
  const [utility, [argument]] = [utilityOf(version, type), types.aliasArgumentsOf(type)];
  if (!argument || !["Parameters", "ReturnType", "Awaited"].includes(utility)) return undefined;
  const inner = types.isComputed(argument) ? instancesOf(version, argument, choosing) : [];
  return inner.flatMap((each): Instance | Instance[] => {
    if (each.inward) return [];
    if (utility === "Awaited")
      return types.isPromise(each.type) ? { ...each, type: types.argumentsOf(each.type)[0] as Type } : each;
    const [call, overload] = types.isPlainObject(each.type) ? types.structureOf(each.type).calls : [];
    if (!call || overload || call.typeParameters.length > 0) return [];
    if (utility === "ReturnType") return { ...each, type: call.returnType };
    const elements = call.parameters.flatMap(({ type, rest }) => (rest ? [] : type));
    return elements.map((type, index) => ({ ...each, type, inward: { kind: "passed", index, elements } }));
  });
}
