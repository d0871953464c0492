import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { keep, remember } from "../../remember.js";
import { HOLE } from "../codegen/snippets.js";
import { accessor, quote } from "../program/syntax.js";
import type { Version } from "../version.js";

export interface Narrowing {
  /** What tells this variant from the union's other objects, such as `kind="circle"`. Empty if no literal does. */
  readonly discriminant: string;
  /**
   * A condition on `HOLE` that narrows the union to the variant. Empty where only `null` and `undefined` are to be
   * ruled out, and null where no simple condition does it.
   */
  readonly condition: string | null;
}

const literalsByType = new WeakMap<Version, Map<number, Map<string, string>>>();

/** How a user's code picks one variant of a union. Most variants are never asked, so it is worked out on demand. */
export function narrowingOf(version: Version, union: Type, variant: Type): Narrowing {
  let narrowing: Narrowing | undefined;
  const worked = (): Narrowing => {
    narrowing ??= workOut(version, union, variant);
    return narrowing;
  };
  return {
    get discriminant(): string {
      return worked().discriminant;
    },
    get condition(): string | null {
      return worked().condition;
    },
  };
}

function workOut(version: Version, union: Type, variant: Type): Narrowing {
  const all = union.isUnionType() ? union.getTypes() : [union];
  const own = new Set(variant.isUnionType() ? variant.getTypes() : [variant]);
  const others = all.filter((each) => !own.has(each) && !(each.flags & (TypeFlags.Nullable | TypeFlags.Void)));
  const sort = sortOf(version, variant);
  const rivals = others.filter((each) => sortOf(version, each) === sort);

  const discriminator = (): [string, string] | undefined => {
    if (sort !== "object" || rivals.length === 0) return undefined;
    return [...literalsOf(version, variant)].find(([name, text]) =>
      rivals.every((rival) => ![undefined, text].includes(literalsOf(version, rival).get(name))),
    );
  };
  return {
    get discriminant(): string {
      const [name, text] = discriminator() ?? [];
      // An enum's member stays the same variant when its value shifts.
      const type = name === undefined ? undefined : variant.getProperty(name);
      const member = type && version.types.typeOf(type);
      const value = member && member.flags & TypeFlags.EnumLiteral ? member.getSymbol()?.name : text;
      return keep(this, "discriminant", name === undefined ? "" : `${name}=${value}`);
    },
    get condition(): string | null {
      if (others.length === 0) return "";
      if (others.some(({ flags }) => flags & TypeFlags.InstantiableNonPrimitive) && sort === "object") return null;
      if (sort === "list") return rivals.length === 0 ? `Array.isArray(${HOLE})` : null;
      if (sort === "function") return rivals.length === 0 ? `typeof ${HOLE} === "function"` : null;
      const tests = others.length > rivals.length ? [`typeof ${HOLE} === "object"`] : [];
      if (others.length + own.size < all.length) tests.unshift(HOLE);
      const objects = others.filter((each) => ["object", "list"].includes(sortOf(version, each)));
      if (objects.length === 0) return tests.join(" && ");
      const [name, text] = discriminator() ?? [];
      if (name !== undefined) {
        if (objects.length > rivals.length) tests.push(`${quote(name)} in ${HOLE}`);
        return [...tests, `${HOLE}${accessor(name)} === ${text}`].join(" && ");
      }
      const key = version.types
        .structureOf(variant)
        .properties.find(
          ({ key, symbol }) =>
            key.kind === "name" && objects.every((other) => !hasProperty(version, other, symbol.name)),
        );
      return keep(this, "condition", key ? [...tests, `${quote(key.symbol.name)} in ${HOLE}`].join(" && ") : null);
    },
  };
}

function hasProperty(version: Version, type: Type, name: string): boolean {
  return version.types.structureOf(type).properties.some(({ symbol }) => symbol.name === name);
}

function sortOf(version: Version, type: Type): "primitive" | "list" | "function" | "object" {
  if (type.isIntersectionType() && type.getTypes().some(({ flags }) => flags & TypeFlags.Primitive)) return "primitive";
  if (type.flags & TypeFlags.Primitive) return "primitive";
  if (type.isTupleType() || version.types.elementOf(type)) return "list";
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0 ? "function" : "object";
}

/** The required properties whose type is one literal. An enum member counts by its value. */
function literalsOf(version: Version, type: Type): Map<string, string> {
  if (!literalsByType.has(version)) literalsByType.set(version, new Map());
  return remember(literalsByType.get(version) as Map<number, Map<string, string>>, type.id, () => {
    const properties = version.types
      .structureOf(type)
      .properties.filter((each) => !each.isMethod && each.key.kind === "name");
    const types = version.types.typesOf(properties.map(({ symbol }) => symbol));
    const pairs = types.flatMap((each, index): [string, string][] =>
      each.isLiteralType() && typeof each.value !== "bigint"
        ? [
            [
              properties[index]?.symbol.name ?? "",
              typeof each.value === "string" ? quote(each.value) : String(each.value),
            ],
          ]
        : [],
    );
    return new Map(pairs.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
