import { join } from "node:path";
import { loadPackageDiff } from "../api/diff/package-diff.js";
import type { Versions } from "../api/diff/versions.js";
import { hasDeclarations } from "../api/model/entry-points.js";
import { findChanges } from "../causes/find-changes.js";
import type { Compiler } from "../compiler/compiler.js";
import type { Lint } from "../lint/lint.js";
import { comparesCode, comparesNeeds } from "../lint/run-lint.js";
import { isDeclarationFile } from "../packages/folder-files.js";
import type { LocatedPackage } from "../packages/located-package.js";
import { relativePath } from "../packages/paths.js";
import { readPackage } from "../packages/read-package.js";
import { projectAccess } from "../packages/registry/registry-access.js";
import type { Run } from "../packages/run.js";
import type { ProofLog } from "../prove/try-witnesses.js";
import { readText } from "../read-text.js";
import { UserError } from "../user-error.js";
import type { WorkOptions } from "./check-options.js";
import type { Acceptances } from "./config/acceptances.js";
import { type Layer, setting } from "./config/layer.js";
import type { ProjectConfig } from "./config/project-config.js";
import { declaredUpdate } from "./declared-update.js";
import { withDependencyManifests } from "./dependency-manifests.js";
import { excerptsOf } from "./excerpts.js";
import { judgeRelease } from "./judge-release.js";
import { limitsOf } from "./limits-of.js";
import type { Baseline } from "./locate-baseline.js";
import { notesOnDeclarations, notesOnSides } from "./notes-on-sides.js";
import { pendingChangesets } from "./pending-changesets.js";
import { prepareSides, type Sides } from "./prepare-sides.js";
import type { PackageReport, ReportedFinding, UnresolvedImport } from "./report.js";
import { findShadowedChanges, typesPackageOf } from "./shadowed-types.js";
import type { Budget } from "./supervise/budget.js";
import { workplaceOf } from "./workplace-of.js";

/** One package, with all that is known of it before anything is built or compiled. */
export interface Task {
  /** Its name in the workspace, which config and changesets use. */
  name: string;
  current: LocatedPackage;
  baseline: Baseline;
  layers: readonly Layer[];
  /** Those that are to run. */
  lints: readonly Lint[];
}

export interface Checker {
  run: Run;
  cwd: string;
  options: WorkOptions;
  config: ProjectConfig;
  acceptances: Acceptances;
  budget: Budget;
  proofs: ProofLog;
  compiler(): Compiler;
}

export type { Sides };

export interface CheckedPackage {
  report: PackageReport;
  /** Nothing where there was no baseline. */
  sides?: Sides;
  /** For their files alone, since the compiler has let go of them. */
  versions?: Versions;
  /** Where the budget ran out before a candidate of a denied lint was decided. */
  unfinished?: UserError;
}

export async function checkPackage(task: Task, checker: Checker): Promise<CheckedPackage> {
  if (!("none" in task.baseline)) return compareWith(task.baseline, task, checker);
  const report = firstRelease(task, task.baseline.none, checker.cwd);
  // A lint about one version needs no baseline, and all that it finds is new.
  const lints = task.lints.flatMap((lint): Lint[] => (lint.about === "version" ? [{ ...lint, findings: "all" }] : []));
  if (lints.length === 0) return { report };
  // With no earlier release, no bump is too small.
  const options = { ...checker.options, releaseType: "major" as const };
  const alone = await compareWith(task.current, { ...task, lints }, { ...checker, options });
  const { passed, findings, accepted, refuted, limits } = alone.report;
  const unresolvedImports = alone.report.unresolvedImports.filter(({ side }) => side === "current");
  return { report: { ...report, passed, findings, accepted, refuted, limits, unresolvedImports } };
}

async function compareWith(from: LocatedPackage, task: Task, checker: Checker): Promise<CheckedPackage> {
  const { run, options, cwd, budget, proofs } = checker;
  const { layers, lints } = task;
  const access = setting(layers, "installDependencies") === false ? undefined : projectAccess(task.current, cwd);
  // Two folders are compared with what they have.
  const forReleases = [from, task.current].some(({ origin }) => origin === "tarball") ? access : undefined;
  // A check that starts again does not build again.
  const sides = await run.once(`sides ${task.name}`, async () => {
    const prepared = await prepareSides(from, task, checker);
    return forReleases ? withDependencyManifests(prepared, forReleases, run) : prepared;
  });
  const { baseline, current } = sides;
  const workTree = task.current.origin === "work-tree" ? task.current.directory : undefined;
  const changesets = task.current.workspace?.root ?? task.current.directory;
  const pending =
    workTree && !options.releaseType
      ? await run.once(`changesets ${changesets}`, () => pendingChangesets(task.current, cwd))
      : undefined;
  const declared = declaredUpdate(baseline.version, current.version, {
    releaseType: options.releaseType,
    pendingVersion: pending?.get(task.name),
  });

  run.progress(`reading the API of ${current.name}`);
  budget.enter("load");
  const reading = {
    typescript: setting(layers, "typescript"),
    declaredUpdate: declared.declaredUpdate,
    nonPublicTags: setting(layers, "nonPublicTags"),
    excludeEntries: layers.flatMap(({ settings }) => settings.excludeEntries ?? []),
  };
  const isPublished = from.origin === "tarball" || from.origin === "installed";
  const diff = loadPackageDiff(checker.compiler(), { ...baseline, isPublished }, current, {
    ...reading,
    surveysAhead: lints.some(comparesCode),
    compilesAhead: lints.some(comparesNeeds),
  });
  try {
    run.progress(`comparing ${current.name} ${baseline.version} with ${current.version}`);
    const namedPaths = layers.flatMap(({ settings }) => settings.accept ?? []).map(({ path }) => path);
    const judging = {
      workplace: workplaceOf(checker, access, diff),
      onPhase: budget.enter,
      log: proofs,
      namedPaths,
      withoutRefuted: !options.includeRefuted,
    };
    const found = await findChanges(diff, lints, judging);
    const isTyped = { baseline: hasDeclarations(diff.baseline), current: hasDeclarations(diff.current) };
    const types = !isTyped.baseline && isTyped.current ? await typesPackageOf(sides, forReleases, run) : undefined;
    const ofTypes = types && { baseline: types, current };
    if (ofTypes)
      found.push(...(await findShadowedChanges(checker.compiler(), ofTypes, lints, { ...reading, ...judging })));
    const cutOffs = proofs.cutOffs.splice(0);
    const excerpts = { baseline: excerptsOf(baseline), current: excerptsOf(current, workTree) };
    const verdict = judgeRelease(found, {
      baselineVersion: baseline.version,
      declaredUpdate: declared.declaredUpdate,
      lints,
      acceptedBecause: checker.acceptances.reasonsFor(layers, lints),
      excerptAt: (location) =>
        (types && location.side === "baseline" && isDeclarationFile(location.file)
          ? excerptsOf(types)
          : excerpts[location.side])(location),
      includeRefuted: options.includeRefuted ?? false,
    });
    const report = {
      name: current.name,
      manifest: manifestPlace(task.current, cwd),
      baseline: baseline.label,
      current: current.label,
      baselineVersion: baseline.version,
      currentVersion: current.version,
      ...declared,
      ...verdict,
      unresolvedImports: [...unresolvedInSources(sides), ...diff.unresolvedImports],
      limits: limitsOf(diff, found, cutOffs),
      notes: [
        ...notesOnSides(sides, declared.declaredBy),
        ...notesOnDeclarations(sides, isTyped, types),
        ...notesOnOldFindings(verdict.findings, lints),
      ],
    };
    const missed = cutOffs.find(({ kind, candidate }) => candidate.level === "deny" && kind.endsWith("-limit"));
    return {
      report,
      sides: ofTypes ?? sides,
      versions: diff,
      unfinished: missed && budget.errorFor(missed.kind === "time-limit" ? "time" : "memory"),
    };
  } finally {
    diff.dispose();
  }
}

function firstRelease({ current, layers }: Task, reason: string, cwd: string): PackageReport {
  const { name, version, label } = readPackage(current.directory, current.label);
  if (setting(layers, "requireBaseline")) {
    throw new UserError(`${name} has no baseline: ${reason}`, {
      help: "check the registry and the token in .npmrc, or name a baseline with --baseline",
    });
  }
  return {
    name,
    manifest: manifestPlace(current, cwd),
    baseline: null,
    current: label,
    baselineVersion: null,
    currentVersion: version,
    declaredUpdate: "patch",
    declaredBy: "manifest",
    requiredUpdate: "patch",
    minimumVersion: version,
    passed: true,
    findings: [],
    accepted: [],
    unresolvedImports: [],
    limits: [],
    notes: [`${name} has nothing to be compared with: ${reason}`],
  };
}

function manifestPlace({ origin, directory }: LocatedPackage, cwd: string): PackageReport["manifest"] {
  if (origin !== "work-tree") return null;
  const file = join(directory, "package.json");
  const lines = readText(file).split("\n");
  return {
    file: relativePath(cwd, file),
    versionLine:
      Math.max(
        lines.findIndex((line) => /"version"\s*:/.test(line)),
        0,
      ) + 1,
  };
}

function unresolvedInSources(sides: Sides): UnresolvedImport[] {
  return (["baseline", "current"] as const).flatMap((side) =>
    (sides[side].emitted?.unresolved ?? []).map(({ specifier, file }) => ({ side, specifier, file })),
  );
}

/** For a user who has not chosen between all findings and the new ones. */
function notesOnOldFindings(findings: readonly ReportedFinding[], lints: readonly Lint[]): string[] {
  return lints
    .filter((lint) => lint.about === "version" && !lint.findings && findings.some((each) => each.lint === lint.id))
    .map(({ id }) => `${id} judges the current version alone; \`--findings new\` leaves out what the baseline had too`);
}
