import { posix } from "node:path";
import type { Condition } from "../../../compiler/consumer-project.js";
import { remember } from "../../../remember.js";
import type { PackageLayout } from "./package-layout.js";
import { type Mapping, mapExport } from "./package-maps.js";

/** What holds in Node without flags, beside `import` or `require`. */
export const NODE_CONDITIONS: readonly string[] = ["node", "node-addons", "module-sync"];

/** In a Node that cannot `require` an ES module. */
export const OLDER_NODE_CONDITIONS: readonly string[] = ["node", "node-addons"];

const MAPPINGS = new WeakMap<PackageLayout, Map<string, Mapping>>();

/** The file that Node is sent to for a subpath, whether or not it exists. Null where the manifest sends it nowhere. */
export function runtimeTarget(
  layout: PackageLayout,
  subpath: string,
  condition: Condition,
  others?: readonly string[],
): string | null {
  const mapping = mapSubpath(layout, subpath, condition, others);
  return mapping.kind === "file" ? mapping.path : null;
}

export function mapSubpath(
  layout: PackageLayout,
  subpath: string,
  condition: Condition,
  others: readonly string[] = NODE_CONDITIONS,
): Mapping {
  const known = remember(MAPPINGS, layout, () => new Map());
  return remember(known, `${condition} ${others === NODE_CONDITIONS ? "" : others} ${subpath}`, () => {
    if (layout.hasExports) return mapExport(layout.manifest.exports, subpath, [condition, ...others]);
    const path = posix.normalize(subpath);
    // `import` adds no extension and opens no folder, other than the package's own.
    const file = condition === "import" && path !== "." ? layout.hasFile(path) && path : requiredFile(layout, path);
    return file ? { kind: "file", path: file } : { kind: "closed" };
  });
}

/** What `require` makes of a path in the package. Where it finds no file, the one that a `main` there names. */
export function requiredFile(layout: PackageLayout, path: string): string | null {
  const withExtensions = (stem: string): string[] => [`${stem}.js`, `${stem}.json`, `${stem}.node`];
  const exists = (file: string): boolean => layout.hasFile(file);
  const direct = path === "." || path.endsWith("/") ? undefined : [path, ...withExtensions(path)].find(exists);
  if (direct) return direct;
  const { main } = layout.manifestIn(path.replace(/\/$/, "")) ?? {};
  const declared = typeof main === "string" && main !== "" ? posix.join(path, main).replace(/\/$/, "") : null;
  const guesses = declared
    ? [declared, ...withExtensions(declared), ...withExtensions(posix.join(declared, "index"))]
    : [];
  return [...guesses, ...withExtensions(posix.join(path, "index"))].find(exists) ?? declared;
}
