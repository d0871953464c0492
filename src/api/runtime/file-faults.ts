// The faults that lie in one file's text. A bundler may be set up for any of them, so they are for Node alone.
import { COMMONJS_NAMES } from "./commonjs/trace-loading.js";
import type { Fault, FaultKind } from "./faults.js";
import type { Module } from "./module-graph.js";
import { needsOf } from "./needs.js";
import { TOP_LEVEL_AWAIT } from "./node-features.js";

/** Where an ES module may use a name that only CommonJS has. */
export const COMMONJS_USE: RegExp =
  /(?<![\w$.])(?:require(?=\s*[(.])|module(?=\.exports\b)|exports(?=\.[\w$]+\s*=)|__dirname\b|__filename\b)/g;

const FINDERS = { syntax: syntaxFaults, async_module: awaitFaults, commonjs_name: nameFaults };

export function faultsOfFile(module: Module, isWanted: (kind: FaultKind) => boolean): Fault[] {
  if (module.graph.environment.isBundled) return [];
  return Object.entries(FINDERS).flatMap(([kind, find]) => (isWanted(kind as FaultKind) ? find(module) : []));
}

function syntaxFaults(module: Module): Fault[] {
  const { script, format, file } = module;
  if (!script || format === "other" || script.compiles(format)) return [];
  const parsed = script.parsed(format);
  if (parsed.tree || parsed.at === undefined) return [];
  const at = { module, start: parsed.at, end: parsed.at + 1 };
  return [{ kind: "syntax", subject: file, detail: parsed.error, ...at, isLinked: format === "module" }];
}

/** It is a fault only for those who come by `require`. */
function awaitFaults(module: Module): Fault[] {
  const needs = module.format === "module" ? needsOf(module, { counts: (each) => each === TOP_LEVEL_AWAIT }) : [];
  return needs.map(({ start, end }) => ({
    kind: "async_module",
    subject: module.file,
    detail: "await",
    module,
    start,
    end,
    isLinked: false,
  }));
}

function nameFaults(module: Module): Fault[] {
  const text = module.format === "module" ? (module.script?.text ?? "") : "";
  const used = new Set(text.match(COMMONJS_USE));
  const suspects = COMMONJS_NAMES.filter((name) => used.has(name) && !mayDeclare(text, name));
  const first = suspects.length > 0 && module.loading?.unbound.find(({ name }) => suspects.includes(name));
  if (!first) return [];
  const { name, start, end } = first;
  return [{ kind: "commonjs_name", subject: module.file, detail: name, module, start, end, isLinked: false }];
}

/** The trace follows only plain declarations, so anything that looks like another kind, or like a shim, counts. */
function mayDeclare(text: string, name: string): boolean {
  const before = "(?:\\b(?:var|let|const|function|class|as|import)\\s+|\\bglobal(?:This)?\\.)";
  const inList = `(?<=[{,]\\s*${name})\\s*(?:\\}|=(?!=)|,[^()]*?\\}\\s*(?:=|from\\b)|\\)\\s*(?:\\{|=>))`;
  return new RegExp(`${name}\\b(?:(?<=${before}${name})|${inList}|(?<=\\(${name})[\\w\\s,]*\\)\\s*(?:\\{|=>))`).test(
    text,
  );
}
