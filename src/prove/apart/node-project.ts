import { join } from "node:path";
import { codeOf, codePairOf } from "../../api/diff/loading/code-of.js";
import { withheldPackages } from "../../api/diff/loading/new-faults.js";
import { graphOf } from "../../api/diff/loading/runtime-entries.js";
import type { Versions } from "../../api/diff/versions.js";
import { mapSubpath } from "../../api/program/entries/runtime-target.js";
import type { Side } from "../../api/program/span.js";
import { quote } from "../../api/program/syntax.js";
import { NODE } from "../../api/runtime/environments.js";
import { importableNames } from "../../api/runtime/export-lists.js";
import type { Link } from "../../api/runtime/module-graph.js";
import type { PackageCode } from "../../api/runtime/package-code.js";
import { copyFiles, linkFolder, packageFiles, writeFile } from "../../packages/folder-files.js";
import { isPackageName } from "../../packages/package-name.js";
import { remember } from "../../remember.js";

export interface NodeProject {
  folder: string;
  /** The folders of the dependencies that it links to. */
  linked: string[];
  /** The packages that users get, and that are not here. */
  lacking: string[];
}

/**
 * Installs a copy of one version in an empty folder, where it finds only what its users get: a copy, since from its own
 * place it would find the author's development dependencies. For linking, a dependency whose code is not at hand is
 * taken on trust: a stand-in exports the names that the package asks of it.
 */
export function layOutForNode(versions: Versions, side: Side, folder: string, purpose: "link" | "run"): NodeProject {
  const graph = graphOf(codeOf(versions[side]), NODE);
  const { code } = graph;
  const { directory } = code.pkg;
  const home = join(folder, "node_modules", versions.baseline.version.loaded.importName);
  const { files } = packageFiles(directory);
  writeFile(join(folder, "package.json"), '{ "private": true }\n');
  copyFiles(directory, home, files);

  const links = files.flatMap((file) => graph.at(file).links);
  const byPackage = new Map<string, Link[]>([...code.ranges.keys()].map((name) => [name, []]));
  for (const link of links)
    if (link.resolution.kind === "package") remember(byPackage, link.resolution.name, () => []).push(link);
  const withheld = side === "current" ? withheldPackages(codePairOf(versions)) : new Set();
  const project: NodeProject = { folder, linked: [], lacking: [] };
  for (const [name, asked] of byPackage) {
    if (withheld.has(name) || !isPackageName(name)) continue;
    const [dependency, place] = [code.dependency(name), join(home, "node_modules", name)];
    if (dependency && hasCode(dependency) && (dependency.isInstalled || purpose === "run")) {
      linkFolder(dependency.pkg.directory, place);
      project.linked.push(dependency.pkg.directory);
    } else if (purpose === "link") writeStandIn(place, home, asked, links, dependency);
    else project.lacking.push(name);
  }
  return project;
}

function hasCode({ layout }: PackageCode): boolean {
  return layout.files.some((file) => /\.([cm]?js|node)$/.test(file));
}

function writeStandIn(
  place: string,
  home: string,
  asked: readonly Link[],
  all: readonly Link[],
  installed?: PackageCode,
): void {
  // A name that is not found in the package may come through an `export *`.
  const throughStars = all.flatMap(({ to, request }) =>
    to && request.names.length > 0 ? request.names.filter((name) => !importableNames(to).names.has(name)) : [],
  );
  const bySubpath = new Map<string, Set<string>>();
  for (const { resolution, request } of asked) {
    if (resolution.kind !== "package") continue;
    if (installed?.layout.hasExports && mapSubpath(installed.layout, resolution.subpath, request.kind).kind !== "file")
      continue;
    const names = remember(bySubpath, resolution.subpath, () => new Set());
    for (const name of request.isStar ? throughStars : request.names) names.add(name);
  }
  // All take their names from one binding, or two `export *` would be ambiguous.
  writeFile(join(home, "node_modules", ".stand-in.mjs"), "export let value;\n");
  const shared = `${"../".repeat(place.slice(home.length).split(/[\\/]/).length - 2)}.stand-in.mjs`;
  const exports = [...bySubpath].map(([subpath, names], index) => {
    const list = [...names].map((name) => `value as ${quote(name)}`).join(", ");
    writeFile(join(place, `${index}.mjs`), `export { ${list} } from ${quote(shared)};\n`);
    return [subpath, `./${index}.mjs`];
  });
  writeFile(join(place, "package.json"), JSON.stringify({ exports: Object.fromEntries(exports) }));
}
