import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { remember } from "../../remember.js";
import { discriminatorOf, sortOf, type Variant, variantOf } from "../types/variants.js";
import type { Version } from "../types/version.js";

/** One condition that users put on a value, to narrow its type. */
export type Test =
  | { kind: "truthy" }
  | { kind: "isArray"; isReadonly: boolean }
  | { kind: "typeof"; result: "object" | "function" }
  | { kind: "noObject" }
  | { kind: "has"; name: string }
  | { kind: "equals"; name: string; literal: string };

const narrowings = new WeakMap<Variant, Test[] | null>();

/**
 * How a user's code picks one variant of a union. Empty where only `null` and `undefined` are to be ruled out, and
 * null where no simple tests do it.
 */
export function narrowingOf(version: Version, union: Type, variant: Type): Test[] | null {
  return remember(narrowings, variantOf(version, union, variant), () => testsFor(version, union, variant));
}

function testsFor(version: Version, union: Type, variant: Type): Test[] | null {
  const { sort, others, rivals, isNullable } = variantOf(version, union, variant);
  if (others.length === 0) return [];
  if (others.some(({ flags }) => flags & TypeFlags.InstantiableNonPrimitive) && sort === "object") return null;
  if (sort === "list") {
    const node = version.types.nodeOf(variant);
    return rivals.length === 0 ? [{ kind: "isArray", isReadonly: "readonly" in node && node.readonly === true }] : null;
  }
  const objects = others.filter((each) => ["object", "list"].includes(sortOf(version, each)));
  if (sort === "function") {
    const first: Test[] = objects.some((each) => fitsEveryFunction(version, each)) ? [{ kind: "noObject" }] : [];
    return rivals.length === 0 ? [...first, { kind: "typeof", result: "function" }] : null;
  }
  const tests: Test[] = isNullable ? [{ kind: "truthy" }] : [];
  if (others.length > rivals.length) tests.push({ kind: "typeof", result: "object" });
  if (objects.length === 0) return tests;
  const discriminator = discriminatorOf(version, union, variant);
  if (discriminator) {
    if (objects.length > rivals.length) tests.push({ kind: "has", name: discriminator.name });
    return [...tests, { kind: "equals", ...discriminator }];
  }
  const propertiesOf = (type: Type) => version.types.structureOf(type).properties;
  const takesAnyKey = (type: Type): boolean =>
    version.types.structureOf(type).indexes.some(({ keyType }) => keyType.flags & TypeFlags.String);
  if (objects.some(takesAnyKey)) return null;
  const own = propertiesOf(variant).find(
    ({ key, symbol: { name } }) =>
      key.kind === "name" && objects.every((other) => !propertiesOf(other).some(({ symbol }) => symbol.name === name)),
  );
  return own ? [...tests, { kind: "has", name: own.symbol.name }] : null;
}

/** A test for a function leaves `Function` of a type such as `{ name: string }`, and what a call of that gives is `any`. */
function fitsEveryFunction({ types }: Version, type: Type): boolean {
  const { properties } = types.structureOf(type);
  return properties.length > 0 && properties.every(({ symbol }) => ["name", "length"].includes(symbol.name));
}
