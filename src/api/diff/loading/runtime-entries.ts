import { posix } from "node:path";
import type { Condition } from "../../../compiler/consumer-project.js";
import { lazy, remember } from "../../../remember.js";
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
import { type CodePair, type CodeVersion, type Offered, otherCodeOf } from "./code-pair.js";

export type Suspicion = "faults" | "needs" | "exports" | "call";

/** What one kind of user loads for a subpath, in one version. */
export interface RuntimeEntry {
  readonly typeName: "RuntimeEntry";
  readonly memo: Map<unknown, unknown>;
  readonly version: CodeVersion;
  readonly offered: Offered;
  readonly condition: Condition;
  readonly environment: Environment;
  readonly mapping: Mapping;
  /** Nothing unless the package has the file. */
  readonly module: Module | undefined;
  /** The questions that a survey has answered with nothing, so that no file need be read for them. */
  readonly cleared?: readonly Suspicion[];
}

const graphs = lazy((_: CodeVersion) => new Map<Environment, ModuleGraph>());

export function graphOf(version: CodeVersion, environment: Environment): ModuleGraph {
  return remember(graphs(version), environment, () => new ModuleGraph(version.code, environment));
}

export const environmentsOf = lazy(({ baseline, current }: CodePair): Environment[] => {
  const codes = [baseline.code, current.code];
  const all = otherEnvironments(codes.map(({ pkg }) => pkg.manifest));
  return [NODE, ...all.filter(({ isBundled }) => isBundled || codes.every(admitsOlderNode))];
});

const conditionsOfImports = lazy((version: CodeVersion) => conditionsIn(version.code.pkg.manifest.imports));

/**
 * Each subpath that leads to JavaScript, under `import` and `require` in Node, and in each other environment where
 * either version sends it elsewhere. None where the code of either version only stands in for the real build.
 */
export const runtimeEntriesOf = lazy((version: CodeVersion): RuntimeEntry[] => {
  const both = [version, otherCodeOf(version)];
  if (both.some(({ code }) => code.pkg.hasStandInScripts)) return [];
  const environments = environmentsOf(version.pair);
  return version.offered.flatMap((offered) =>
    CONDITIONS.flatMap((condition) =>
      environments
        .filter(
          (environment) =>
            environment === NODE || both.some((each) => setsApart(each, offered.subpath, condition, environment)),
        )
        .map((environment) => entryAt(version, offered, condition, environment))
        .filter(({ module }) => module && /\.[cm]?js$/.test(module.file)),
    ),
  );
});

function setsApart(version: CodeVersion, subpath: string, condition: Condition, environment: Environment): boolean {
  const isInImports = conditionsOfImports(version).includes(environment.isBundled ? environment.name : "module-sync");
  const mapping = mappingIn(version, subpath, condition, environment);
  return isInImports || targetOf({ mapping }) !== targetIn(version, subpath, condition);
}

function mappingIn(version: CodeVersion, subpath: string, condition: Condition, environment: Environment): Mapping {
  const { layout } = version.code;
  const field = subpath === "." && condition === "import" ? fieldFor(environment, layout.manifest) : undefined;
  if (!field) return mapSubpath(layout, subpath, condition, environment.conditions);
  const path = posix.normalize(field);
  return { kind: "file", path: requiredFile(layout, path) ?? path };
}

function targetIn(
  version: CodeVersion,
  subpath: string,
  condition: Condition,
  conditions?: readonly string[],
): string | null {
  return runtimeTarget(version.code.layout, subpath, condition, conditions);
}

export function entryAt(
  version: CodeVersion,
  offered: Offered,
  condition: Condition,
  environment: Environment,
): RuntimeEntry {
  const { layout } = version.code;
  const mapping = mappingIn(version, offered.subpath, condition, environment);
  const module =
    mapping.kind === "file" && layout.hasFile(mapping.path)
      ? graphOf(version, environment).at(mapping.path)
      : undefined;
  return { typeName: "RuntimeEntry", memo: new Map(), version, offered, condition, environment, mapping, module };
}

/** What the same user gets from the other version, which may be nothing that loads. */
export const otherEntryOf = lazy(({ version, offered, condition, environment }: RuntimeEntry) =>
  entryAt(otherCodeOf(version), offered, condition, environment),
);

export function inNode({ version, offered, condition }: RuntimeEntry): RuntimeEntry {
  return entryAt(version, offered, condition, NODE);
}

export function targetOf({ mapping }: Pick<RuntimeEntry, "mapping">): string | null {
  return mapping.kind === "file" ? mapping.path : null;
}

/** Whether Node, given the environment's flags, is sent to the same file in both versions as the environment is. */
export function isShownByNode(entry: RuntimeEntry): boolean {
  const conditions = conditionsInNode(entry.environment);
  return [entry, otherEntryOf(entry)].every(
    (each) => targetIn(each.version, each.offered.subpath, each.condition, conditions) === targetOf(each),
  );
}

/** Whether a Node that knows neither `module-sync` nor `require` of an ES module is sent to this file. */
export function servesOlderNode(entry: RuntimeEntry): boolean {
  const { version, offered, condition, environment } = entry;
  return (
    !environment.isBundled && targetIn(version, offered.subpath, condition, OLDER_NODE.conditions) === targetOf(entry)
  );
}
