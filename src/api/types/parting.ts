import type { Type } from "../../compiler/typescript.js";
import { printType, withoutCounts } from "./display.js";
import type { SignatureFacts } from "./signature-facts.js";
import { leafOf, operandsOf } from "./type-node.js";
import type { Version } from "./version.js";

/** A type, and the version that can print it. */
export interface Held {
  version: Version;
  type: Type;
  /** Where it is a property's type. */
  name?: string;
}

/** How many pairs of types are opened. It only decides how much a message says. */
const MAX_OPENED = 60;

/** Goes down two lists of types side by side, to the nearest parts that print differently. */
export function partingOf(mine: readonly Held[], theirs: readonly Held[]): [string, string] | undefined {
  const pending: [readonly Held[], readonly Held[]][] = [[mine, theirs]];
  const seen = new Set<string>();
  for (const sides of pending) {
    const [own, other] = sides.map((parts) => new Map(parts.map((part) => [textOf(part), part]))) as [
      Map<string, Held>,
      Map<string, Held>,
    ];
    const only = (a: typeof own, b: typeof own): string => [...a.keys()].filter((text) => !b.has(text)).join(", ");
    if (only(own, other) || only(other, own))
      return [only(own, other) || `no ${only(other, own)}`, only(other, own) || `no ${only(own, other)}`];
    // In one order for both versions, so that they come to the same part.
    for (const text of [...own.keys()].sort()) {
      const [a, b] = [own.get(text), other.get(text)] as [Held, Held];
      if (leafOf(a.type) || seen.size >= MAX_OPENED || seen.has(text)) continue;
      seen.add(text);
      pending.push([partsOf(a), partsOf(b)]);
    }
  }
  return undefined;
}

function textOf({ version, type, name }: Held): string {
  return (name === undefined ? "" : `${name}: `) + withoutCounts(printType(version, type, true));
}

export function typesInSignature({ parameters, returnType }: SignatureFacts): Type[] {
  return [...parameters.map(({ type }) => type), returnType];
}

/** The members of an exported type have findings of their own, and a library's do not change. */
export function isKnown({ version, type }: Held): boolean {
  return version.types
    .namesOf(type)
    .some(({ symbol, meaning }) => ["public", "library"].includes(version.originOf(symbol, meaning)));
}

function partsOf({ version, type }: Held): Held[] {
  const { types } = version;
  const structure = !isKnown({ version, type }) && types.isPlainObject(type) ? types.structureOf(type) : undefined;
  const inner = [
    ...(type.isUnionType() ? type.getTypes() : operandsOf(types.nodeOf(type))),
    ...types.argumentsOf(type),
    ...[...(structure?.calls ?? []), ...(structure?.constructs ?? [])].flatMap(typesInSignature),
  ];
  const properties = (structure?.properties ?? []).map(({ key, optional, type }) => ({
    version,
    type,
    name: key.text + (optional ? "?" : ""),
  }));
  return [...inner.map((each) => ({ version, type: each })), ...properties];
}
