import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { leadsOutside } from "../../packages/manifest-paths.js";
import { isRelative } from "../program/code-text.js";
import { type Mapping, mapImport, pathOfUrl } from "../program/entries/package-maps.js";
import { mapSubpath, requiredFile } from "../program/entries/runtime-target.js";
import type { Environment } from "./environments.js";
import type { Request } from "./module-record.js";
import type { PackageCode } from "./package-code.js";

export type Resolution =
  | { kind: "file"; file: string }
  | { kind: "builtin" }
  | { kind: "package"; name: string; subpath: string }
  /** `what` is the file that it leads to, or else the specifier. */
  | { kind: "missing"; what: string }
  | { kind: "invalid"; reason: string }
  /** A URL, an absolute path, or a path into a dependency beside the package. */
  | { kind: "elsewhere" };

/** Where Node takes a specifier in a file of the package, as far as the package itself decides that. */
export function resolveRequest(
  code: PackageCode,
  folder: string,
  { kind, specifier }: Pick<Request, "kind" | "specifier">,
  environment: Environment,
): Resolution {
  const { layout } = code;
  const at = (file: string): Resolution =>
    layout.hasFile(file) ? { kind: "file", file } : { kind: "missing", what: file };
  if (isRelative(specifier)) {
    const path = posix.join(folder, kind === "import" ? pathOfUrl(specifier) : specifier);
    // Beside the package lie only its dependencies, if anything.
    if (leadsOutside(path))
      return [...code.ranges.keys()].some(
        (name) => `${path}/`.includes(`../${posix.basename(name)}/`) || path.includes(`../${name}/`),
      )
        ? { kind: "elsewhere" }
        : { kind: "missing", what: path };
    if (kind === "import" && !environment.isBundled) return at(path);
    const found = requiredFile(layout, /(^|\/)\.\.?$/.test(specifier) ? `${path}/` : path);
    const guesses = found || !environment.isBundled ? [] : [`${path}.`, `${path}/index.`];
    const guessed = guesses.flatMap((start) =>
      layout.files.filter((file) => file.startsWith(start) && !/\.(d\.[cm]?ts|map)$/.test(file)),
    );
    return at(found ?? guessed[0] ?? path);
  }
  if (specifier.startsWith("node:") || isBuiltin(specifier)) return { kind: "builtin" };
  if (/^(\/|[\w+.-]+:)/.test(specifier)) return { kind: "elsewhere" };

  const scope = code.scopeOf(folder);
  const mapped = (mapping: Mapping, base: string): Resolution => {
    if (mapping.kind === "file") return at(posix.join(base, mapping.path));
    if (mapping.kind !== "package") return mapping.kind === "invalid" ? mapping : { kind: "missing", what: specifier };
    if (/^[#.]/.test(mapping.specifier)) return { kind: "missing", what: mapping.specifier };
    return resolveRequest(code, folder, { kind, specifier: mapping.specifier }, environment);
  };
  if (specifier.startsWith("#")) {
    return mapped(mapImport(layout.manifestIn(scope)?.imports, specifier, [kind, ...environment.conditions]), scope);
  }
  const name = /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
  const subpath = `.${specifier.slice(name.length)}`;
  if (name === code.pkg.name && !code.ranges.has(name))
    return mapped(mapSubpath(layout, subpath, kind, environment.conditions), ".");
  // A bundler that keeps the modules apart may ship some in a `node_modules` below the root.
  for (let above = folder; above !== "."; above = posix.dirname(above)) {
    const shipped = requiredFile(layout, `${above}/node_modules/${specifier}`);
    if (shipped) return at(shipped);
  }
  return { kind: "package", name, subpath };
}
