import type { PackageDiff } from "../../api/diff/package-diff.js";
import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { childrenOf } from "../../api/model/children.js";
import { entryPointsOf, otherConditionOf } from "../../api/model/entry-points.js";
import { furtherShapesIn } from "../../api/model/further-shapes.js";
import { allFieldsOf } from "../../api/model/manifest-fields.js";
import { pathOf, specifierOf } from "../../api/model/names.js";
import { type EntryPoint, isTyped, type Place } from "../../api/model/place.js";
import { didYouMean, suggestOrList } from "../../query/errors.js";
import { UserError } from "../../user-error.js";

/** The entry points of both versions. One that is the same under `require` as under `import` is there once. */
export function findEntryPoints(diff: PackageDiff, wanted: string | undefined): EntryPoint[] {
  const all = [...new Set([diff.baseline, diff.current].flatMap(entryPointsOf).map(inBaseline))];
  const chosen = all.filter((entry) => wanted === undefined || [specifierOf(entry), pathOf(entry)].includes(wanted));
  if (chosen.length === 0) {
    const help = suggestOrList(wanted ?? "", [...new Set(all.map(specifierOf))]);
    throw new UserError(`neither version has the entry point "${wanted}"`, { help });
  }
  const keyOf = (entry: EntryPoint): string => {
    const sides = [entry, counterpartOf(entry)];
    return sides
      .map((each) => (each?.module ? each.version.names.identityOf(each.module) : each?.resolved.target))
      .join();
  };
  return chosen.filter((entry) => {
    const other = entry.resolved.condition === "require" && otherConditionOf(entry);
    return !other || keyOf(other) !== keyOf(entry);
  });
}

/** The outermost places that have this path in either version. Each is the baseline's, where the baseline has one. */
export function findPlaces(diff: PackageDiff, entries: readonly EntryPoint[], path: string): Place[] {
  if (path === pathOf(diff.baseline)) return [diff.baseline];
  const found = new Set<Place>();
  const passed = new Set<string>();
  const search = (place: Place): void => {
    passed.add(pathOf(place));
    if (pathOf(place) === path) found.add(inBaseline(place));
    else if (place.kind === "EntryPoint" || isStartOf(pathOf(place), path)) {
      for (const inner of [...childrenOf(place), ...(isTyped(place) ? furtherShapesIn(place) : [])]) search(inner);
    }
  };
  for (const entry of entries) for (const each of [entry, counterpartOf(entry)]) if (each) search(each);
  if (found.size === 0) for (const field of [diff.baseline, diff.current].flatMap(allFieldsOf)) search(field);
  if (found.size > 0) return [...found];
  throw new UserError(`neither version has a place at "${path}"`, {
    help: didYouMean(path, [...passed]) ?? "leave the path out, to list the exports",
  });
}

function isStartOf(start: string, path: string): boolean {
  return path.startsWith(start) && /^[.([<]/.test(path.slice(start.length));
}
