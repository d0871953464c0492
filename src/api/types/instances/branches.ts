import { type TsTypeParameter, type Type, TypeFlags } from "../../../compiler/typescript.js";
import { keyOfHandle, type SyntaxNode } from "../../program/nodes.js";
import { codeOf } from "../../program/type-syntax.js";
import { casesOf } from "../cases.js";
import type { NodeOf } from "../type-node.js";
import type { Version } from "../version.js";
import { boundOf, type Choosing, type Given, parameterIn } from "./given.js";
import { type Instance, instance } from "./instance.js";
import { utilityOf } from "./utility.js";

/** A condition on `T`, `[T]` or `T["key"]`. */
interface Test {
  parameter: TsTypeParameter;
  key: string | undefined;
  pattern: Type;
  whenTrue: Type;
  whenFalse: Type;
}

/** The branches of any other condition of the package. Those of two versions pair where they test alike. */
export function guessedBranchesOf(version: Version, node: NodeOf<"conditional">): Instance[] {
  if (version.loaded.files.at(node.declaration.path)?.dependency !== null) return [];
  const written = node.declaration.resolve() as Record<string, SyntaxNode> | undefined;
  const test = `${codeOf(written?.checkType)} extends ${codeOf(written?.extendsType)}`;
  return (["met", "failed"] as const).flatMap((kind) => {
    const type = kind === "met" ? node.whenTrue : node.whenFalse;
    return mayHoldObject(type) ? { type, given: [], label: `#${test} ${kind}`, guessed: { kind, node } } : [];
  });
}

/** The branches of `T extends A ? X : T extends B ? Y : Z`, each with an argument that is sure to take it. */
export function branchesOf(version: Version, node: NodeOf<"conditional">, choosing: Choosing): Instance[] | undefined {
  const chain = chainOf(version, node);
  const [first, last] = [chain[0], chain.at(-1)];
  if (!first || !last || !choosing.free.has(first.parameter.getSymbol())) return undefined;
  const outcomes = [...chain.map(({ whenTrue }) => whenTrue), last.whenFalse];
  if (!outcomes.some(mayHoldObject)) return [];
  const known = choosing.given.get(first.parameter.getSymbol());
  if (known && (known.as !== "whole" || first.key !== undefined)) return undefined;
  const branches = new Map<number, Instance>();
  for (const given of known ? [known] : argumentsFor(version, first, chain)) {
    const index = chain.findIndex(({ pattern }) => meets(version, given.type, pattern));
    const taken = index < 0 ? chain.length : index;
    const own = instance(outcomes[taken] as Type, known ? [] : [given]);
    if (!branches.has(taken)) branches.set(taken, known || own.label ? own : { ...own, label: `#${taken}` });
    if (branches.size === outcomes.length) break;
  }
  return branches.size > 0 ? [...branches.values()] : undefined;
}

/** A long chain tests for literals, and each of them would ask the compiler about all before it. */
function meets({ checker }: Version, type: Type, pattern: Type): boolean {
  const isUnlike =
    type.isLiteralType() && casesOf(pattern).every((each) => each.isLiteralType() && each.value !== type.value);
  return !isUnlike && checker.isTypeAssignableTo(type, pattern);
}

function mayHoldObject({ flags }: Type): boolean {
  return !(flags & (TypeFlags.Primitive | TypeFlags.Intrinsic | TypeFlags.TypeParameter));
}

/** This condition, and those on the same subject that follow where it fails. */
function chainOf(version: Version, start: NodeOf<"conditional">): Test[] {
  const [chain, seen]: [Test[], Set<string>] = [[], new Set()];
  for (let node = start; ; ) {
    const [test, key] = [testOf(version, node), keyOfHandle(node.declaration)];
    const first = chain[0] ?? test;
    const isAlike = test?.parameter.getSymbol() === first?.parameter.getSymbol() && test?.key === first?.key;
    if (!test || !isAlike || seen.has(key)) return chain;
    seen.add(key);
    chain.push(test);
    if (!test.whenFalse.isConditionalType()) return chain;
    node = version.types.nodeOf(test.whenFalse) as NodeOf<"conditional">;
  }
}

/** `NonNullable` and `Awaited` leave the arguments that are tried as they are. */
function unwrapped(version: Version, type: Type): Type {
  const isWrapped = ["NonNullable", "Awaited"].includes(utilityOf(version, type));
  return isWrapped ? unwrapped(version, version.types.aliasArgumentsOf(type)[0] as Type) : type;
}

function testOf(version: Version, node: NodeOf<"conditional">): Test | undefined {
  const { types } = version;
  const sides = [node.checked, node.pattern];
  const areWrapped = sides.every((each) => each.isTupleType() && types.argumentsOf(each).length === 1);
  const [subject, pattern] = (areWrapped ? sides.flatMap((each) => types.argumentsOf(each)) : sides) as [Type, Type];
  const checked = unwrapped(version, subject);
  if (node.inferred.length > 0 || casesOf(pattern).some(isUnsettled)) return undefined;
  const picked = checked.isIndexedAccessType() ? (types.nodeOf(checked) as NodeOf<"indexed">) : undefined;
  const key = picked?.index.isLiteralType() ? String(picked.index.value) : undefined;
  const parameter = picked && key === undefined ? undefined : parameterIn(picked?.object ?? checked);
  return parameter && { parameter, key, pattern, whenTrue: node.whenTrue, whenFalse: node.whenFalse };
}

function isUnsettled({ flags }: Type): boolean {
  return (flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) !== 0;
}

/** What the conditions test for, as far as the constraint admits it, and then the constraint's own cases. */
function argumentsFor(version: Version, { parameter, key }: Test, chain: readonly Test[]): Given[] {
  const { checker, types } = version;
  const whole = boundOf(parameter);
  const holders = key !== undefined && whole && !whole.isUnionType() && !isUnsettled(whole) ? [whole] : [];
  const member = holders.flatMap((each) => types.structureOf(each).properties).find((each) => each.key.text === key);
  if (key !== undefined && !member) return [];
  const held = member ? member.type : whole;
  const bound = held && !(held.flags & TypeFlags.AnyOrUnknown) ? held : undefined;
  if (bound && casesOf(bound).some(isUnsettled)) return [];
  const given = (type: Type): Given =>
    key === undefined ? { parameter, type, as: "whole" } : { parameter, type, as: "member", key };
  const isInhabited = ({ flags }: Type): boolean => !(flags & (TypeFlags.AnyOrUnknown | TypeFlags.Never));
  const tested = chain.flatMap(({ pattern }) => casesOf(pattern).filter(isInhabited));
  const admitted = tested.flatMap((type): Given[] => {
    if (!bound || checker.isTypeAssignableTo(type, bound)) return [given(type)];
    const joins = key === undefined && types.isPlainObject(bound) && types.isPlainObject(type);
    return joins ? [{ parameter, type, as: "part" }] : [];
  });
  return [
    ...admitted,
    ...(bound ? casesOf(bound) : [checker.getStringType(), checker.getNumberType(), checker.getNonPrimitiveType()]).map(
      given,
    ),
  ];
}
