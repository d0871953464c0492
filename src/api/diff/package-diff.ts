import type { Compiler } from "../../compiler/compiler.js";
import type { Condition } from "../../compiler/consumer-project.js";
import type { PackageOnDisk } from "../../packages/package-on-disk.js";
import { keep, remember } from "../../remember.js";
import { UserError } from "../../user-error.js";
import { createSnippets, type Snippets } from "../codegen/snippets.js";
import { type Comparison, compare } from "../comparison.js";
import { Package } from "../places/package.js";
import type { Place } from "../places/place.js";
import { PLACE_MAKERS } from "../places/place-makers.js";
import { install } from "../program/load-program.js";
import { loadPrograms } from "../program/load-programs.js";
import type { Side } from "../program/span.js";
import { PublicNames } from "../public-names.js";
import { type Shared, Version } from "../version.js";
import { Changes } from "./skipping/changes.js";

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
}

export interface UnresolvedImport {
  side: Side;
  specifier: string;
  /** Relative to the package. */
  file: string;
}

/** Two versions of a package, ready to be queried. */
export interface PackageDiff {
  readonly typeName: "PackageDiff";
  readonly baseline: Package;
  readonly current: Package;
  readonly snippets: Snippets;
  readonly comparison: Comparison;
  readonly unresolvedImports: readonly UnresolvedImport[];
  /** A number that plain data can hold in the place of a vertex. */
  idOf(place: Place): number;
  placeOf(id: number): Place | undefined;
  causesAt(id: number): string[];
  /** The files with globals or augmentations that an import loads, in either version. */
  extendingFiles(specifier: string, condition: Condition): string[];
  /** Runs work that asks the compiler, under its time limit. */
  guard<T>(work: () => T): T;
  dispose(): void;
}

export function loadPackageDiff(
  compiler: Compiler,
  baseline: PackageOnDisk,
  current: PackageOnDisk,
  options: DiffOptions = {},
): PackageDiff {
  const guard = <T>(work: () => T): T => compiler.guard(current.label, work);
  return guard(() => {
    const [old, next] = [install(compiler, baseline, baseline.name), install(compiler, current, baseline.name)];
    const dispose = (): void => guard(() => [old, next].forEach(({ project }) => void project.dispose()));
    try {
      const isExcluded = exclusionTest(old.importName, options.excludeEntries ?? []);
      const programs = loadPrograms(old, next, (subpath) => isExcluded(old.importName + subpath.slice(1)));
      const shared: Shared = {
        compiler,
        snippets: createSnippets(),
        names: new PublicNames(),
        make: PLACE_MAKERS,
        get changes(): Changes {
          return keep(this, "changes", new Changes(before.version, after.version, this.skipUnchanged));
        },
        nonPublicTags: (options.nonPublicTags ?? DEFAULT_NON_PUBLIC_TAGS).map((tag) => tag.replace(/^@/, "")),
        skipUnchanged: options.skipUnchanged ?? true,
        isExcluded,
        trustedDependencies: new Set(
          programs[0].files.all
            .map(({ dependency }) => dependency)
            .filter((name) => programs[1].files.all.some(({ dependency }) => dependency === name)),
        ),
        version: (side) => (side === "baseline" ? before : after).version,
      };
      const before: Package = new Package(new Version("baseline", programs[0], shared));
      const after: Package = new Package(new Version("current", programs[1], shared));
      before.link(after);
      for (const { version, entryPoints } of [before, after])
        version.exports.prefetch(entryPoints.flatMap(({ module }) => module ?? []));
      refuseUnreadable(before);
      shared.names.index([...before.entryPoints, ...after.entryPoints]);
      const [ids, places] = [new Map<Place, number>(), [] as Place[]];
      return {
        typeName: "PackageDiff",
        baseline: before,
        current: after,
        snippets: shared.snippets,
        get comparison(): Comparison {
          return keep(this, "comparison", compare(before));
        },
        unresolvedImports: [before, after].flatMap(({ version: { side, loaded } }) =>
          loaded.unresolved.map(({ specifier, from }) => ({ side, specifier, file: from.name })),
        ),
        idOf: (place) => remember(ids, place, () => places.push(place) - 1),
        placeOf: (id) => places[id],
        causesAt: (id) =>
          (places[id]?.nodes ?? []).slice(0, 1).map((node) => `${node.getSourceFile().path} ${node.pos} ${node.kind}`),
        extendingFiles: (specifier, condition) =>
          [before, after].flatMap(({ version, entryPointsByStep }) =>
            (entryPointsByStep.get(`${specifier} ${condition}`)?.extendingFiles ?? []).map(
              (name) => `${version.side} ${name}`,
            ),
          ),
        guard,
        dispose,
      };
    } catch (error) {
      if (error instanceof UserError) dispose();
      throw error;
    }
  });
}

function exclusionTest(name: string, patterns: readonly string[]): (specifier: string) => boolean {
  const regexes = patterns.map((pattern) => {
    const specifier = /^\.(\/|$)/.test(pattern) ? name + pattern.slice(1) : pattern;
    return new RegExp(`^${specifier.replace(/[$()+.?[\\\]^{|}]/g, "\\$&").replace(/\*+/g, ".*")}$`);
  });
  return (specifier) => regexes.some((regex) => regex.test(specifier));
}

/** Nothing can go missing from an API that could not be read, so every release would pass. */
function refuseUnreadable({ entryPoints, version }: Package): void {
  const place = { file: version.loaded.pkg.label };
  if (!entryPoints.some(({ hasTypes }) => hasTypes)) {
    throw new UserError("the baseline has no type declarations", {
      place,
      help: 'build them, and name them in "types" or "exports"; if they are published apart, check the @types package',
    });
  }
  if (entryPoints.every(({ children }) => children.length === 0)) {
    const [first] = version.loaded.unresolved;
    throw new UserError("the baseline's declarations export nothing", {
      place,
      help: first
        ? `${first.from.name} imports "${first.specifier}", which does not resolve`
        : "check that the manifest names the right files",
    });
  }
}
