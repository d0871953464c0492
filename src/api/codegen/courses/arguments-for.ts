// Works out type arguments with which a generic type takes a course. They are guesses: the compiler has the last word.
import { type TsSymbol, type TsTypeParameter, type Type, TypeFlags } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { entryOf, type Place, type TypeParameter } from "../../model/place.js";
import { defaultOf, typeParametersAround } from "../../model/type-parameters.js";
import { keyOfHandle } from "../../program/nodes.js";
import { quote } from "../../program/syntax.js";
import { casesOf } from "../../types/cases.js";
import { OWN_KEY } from "../../types/instances/entries.js";
import { boundOf } from "../../types/instances/given.js";
import { leafOf, type NodeOf } from "../../types/type-node.js";
import { addedKeysOf, keysIn } from "../added-keys.js";
import { NEVER_BY_DEFAULT } from "../snippets.js";
import { spell } from "../spelling.js";
import { standInOf } from "../stand-ins.js";
import { type Course, isOpen } from "./course.js";
import { addPattern, ELEMENT, isAskedFor, isFree, type Unknown, Unknowns } from "./unknowns.js";

/** Where a conditional type ends, and the turns that lead there. */
interface Outcome {
  type: Type;
  course: Course;
}

const ANY_KEY = quote(OWN_KEY);

/** Leaves out a type parameter that the course asks nothing of. With `readsAny`, each `any` in them has other readings. */
export function argumentsFor(place: Place, course: Course, { readsAny = false } = {}): Map<TypeParameter, string> {
  const solver = new Solver(place, readsAny);
  solver.follow(course);
  return solver.arguments;
}

class Solver {
  readonly #unknowns = new Unknowns();
  readonly #own = new Map<TypeParameter, Unknown>();
  /** Type parameters go by their symbols, since a conditional type has copies of those that it tests. */
  readonly #bound = new Map<TsSymbol | undefined, Unknown>();
  /** What `Type extends infer Name` has named. */
  readonly #named = new Map<TsSymbol | undefined, Type>();
  readonly #scopes = new Map<Place, Map<number, string>>();
  /** The conditions whose outcomes are being chosen. One that comes up inside itself is left as it falls. */
  readonly #choosing = new Set<string>();
  #side: Place;
  /** Whether the course takes an argument that has what only the next version knows. */
  #isAhead = false;
  readonly #readsAny: boolean;

  constructor(place: Place, readsAny: boolean) {
    this.#readsAny = readsAny;
    this.#side = place;
    for (const parameter of typeParametersAround(place)) {
      const unknown = this.#introduce(parameter.type, { standIn: standInOf(parameter) });
      this.#own.set(parameter, unknown);
      const [side, other] = [counterpartOf(place), counterpartOf(parameter)];
      if (side && other) this.#bind(other.type, unknown, side);
    }
  }

  get arguments(): Map<TypeParameter, string> {
    const write = this.#unknowns.writer(({ type, side }) => this.#spell(type, side));
    const asked = [...this.#own].filter(
      ([parameter, unknown]) => !this.#isAhead && (isAskedFor(unknown) || unknown.standIn !== standInOf(parameter)),
    );
    return new Map(asked.map(([parameter, unknown]) => [parameter, write(unknown)]));
  }

  follow(course: Course): void {
    for (const turn of course) {
      this.#side = turn.side;
      if (turn.kind === "entered") this.#enter(turn.node, turn.key);
      else if (turn.kind === "met") this.#meetAll(turn.node);
      else for (const [checked, pattern] of this.#testsOf(turn.node).slice(0, 1)) this.#fail(checked, pattern);
    }
  }

  get #types(): Place["version"]["types"] {
    return this.#side.version.types;
  }

  #scopeOf(side: Place): Map<number, string> {
    return remember(this.#scopes, side, () => new Map());
  }

  #spell(type: Type, side: Place = this.#side): string {
    const context = { entry: entryOf(side), scope: this.#scopeOf(side), node: undefined, readsAny: this.#readsAny };
    return spell(context, type, { fidelity: "exact", minimal: true });
  }

  #bind(parameter: TsTypeParameter, unknown: Unknown, side: Place = this.#side): void {
    this.#bound.set(parameter.getSymbol(), unknown);
    this.#named.delete(parameter.getSymbol());
    this.#scopeOf(side).set(parameter.id, unknown.token);
  }

  #introduce(
    parameter: TsTypeParameter,
    { standIn, suffix = "" }: { standIn?: string; suffix?: string } = {},
  ): Unknown {
    const type = boundOf(parameter);
    const unknown = this.#unknowns.add(wordFor(parameter, suffix), type && { type, side: this.#side }, standIn);
    this.#bind(parameter, unknown);
    return unknown;
  }

  #enter({ parameter, keys }: NodeOf<"mapped">, name: string | undefined): void {
    const key = this.#unknowns.add(name ? quote(name) : wordFor(parameter), this.#unknownOf(keys)?.bound);
    this.#bind(parameter, key);
    this.#include(keys, key.token);
  }

  /** `[A, B] extends [X, Y]` tests each for its own. */
  #testsOf({ checked, pattern }: NodeOf<"conditional">): [Type, Type][] {
    const [left, right] = [checked, pattern].map((each) => (each.isTupleType() ? this.#types.argumentsOf(each) : []));
    const arePaired = left?.length && left.length === right?.length;
    return arePaired ? left.map((each, index) => [each, right[index] as Type]) : [[checked, pattern]];
  }

  #meetAll(node: NodeOf<"conditional">): void {
    // A condition inside itself has the same names after `infer`, and what it tests still means the outer ones.
    const tests = this.#testsOf(node).map(([checked, pattern]) => {
      const type = this.#seenThrough(checked);
      return { type, pattern, unknown: type.isConditionalType() ? undefined : this.#unknownOf(type) };
    });
    // A part of a string has letters of both cases, which shows what is done to them.
    const suffix = node.pattern.isTemplateLiteralType() ? "Part" : "";
    for (const parameter of node.inferred) this.#introduce(parameter, { suffix });
    for (const { type, pattern, unknown } of tests) {
      const name = node.inferred.find((each) => each === pattern);
      if (!name || boundOf(name)) this.#meet(type, pattern, unknown);
      else if (unknown) this.#bind(name, unknown);
      // What is looked into could hold the name itself, where the condition recurs.
      else if (!type.isTypeParameter() && !type.isIndexedAccessType() && !type.isMappedType())
        this.#named.set(name.getSymbol(), type);
    }
  }

  #meet(checked: Type, pattern: Type, own: Unknown | undefined): void {
    if (pattern.flags & TypeFlags.AnyOrUnknown || isEndlessLength(checked, pattern)) return;
    const isNever = (pattern.flags & TypeFlags.Never) !== 0;
    if (checked.isConditionalType()) {
      const fits = (type: Type): boolean => type === pattern || casesOf(pattern).includes(type);
      const meet = (type: Type): void => (fits(type) ? undefined : this.#meet(type, pattern, this.#unknownOf(type)));
      this.#choose(checked, isNever ? [fits] : [fits, isOpen], meet);
      return;
    }
    if (checked.isIndexType()) {
      if (isNever) addPattern(this.#unknownOf(checked.getTarget()), "{}");
      else this.#include(checked, this.#spell(pattern));
      return;
    }
    const other = this.#seenThrough(pattern);
    if (isNever || isTestForAny(checked, pattern)) {
      this.#giveExtreme(isNever ? own : this.#unknownOf(other), isNever ? NEVER_BY_DEFAULT : "any");
      return;
    }
    // No user of the baseline has made an argument to fit a type of the next version.
    if (!own && !leafOf(checked) && this.#side.version.side === "current") return;
    if (!own && checked.isObjectType() && other.isObjectType()) {
      this.#unknowns.match(this.#spell(checked), this.#spell(other));
      return;
    }
    const receiver = other.isIndexType() || !own || (!isFree(own) && this.#isFree(other));
    if (receiver) this.#include(other, this.#textOf(checked, own, other.isIndexType()));
    else {
      this.#noteKeys(own, () => keysIn(this.#side.version, other));
      addPattern(own, this.#spell(pattern.isTypeParameter() ? other : pattern));
    }
  }

  /** Only for a branch that the baseline has for it. Users come by `never` where they leave an argument out. */
  #giveExtreme(unknown: Unknown | undefined, text: "any" | typeof NEVER_BY_DEFAULT): void {
    const parameter = this.#parameterOf(unknown);
    const isGiven = text === "any" || (parameter && (defaultOf(parameter)?.flags ?? 0) & TypeFlags.Never);
    if (unknown && isGiven && this.#side.version.side === "baseline") unknown.standIn = text;
  }

  #parameterOf(unknown: Unknown | undefined): TypeParameter | undefined {
    return [...this.#own].find(([, each]) => each === unknown)?.[0];
  }

  #noteKeys(holder: Unknown, keys: () => readonly string[]): void {
    const parameter = this.#parameterOf(holder);
    const added = parameter && this.#side.version.side === "current" ? addedKeysOf(parameter) : undefined;
    if (added?.size && keys().some((key) => added.has(key))) this.#isAhead = true;
  }

  #isFree(type: Type): boolean {
    const unknown = type.isTypeParameter() ? this.#unknownOf(type) : undefined;
    return unknown !== undefined && isFree(unknown);
  }

  #textOf(type: Type, unknown: Unknown | undefined, isKey: boolean): string {
    if (isKey) asWord(unknown);
    return unknown?.token ?? this.#spell(type);
  }

  /** Makes a type take what a text stands for. */
  #include(type: Type, text: string): void {
    const node = this.#types.nodeOf(type);
    const holder = node.kind === "keyof" ? this.#unknownOf(node.operand) : undefined;
    if (holder) {
      this.#noteKeys(holder, () => [text.slice(1, -1)]);
      this.#unknowns.memberOf(holder, text);
    } else if (node.kind === "union" || node.kind === "intersection")
      for (const each of node.members) this.#include(each, text);
    else if (node.kind === "conditional" && node.checked.isIndexType()) this.#include(node.checked, text);
    else addPattern(this.#unknownOf(type), text);
  }

  /** Stand-ins fail most tests as they are. */
  #fail(checked: Type, pattern: Type): void {
    const type = this.#seenThrough(checked);
    const misses = (each: Type): boolean => !(each.flags & TypeFlags.Never) && !casesOf(pattern).includes(each);
    if (type.isConditionalType()) this.#choose(type, [misses], () => {});
    else if (type.isIndexType() && pattern.flags & TypeFlags.Never) this.#include(type, ANY_KEY);
    else if (pattern.flags & TypeFlags.NonPrimitive) asWord(this.#unknownOf(type));
    else if (!isOpen(type)) this.#narrow(this.#unknownOf(pattern), type);
  }

  /** `string extends Key`, `{} extends Options` and `undefined extends Options["mode"]` ask whether a type is wide. */
  #narrow(unknown: Unknown | undefined, refused: Type): void {
    if (!unknown || isAskedFor(unknown)) return;
    if (refused.flags & TypeFlags.Number) unknown.standIn = "1";
    else if (refused.flags & TypeFlags.Object) this.#unknowns.memberOf(unknown, ANY_KEY);
    else asWord(unknown);
  }

  /** Takes the course to the first outcome that passes the first test that any passes. */
  #choose<T>(type: Type, tests: ((type: Type) => boolean)[], then: (outcome: Type) => T): T | undefined {
    const key = keyOfHandle((this.#types.nodeOf(type) as NodeOf<"conditional">).declaration);
    if (this.#choosing.has(key)) return undefined;
    let chosen: Outcome | undefined;
    for (const test of tests) chosen ??= this.#findOutcome({ type, course: [] }, test, new Set());
    if (!chosen) return undefined;
    this.#choosing.add(key);
    this.follow(chosen.course);
    const result = then(chosen.type);
    this.#choosing.delete(key);
    return result;
  }

  /** Starts from the last branch, since that asks the least. */
  #findOutcome(from: Outcome, test: (type: Type) => boolean, seen: Set<string>): Outcome | undefined {
    if (!from.type.isConditionalType()) return test(from.type) ? from : undefined;
    const node = this.#types.nodeOf(from.type) as NodeOf<"conditional">;
    const key = keyOfHandle(node.declaration);
    if (seen.has(key)) return undefined;
    seen.add(key);
    const after = (kind: "met" | "failed", type: Type): Outcome | undefined =>
      this.#findOutcome({ type, course: [...from.course, { kind, node, side: this.#side }] }, test, seen);
    return after("failed", node.whenFalse) ?? after("met", node.whenTrue);
  }

  #seenThrough(type: Type): Type {
    if (type.isSubstitutionType()) return this.#seenThrough(type.getBaseType());
    const [only, second] = type.isIntersectionType() ? type.getTypes().filter(isOpen) : [];
    if (only && !second) return this.#seenThrough(only);
    return (type.isTypeParameter() && this.#named.get(type.getSymbol())) || type;
  }

  /** The one that a type is, such as a member for `Options["mode"]`, or a result for `ReturnType<Run>`. */
  #unknownOf(given: Type): Unknown | undefined {
    const type = this.#seenThrough(given);
    if (type.isTypeParameter()) return this.#bound.get(type.getSymbol());
    if (type.isConditionalType()) return this.#choose(type, [isOpen], (outcome) => this.#unknownOf(outcome));
    const node = type.isIndexedAccessType() || type.isMappedType() ? this.#types.nodeOf(type) : undefined;
    // As `Required<Options>` does, it is taken to keep what each member holds.
    if (node?.kind === "mapped" && node.keys.isIndexType()) return this.#unknownOf(node.keys.getTarget());
    const holder = node?.kind === "indexed" ? this.#unknownOf(node.object) : undefined;
    if (!holder || node?.kind !== "indexed") return undefined;
    const { index } = node;
    if (index.isLiteralType()) this.#noteKeys(holder, () => [String(index.value)]);
    const isAnyKey = index.isIndexType() || index.flags & TypeFlags.String;
    const key =
      index.flags & TypeFlags.Number ? ELEMENT : isAnyKey ? ANY_KEY : this.#textOf(index, this.#unknownOf(index), true);
    return this.#unknowns.memberOf(holder, key);
  }
}

/** No user has such a list, and a type that counts up to its length exhausts the compiler. */
function isEndlessLength(checked: Type, pattern: Type): boolean {
  const key = checked.isIndexedAccessType() ? checked.getIndexType() : undefined;
  const isEndless = (each: Type): boolean => each.isLiteralType() && Math.abs(Number(each.value)) === Infinity;
  return key?.isLiteralType() === true && key.value === "length" && casesOf(pattern).some(isEndless);
}

/** `0 extends 1 & T` */
function isTestForAny(checked: Type, pattern: Type): boolean {
  const parts = checked.isLiteralType() && pattern.isIntersectionType() ? pattern.getTypes() : [];
  return parts.some((each) => each.isLiteralType() && each !== checked);
}

function wordFor(parameter: TsTypeParameter, suffix = ""): string {
  return quote(`${parameter.getSymbol()?.name.toLowerCase()}${suffix}`);
}

/** A stand-in is an object, or all that its constraint admits. */
function asWord(unknown: Unknown | undefined): void {
  if (unknown) unknown.standIn = undefined;
}
