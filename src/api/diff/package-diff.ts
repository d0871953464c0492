import type { Compiler } from "../../compiler/compiler.js";
import type { Condition } from "../../compiler/consumer-project.js";
import type { TsSymbol } from "../../compiler/typescript.js";
import { manifestPaths } from "../../packages/manifest-paths.js";
import type { PackageOnDisk } from "../../packages/package-on-disk.js";
import type { Update } from "../../packages/update-between.js";
import { keep } from "../../remember.js";
import { UserError } from "../../user-error.js";
import { deepImportsOf } from "../model/deep-imports.js";
import { entryPointsOf, extendingFilesOf, findEntryPoint, hasDeclarations } from "../model/entry-points.js";
import { itemsIn } from "../model/items.js";
import { manifestEntriesOf } from "../model/manifest.js";
import { newPackage, type Package } from "../model/place.js";
import { DECLARATION_FILE } from "../program/entries/declared-subpaths.js";
import { isChunk } from "../program/entries/is-chunk.js";
import { specifierFor } from "../program/entries/resolve-entries.js";
import { install, type PackageProgram } from "../program/load-program.js";
import { loadPrograms } from "../program/load-programs.js";
import type { Boundary } from "../program/source.js";
import type { Side } from "../program/span.js";
import { Version } from "../types/version.js";
import { orderCurrentFaults } from "./compilers/new-errors.js";
import { oldestCompilerOf } from "./compilers/oldest-compiler.js";
import { gapsIn } from "./gaps.js";
import { surveyAhead, unreadFilesOf } from "./loading/changed-entries.js";
import { nameExports } from "./public-names.js";
import { Changes } from "./skipping/changes.js";
import { type Limit, registerVersions, type Versions } from "./versions.js";
import { type Comparison, walk } from "./walk.js";

export const DEFAULT_NON_PUBLIC_TAGS: readonly string[] = [
  "internal",
  "private",
  "hidden",
  "alpha",
  "beta",
  "experimental",
];

export interface DiffOptions {
  /** JSDoc tags, without the `@`. They replace the default ones. */
  nonPublicTags?: readonly string[];
  /** Subpaths (`./internal/*`) or specifiers (`pkg/internal/*`). `*` stands for any text. */
  excludeEntries?: readonly string[];
  /** False compares every place, which gives the same findings more slowly. */
  skipUnchanged?: boolean;
  /** By default, the one between the two version numbers. */
  declaredUpdate?: Update;
  /** The oldest compiler to support, in place of what the manifest promises. */
  typescript?: string;
  /** Whether another thread may read the JavaScript meanwhile. Only for a caller that is under a budget. */
  surveysAhead?: boolean;
  /** Whether the errors in the current declarations will be asked for, so that the compiler can look for them meanwhile. */
  compilesAhead?: boolean;
}

export interface UnresolvedImport {
  side: Side;
  specifier: string;
  /** Relative to the package. */
  file: string;
}

/** Two versions of a package, ready to be queried. */
export interface PackageDiff extends Versions {
  readonly kind: "PackageDiff";
  readonly declaredUpdate: Update | undefined;
  /** On the clock of `performance.now`. */
  readonly startedAt: number;
  /** When both versions had been read, on the same clock. */
  readonly loadedAt: number;
  /** Reading it runs the walk. */
  readonly comparison: Comparison;
  readonly unresolvedImports: readonly UnresolvedImport[];
  /** What the walk and the witnesses so far have not looked at in full. */
  readonly limits: readonly Limit[];
  /** The files with globals or augmentations that an import loads, in either version. */
  extendingFiles(specifier: string, condition: Condition): string[];
  /** Runs work that asks the compiler, and words its failure. */
  guard<T>(work: () => T): T;
  dispose(): void;
}

export function loadPackageDiff(
  compiler: Compiler,
  baseline: PackageOnDisk,
  current: PackageOnDisk,
  options: DiffOptions = {},
): PackageDiff {
  const startedAt = performance.now();
  const guard = <T>(work: () => T): T => compiler.guard(current.label, work);
  return guard(() => {
    const [old, next] = [
      install(compiler, "baseline", baseline, baseline.name),
      install(compiler, "current", current, baseline.name),
    ];
    let stopSurvey: (() => void) | undefined;
    const dispose = (): void => {
      stopSurvey?.();
      guard(() => [old, next].forEach(({ project }) => void project.dispose()));
    };
    try {
      const isExcluded = exclusionTest(old.importName, options.excludeEntries ?? []);
      const programs = loadPrograms(old, next, (subpath) => isExcluded(specifierFor(old.importName, subpath)));
      const boundary: Boundary = {
        nonPublicTags: (options.nonPublicTags ?? DEFAULT_NON_PUBLIC_TAGS).map((tag) => tag.replace(/^@/, "")),
        trustedDependencies: commonDependencies(...programs),
        isExcluded,
      };
      const before = newPackage(new Version("baseline", compiler, programs[0], boundary), {
        isChunk: (file) => isChunk(old.layout, file, next.layout),
      });
      const after = newPackage(new Version("current", compiler, programs[1], boundary), {
        askedFor: () => deepImportsOf(before).map(({ subpath }) => subpath),
      });
      const skips = options.skipUnchanged ?? true;
      const diff: PackageDiff = {
        kind: "PackageDiff",
        startedAt,
        loadedAt: startedAt,
        declaredUpdate: options.declaredUpdate,
        oldestCompiler: oldestCompilerOf(current.manifest, options.typescript),
        baseline: before,
        current: after,
        skips,
        changes: new Changes(before.version, after.version, skips),
        memo: new Map(),
        limitsMet: new Map(),
        get limits(): Limit[] {
          return [...this.limitsMet.values(), ...guard(() => gapsIn(this)), ...unreadFilesOf(this)];
        },
        get comparison(): Comparison {
          return keep(this, "comparison", walk(this));
        },
        unresolvedImports: [before, after].flatMap(({ version: { side, loaded } }) =>
          loaded.unresolved.map(({ specifier, from }) => ({ side, specifier, file: from.name })),
        ),
        extendingFiles: (specifier, condition) =>
          [before, after].flatMap((pkg) => {
            const entry = findEntryPoint(pkg, specifier, condition);
            return (entry ? extendingFilesOf(entry) : []).map((name) => `${pkg.version.side} ${name}`);
          }),
        guard,
        dispose,
      };
      registerVersions(diff);
      if (options.surveysAhead) stopSurvey = surveyAhead(diff);
      const modulesOf = (pkg: Package): TsSymbol[] =>
        entryPointsOf(pkg).flatMap(({ module }) => (module && !pkg.version.isCopy(module) ? module : []));
      compiler.batch([before, after].map((pkg) => pkg.version.exports.askTables(modulesOf(pkg))));
      refuseUnreadable(before);
      const takeFaults = options.compilesAhead ? orderCurrentFaults(diff) : undefined;
      nameExports(diff);
      // The walk can then use the memory that they took.
      takeFaults?.();
      return Object.assign(diff, { loadedAt: performance.now() });
    } catch (error) {
      if (error instanceof UserError) dispose();
      throw error;
    }
  });
}

function commonDependencies(before: PackageProgram, after: PackageProgram): Set<string | null> {
  const kept = new Set(after.files.all.map(({ dependency }) => dependency));
  return new Set(before.files.all.map(({ dependency }) => dependency).filter((name) => kept.has(name)));
}

function exclusionTest(name: string, patterns: readonly string[]): (specifier: string) => boolean {
  const regexes = patterns.map((pattern) => {
    const specifier = /^\.(\/|$)/.test(pattern) ? specifierFor(name, pattern) : pattern;
    return new RegExp(`^${specifier.replace(/[$()+.?[\\\]^{|}]/g, "\\$&").replace(/\*+/g, ".*")}$`);
  });
  return (specifier) => regexes.some((regex) => regex.test(specifier));
}

/** Nothing can go missing from an API that could not be read, so every release would pass. */
function refuseUnreadable(pkg: Package): void {
  const [entryPoints, { version }] = [entryPointsOf(pkg), pkg];
  const place = { file: version.loaded.pkg.label };
  const paths = manifestPaths(version.loaded.pkg.manifest);
  const hasCommand = manifestEntriesOf(pkg).some(
    ({ section, value }) => section === "bin" && version.loaded.layout.hasFile(value),
  );
  if (!hasDeclarations(pkg)) {
    const promised = paths.find(({ field, path }) => /^typ(es|ings)$/.test(field) || DECLARATION_FILE.test(path));
    const isBuilt = entryPoints.length > 0 || hasCommand || paths.every(({ field }) => field === "bin");
    // Its code and its manifest are checked. A release that forgot its declarations can no longer be mended.
    if (isBuilt && (!promised || version.loaded.pkg.isPublished)) return;
    throw new UserError(
      `the baseline has no type declarations${isBuilt ? "" : ", and no file that its manifest names"}`,
      {
        place,
        help: promised ? `build them: the manifest names ${promised.path}` : "build it, or correct the manifest",
      },
    );
  }
  if (entryPoints.every((entry) => itemsIn(entry).length === 0)) {
    const [first] = version.loaded.unresolved;
    // A package that is only run has nothing to export.
    if (hasCommand && !first) return;
    throw new UserError("the baseline's declarations export nothing", {
      place,
      help: first
        ? `${first.from.name} imports "${first.specifier}", which does not resolve`
        : "check that the manifest names the right files, and that they export at least one name",
    });
  }
}
