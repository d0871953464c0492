import type { JsonOptions } from "../../compiler/consumer-project.js";
import { isRelative } from "./code-text.js";
import { declaredSubpaths, type Subpath } from "./entries/declared-subpaths.js";
import { FileTexts } from "./file-text.js";
import {
  hasNodeTypes,
  type Installed,
  keepProgram,
  type ListedProgram,
  loadsNodeTypes,
  namesNode,
  orderProgram,
  type PackageProgram,
  type TriedProgram,
  tryProgram,
  wantsNodeTypes,
} from "./load-program.js";

const COMMON: JsonOptions = { strict: true, noEmit: true, skipLibCheck: true, target: "esnext", types: [] };
const NODE: JsonOptions = { ...COMMON, module: "nodenext" };
const BUNDLER: JsonOptions = { ...COMMON, module: "preserve", moduleResolution: "bundler" };
const BUNDLER_WITHOUT_EXPORTS: JsonOptions = { ...BUNDLER, resolvePackageJsonExports: false };

/**
 * Reads both versions as the baseline's users must: under `nodenext`, unless its declarations resolve only for a
 * bundler. The current version is also asked for every subpath of the baseline, which may live on undeclared.
 */
export function loadPrograms(
  baseline: Installed,
  current: Installed,
  isExcluded: (subpath: string) => boolean,
): [PackageProgram, PackageProgram] {
  const subpathsOf = ({ layout }: Installed, other: Installed): Subpath[] =>
    declaredSubpaths(layout, other.layout).filter(({ subpath }) => !isExcluded(subpath));
  const before = subpathsOf(baseline, current);
  const texts = new FileTexts();
  const first = orderProgram(baseline, before, NODE, texts);
  // A file that has only lost its importers is left over, and no new API.
  const isLeftOver = ({ listing, subpath }: Subpath): boolean =>
    listing === "module" && baseline.layout.filesOfModule(subpath.replace(/(?<!\.[cm]?js)$/, ".js")).length > 0;
  const offered = subpathsOf(current, baseline).filter((each) => !isLeftOver(each));
  const after = [...new Map([...before, ...offered].map((each) => [each.subpath, each])).values()];

  const mayAddNode = [baseline, current].every(hasNodeTypes);
  const orderCurrent = (options: JsonOptions): (() => ListedProgram) => orderProgram(current, after, options, texts);
  const withNode = (loaded: ListedProgram): (() => ListedProgram) => {
    const options = { ...loaded.options, types: ["node"] };
    return loadsNodeTypes(loaded) ? () => ({ ...loaded, options }) : orderProgram(loaded, loaded.roots, options, texts);
  };
  const isWithNode = ({ options }: ListedProgram): boolean => (options.types as string[]).length > 0;
  const lacksNode = (loaded: TriedProgram): boolean =>
    mayAddNode && !isWithNode(loaded) && (loadsNodeTypes(loaded) || wantsNodeTypes(loaded));

  // The current version is loaded while the baseline's files are read, with the options that are nearly always kept.
  const bare = first();
  const usesNode = mayAddNode && (loadsNodeTypes(bare) || namesNode(bare));
  const guess = usesNode ? { ...NODE, types: ["node"] } : NODE;
  const takeOld = usesNode ? withNode(bare) : () => bare;
  const takeGuessed = orderCurrent(guess);
  const guessed = tryProgram(takeOld());
  let old = guessed;
  for (const options of [BUNDLER, BUNDLER_WITHOUT_EXPORTS]) {
    if (faults(old) === 0 || (options === BUNDLER_WITHOUT_EXPORTS && old.files.own.length > 0)) break;
    const other = tryProgram(orderProgram(baseline, before, options, texts)());
    if (faults(other) < faults(old)) old = other;
  }
  if (lacksNode(old)) old = tryProgram(withNode(old)());
  const asGuessed = takeGuessed();
  const next = tryProgram(old === guessed ? asGuessed : orderCurrent(old.options)());
  const both = lacksNode(next) ? [old, next].map(withNode).map((take) => tryProgram(take())) : [old, next];
  return both.map(keepProgram) as [PackageProgram, PackageProgram];
}

/** The imports that a bundler may resolve where Node does not: relative ones without an extension. */
function faults({ files, unresolved }: TriedProgram): number {
  const mayBeMended = (specifier: string): boolean => isRelative(specifier) && !/\.[cm]?js$/.test(specifier);
  return files.own.length === 0
    ? Number.POSITIVE_INFINITY
    : unresolved.filter(({ specifier }) => mayBeMended(specifier)).length;
}
