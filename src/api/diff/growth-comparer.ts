import { ElementFlags, type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { remember } from "../../remember.js";
import { choosingAt } from "../model/instance-shapes.js";
import type { Place } from "../model/place.js";
import { isSame } from "../program/nodes.js";
import { casesOf } from "../types/cases.js";
import type { Instance } from "../types/instances/instance.js";
import { askExtraction, membersPicked } from "../types/instances/lookups.js";
import type { SignatureFacts } from "../types/signature-facts.js";
import { canonicalName, isOpaque, type TypeName } from "../types/type-names.js";
import { sortOf } from "../types/variants.js";
import type { Version } from "../types/version.js";
import { mentionsIn } from "../usage/mentions.js";
import { canonicalAt } from "./canonical.js";
import { isFurtherCase } from "./further-case.js";
import { detailsOf } from "./sameness/details.js";
import { samenessOf } from "./sameness/sameness.js";
import { versionsOf } from "./versions.js";

/** `union`: unions in it have gained cases. `list`: constant lists in it have gained elements, and unions may have too. */
export type Growth = "union" | "list";

/** What lies deeper is not sure to have only grown, and is reported as any other change. */
const MAX_DEPTH = 16;

/** Empty for the same type, and null for any change other than growth. */
type Outcome = Growth | "" | null;

/** Stops at the first that is no growth. */
function allOf<T>(items: readonly T[], outcomeOf: (item: T, index: number) => Outcome): Outcome {
  let total: Outcome = "";
  for (const [index, item] of items.entries()) {
    const outcome = outcomeOf(item, index);
    if (outcome === null) return null;
    if (outcome !== "" && total !== "list") total = outcome;
  }
  return total;
}

/** `Extract<Event, { type: T }>` is a union with a test for each variant. This gives the variant, and any other type as it is. */
function extractedBy(version: Version, type: Type): Type {
  return version.types.ask(askExtraction(version, type))?.checked ?? type;
}

/** What the baseline's place tells of the types in it. */
export interface Setting {
  /** The object types that are compared at places of their own, each with its counterpart. */
  described: ReadonlyMap<Type, Type>;
  /** Those that users only get, so that a new member breaks nothing. */
  produced: ReadonlyMap<Type, Type | undefined>;
  /** The place's type, where that is a list of arguments. A call may leave out what it gains at its end. */
  argumentList?: Type;
  isConstantList(tuple: { readonly: boolean }): boolean;
  /** The name that the place of either version defines, where this is its type. */
  selfAt(place: Place, type: Type): TsSymbol | undefined;
}

/** Holds the types inside a place against those inside its counterpart. */
export class GrowthComparer {
  readonly #before: Place;
  readonly #after: Place;
  readonly #old: Version;
  readonly #new: Version;
  readonly #setting: Setting;
  /** The setting's, and what that is for each key of a lookup. */
  readonly #argumentLists: Set<Type | undefined>;
  readonly #forms = { baseline: new Map<Type, string>(), current: new Map<Type, string>() };
  readonly #outcomes = new Map<string, Outcome>();
  #depth = 0;

  constructor(before: Place, after: Place, setting: Setting) {
    [this.#before, this.#after, this.#old, this.#new] = [before, after, before.version, after.version];
    [this.#setting, this.#argumentLists] = [setting, new Set([setting.argumentList])];
  }

  compare(a: Type, b: Type): Outcome {
    if (this.#setting.described.get(a) === b) return "";
    const key = `${a.id} ${b.id}`;
    if (this.#outcomes.has(key)) return this.#outcomes.get(key) as Outcome;
    if (this.#depth >= MAX_DEPTH) return null;
    // A type that lies in itself differs there as it does here.
    this.#outcomes.set(key, "");
    this.#depth++;
    const isUnion = a.isUnionType() || b.isUnionType();
    const isAlike = this.#depth > 1 && this.#areAlike(a, b);
    const outcome = isAlike ? "" : isUnion ? this.#unions(a, b) : this.#singles(a, b);
    this.#depth--;
    this.#outcomes.set(key, outcome);
    return outcome;
  }

  /** The walk has found most of what is the same, and forms can be large. */
  #areAlike(a: Type, b: Type): boolean {
    const sameness = samenessOf(versionsOf(this.#old));
    return !sameness.differs(sameness.types(a, b)) || this.#formOf(this.#before, a) === this.#formOf(this.#after, b);
  }

  #formOf(place: Place, type: Type): string {
    return remember(this.#forms[place.version.side], type, () => canonicalAt(place, type));
  }

  #unions(a: Type, b: Type): Outcome {
    const [olds, news] = [casesOf(a), casesOf(b)];
    if (news.length < olds.length) return null;
    this.#old.types.ready(olds);
    this.#new.types.ready(news);
    const described = new Set(olds.flatMap((each) => this.#setting.described.get(each) ?? []));
    const gained = new Set(news.filter((each) => !described.has(each)));
    const byForm = new Map<string, Type[]>();
    for (const each of gained) remember(byForm, this.#formOf(this.#after, each), () => []).push(each);
    const present = new Set(news);
    const changed = olds.filter((each) => {
      if (present.has(this.#setting.described.get(each) as Type)) return false;
      const same = byForm.get(this.#formOf(this.#before, each)) ?? [];
      for (const other of same) gained.delete(other);
      return same.length === 0;
    });
    const inside = allOf(changed, (each) => {
      for (const other of each.flags & TypeFlags.Primitive ? [] : gained) {
        const outcome = other.flags & TypeFlags.Primitive ? null : this.compare(each, other);
        if (outcome !== null && gained.delete(other)) return outcome;
      }
      return null;
    });
    if (inside === null || gained.size === 0) return inside;
    const tests = olds.filter((each) => each.isConditionalType());
    this.#old.compiler.batch(tests.map((each) => this.#old.types.askNodeOf(each)));
    const kept = { version: this.#old, types: olds.map((each) => extractedBy(this.#old, each)) };
    return [...gained].every((each) => isFurtherCase(this.#new, extractedBy(this.#new, each), kept, { isTagged: true }))
      ? inside || "union"
      : null;
  }

  #singles(a: Type, b: Type): Outcome {
    if ((a.flags | b.flags) & TypeFlags.Primitive) return null;
    const [old, next] = [this.#old.types.nodeOf(a), this.#new.types.nodeOf(b)];
    if (old.kind === "array" && next.kind === "array") {
      return old.readonly === next.readonly ? this.compare(old.element, next.element) : null;
    }
    if (old.kind === "tuple" && next.kind === "tuple" && old.readonly === next.readonly) {
      const count = this.#argumentLists.has(a) ? old.flags.length : undefined;
      if (old.flags.join() === next.flags.slice(0, count).join())
        return this.#lists(old.elements, next.elements.slice(0, count));
      const isFixed = [...old.flags, ...next.flags].every((flags) => flags === ElementFlags.Required);
      return isFixed && this.#setting.isConstantList(old) ? this.#constantLists(old.elements, next.elements) : null;
    }
    const [name, otherName] = [this.#nameOf(this.#before, a), this.#nameOf(this.#after, b)];
    if (name || otherName) return name && otherName ? this.#instances(a, name, b, otherName) : null;
    if (old.kind === "conditional" && next.kind === "conditional") {
      // `T extends unknown` only distributes.
      const passesAll = [old, next].every(({ pattern }) => pattern.flags & TypeFlags.AnyOrUnknown);
      const checked = this.compare(old.checked, next.checked);
      const testsAlike = passesAll
        ? checked !== null
        : checked === "" && this.compare(old.pattern, next.pattern) === "";
      return testsAlike ? this.#lists([old.whenTrue, old.whenFalse], [next.whenTrue, next.whenFalse]) : null;
    }
    if (old.kind === "substitution" && next.kind === "substitution") return this.compare(old.base, next.base);
    if (old.kind === "indexed" && next.kind === "indexed") {
      // Under the key of a mapped type, it is whatever the object holds.
      const isCopied = old.object.isIntersectionType() && this.compare(old.index, next.index) === "";
      return this.#lookups(a, b) ?? (isCopied ? this.compare(old.object, next.object) : null);
    }
    if (old.kind === "mapped" && next.kind === "mapped") {
      const [olds, news] = [old, next].map(({ keys, renamed }) => [keys, renamed ?? []].flat()) as [Type[], Type[]];
      const isAlike = detailsOf(old) === detailsOf(next) && this.#lists(olds, news) === "";
      return isAlike ? this.compare(old.value, next.value) : null;
    }
    if (old.kind === "intersection" && next.kind === "intersection") return this.#lists(old.members, next.members);
    return old.kind === "object" && next.kind === "object" ? this.#objects(a, b) : null;
  }

  #lists(olds: readonly Type[], news: readonly Type[]): Outcome {
    return olds.length === news.length ? allOf(olds, (each, index) => this.compare(each, news[index] as Type)) : null;
  }

  /** Key by key. A new key takes a new argument. */
  #lookups(a: Type, b: Type): Outcome {
    const olds = membersPicked(this.#old, a, choosingAt(this.#before));
    const theirs = membersPicked(this.#new, b, choosingAt(this.#after));
    const keysOf = ([first]: Instance[]): Type[] => first?.given.map(({ parameter }) => parameter) ?? [];
    if (this.#lists(keysOf(olds), keysOf(theirs)) !== "") return null;
    const news = new Map(theirs.map(({ label, type }) => [label, type]));
    if (a === this.#setting.argumentList) for (const { type } of olds) this.#argumentLists.add(type);
    const outcomeOf = ({ label, type }: Instance): Outcome =>
      news.has(label) ? this.compare(type, news.get(label) as Type) : null;
    return olds.length > 0 ? allOf(olds, outcomeOf) : null;
  }

  /** The old elements keep their order. Only among others of one sort may they move, since each index keeps its kind. */
  #constantLists(olds: readonly Type[], news: readonly Type[]): Outcome {
    const kept = { version: this.#old, types: olds };
    const isOfOneKind = olds.every((each) => isFurtherCase(this.#old, each, { ...kept, types: olds.slice(0, 1) }));
    let matched = 0;
    for (const each of news) {
      const old = olds[matched];
      if (old && this.compare(old, each) !== null) matched++;
      else if ((old && !isOfOneKind) || (olds.length > 0 && !isFurtherCase(this.#new, each, kept))) return null;
    }
    return matched === olds.length ? "list" : null;
  }

  /** The name by which it is known and not looked into, unless it is what the place defines. */
  #nameOf(place: Place, type: Type): TypeName | undefined {
    const self = this.#setting.selfAt(place, type);
    const { version } = place;
    return version.types.namesOf(type).find((name) => isOpaque(version, name) && !(self && isSame(name.symbol, self)));
  }

  /** An argument may grow only where the generic hands on its values: `Omit<T, K>` loses what `K` gains. */
  #instances(a: Type, name: TypeName, b: Type, otherName: TypeName): Outcome {
    const [old, next] = [this.#old, this.#new];
    const [olds, news] = [old.types.argumentsUnder(a, name), next.types.argumentsUnder(b, otherName)];
    const isOneGeneric =
      canonicalName(old, name.symbol, name.meaning) === canonicalName(next, otherName.symbol, otherName.meaning);
    if (!isOneGeneric || olds.length !== news.length) return null;
    return allOf(olds, (each, index) => {
      const outcome = this.compare(each, news[index] as Type);
      return !outcome || mentionsIn(old).flowOf(name.symbol, index).whole ? outcome : null;
    });
  }

  /** For those that are not left to their own places. */
  #objects(a: Type, b: Type): Outcome {
    if (sortOf(this.#old, a) !== sortOf(this.#new, b)) return null;
    const [old, whole] = [this.#old.types.structureOf(a), this.#new.types.structureOf(b)];
    const names = new Set(old.properties.map(({ symbol }) => symbol.name));
    const kept = whole.properties.filter(({ symbol }) => names.has(symbol.name));
    const next = this.#setting.produced.get(a) === b ? { ...whole, properties: kept } : whole;
    const outline = ({ properties, calls, constructs, indexes }: typeof old): string =>
      JSON.stringify([
        properties.map(({ symbol, optional, readonly, visibility }) => [symbol.name, optional, readonly, visibility]),
        [calls, constructs].map((all) => all.map(({ parameters }) => parameters.map((p) => [p.optional, p.rest]))),
        indexes.map(({ isReadonly }) => isReadonly),
      ]);
    const isPlain = ({ typeParameters, thisType, predicate }: SignatureFacts): boolean =>
      typeParameters.length === 0 && !thisType && !predicate;
    const typesIn = ({ properties, calls, constructs, indexes }: typeof old): Type[] => [
      ...properties.map(({ type }) => type),
      ...[...calls, ...constructs].flatMap((each) => [...each.parameters.map(({ type }) => type), each.returnType]),
      ...indexes.flatMap(({ keyType, valueType }) => [keyType, valueType]),
    ];
    const signatures = [old, next].flatMap(({ calls, constructs }) => [...calls, ...constructs]);
    return outline(old) === outline(next) && signatures.every(isPlain)
      ? this.#lists(typesIn(old), typesIn(next))
      : null;
  }
}
