import { lazy } from "../../../remember.js";
import { findEntryPoint, hasTypes } from "../../model/entry-points.js";
import { isConst, itemsByKey } from "../../model/items.js";
import type { Item } from "../../model/place.js";
import { isPublicApi } from "../../model/public-api.js";
import { importableNames, isTranspiled, mayHideNames, requiredNames, type Spot } from "../../runtime/export-lists.js";
import { packageOf } from "./code-of.js";
import { lostNamesOf, namesOf } from "./lost-names.js";
import { otherEntryOf, type RuntimeEntry } from "./runtime-entries.js";

/** A name that users of an entry point get from its code. */
export interface RuntimeExport {
  readonly typeName: "RuntimeExport";
  readonly entry: RuntimeEntry;
  readonly name: string;
  readonly at: Spot | undefined;
}

const MARKED_PRIVATE =
  /^(_|ɵ|\$\$|(internal|private|unsafe|unstable|experimental)_)|(_|^)(internal|private|do_not_use)(s?$|_)/i;
const PRIVATE_SUBPATH = /\/(_|(internals?|private)(\/|\.|$))/;
/** A wildcard over such a folder keeps deep imports open, and promises nothing about what is in the files. */
const BUILD_FOLDER = /^\.\/(lib|src|dist|build)\//;

/** A name that only the lexer finds gives `undefined`, unless the declarations vouch for it. */
export const exportsOf = lazy((entry: RuntimeEntry): RuntimeExport[] => {
  if (!entry.module) return [];
  const real = requiredNames(entry.module).names;
  return namesOf(entry)
    .filter((name) => real.has(name) || name === "default" || declarationOf(entry, name))
    .map((name) => ({ typeName: "RuntimeExport", entry, name, at: real.get(name) }));
});

export const lostExportsOf = lazy((entry: RuntimeEntry): RuntimeExport[] => {
  const lost = new Set(lostNamesOf(entry));
  return lost.size > 0 ? exportsOf(entry).filter(({ name }) => lost.has(name)) : [];
});

/** False for a name of CommonJS that only a bundler can import. */
export function isFoundByNode({ entry: { condition, module }, name }: RuntimeExport): boolean {
  return condition === "require" || (module !== undefined && importableNames(module).names.has(name));
}

/** The value of that name in the entry point's declarations. */
export function declarationOf({ version, offered, condition }: RuntimeEntry, name: string): Item | undefined {
  const entryPoint = findEntryPoint(packageOf(version), offered.specifier, condition);
  const item = entryPoint ? itemsByKey(entryPoint).get(name) : undefined;
  return item?.isValue ? item : undefined;
}

export function isTyped({ version, offered, condition }: RuntimeEntry): boolean {
  const entryPoint = findEntryPoint(packageOf(version), offered.specifier, condition);
  return entryPoint !== null && hasTypes(entryPoint);
}

export function isDeclarationLost({ entry, name }: RuntimeExport): boolean {
  const other = otherEntryOf(entry);
  const [before, after] = [declarationOf(entry, name), declarationOf(other, name)];
  const isErased = (item: Item | undefined): boolean => !item || (item.itemKind === "Enum" && isConst(item));
  return before !== undefined && isTyped(other) && (isErased(before) ? !after : isErased(after));
}

/** By its declaration where it has one. Otherwise by its subpath, its name, and the comment above it in the code. */
export function isPublicExport({ entry, name, at }: RuntimeExport): boolean {
  const item = declarationOf(entry, name);
  if (item) return isPublicApi(item);
  const { subpath, listing } = entry.offered;
  if (PRIVATE_SUBPATH.test(subpath) || (listing === "wildcard" && BUILD_FOLDER.test(subpath))) return false;
  const before = at?.module.script?.text.slice(0, at.start) ?? "";
  const comment = /\*\/\s*[^\n{,]*$/.test(before.slice(-120)) ? before.slice(before.lastIndexOf("/**")) : "";
  return (
    !MARKED_PRIVATE.test(name) &&
    !packageOf(entry.version).version.isNonPublic(Array.from(comment.matchAll(/@(\w+)/g), ([, tag]) => tag as string))
  );
}

/** Node makes `module.exports` the default export, also where the author wrote an ES module without one. */
export function isImplicit({ entry, name, at }: RuntimeExport): boolean {
  const { module } = entry;
  return (
    name === "default" &&
    !at &&
    module !== undefined &&
    isTranspiled(module) &&
    !mayHideNames(module) &&
    !declarationOf(entry, name)
  );
}
