import { join, posix } from "node:path";
import { readText } from "../../read-text.js";
import { UserError } from "../../user-error.js";
import type { PackageOnDisk } from "../package-on-disk.js";
import { relativePath } from "../paths.js";
import type { PreparedPackage } from "../prepared-package.js";
import { draftFromSources } from "./draft-from-sources.js";
import { emitPackage } from "./emit-package.js";
import { exportedNames } from "./match-entries.js";
import { buildAdvice, NeedsBuild } from "./needs-build.js";
import { promisedFiles } from "./promised-files.js";
import { changedSinceMaps, fileTimes, lostNames } from "./signs-of-age.js";
import { planEmission, type Survey, surveyBuild } from "./survey-build.js";
import type { Workshop } from "./workshop.js";

/** A proven break between a build and the declarations of its sources. */
export interface Difference {
  message: string;
  /** Not where the sources import what does not resolve, which may be all that differs. */
  isCertain: boolean;
  /** Whether it is at a name that the sources have lost. */
  isAtLostName: boolean;
}

/** Finds one, and where it can, at one of `lostAmong` the names of the places that may differ. */
export type FindDifference = (
  built: PackageOnDisk,
  draft: PackageOnDisk,
  lostAmong: (names: readonly string[]) => readonly string[],
) => Promise<Difference | undefined>;

/**
 * Holds a build against its sources. File times mislead after a clone or a restored cache, and a bundler's output may
 * rightly differ from the compiler's, so it takes two signs to refuse a build. One alone gives a note.
 */
export async function vetBuild(
  built: PreparedPackage,
  shipped: readonly string[],
  findDifference: FindDifference,
  shop: Workshop,
): Promise<PreparedPackage> {
  const { located, source, files } = shop;
  const packed = relativePath(located.directory, source.directory);
  const survey = narrowed(await surveyBuild(shop), packed, shipped);
  if (!survey) return built;
  const times = located.origin === "git" ? { newer: [], lookEdited: false } : fileTimes(located.directory, survey.used);
  const [newer] = times.newer;

  const isOutput = new Set(survey.all.outputs);
  const written = files.filter((file) => !isOutput.has(file.replace(/\.map$/, "")));
  const lostAmong = (names: readonly string[]): readonly string[] => lostNames(located.directory, names, written);

  // What this compiler cannot emit, the project's own may have. That alone is no reason to refuse a build.
  const refusals: string[] = [];
  const unlessRefused = <T>(work: () => Promise<T>): Promise<T | undefined> =>
    work().catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      refusals.push(error.message);
      return undefined;
    });
  const afresh = packed === "." ? await unlessRefused(() => ownBuild(survey.all, shop)) : undefined;
  const draft = afresh ?? (await unlessRefused(() => draftFromSources(built, survey.all, shop)));
  // An editor's temporary file makes a folder newer too.
  if (!draft && refusals[0] && times.lookEdited && survey.used.sources.includes(newer ?? "")) {
    throw new NeedsBuild(
      `the build is older than ${newer}, and cannot be held against the sources: ${refusals[0]}`,
      located,
    );
  }
  const isAsGood = afresh?.emitted?.unresolved.length === 0;
  const difference = draft && !(newer && isAsGood) ? await findDifference(built, draft, lostAmong) : undefined;
  if (afresh && (difference?.isCertain || (newer && (isAsGood || difference)))) {
    const reason = newer ? `is older than ${newer}` : "is not that of its sources";
    return { ...afresh, notes: [`was compiled afresh from ${afresh.emitted?.from}, since its build ${reason}`] };
  }
  if (!newer && !difference) return built;

  const changed = changedSinceMaps(located.directory, survey.used, new Set(files));
  const edited = times.lookEdited ? changed.find((file) => times.newer.includes(file)) : undefined;
  const isConfirmed = ({ isCertain, isAtLostName }: Difference): boolean =>
    times.lookEdited || (isCertain && (newer !== undefined || changed.length > 0 || isAtLostName));
  if (difference && isConfirmed(difference)) {
    throw new NeedsBuild(`the build is stale, since in the sources ${difference.message}`, located);
  }
  if (edited) throw new NeedsBuild(`the build is stale, since ${edited} has changed`, located);
  const [lost] = times.lookEdited ? lostAmong(exportsOfScripts(shop, survey.used, packed)) : [];
  if (lost) throw new NeedsBuild(`the build is stale, since it exports \`${lost}\`, which the sources lack`, located);
  const doubt = difference
    ? `may have a stale build, since in the sources ${difference.message}`
    : `has a build that is older than ${newer}${draft ? ", though the sources break none of its declarations" : ""}`;
  return { ...built, notes: [`${doubt}. It was judged as it is; to be sure, ${buildAdvice(located)}`] };
}

/** `used` has only the output that is shipped. Nothing for a package that ships no output, or has no sources. */
function narrowed(
  survey: Survey,
  packed: string,
  shipped: readonly string[],
): Record<"all" | "used", Survey> | undefined {
  const isShipped = new Set(shipped.map((file) => posix.join(packed, file)));
  const isPacked = (file: string): boolean => packed !== "." && file.startsWith(`${packed}/`);
  const [sources, copied] = [survey.sources.filter((file) => !isPacked(file)), survey.sources.filter(isPacked)];
  const all = { ...survey, sources, outputs: [...survey.outputs, ...copied] };
  const outputs = all.outputs.filter((file) => isShipped.has(file));
  return sources.length > 0 && outputs.length > 0 ? { all, used: { ...all, outputs } } : undefined;
}

/** At the margin, since a bundler indents the CommonJS that it has inlined. */
const COMMONJS_EXPORT = /(?<=^exports\.)[\w$]+(?= =)/gm;

/** The names that the built entry points export, where no bundled dependency can add any. */
function exportsOfScripts({ located, source }: Workshop, { sources, outputs }: Survey, packed: string): string[] {
  const { directory, manifest } = source;
  if (sources.some((file) => /export\s*\*\s*from\s*["'][^.]/.test(readText(join(located.directory, file))))) return [];
  const entries = promisedFiles(manifest).scripts.filter((file) => outputs.includes(posix.join(packed, file)));
  return entries
    .flatMap((file) => {
      const text = readText(join(directory, file));
      return [...exportedNames(file, new Map([[file, text]])), ...(text.match(COMMONJS_EXPORT) ?? [])];
    })
    .filter((name) => name !== "default" && name !== "__esModule");
}

async function ownBuild(survey: Survey, shop: Workshop): Promise<PreparedPackage | undefined> {
  const emission = planEmission(survey, shop);
  return emission?.isOwnBuild && emission.wanted.length > 0 ? emitPackage(emission, shop) : undefined;
}
