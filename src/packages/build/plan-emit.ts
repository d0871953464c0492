import { isDeclarationFile, isJavaScriptFile, isTypeScriptSource } from "../folder-files.js";
import { chooseLayout, type Layout, sourcesIn } from "./choose-layout.js";
import type { PackageProject } from "./read-projects.js";

/** How to emit declarations. Paths are relative to the package. */
export interface EmitPlan extends Layout {
  project: PackageProject;
  sources: string[];
  /** Declarations among the inputs, such as globals. */
  ambient: string[];
  /** The wanted declarations that it gives. */
  kept: string[];
  /** Whether `tsc` would put them in the same place. */
  isOwnLayout: boolean;
}

/** The plan that gives the most of the `wanted` declarations. Nothing where the package has no sources. */
export function planEmit(
  projects: Iterable<PackageProject>,
  wanted: readonly string[],
  outputs: ReadonlySet<string>,
): EmitPlan | undefined {
  let best: EmitPlan | undefined;
  for (const project of projects) {
    const inputs = project.inputs.filter((file) => !outputs.has(file));
    const sources = inputs.filter((file) => isTypeScriptSource(file) || isJavaScriptFile(file));
    if (sources.length === 0) continue;
    const { rootDir, outDir, declarationDir = outDir } = project.folders;
    const layout = chooseLayout(sources, wanted, { rootDir, declarationDir });
    if (best && layout.kept.length <= best.kept.length) continue;
    const isInPlace = layout.rootDir === layout.declarationDir;
    best = {
      ...layout,
      project,
      sources: sourcesIn(layout.rootDir, sources),
      ambient: inputs.filter(isDeclarationFile),
      isOwnLayout:
        project.tsconfig !== undefined &&
        !project.options.noEmit &&
        (declarationDir === undefined ? isInPlace : declarationDir === layout.declarationDir),
    };
    if (layout.kept.length === wanted.length) break;
  }
  return best;
}
