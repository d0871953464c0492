// What the code of an entry point gave and gives no longer, whatever its declarations say.
import { lazy } from "../../../remember.js";
import { importableNames, isCallable, mayHideNames, requiredNames, starsOf } from "../../runtime/export-lists.js";
import type { Module } from "../../runtime/module-graph.js";
import { newFaultsOf } from "./new-faults.js";
import { otherEntryOf, type RuntimeEntry } from "./runtime-entries.js";

/** `undetected`: CommonJS may have it, and `import` does not find it. */
export type Presence = "present" | "absent" | "undetected" | "unknown";

const NO_EXPORTS = new Set(["__esModule", "prototype", "module.exports"]);

/** A bundler takes the names of CommonJS from the object itself. */
function isByLexer({ condition, environment, module }: RuntimeEntry): boolean {
  return module?.format === "module" || (condition === "import" && !environment.isBundled);
}

/** The names that its users may get. The lexer also finds the `exports.name` of every module that a bundle has inlined. */
export function namesOf(entry: RuntimeEntry): string[] {
  const { module } = entry;
  const list = module && (isByLexer(entry) ? importableNames(module) : requiredNames(module));
  return [...(list?.names.keys() ?? [])].filter((name) => !NO_EXPORTS.has(name));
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

/** Those of its names that its counterpart does not give in the same way. */
export const lostNamesOf = lazy((entry: RuntimeEntry): string[] => {
  if (entry.cleared?.includes("exports")) return [];
  const other = otherEntryOf(entry);
  if (!entry.module || !other.module || !mayHaveLostNames(entry.module, other.module) || failsAnew(entry)) return [];
  return namesOf(entry).filter((name) => ["absent", "undetected"].includes(presenceIn(other, name)));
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
  if (entry.cleared?.includes("call") || !before || !after) return false;
  if (!mayHaveLostNames(before, after) || !sourcesOf(before).some(mayHideNames)) return false;
  return isCallable(before) === true && isCallable(after) === false && !failsAnew(entry);
}
