import { lazy } from "../../remember.js";
import type { Value } from "./commonjs/values.js";
import type { Module } from "./module-graph.js";
import type { Range } from "./module-record.js";

export interface Spot extends Range {
  module: Module;
}

export interface ExportList {
  /** With where each is exported, as far as that is known. */
  names: Map<string, Spot | undefined>;
  /** False where there may be more. */
  isComplete: boolean;
}

/** The names that `import` finds in a module, as Node finds them. */
export const importableNames = lazy((start: Module): ExportList => {
  const list: ExportList = {
    names: new Map(start.format === "module" ? [] : [["default", undefined]]),
    isComplete: true,
  };
  const modules = new Set([start]);
  for (const module of modules) {
    const { script, format } = module;
    const own =
      format === "module"
        ? script?.record?.exports
        : script?.detected.exports.map((name) => [name, undefined] as const);
    if (!own) list.isComplete &&= module.file.endsWith(".json");
    for (const [name, at] of own ?? []) {
      if (list.names.has(name) || (name === "default" && module !== start)) continue;
      list.names.set(name, at && { module, start: at.start, end: at.end });
    }
    for (const next of starsOf(module)) {
      if (!next) list.isComplete = false;
      // Node looks for the re-exports of CommonJS in CommonJS alone.
      else if (format === "module" || next.format === "commonjs") modules.add(next);
    }
  }
  return list;
});

/** The modules whose names `import` adds to its own. Nothing stands for one that is not in the package. */
export function starsOf(module: Module): (Module | undefined)[] {
  if (module.format === "module") return module.links.filter(({ request }) => request.isStar).map(({ to }) => to);
  return module.script?.detected.reexports.map((specifier) => module.required(specifier)) ?? [];
}

/** The trace follows no setter, so a bundle that ends by making a `module` of its own with one is not parsed in vain. */
function tracedExportsOf(module: Module): Value | undefined {
  return module.script?.text.slice(-1000).includes("set exports(") ? undefined : module.loading?.exports;
}

/** The properties of what `require` gives. This parses each CommonJS file that adds to them. */
export const requiredNames = lazy((start: Module): ExportList => {
  const list: ExportList = { names: new Map(), isComplete: true };
  const modules = new Set([start]);
  for (const module of modules) {
    if (module.format === "module") {
      const { names, isComplete } = importableNames(module);
      for (const [name, at] of names) if (!list.names.has(name)) list.names.set(name, at);
      list.isComplete &&= isComplete && !names.has("module.exports");
      continue;
    }
    const exports = tracedExportsOf(module);
    list.isComplete &&= exports !== undefined && !exports.isOpen;
    for (const [name, { at }] of exports?.properties ?? []) {
      if (!list.names.has(name)) list.names.set(name, { module, start: at.start, end: at.end });
    }
    // Babel copies the names of an `export *` in a loop, which the lexer knows and the trace does not.
    const looped = exports?.isOpen ? starsOf(module) : [];
    for (const next of [...(exports?.spreads ?? []).map((specifier) => module.required(specifier)), ...looped]) {
      if (next) modules.add(next);
      else list.isComplete = false;
    }
  }
  return list;
});

/** Whether what `require` gives is a function or a class. Null where that cannot be told. */
export function isCallable(start: Module): boolean | null {
  const modules = new Set([start]);
  for (const module of modules) {
    if (module.format === "module") return importableNames(module).names.has("module.exports") ? null : false;
    const { callable, spreads = [] } = tracedExportsOf(module) ?? {};
    if (callable !== "required") return callable ?? null;
    const next = module.required(spreads[0] ?? "");
    if (next) modules.add(next);
  }
  return null;
}

/** Whether a compiler has made it from an ES module, so that the lexer sees all its names. */
export function isTranspiled({ script }: Module): boolean {
  return script !== undefined && /["'.]__esModule\b|Symbol\.toStringTag, ?\{ ?value: ?["'`]Module/.test(script.text);
}

/** Whether it may have exports that only the trace finds. A bundle also holds `module.exports` of what it has inlined. */
export const mayHideNames = lazy((module: Module): boolean => {
  if (module.format !== "commonjs" || !module.script) return false;
  const { text, detected } = module.script;
  const replaced = isTranspiled(module)
    ? /^(exports = )?module\.exports\s*=(?!\s*__toCommonJS)/m
    : /\.exports\s*=(?!=)/;
  const defined = Array.from(text.matchAll(/defineProperty\(exports, ?["']([^"']+)/g), ([, name]) => name as string);
  const known = new Set(detected.exports);
  const isBlank = detected.reexports.length === 0 && detected.exports.every((name) => name === "__esModule");
  // Bundlers and minifiers write forms that the lexer does not know.
  if (isBlank) return /\bexports\b/.test(text);
  return replaced.test(text) || defined.some((name) => !known.has(name));
});
