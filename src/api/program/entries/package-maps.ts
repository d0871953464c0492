// `exports` and `imports`, as Node reads them: https://nodejs.org/api/esm.html#resolution-algorithm-specification
import { posix } from "node:path";
import { remember } from "../../../remember.js";

export type Mapping =
  | { kind: "file"; path: string }
  /** Only in `imports`. */
  | { kind: "package"; specifier: string }
  | { kind: "closed" }
  /** A list goes on to its next element after a bad target, and after nothing else. */
  | { kind: "invalid"; reason: string; isTarget?: true };

interface Lookup {
  field: "exports" | "imports";
  conditions: readonly string[];
  /** What the key's `*` stands for. */
  star?: string;
}

const CLOSED: Mapping = { kind: "closed" };
const patterns = new WeakMap<object, string[]>();
const subpathShares = new WeakMap<object, number>();

/** `subpath` is `.` or `./name`. The condition `default` always holds. */
export function mapExport(exports: unknown, subpath: string, conditions: readonly string[]): Mapping {
  const isObject = typeof exports === "object" && exports !== null && !Array.isArray(exports);
  if (!isObject && typeof exports !== "string" && !Array.isArray(exports)) return CLOSED;
  const share = isObject ? remember(subpathShares, exports, () => shareOfSubpaths(exports)) : 0;
  if (share > 0 && share < 1) return { kind: "invalid", reason: "`exports` mixes subpaths with conditions" };
  return lookUp(share === 0 ? { ".": exports } : (exports as object), subpath, { field: "exports", conditions });
}

export function mapImport(imports: unknown, specifier: string, conditions: readonly string[]): Mapping {
  if (specifier === "#" || specifier.endsWith("/")) {
    return { kind: "invalid", reason: `\`${specifier}\` is no name for \`imports\`` };
  }
  return lookUp(Object(imports), specifier, { field: "imports", conditions });
}

function shareOfSubpaths(exports: object): number {
  const keys = Object.keys(exports);
  return keys.length === 0 ? 1 : keys.filter((key) => key.startsWith(".")).length / keys.length;
}

function lookUp(map: object, name: string, lookup: Lookup): Mapping {
  const targetAt = (key: string): unknown => (map as Record<string, unknown>)[key];
  if (Object.hasOwn(map, name) && !name.includes("*") && !name.endsWith("/")) {
    return follow(targetAt(name), lookup) ?? CLOSED;
  }
  for (const key of remember(patterns, map, () => patternsOf(map))) {
    const [head = "", tail = ""] = key.split("*");
    if (name.length < key.length || !name.startsWith(head) || !name.endsWith(tail)) continue;
    return follow(targetAt(key), { ...lookup, star: name.slice(head.length, name.length - tail.length) }) ?? CLOSED;
  }
  return CLOSED;
}

/** The most specific first. */
function patternsOf(map: object): string[] {
  return Object.keys(map)
    .filter((key) => key.split("*").length === 2)
    .sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length);
}

/** Nothing where no condition holds, so that the search goes on in the object around it. */
function follow(target: unknown, lookup: Lookup): Mapping | undefined {
  if (typeof target === "string") return followText(target, lookup);
  if (target === null) return CLOSED;
  if (typeof target !== "object") return badTarget(target, lookup, "is no path");
  if (Array.isArray(target)) {
    let last = target.length === 0 ? CLOSED : undefined;
    for (const each of target) {
      const found = follow(each, lookup);
      if (found && found.kind !== "closed" && !(found.kind === "invalid" && found.isTarget)) return found;
      last = found ?? last;
    }
    return last;
  }
  const keys = Object.keys(target);
  if (/^(0|[1-9]\d*)$/.test(keys[0] ?? "")) {
    return { kind: "invalid", reason: `\`${lookup.field}\` has the number \`${keys[0]}\` for a condition` };
  }
  for (const key of keys) {
    const holds = key === "default" || lookup.conditions.includes(key);
    const found = holds ? follow((target as Record<string, unknown>)[key], lookup) : undefined;
    if (found) return found;
  }
  return undefined;
}

function followText(target: string, lookup: Lookup): Mapping {
  const { field, star } = lookup;
  const filled = star === undefined ? target : target.replaceAll("*", () => star);
  if (!target.startsWith("./")) {
    const isPackage = field === "imports" && !/^(\.\.)?\//.test(target) && !URL.canParse(target);
    return isPackage ? { kind: "package", specifier: filled } : badTarget(target, lookup, "does not start with `./`");
  }
  if (hasBadSegment(target.slice(2))) return badTarget(target, lookup, "has `.`, `..` or `node_modules` in its path");
  if (star !== undefined && hasBadSegment(star))
    return { kind: "invalid", reason: `a \`*\` cannot stand for \`${star}\`` };
  return { kind: "file", path: posix.normalize(pathOfUrl(filled)) };
}

function badTarget(target: unknown, { field }: Lookup, flaw: string): Mapping {
  return { kind: "invalid", reason: `the target \`${target}\` in \`${field}\` ${flaw}`, isTarget: true };
}

function hasBadSegment(path: string): boolean {
  return /(^|\/)(\.\.?|node_modules)(\/|$)/i.test(decoded(path).replaceAll("\\", "/"));
}

/** Targets and the specifiers of `import` are relative URLs. */
export function pathOfUrl(url: string): string {
  return decoded(url.replace(/[?#].*/s, "").replaceAll("\\", "/"));
}

function decoded(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
