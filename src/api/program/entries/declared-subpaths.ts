import { posix } from "node:path";
import { isChunk } from "./is-chunk.js";
import { pathOfModule } from "./module-uses.js";
import type { PackageLayout } from "./package-layout.js";
import { OLDER_NODE_CONDITIONS, runtimeTarget } from "./runtime-target.js";
import { standaloneModules } from "./standalone-modules.js";
import { stringsIn } from "./strings-in.js";

/** How a package offers a subpath. */
export type Listing = "main" | "exports" | "wildcard" | "typesVersions" | "folder" | "module" | "ambient";

export interface Subpath {
  /** `.` or `./name`. */
  subpath: string;
  listing: Listing;
  /** The keys of `package.json` that lead to it. */
  keys: readonly string[];
}

export const DECLARATION_FILE: RegExp = /\.d\.([cm]?)ts$/;

const NAMED_AS_PRIVATE = /(^|\/)(_|(internals?|private)\/)/;

/** What a package may offer. Whether each resolves is for the compiler to say. `other` is the other version. */
export function declaredSubpaths(layout: PackageLayout, other: PackageLayout = layout): Subpath[] {
  const all = layout.hasExports ? fromExports(layout, other) : withoutExports(layout, other);
  const distinct = new Map(all.toReversed().map((each) => [each.subpath, each]));
  return [...distinct.values()].sort((a, b) => (a.subpath < b.subpath ? -1 : 1));
}

function fromExports(layout: PackageLayout, other: PackageLayout): Subpath[] {
  const { exports } = layout.manifest;
  const entries = Object.entries(Object(exports) as object).filter(([key]) => key.startsWith("."));
  if (typeof exports === "string" || entries.length === 0)
    return [{ subpath: ".", listing: "exports", keys: ["exports"] }];
  const listed = entries.filter(([key, target]) => !key.includes("*") && !key.endsWith("/") && target !== null);
  const wildcardMatches = wildcardMatcher(layout, other);
  return [
    ...listed.map(([key]): Subpath => ({ subpath: key, listing: "exports", keys: ["exports", key] })),
    ...entries
      .filter(([key]) => key.includes("*"))
      .flatMap(([key, target]) =>
        [...new Set([...new Set(stringsIn(target))].flatMap(wildcardMatches))].map(
          (star): Subpath => ({ subpath: key.replace("*", () => star), listing: "wildcard", keys: ["exports", key] }),
        ),
      )
      // An ordinary project cannot import a path that ends in `.ts`.
      .filter(({ subpath }) => !/\.[cm]?tsx?$/.test(subpath)),
  ];
}

function withoutExports(layout: PackageLayout, other: PackageLayout): Subpath[] {
  const folders = layout.files
    .filter((file) => file.endsWith("/package.json"))
    .map(posix.dirname)
    .filter((folder) => ["main", "types", "typings"].some((field) => layout.manifestIn(folder)?.[field]));
  return [
    {
      subpath: ".",
      listing: "main",
      keys: ["types", "typings", "main"].filter((key) => key in layout.manifest).slice(0, 1),
    },
    ...folders.map((folder): Subpath => ({ subpath: `./${folder}`, listing: "folder", keys: [] })),
    ...fromTypesVersions(layout),
    ...[...standaloneModules(layout)]
      .filter((file) => !isChunk(layout, file, other))
      .map((file): Subpath => ({ subpath: subpathOfFile(layout, file), listing: "module", keys: [] })),
  ];
}

/** How a file is imported where no `exports` gives it a name. */
export function subpathOfFile(layout: PackageLayout, file: string): string {
  // Without its extension, `index.cjs.js` would name another file.
  const optionalExtension = /(?<!\.([cm]?[jt]sx?|json|node))\.js$/;
  return `./${layout.formatOf(file) === "commonjs" ? file.replace(optionalExtension, "") : file}`;
}

function fromTypesVersions(layout: PackageLayout): Subpath[] {
  const mappings = Object.values(Object(layout.manifest.typesVersions) as object).flatMap((paths) =>
    Object.entries(Object(paths) as object),
  );
  const declarations = layout.files.filter((file) => DECLARATION_FILE.test(file));
  const bare = declarations.map((file) => file.replace(DECLARATION_FILE, ""));
  return mappings.flatMap(([key, targets]) => {
    const names = key.includes("*")
      ? stringsIn(targets)
          .flatMap((pattern) => matches(pattern, DECLARATION_FILE.test(pattern) ? declarations : bare))
          .map((star) => key.replace("*", () => star).replace(/(^|\/)index$/, ""))
          // Such a name is a deep import, whose types are only being swapped for an older compiler's.
          .filter((name) => !layout.hasFile(`${name}.d.ts`) && !layout.hasFile(`${name}/index.d.ts`))
      : [key];
    return names
      .map((name) => posix.normalize(name))
      .filter((name) => name !== "." && !DECLARATION_FILE.test(name))
      .map((name): Subpath => ({ subpath: `./${name}`, listing: "typesVersions", keys: ["typesVersions", key] }));
  });
}

/**
 * A bundler's chunks are no API, though a wildcard may expose them. Nor is all that a wildcard over the whole package
 * does: it only keeps deep imports open, and counts for the modules that have both code and declarations. Nor is code
 * without declarations whose path marks it as private.
 */
function wildcardMatcher(layout: PackageLayout, other: PackageLayout): (pattern: string) => string[] {
  // The compiler does not follow `module-sync`, so these are the files beside whose like it looks for declarations.
  const roots = (["import", "require"] as const).flatMap(
    (condition) => runtimeTarget(layout, ".", condition, OLDER_NODE_CONDITIONS) ?? [],
  );
  const isBuilt = roots.slice(0, 1).some((root) => layout.hasFile(root));
  return (pattern) => {
    const head = posix.normalize(pattern).split("*")[0] ?? "";
    const files = layout.files.filter((file) => file.startsWith(head) && !/\.(map|md|tsbuildinfo|flow)$/.test(file));
    // Declarations also stand for the JavaScript beside them, which is what an import names.
    const declared = files.filter((file) => DECLARATION_FILE.test(file)).map(pathOfModule);
    const isCatchAll = matches(pattern, ["package.json", ...roots]).length > 0;
    const offered = isCatchAll ? declared.filter((file) => !isBuilt || layout.hasFile(file)) : [...files, ...declared];
    const isTyped = new Set(declared);
    const isPrivate = (file: string): boolean =>
      NAMED_AS_PRIVATE.test(file.slice(head.length)) && /\.[cm]?js$/.test(file) && !isTyped.has(file);
    return matches(pattern, offered, (file) => !isPrivate(file) && !isChunk(layout, file, other));
  };
}

/** What the `*` of a pattern stands for in each file that fits. */
function matches(pattern: string, files: readonly string[], counts = (_file: string): boolean => true): string[] {
  const [head = "", ...rest] = posix
    .normalize(pattern)
    .split("*")
    .map((part) => part.replace(/[$()+.?[\\\]^{|}]/g, "\\$&"));
  if (rest.length === 0) return [];
  const regex = new RegExp(`^${head}(.+)${rest.join("(?:\\1)")}$`);
  return files.flatMap((file) => {
    const star = regex.exec(file)?.[1];
    return star !== undefined && !/\.d(\.[cm]?ts)?$/.test(star) && counts(file) ? star : [];
  });
}
