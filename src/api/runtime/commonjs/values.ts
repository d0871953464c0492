import type { AnyNode } from "acorn";
import type { Range } from "../module-record.js";

/** What is known of a value while a CommonJS file loads. */
export interface Value {
  /** Its own properties, with where each is set. */
  readonly properties: Map<string, { value: Value; at: Range }>;
  /** The specifiers of the modules whose exports it has too. */
  readonly spreads: string[];
  /** Whether it may have properties beyond those. */
  isOpen: boolean;
  /** Whether a compiler has filled it with the exports of an ES module, to which only the code for an `export *` adds. */
  isListed?: boolean;
  /** `required`: as far as the first of `spreads` is. */
  callable: boolean | "required" | undefined;
  /** A function's code, and the names that it sees. */
  closure?: { node: AnyNode; scope: Scope };
  /** A string, a boolean or `null`, where it is sure to be that. */
  constant?: string | boolean | null;
  /** What `typeof` gives, where that is the same for every user. */
  type?: string;
}

export interface Scope {
  readonly names: Map<string, Value>;
  readonly outer: Scope | undefined;
  /** Whether `var` declares here. */
  readonly isFunction: boolean;
}

export const newValue = (facts: Partial<Value> = {}): Value => ({
  properties: new Map(),
  spreads: [],
  isOpen: false,
  callable: false,
  ...facts,
});

export const unknown = (facts: Partial<Value> = {}): Value => newValue({ isOpen: true, callable: undefined, ...facts });

export function copyInto(target: Value, source: Value): Value {
  for (const [name, property] of source.properties) target.properties.set(name, property);
  if (target !== source) target.spreads.push(...source.spreads);
  target.isOpen ||= source.isOpen;
  return target;
}

/** One of two values. It has the properties of both, and is open, since what is done to it later reaches neither. */
export function either(a: Value, b: Value): Value {
  if (a === b) return a;
  a.isOpen = b.isOpen = true;
  return copyInto(copyInto(unknown({ callable: a.callable === b.callable ? a.callable : undefined }), a), b);
}

/** Code that is not followed has got hold of these, and may add to them or to anything in them. */
export function letGo(values: readonly Value[]): void {
  const reached = new Set(values);
  for (const each of reached) {
    each.isOpen = true;
    for (const { value } of each.properties.values()) reached.add(value);
  }
}

export function holderOf(scope: Scope, name: string): Scope | undefined {
  let holder: Scope | undefined = scope;
  while (holder && !holder.names.has(name)) holder = holder.outer;
  return holder;
}

/** Nothing where that is not known. */
export function truthOf({ constant, type }: Value): boolean | undefined {
  if (constant !== undefined) return Boolean(constant);
  return type === undefined ? undefined : type !== "undefined";
}
