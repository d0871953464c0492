import { posix } from "node:path";
import satisfies from "semver/functions/satisfies.js";
import type { PackageLayout } from "./package-layout.js";
import { stringsIn } from "./strings-in.js";

/** The last compiler that has `node10` without calling it deprecated. */
const LAST_WITH_NODE10 = "5.9.0";

/** Where only `exports` names files, it is chance if `node10` finds one at the same path. */
export function servesLegacyResolution({ hasExports, manifest }: PackageLayout): boolean {
  return !hasExports || ["main", "types", "typings", "typesVersions"].some((field) => field in manifest);
}

/** Whether `moduleResolution: node10`, which does not read `exports`, finds declarations for a subpath. */
export function hasLegacyTypes(layout: PackageLayout, subpath: string): boolean {
  const isTyped = (path: string): boolean =>
    [
      path.replace(/\.([cm]?)js$/, ".d.$1ts"),
      `${path}.d.ts`,
      `${path}.ts`,
      `${path}/index.d.ts`,
      `${path}/index.ts`,
    ].some((file) => /\.[cm]?tsx?$/.test(file) && layout.hasFile(posix.normalize(file)));
  const namedIn = (folder: string): string[] => {
    const { typings, types, main } = layout.manifestIn(folder) ?? {};
    return stringsIn([typings ?? types ?? main]).map((each) => posix.join(folder, each));
  };
  const path = posix.normalize(subpath);
  const wanted = path === "." ? [...namedIn("."), "index"] : [path];
  return [...wanted.flatMap((each) => redirected(layout, each)), ...wanted, ...namedIn(path)].some(isTyped);
}

function redirected({ manifest }: PackageLayout, path: string): string[] {
  const [, paths] =
    Object.entries(Object(manifest.typesVersions)).find(([range]) => satisfies(LAST_WITH_NODE10, range)) ?? [];
  return Object.entries(Object(paths)).flatMap(([key, targets]) => {
    const [head = "", tail] = key.split("*");
    if (tail === undefined) return key === path ? stringsIn(targets) : [];
    const star =
      path.startsWith(head) && path.endsWith(tail) ? path.slice(head.length, path.length - tail.length) : undefined;
    return star === undefined ? [] : stringsIn(targets).map((target) => target.replace("*", () => star));
  });
}
