// Variations of a reading or a writing that name a key which a computed type or a default may have lost.
import { valueNameOf } from "../../model/names.js";
import type { Typed, TypeParameter } from "../../model/place.js";
import { typeParametersAround } from "../../model/type-parameters.js";
import { accessor, propertyKey } from "../../program/syntax.js";
import { argumentsFor } from "../courses/arguments-for.js";
import { doubtfulKeysOf } from "../doubtful-keys.js";
import type { Hop } from "../key-search.js";
import { declared, marker } from "../markers.js";
import { fill } from "../snippets.js";
import { argumentWith, byStandIn } from "../stand-ins.js";
import { spellingOf } from "../values.js";

export function orReadingKeys(place: Typed | TypeParameter, read: string, usual: string): string {
  return orEachKey(place, "key read", usual, (hops) => `void ${reading(read, hops)};`);
}

/** A declared value may have members that its place does not know. A literal may not. */
export function orSettingKeys(place: Typed, writer: string, usual: string): string {
  const known = (): string => declared(place, "known", valueNameOf(place), () => spellingOf(place));
  return orEachKey(place, "key set", usual, (hops) => fill(writer, setting(known(), hops)));
}

function orEachKey(place: Typed | TypeParameter, group: string, usual: string, use: (hops: Hop[]) => string): string {
  if (typeParametersAround(place).length === 0) return usual;
  return marker(place, `${group} ${usual}`, "code", () => {
    const { paths, keyed, given } = doubtfulKeysOf(place);
    const withKeys = (parameter: TypeParameter): [TypeParameter, string][] => {
      const argument = argumentWith(parameter, given);
      return argument ? [[parameter, argument]] : [];
    };
    return {
      kind: "choice",
      group,
      options: [usual, ...paths.map(({ way, name }) => use([...way, { kind: "key", name }]))],
      standIns: (option) =>
        byStandIn([...keyed.flatMap(withKeys), ...argumentsFor(place, paths[option - 1]?.course ?? [])]),
    };
  });
}

function accessorFor(hop: Hop): string {
  return hop.kind === "key" ? accessor(hop.name) : "[0]";
}

function reading(value: string, [hop, ...rest]: readonly Hop[]): string {
  if (!hop) return value;
  if (hop.kind === "awaited") return `${value}?.then((value) => ${reading("value", rest)})`;
  return reading(`${value}?.${accessorFor(hop).replace(/^\./, "")}`, rest);
}

function setting(value: string, [hop, ...rest]: readonly Hop[]): string {
  if (!hop) return value;
  if (hop.kind === "awaited") return `${value}!.then((value) => (${setting("value", rest)}))`;
  const held = setting(`${value}!${accessorFor(hop)}`, rest);
  return hop.kind === "key" ? `{ ...${value}!, ${propertyKey(hop.name)}: ${held} }` : `[${held}]`;
}
