import type { PreparedPackage } from "../prepared-package.js";
import { emitPackage } from "./emit-package.js";
import { isInMissingFolder, seemsUnbuilt } from "./missing-declarations.js";
import { NeedsBuild } from "./needs-build.js";
import { isKept, promisedFiles } from "./promised-files.js";
import { emitsDeclarations } from "./read-projects.js";
import { planEmission, surveyBuild } from "./survey-build.js";
import type { Workshop } from "./workshop.js";

/** Nothing where no source would give any of the missing declarations, which the lints will then report. */
export async function emitUnbuilt(shop: Workshop): Promise<PreparedPackage | undefined> {
  const { located, source, files } = shop;
  const survey = await surveyBuild(shop);
  const emission = planEmission(survey, shop);
  if (!emission) return undefined;
  const { plan, wanted, isOwnBuild } = emission;
  const { tsconfig } = plan.project;
  const { script } = survey;
  const present = new Set(files);

  const lacking = wanted.filter((promise) => !plan.kept.includes(promise));
  const unbuilt = lacking.find((promise) => isInMissingFolder(located.directory, promise) || isKept(promise, present));
  const isPromised = tsconfig !== undefined && !promisedFiles(source.manifest).areDeclarationsImplied;
  const isEntryMissing = seemsUnbuilt(source, files);
  if (unbuilt && (isEntryMissing || script) && (plan.kept.length === 0 || isPromised || script)) {
    const missing = lacking.find((promise) => !isKept(promise, present)) ?? plan.kept[0] ?? unbuilt;
    throw new NeedsBuild(`${missing} is not built, and ${tsconfig ?? "tsc"} would not emit it`, located);
  }
  // Declarations that are written by hand may simply have lost a file.
  const isEmittedByProject = plan.isOwnLayout && emitsDeclarations(plan.project);
  if (plan.kept.length === 0 || !(isEntryMissing || isEmittedByProject)) return undefined;

  const emitted = await emitPackage(emission, shop);
  const unread = emitted.hasStandInScripts ? "; its JavaScript was not checked" : "";
  return {
    ...emitted,
    isStandIn: !isOwnBuild && script !== undefined && emitted.hasStandInScripts,
    notes: [`is not built, so its declarations were emitted from ${emitted.emitted?.from}${unread}`],
  };
}

/** A stub says nothing of the API, so only the package's own build will do. */
export async function emitOverStub(stub: string, shop: Workshop): Promise<PreparedPackage> {
  const emission = planEmission(await surveyBuild(shop), shop);
  const cause = `${stub} is a development stub that leads to the sources`;
  if (!emission?.isOwnBuild || !(emission.outdated.has(stub) || !shop.files.includes(stub))) {
    throw new NeedsBuild(`${cause}, and no build`, shop.located);
  }
  const emitted = await emitPackage(emission, shop);
  return { ...emitted, notes: [`was compiled afresh from ${emitted.emitted?.from}, since ${cause}`] };
}
