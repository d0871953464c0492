// Variations of a reading or a writing that name a key which a computed type may have lost.
import { valueNameOf } from "../../model/names.js";
import type { Typed } from "../../model/place.js";
import { typeParametersAround } from "../../model/type-parameters.js";
import { accessor, propertyKey } from "../../program/syntax.js";
import { doubtfulKeysOf } from "../doubtful-keys.js";
import type { Hop, KeyPath } from "../key-search.js";
import { declared, marker } from "../markers.js";
import { fill, idsIn } from "../snippets.js";
import { argumentWith, standInOf } from "../stand-ins.js";
import { spellingOf } from "../values.js";

export function orReadingKeys(place: Typed, read: string, usual: string): string {
  return orEachKey(place, "key read", usual, (path) => `void ${reading(read, hopsOf(path))};`);
}

/** A declared value may have members that its place does not know. A literal may not, unless a promise holds it. */
export function orSettingKeys(place: Typed, writer: string, usual: string): string {
  const known = (): string => declared(place, "known", valueNameOf(place), () => spellingOf(place));
  return orEachKey(place, "key set", usual, (path) =>
    path.way.some(({ kind }) => kind === "awaited") ? [] : fill(writer, setting(known(), hopsOf(path))),
  );
}

function orEachKey(place: Typed, group: string, usual: string, use: (path: KeyPath) => string | string[]): string {
  if (typeParametersAround(place).length === 0) return usual;
  return marker(place, group, "code", () => {
    const { paths, keyed, given } = doubtfulKeysOf(place);
    const standIns = keyed.flatMap((parameter) => {
      const argument = paths.length > 0 && argumentWith(parameter, given);
      return argument ? [[idsIn(standInOf(parameter))[0] as string, argument] as const] : [];
    });
    const options = [usual, ...paths.flatMap(use)];
    return { kind: "choice", group, options, standIns: new Map(standIns), inEachBranch: true };
  });
}

function hopsOf({ way, name }: KeyPath): Hop[] {
  return [...way, { kind: "key", name }];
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
  const held = setting(`${value}!${accessorFor(hop)}`, rest);
  return hop.kind === "key" ? `{ ...${value}!, ${propertyKey(hop.name)}: ${held} }` : `[${held}]`;
}
