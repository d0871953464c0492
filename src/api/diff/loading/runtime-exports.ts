import { lazy } from "../../../remember.js";
import { findEntryPoint, hasTypes } from "../../model/entry-points.js";
import { isConst, itemsByKey } from "../../model/items.js";
import type { Item } from "../../model/place.js";
import { isPublicApi } from "../../model/public-api.js";
import {
  importableNames,
  isCallable,
  isTranspiled,
  mayHideNames,
  requiredNames,
  type Spot,
  starsOf,
} from "../../runtime/export-lists.js";
import type { Module } from "../../runtime/module-graph.js";
import { newFaultsOf } from "./new-faults.js";
import { otherEntryOf, type RuntimeEntry } from "./runtime-entries.js";

/** A name that users of an entry point get from its code. */
export interface RuntimeExport {
  readonly typeName: "RuntimeExport";
  readonly entry: RuntimeEntry;
  readonly name: string;
  readonly at: Spot | undefined;
}

/** `undetected`: CommonJS may have it, and `import` does not find it. */
export type Presence = "present" | "absent" | "undetected" | "unknown";

const NO_EXPORTS = new Set(["__esModule", "prototype", "module.exports"]);
const MARKED_PRIVATE =
  /^(_|ɵ|\$\$|(internal|private|unsafe|unstable|experimental)_)|(_|^)(internal|private|do_not_use)(s?$|_)/i;
const PRIVATE_SUBPATH = /\/(_|(internals?|private)(\/|\.|$))/;
/** A wildcard over such a folder keeps deep imports open, and promises nothing about what is in the files. */
const BUILD_FOLDER = /^\.\/(lib|src|dist|build)\//;

/** A bundler takes the names of CommonJS from the object itself. */
function isByLexer({ condition, environment, module }: RuntimeEntry): boolean {
  return module?.format === "module" || (condition === "import" && !environment.isBundled);
}

/** The lexer also finds the `exports.name` of every module that a bundle has inlined, though users get `undefined`. */
export const exportsOf = lazy((entry: RuntimeEntry): RuntimeExport[] => {
  const { module } = entry;
  if (!module) return [];
  const real = requiredNames(module).names;
  const names = [...(isByLexer(entry) ? importableNames(module) : requiredNames(module)).names.keys()];
  return names
    .filter((name) => !NO_EXPORTS.has(name) && (real.has(name) || name === "default" || declarationOf(entry, name)))
    .map((name) => ({ typeName: "RuntimeExport", entry, name, at: real.get(name) }));
});

/** False for a name of CommonJS that only a bundler can import. */
export function isFoundByNode({ entry: { condition, module }, name }: RuntimeExport): boolean {
  return condition === "require" || (module !== undefined && importableNames(module).names.has(name));
}

export function presenceIn(entry: RuntimeEntry, name: string): Presence {
  const { module } = entry;
  if (!module?.script) return "unknown";
  const importable = importableNames(module);
  if (isByLexer(entry)) {
    if (importable.names.has(name)) return "present";
    if (!importable.isComplete) return "unknown";
    if (module.format === "module")
      return entry.condition === "require" && importable.names.has("module.exports") ? "unknown" : "absent";
  }
  const { names, isComplete } = requiredNames(module);
  if (isByLexer(entry)) return isComplete && !names.has(name) ? "absent" : "undetected";
  if (names.has(name) || (name === "default" && entry.condition === "import")) return "present";
  return isComplete ? "absent" : "unknown";
}

/** Those of its exports that its counterpart does not give in the same way. */
export const lostExportsOf = lazy((entry: RuntimeEntry): RuntimeExport[] => {
  const other = otherEntryOf(entry);
  if (!entry.module || !other.module || !mayHaveLostNames(entry.module, other.module) || failsAnew(entry)) return [];
  return exportsOf(entry).filter(({ name }) => ["absent", "undetected"].includes(presenceIn(other, name)));
});

/** Whether its counterpart's own file is now read in the wrong format, which accounts for all that seems lost from it. */
function failsAnew(entry: RuntimeEntry): boolean {
  const { module } = otherEntryOf(entry);
  return newFaultsOf(entry).some(
    (fault) => fault.module === module && ["syntax", "commonjs_name"].includes(fault.kind),
  );
}

/** Answers from the texts and the lexers alone. */
function mayHaveLostNames(before: Module, after: Module): boolean {
  const [old, next] = [sourcesOf(before), sourcesOf(after)];
  const isSame = (module: Module, index: number): boolean =>
    module.script === next[index]?.script && module.format === next[index]?.format;
  if (old.length === next.length && old.every(isSame)) return false;
  const kept = importableNames(after).names;
  return (
    old.some(mayHideNames) ||
    [...importableNames(before).names.keys()].some((name) => !kept.has(name)) ||
    next.some(mayHideNames)
  );
}

/** A module, and those whose exports it may pass on. */
const sourcesOf = lazy((start: Module): Module[] => {
  const found = new Set([start]);
  for (const module of found) {
    const text = module.format === "commonjs" ? (module.script?.text ?? "") : "";
    const whole = /\.exports\s*=\s*(?:exports\s*=\s*)?([\w$]+)\s*(?:;|$)/m.exec(text)?.[1];
    const isMerged = /\.exports\s*=\s*(Object\.assign|\{[^;]*?\.\.\.)|Object\.assign\((module\.)?exports\b/.test(text);
    const named = module.links.filter(
      ({ request }) => isMerged || (whole !== undefined && request.lead.replace(/\s*=\s*$/, "").endsWith(` ${whole}`)),
    );
    for (const next of [...starsOf(module), ...named.map(({ to }) => to)]) if (next) found.add(next);
  }
  return [...found];
});

/** Whether `require` gave a function or a class, and now surely gives neither. */
export function hasLostCall(entry: RuntimeEntry): boolean {
  const [before, after] = [entry.module, otherEntryOf(entry).module];
  if (!before || !after || !sourcesOf(before).some(mayHideNames) || !mayHaveLostNames(before, after)) return false;
  return isCallable(before) === true && isCallable(after) === false && !failsAnew(entry);
}

/** The value of that name in the entry point's declarations. */
export function declarationOf({ pkg, offered, condition }: RuntimeEntry, name: string): Item | undefined {
  const entryPoint = findEntryPoint(pkg, offered.specifier, condition);
  const item = entryPoint ? itemsByKey(entryPoint).get(name) : undefined;
  return item?.isValue ? item : undefined;
}

export function isTyped({ pkg, offered, condition }: RuntimeEntry): boolean {
  const entryPoint = findEntryPoint(pkg, offered.specifier, condition);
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
    !entry.pkg.version.isNonPublic(Array.from(comment.matchAll(/@(\w+)/g), ([, tag]) => tag as string))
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
