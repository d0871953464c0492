import { posix } from "node:path";
import { declarationsAt, isRelative, stemOf } from "./relative-imports.js";

/** The text of each declaration file of a tree, by path. */
export type Declarations = ReadonlyMap<string, string>;

const DECLARED =
  /^\s*export\s+(?:(default)\b|(?:(?:declare|abstract|async|const(?=\s+enum))\s+)*(?:function|class|const|let|var|enum|interface|type|namespace|\*\s+as)\s+([\w$]+))/gm;
const LISTED = /^\s*export\s+(?:type\s+)?\{([^}]*)\}/gm;
const STARRED = /^\s*export\s+(?:type\s+)?\*\s+from\s+["']([^"']+)/gm;

/** Read from the text. That is enough to tell which module is which, and decides nothing else. */
export function exportedNames(file: string, tree: Declarations): Set<string> {
  const names = new Set<string>();
  const reached = new Set([file]);
  for (const each of reached) {
    const text = (tree.get(each) ?? "").replace(/\/\*[\s\S]*?\*\//g, "");
    const declared = Array.from(text.matchAll(DECLARED), ([, isDefault, name]) => isDefault ?? name);
    const listed = Array.from(text.matchAll(LISTED)).flatMap(([, list = ""]) => list.split(","));
    for (const name of [...declared, ...listed.map((item) => /([\w$]+)\s*$/.exec(item)?.[1])]) {
      if (name && (name !== "default" || each === file)) names.add(name);
    }
    for (const [, specifier = ""] of text.matchAll(STARRED)) {
      const choices = isRelative(specifier) ? declarationsAt(posix.join(posix.dirname(each), specifier)) : [];
      for (const target of choices.filter((choice) => tree.has(choice))) reached.add(target);
    }
  }
  return names;
}

export interface Matching {
  built: Declarations;
  /** Those that the manifest names one by one. The others may be a bundler's chunks. */
  entries: ReadonlySet<string>;
  /** Emitted beside their sources. */
  fresh: Declarations;
  /** The text of the build's settings and scripts. */
  settings: string;
}

/**
 * The source that each built declaration file was made from, where the two show it: by their paths, by the names that
 * they export, or because the build's settings name the source.
 */
export function matchEntries({ built, entries, fresh, settings }: Matching): Map<string, string> {
  const sources = [...fresh.keys()].map((file) => ({
    file,
    module: moduleOf(file.replace(/(^|\/)(src|source|lib)\//, "$1")),
    names: exportedNames(file, fresh),
    isNamed: file.includes("/") && settings.includes(stemOf(file)),
  }));
  const byModule = new Map(sources.map((source) => [source.module, source]));
  const matches = new Map<string, string>();
  for (const file of built.keys()) {
    const names = exportedNames(file, built);
    const isEntry = entries.has(file);
    // `dist/esm/a/b.d.ts` may come from `a/b` or from `b`. The longest that exists counts.
    const parts = moduleOf(file.replace(/^([^/]+)\/dist\//, "dist/$1/")).split("/");
    const byPath = [...parts.keys(), ...(stemOf(file).endsWith("index") ? [parts.length] : [])]
      .map((index) => byModule.get(parts.slice(index).join("/")))
      .find((source) => source !== undefined);
    let best = { score: 0, file: "" };
    for (const source of isEntry ? sources : byPath ? [byPath] : []) {
      const shared = [...names].filter((name) => source.names.has(name)).length;
      const likeness = shared / (names.size + source.names.size - shared || 1);
      const isRoot = source.module === "" && (likeness > 0 || !byPath) && new Set([...entries].map(stemOf)).size === 1;
      const isLikely = isEntry ? source === byPath || likeness > 0.5 || isRoot : likeness > 0.5;
      const score = likeness + Number(source === byPath) + Number(source.isNamed) + (source.module === "" ? 0.3 : 0.01);
      if (isLikely && score > best.score) best = { score, file: source.file };
    }
    if (best.score > 0) matches.set(file, best.file);
  }
  return matches;
}

/** `a/b` for `a/b.d.ts` and for `a/b/index.d.ts`. */
function moduleOf(file: string): string {
  return stemOf(file).replace(/(^|\/)index$/, "");
}
