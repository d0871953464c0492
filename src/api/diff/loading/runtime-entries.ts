import { posix } from "node:path";
import type { Condition } from "../../../compiler/consumer-project.js";
import { lazy, remember } from "../../../remember.js";
import type { Package } from "../../model/place.js";
import type { Subpath } from "../../program/entries/declared-subpaths.js";
import type { Mapping } from "../../program/entries/package-maps.js";
import { CONDITIONS } from "../../program/entries/resolve-entries.js";
import { mapSubpath, requiredFile, runtimeTarget } from "../../program/entries/runtime-target.js";
import {
  conditionsIn,
  conditionsInNode,
  type Environment,
  fieldFor,
  NODE,
  OLDER_NODE,
  otherEnvironments,
} from "../../runtime/environments.js";
import { admitsOlderNode } from "../../runtime/faults.js";
import { type Module, ModuleGraph } from "../../runtime/module-graph.js";
import { PackageCode } from "../../runtime/package-code.js";
import { otherPackageOf, type Versions, versionsOf } from "../versions.js";

/** What one kind of user loads for a subpath, in one version. */
export interface RuntimeEntry {
  readonly typeName: "RuntimeEntry";
  readonly memo: Map<unknown, unknown>;
  readonly pkg: Package;
  readonly offered: Subpath & { specifier: string };
  readonly condition: Condition;
  readonly environment: Environment;
  readonly mapping: Mapping;
  /** Nothing unless the package has the file. */
  readonly module: Module | undefined;
}

const codes = lazy(({ baseline, current }: Versions) => {
  const [before, after] = [baseline.version.loaded, current.version.loaded];
  const next = new PackageCode(after.pkg, after.layout);
  return { baseline: new PackageCode(before.pkg, before.layout, next), current: next };
});

export function codeOf({ version }: Package): PackageCode {
  return codes(versionsOf(version))[version.side];
}

const graphs = lazy((_: Package) => new Map<Environment, ModuleGraph>());

export function graphOf(pkg: Package, environment: Environment): ModuleGraph {
  return remember(graphs(pkg), environment, () => new ModuleGraph(codeOf(pkg), environment));
}

const environmentsOf = lazy((versions: Versions): Environment[] => {
  const all = otherEnvironments(Object.values(codes(versions)).map(({ pkg }) => pkg.manifest));
  return all.filter(({ isBundled }) => isBundled || Object.values(codes(versions)).every(admitsOlderNode));
});

const conditionsOfImports = lazy((pkg: Package) => conditionsIn(pkg.version.loaded.pkg.manifest.imports));

/**
 * Each subpath that leads to JavaScript, under `import` and `require` in Node, and in each other environment where
 * either version sends it elsewhere. None where the code of either version only stands in for the real build.
 */
export const runtimeEntriesOf = lazy((pkg: Package): RuntimeEntry[] => {
  const both = [pkg, otherPackageOf(pkg.version)];
  if (both.some(({ version }) => version.loaded.pkg.hasStandInScripts)) return [];
  const environments = [NODE, ...environmentsOf(versionsOf(pkg.version))];
  return pkg.version.loaded.roots.flatMap((offered) =>
    CONDITIONS.flatMap((condition) =>
      environments
        .filter(
          (environment) =>
            environment === NODE || both.some((each) => setsApart(each, offered.subpath, condition, environment)),
        )
        .map((environment) => entryAt(pkg, offered, condition, environment))
        .filter(({ module }) => module && /\.[cm]?js$/.test(module.file)),
    ),
  );
});

function setsApart(pkg: Package, subpath: string, condition: Condition, environment: Environment): boolean {
  const isInImports = conditionsOfImports(pkg).includes(environment.isBundled ? environment.name : "module-sync");
  const mapping = mappingIn(pkg, subpath, condition, environment);
  return isInImports || targetOf({ mapping }) !== targetIn(pkg, subpath, condition);
}

function mappingIn(pkg: Package, subpath: string, condition: Condition, environment: Environment): Mapping {
  const { layout } = pkg.version.loaded;
  const field = subpath === "." && condition === "import" ? fieldFor(environment, layout.manifest) : undefined;
  if (!field) return mapSubpath(layout, subpath, condition, environment.conditions);
  const path = posix.normalize(field);
  return { kind: "file", path: requiredFile(layout, path) ?? path };
}

function targetIn(pkg: Package, subpath: string, condition: Condition, conditions?: readonly string[]): string | null {
  return runtimeTarget(pkg.version.loaded.layout, subpath, condition, conditions);
}

export function entryAt(
  pkg: Package,
  offered: RuntimeEntry["offered"],
  condition: Condition,
  environment: Environment,
): RuntimeEntry {
  const { layout } = pkg.version.loaded;
  const mapping = mappingIn(pkg, offered.subpath, condition, environment);
  const module =
    mapping.kind === "file" && layout.hasFile(mapping.path) ? graphOf(pkg, environment).at(mapping.path) : undefined;
  return { typeName: "RuntimeEntry", memo: new Map(), pkg, offered, condition, environment, mapping, module };
}

/** What the same user gets from the other version, which may be nothing that loads. */
export const otherEntryOf = lazy(({ pkg, offered, condition, environment }: RuntimeEntry) =>
  entryAt(otherPackageOf(pkg.version), offered, condition, environment),
);

export function inNode({ pkg, offered, condition }: RuntimeEntry): RuntimeEntry {
  return entryAt(pkg, offered, condition, NODE);
}

export function targetOf({ mapping }: Pick<RuntimeEntry, "mapping">): string | null {
  return mapping.kind === "file" ? mapping.path : null;
}

/** Whether Node, given the environment's flags, is sent to the same file in both versions as the environment is. */
export function isShownByNode(entry: RuntimeEntry): boolean {
  const conditions = conditionsInNode(entry.environment);
  return [entry, otherEntryOf(entry)].every(
    (each) => targetIn(each.pkg, each.offered.subpath, each.condition, conditions) === targetOf(each),
  );
}

/** Whether a Node that knows neither `module-sync` nor `require` of an ES module is sent to this file. */
export function servesOlderNode(entry: RuntimeEntry): boolean {
  const { pkg, offered, condition, environment } = entry;
  return !environment.isBundled && targetIn(pkg, offered.subpath, condition, OLDER_NODE.conditions) === targetOf(entry);
}
