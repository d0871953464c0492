import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { remember } from "../../remember.js";
import { versionsOf } from "../diff/versions.js";
import { pathOf, specifierOf } from "../model/names.js";
import { entryOf, type Typed } from "../model/place.js";
import { typeOf } from "../model/typed.js";
import { operandsOf } from "../types/type-node.js";
import { spell } from "./spelling.js";

/** Arguments that bring out what mapped types do to modifiers, lists, functions and nesting. */
const GENERAL_SAMPLES: readonly string[] = [
  "{ name: string; size?: number; readonly tags: string[]; run(times: number): void; inner: { on: boolean } }",
  "string",
  '"two words" | "a.b-c_d/e"',
  "number",
  "string[]",
  "[string, number]",
  "string | null | undefined",
  "(name: string, size: number) => Promise<number>",
];

/** How many types are searched for conditions. Where that is not all, the report says so. */
const MAX_VISITED = 300;

/** Concrete arguments for the type parameters at a place and its counterpart. None where any does as well as another. */
export function samplesFor(sides: readonly Typed[]): string[] {
  const found = sides.map(branchSamples);
  const [place] = sides;
  if (place && found.some(({ isComplete }) => !isComplete)) {
    const [entry, path] = [specifierOf(place), pathOf(place)];
    const message = `its type has too many branches to try an argument for each; the first ${MAX_VISITED} parts were searched`;
    remember(versionsOf(place.version).limitsMet, `branches ${path}`, () => ({
      kind: "branches",
      entry,
      path,
      message,
    }));
  }
  return found.some(({ computes }) => computes) ? [...found.flatMap(({ samples }) => samples), ...GENERAL_SAMPLES] : [];
}

/** The types that the conditions inside a place's type test for. */
function branchSamples(place: Typed): { samples: string[]; computes: boolean; isComplete: boolean } {
  const [entry, { types }] = [entryOf(place), place.version];
  const samples = new Set<string>();
  /** Each with the conditions that it lies in. */
  const pending = new Map<Type, readonly string[]>([[typeOf(place), []]]);
  let [computes, isComplete] = [false, true];
  for (const [type, conditions] of pending) {
    const node = types.nodeOf(type);
    if (type.flags & (TypeFlags.Instantiable & ~TypeFlags.TypeParameter) || node.kind === "mapped") computes = true;
    const add = (inner: readonly Type[], around = conditions): void => {
      for (const each of inner.filter((one) => !one.isLiteralType() && !one.isIntrinsicType() && !pending.has(one))) {
        if (pending.size < MAX_VISITED) pending.set(each, around);
        else isComplete = false;
      }
    };
    add([...type.getAliasTypeArguments(), ...types.argumentsOf(type)]);
    if (node.kind !== "conditional") {
      const isTransparent = !["keyof", "stringMapping", "substitution"].includes(node.kind);
      add(type.isUnionType() ? type.getTypes() : isTransparent ? operandsOf(node) : []);
      continue;
    }
    // A condition inside itself tests for the same things again.
    const key = `${node.declaration.path}:${node.declaration.index}`;
    if (conditions.includes(key)) continue;
    add([node.whenTrue, node.whenFalse], [...conditions, key]);
    const scope = new Map([...node.inferred, ...node.outer].map(({ id }) => [id, '"text"']));
    // `[T] extends [X]` tests for `X`.
    const tested =
      node.pattern.isTupleType() && node.checked.isTupleType() ? types.argumentsOf(node.pattern) : [node.pattern];
    for (const each of tested.flatMap((one) => types.alternativesOf(one))) {
      samples.add(spell({ entry, scope, node: undefined }, each, { fidelity: "exact", minimal: true }));
    }
  }
  return {
    samples: [...samples].filter((sample) => !["any", "never"].includes(sample)),
    computes,
    isComplete: isComplete || !computes,
  };
}
