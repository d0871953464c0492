// What a generic type does with its type parameters, which tells the arguments that are worth trying.
import { all, type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { versionsOf } from "../diff/versions.js";
import { pathOf, specifierOf } from "../model/names.js";
import type { Place, TypeParameter } from "../model/place.js";
import { typeParametersAround } from "../model/type-parameters.js";
import { identityOf, keyOfHandle } from "../program/nodes.js";
import type { Question } from "../types/answers.js";
import { leafOf, type NodeOf, operandsOf } from "../types/type-node.js";
import type { TypeReader } from "../types/type-reader.js";
import type { Version } from "../types/version.js";
import type { Subject } from "./subject.js";

/** How many types are searched for conditions. Where that is not all, the report says so. */
export const MAX_VISITED = 300;

export function noteUnsearched(place: Place): void {
  const [entry, path] = [specifierOf(place), pathOf(place)];
  const message = "its type has too many branches to try an argument for each";
  remember(versionsOf(place.version).limitsMet, `branches ${path}`, () => ({ kind: "branches", entry, path, message }));
}

/** A type that a condition tests a type parameter for. */
interface Branch {
  parameter: TypeParameter;
  tested: Type;
  condition: NodeOf<"conditional">;
  /** Whether it is applied to each member of a union in turn. */
  distributes: boolean;
}

/** A member of a type parameter that is read by name, as in `Options["mode"]`. */
interface Picked {
  parameter: TypeParameter;
  key: string;
  /** The literals that a condition tests it for. */
  tested: readonly Type[];
}

export interface Search {
  version: Version;
  branches: Branch[];
  picks: Picked[];
  /** Where a condition tests each of its members, as in `T[K] extends Query`. */
  memberBranches: Omit<Branch, "distributes">[];
  /** The names by which it reads a member of any type, and what it tests any type for. */
  keys: string[];
  patterns: Type[];
  /** Whether it builds strings or keys, which only a literal brings out. */
  makesNames: boolean;
  /** Those whose keys or members are taken. */
  keyed: TypeParameter[];
  /** Those that a mapped type follows key by key, which it does differently for lists and primitives. */
  mapped: TypeParameter[];
  /** Whether anything is computed from a type parameter. If not, any argument does as well as another. */
  computes: boolean;
  /** Whether `Awaited` is applied to anything. Its conditions tell nothing of what a promise looks like. */
  awaits: boolean;
  /** Whether a condition comes back inside itself. */
  recurs: boolean;
  isComplete: boolean;
}

const firstInstancesIn = lazy((_: Version) => new Map<string, Type>());
const searchedIn = lazy((_: Version) => new Set<Type>());

/** All that the search asks of one type. */
function* askForSearch(types: TypeReader, type: Type): Question<unknown> {
  const [node] = yield* all(
    types.askNodeOf(type),
    types.askAliasArgumentsOf(type),
    types.askArgumentsOf(type),
    types.askNamesOf(type),
  );
  const looked = node.kind === "conditional" ? [node.checked, node.pattern] : node.kind === "mapped" ? [node.keys] : [];
  return yield* all(...looked.filter((each) => !leafOf(each)).map((each) => types.askNodeOf(each)));
}

function madeFrom(types: TypeReader, type: Type): readonly Type[] {
  if (type.isIndexedAccessType() || type.isIndexType()) return [];
  const node = types.nodeOf(type);
  if (node.kind === "conditional") return [node.checked];
  return node.kind === "mapped" ? types.aliasArgumentsOf(type) : operandsOf(node);
}

export function searchBranches({ side: place, type: root }: Subject): Search {
  const { types } = place.version;
  const searched = searchedIn(place.version);
  const search: Search = {
    version: place.version,
    branches: [],
    picks: [],
    memberBranches: [],
    keys: [],
    patterns: [],
    makesNames: false,
    keyed: [],
    mapped: [],
    computes: false,
    awaits: false,
    recurs: false,
    isComplete: true,
  };
  /** The place's own type parameters that each one stands for. */
  const meanings = new Map<TsSymbol | undefined, TypeParameter[]>(
    typeParametersAround(place).map((each) => [each.type.getSymbol(), [each]]),
  );
  /** Those whose argument a type is made from as a whole, as `NonNullable<T>` is and `T["key"]` is not. */
  const parametersIn = (whole: Type): TypeParameter[] => {
    const parts = new Set([whole]);
    for (const type of parts) {
      if (parts.size > MAX_VISITED) search.isComplete = false;
      else for (const each of madeFrom(types, type)) if (each.isTypeParameter() || !leafOf(each)) parts.add(each);
    }
    return [...new Set([...parts].flatMap((type) => (type.isTypeParameter() && meanings.get(type.getSymbol())) || []))];
  };

  const picksIn = (type: Type, patterns: readonly Type[]): Picked[] => {
    const [object, index] = type.isIndexedAccessType() ? operandsOf(types.nodeOf(type)) : [];
    if (!object || !index?.isLiteralType() || typeof index.value !== "string") return [];
    const [key, tested] = [index.value, patterns.filter((each) => each.isLiteralType())];
    const whole = object.isSubstitutionType() ? object.getBaseType() : object;
    return (whole.isTypeParameter() ? parametersIn(whole) : []).map((parameter) => ({ parameter, key, tested }));
  };

  /** `Deep<A>` branches as `Deep<B>` does, so the first of them that was read stands for the others. */
  const firstLike = (type: Type): Type => {
    const [[name], args] = [types.namesOf(type), types.aliasArgumentsOf(type)];
    const areBare = args.every((each, index) => (each.isTypeParameter() ? args.indexOf(each) === index : leafOf(each)));
    if (!name?.isAlias || args.length === 0 || !areBare) return type;
    const key = `${identityOf(name.symbol)} ${args.map((each) => (each.isTypeParameter() ? "" : each.id))}`;
    const first = remember(firstInstancesIn(place.version), key, () => type);
    const renamed = types
      .aliasArgumentsOf(first)
      .flatMap((each, index) => (each.isTypeParameter() ? { symbol: each.getSymbol(), to: args[index] as Type } : []));
    if (renamed.some(({ symbol }) => meanings.has(symbol))) return type;
    for (const { symbol, to } of renamed) meanings.set(symbol, parametersIn(to));
    return first;
  };

  /** Each with the conditions that it lies in. */
  let level = new Map<Type, readonly string[]>([[root, []]]);
  for (const seen = new Set(level.keys()); level.size > 0; ) {
    const next = new Map<Type, readonly string[]>();
    const fresh = [...level.keys()].filter((type) => !searched.has(type) && searched.add(type));
    place.version.compiler.batch(fresh.map((type) => askForSearch(types, type)));
    for (const [found, conditions] of level) {
      const type = firstLike(found);
      const node = types.nodeOf(type);
      const add = (inner: readonly Type[], around = conditions): void => {
        for (const each of inner.filter((one) => !leafOf(one) && !seen.has(one))) {
          if (seen.size < MAX_VISITED && seen.add(each)) next.set(each, around);
          else search.isComplete = false;
        }
      };
      if (type.flags & (TypeFlags.Instantiable & ~TypeFlags.TypeParameter) || node.kind === "mapped")
        search.computes = true;
      const names = types.namesOf(type).map(({ symbol }) => symbol.name);
      search.computes ||= names.includes("NonNullable");
      search.awaits ||= names.includes("Awaited");
      if (type.isIndexType() || type.isIndexedAccessType())
        search.keyed.push(...operandsOf(node).slice(0, 1).flatMap(parametersIn));
      if (node.kind === "indexed" && node.index.isLiteralType()) search.keys.push(String(node.index.value));
      search.picks.push(...picksIn(type, []));
      search.makesNames ||= node.kind === "template" || (node.kind === "mapped" && !node.keys.isIndexType());
      if (node.kind === "mapped" && node.keys.isIndexType()) search.mapped.push(...parametersIn(node.keys.getTarget()));
      add([...types.aliasArgumentsOf(type), ...types.argumentsOf(type)]);
      if (node.kind !== "conditional") {
        add(["keyof", "stringMapping", "substitution"].includes(node.kind) ? [] : operandsOf(node));
        continue;
      }
      // A condition inside itself tests for the same things again.
      const key = keyOfHandle(node.declaration);
      search.recurs ||= conditions.includes(key);
      if (conditions.includes(key)) continue;
      add([node.whenTrue, node.whenFalse], [...conditions, key]);
      search.patterns.push(node.pattern);
      // `[A, B] extends [X, Y]` tests each for its own.
      const arePaired = node.pattern.isTupleType() && node.checked.isTupleType();
      const [checked, patterns] = [node.checked, node.pattern].map((each) =>
        arePaired ? types.argumentsOf(each) : [each],
      );
      for (const [index, pattern] of (patterns ?? []).entries()) {
        const parameters = parametersIn(checked?.[index] ?? node.checked);
        // `T extends infer U` only gives it another name.
        if (node.inferred.some((each) => each === pattern)) meanings.set(pattern.getSymbol(), parameters);
        for (const parameter of new Set(parameters)) {
          for (const tested of types.alternativesOf(pattern))
            search.branches.push({ parameter, tested, condition: node, distributes: node.checked.isTypeParameter() });
        }
        const [holder, key] = node.checked.isIndexedAccessType() ? operandsOf(types.nodeOf(node.checked)) : [];
        const [first] = types.alternativesOf(pattern);
        if (holder?.isTypeParameter() && key?.isTypeParameter() && first && !leafOf(first))
          search.memberBranches.push(
            ...parametersIn(holder).map((parameter) => ({ parameter, tested: first, condition: node })),
          );
        search.picks.push(...picksIn(checked?.[index] ?? node.checked, types.alternativesOf(pattern)));
      }
    }
    level = next;
  }
  return search;
}
