// `Omit<T & Options, "id">` has some of the members of `Options`, whatever `T` is.
import { TypeFlags } from "../../../compiler/typescript.js";
import { casesOf } from "../cases.js";
import type { Structure } from "../structure.js";
import { type InstanceStep, isInstanceStep } from "./instance.js";

/** The steps that stay with one value. */
const IN_PLACE = ["instance", "optional", "part", "variant"];

export function isPicking(step: { kind: string }): step is InstanceStep & { kind: "instance" } {
  return isInstanceStep(step) && step.kind === "instance" && step.picked !== undefined;
}

/** What the mapped types at the end of a route leave of a structure. */
export function pickedOf(whole: Structure, route: readonly { kind: string }[]): Structure {
  if (!route.some(isPicking)) return whole;
  const picks = route.slice(route.findLastIndex(({ kind }) => !IN_PLACE.includes(kind)) + 1).filter(isPicking);
  return picks.reduce(({ properties, indexes }: Structure, { picked }): Structure => {
    const keys = picked ? casesOf(picked) : [];
    const names = new Set(keys.flatMap((key) => (key.isLiteralType() ? String(key.value) : [])));
    const takesAll = keys.some(({ flags }) => flags & TypeFlags.String);
    return {
      properties: properties.filter(({ key }) => takesAll || names.has(key.text)),
      indexes: indexes.filter(({ keyType }) => keys.includes(keyType)),
      calls: [],
      constructs: [],
    };
  }, whole);
}
