import { posix } from "node:path";
import { exports as resolveExports } from "resolve.exports";
import type { Condition } from "../../../compiler/consumer-project.js";
import { remember } from "../../../remember.js";
import type { PackageLayout } from "./package-layout.js";

const PATTERNS = new WeakMap<object, { key: string; head: string }[]>();
const TARGETS = new WeakMap<PackageLayout, Map<string, string | null>>();

/** The file that Node is sent to for a subpath, whether or not it exists. Null where the manifest sends it nowhere. */
export function runtimeTarget(layout: PackageLayout, subpath: string, condition: Condition): string | null {
  const targets = remember(TARGETS, layout, () => new Map());
  return remember(targets, `${condition} ${subpath}`, () => findTarget(layout, subpath, condition));
}

function findTarget(layout: PackageLayout, subpath: string, condition: Condition): string | null {
  const { manifest } = layout;
  if (layout.hasExports) {
    try {
      const pkg = { name: "\0", exports: exportsFor(manifest.exports, subpath) } as Parameters<
        typeof resolveExports
      >[0];
      const [target] = resolveExports(pkg, subpath, { require: condition === "require" }) ?? [];
      return target ? posix.normalize(target) : null;
    } catch {
      // It throws for a subpath or a condition that is not exported.
      return null;
    }
  }
  const path = posix.normalize(subpath);
  // `import` adds no extension and opens no folder, other than the package's own.
  if (condition === "import" && path !== ".") return layout.hasFile(path) ? path : null;
  const { main } = layout.manifestIn(path) ?? {};
  const declared = typeof main === "string" && main !== "" ? posix.join(path, main) : null;
  const guesses = [path, ...(declared ? [declared, `${declared}/index`] : []), posix.join(path, "index")];
  const files = guesses.flatMap((guess) => [guess, `${guess}.js`, `${guess}.json`]);
  return files.find((file) => layout.hasFile(file)) ?? declared;
}

/** Leaves out the keys that cannot match, as the resolver builds a regular expression for each on every call. */
function exportsFor(exports: unknown, subpath: string): unknown {
  if (typeof exports !== "object" || subpath === ".") return exports;
  const map = exports as Record<string, unknown>;
  if (Object.hasOwn(map, subpath)) return { [subpath]: map[subpath] };
  const patterns = remember(PATTERNS, map, () =>
    Object.keys(map)
      .filter((key) => /^\.(.*\*|.*\/$)/s.test(key))
      .map((key) => ({ key, head: key.split("*")[0] ?? "" })),
  );
  const matching = patterns.filter(({ head }) => subpath.startsWith(head));
  return Object.fromEntries([[".", null], ...matching.map(({ key }) => [key, map[key]])]);
}
