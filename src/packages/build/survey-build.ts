import { UserError } from "../../user-error.js";
import { isDeclarationFile, isJavaScriptFile } from "../folder-files.js";
import { type BuildScript, buildScriptOf } from "./build-script.js";
import type { Emission } from "./emit-package.js";
import { unbuiltImports } from "./missing-declarations.js";
import { type EmitPlan, planEmit } from "./plan-emit.js";
import { filesFor, isKept, promisedFiles } from "./promised-files.js";
import { type PackageProject, readProjects } from "./read-projects.js";
import { type SortedFiles, sortFiles } from "./sort-files.js";
import type { Workshop } from "./workshop.js";

/** How a package is built, as far as its files tell. */
export interface Survey extends SortedFiles {
  script: BuildScript | undefined;
  projects(): Iterable<PackageProject>;
}

export async function surveyBuild({ located, source, files, compiler }: Workshop): Promise<Survey> {
  const script = buildScriptOf(located);
  const projects = (): Iterable<PackageProject> => readProjects(located, files, script, compiler());
  let project: PackageProject | undefined;
  try {
    [project] = projects();
  } catch (error) {
    // Whatever needs the tsconfig reports it.
    if (!(error instanceof UserError)) throw error;
  }
  const { scripts } = promisedFiles(source.manifest);
  return { script, projects, ...(await sortFiles(located.directory, files, { scripts, project, script })) };
}

/** How the compiler would make the package anew, and the declarations that are wanted of it. */
export function planEmission(
  { script, projects, outputs }: Survey,
  { source, files }: Workshop,
): (Emission & { wanted: string[] }) | undefined {
  const isOutput = new Set(outputs);
  const written = files.filter((file) => !isOutput.has(file));
  const { declarations, scripts } = promisedFiles(source.manifest);
  const isWritten = new Set(written);
  const wanted = [...declarations.filter((promise) => !isKept(promise, isWritten)), ...unbuiltImports(source, written)];
  const plan = planEmit(projects(), wanted, isOutput);
  if (!plan) return undefined;
  const isOwnBuild =
    (script?.isTscAlone ?? true) &&
    plan.isOwnLayout &&
    plan.kept.length === wanted.length &&
    scripts.every((promise) => isKept(promise, isWritten) || filesFor(promise, scriptsFrom(plan)).length > 0);
  const outdated = isOwnBuild ? isOutput : new Set(outputs.filter(isDeclarationFile));
  return { plan, wanted, isOwnBuild, outdated };
}

/** The scripts that `tsc` itself would write. */
function scriptsFrom({ project, sources, rootDir }: EmitPlan): string[] {
  const { outDir } = project.folders;
  if (project.options.emitDeclarationOnly) return [];
  return sources
    .filter((file) => outDir !== undefined || !isJavaScriptFile(file))
    .map((file) =>
      outDir === undefined ? file : `${outDir}/${rootDir === "." ? file : file.slice(rootDir.length + 1)}`,
    )
    .map((file) => file.replace(/^\.\//, "").replace(/\.([cm]?)[jt]sx?$/, ".$1js"));
}
