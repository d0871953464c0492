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
import { changedSinceMaps, fileTimes, lostNames, namesIn } from "./signs-of-age.js";
import { planEmission, type Survey, surveyBuild } from "./survey-build.js";
import type { Workshop } from "./workshop.js";

/** A proven break between a build and the declarations of its sources. */
export interface Difference {
  path: string;
  message: string;
  /** Not where the sources import what does not resolve, which may be all that differs. */
  isCertain: boolean;
  isAtSuspect: boolean;
}

/** The names that another sign tells against. A difference is first looked for at these, or with `only`, nowhere else. */
export interface Suspects {
  among(names: readonly string[]): readonly string[];
  only?: boolean;
}

/** Finds one thing that would break for those who went from one to the other. */
export type FindDifference = (
  from: PackageOnDisk,
  to: PackageOnDisk,
  suspects: Suspects,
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
  // An editor's temporary file makes a folder newer too.
  const edited = times.lookEdited ? times.newer.filter((file) => survey.used.sources.includes(file)) : [];
  const stale = (reason: string): NeedsBuild => new NeedsBuild(`the build is stale, since ${reason}`, located);

  const isOutput = new Set(survey.all.outputs);
  const written = files.filter((file) => !isOutput.has(file.replace(/\.map$/, "")));
  const lost: Suspects = { among: (names) => lostNames(located.directory, names, written) };

  const { afresh, draft, refusal } = await fromSources(built, survey.all, shop);
  if (!draft && refusal && edited[0]) {
    const cause = `the build is older than ${edited[0]}, and cannot be held against the sources: ${refusal}`;
    throw new NeedsBuild(cause, located);
  }
  const isAsGood = afresh?.emitted?.unresolved.length === 0;
  const difference = draft && !(newer && isAsGood) ? await findDifference(built, draft, lost) : undefined;
  if (afresh && (difference?.isCertain || (newer && (isAsGood || difference)))) {
    const reason = newer ? `is older than ${newer}` : "is not that of its sources";
    return { ...afresh, notes: [`was compiled afresh from ${afresh.emitted?.from}, since its build ${reason}`] };
  }
  if (!newer && !difference) return built;

  const changed = changedSinceMaps(located.directory, survey.used, new Set(files));
  const isConfirmed = ({ isCertain, isAtSuspect }: Difference): boolean =>
    times.lookEdited || (isCertain && (newer !== undefined || changed.length > 0 || isAtSuspect));
  if (difference && isConfirmed(difference)) throw stale(`in the sources ${difference.message}`);
  const misquoted = edited.find((file) => changed.includes(file));
  if (misquoted) throw stale(`${misquoted} has changed`);
  const [lostExport] = times.lookEdited ? lost.among(exportsOfScripts(shop, survey.used, packed)) : [];
  if (lostExport) throw stale(`it exports \`${lostExport}\`, which the sources lack`);
  // The edit may have mended a break, for which the build would still be denied.
  const inEdits: Suspects = { among: (names) => namesIn(located.directory, names, edited), only: true };
  const gain = draft && edited.length > 0 ? await findDifference(draft, built, inEdits) : undefined;
  if (gain?.isCertain) throw stale(`it lacks what the sources now have at \`${gain.path}\``);

  const doubt = difference
    ? `may have a stale build, since in the sources ${difference.message}`
    : `has a build that is older than ${newer}${draft ? ", though the sources break none of its declarations" : ""}`;
  return { ...built, notes: [`${doubt}. It was judged as it is; to be sure, ${buildAdvice(located)}`] };
}

interface FromSources {
  /** Only where the compiler makes the whole build. It is then the draft too. */
  afresh?: PreparedPackage;
  draft?: PackageOnDisk;
  /** Why the sources could not be emitted. The project's own compiler may have done so. */
  refusal?: string;
}

async function fromSources(built: PreparedPackage, survey: Survey, shop: Workshop): Promise<FromSources> {
  let refusal: string | undefined;
  const note = (error: unknown): undefined => {
    if (!(error instanceof UserError)) throw error;
    refusal ??= error.message;
  };
  const isInPlace = shop.source.directory === shop.located.directory;
  const afresh = isInPlace ? await ownBuild(survey, shop).catch(note) : undefined;
  const draft = afresh ?? (await draftFromSources(built, survey, shop).catch(note));
  return { afresh, draft, refusal };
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
