import { existsSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { folderFiles, isDeclarationFile, isTypeScriptSource, writeFile } from "../folder-files.js";
import type { PreparedPackage } from "../prepared-package.js";
import { readPackage } from "../read-package.js";
import { shippedFiles } from "../shipped-files.js";
import { emitSources } from "./emit-sources.js";
import { withExplicitSpecifiers } from "./explicit-specifiers.js";
import { NeedsBuild } from "./needs-build.js";
import type { EmitPlan } from "./plan-emit.js";
import { declarationOf, isKept, promisedFiles } from "./promised-files.js";
import { declarationsAt, isRelative, specifiersIn } from "./relative-imports.js";
import type { Workshop } from "./workshop.js";

export interface Emission {
  plan: EmitPlan;
  /** The output of an earlier build, which is left behind. */
  outdated: ReadonlySet<string>;
  /** Whether the package's own build is this very run of the compiler. */
  isOwnBuild: boolean;
}

/** The package as users would get it after the compiler has run. */
export async function emitPackage({ plan, outdated, isOwnBuild }: Emission, shop: Workshop): Promise<PreparedPackage> {
  const { source, files } = shop;
  const remaining = new Set(files.filter((file) => !outdated.has(file.replace(/\.map$/, ""))));
  const stage = shop.stage([...remaining]);
  const { outputs, unresolved, aliases } = await emitSources(plan, stage, shop);

  const [from, to] = [plan.rootDir, plan.declarationDir];
  const moved = (file: string, a: string, b: string): string => posix.join(b, posix.relative(`/${a}`, `/${file}`));
  const placeOf = (file: string): string | undefined => [moved(file, from, to)].find((place) => outputs.has(place));
  for (const [file, text] of outputs) {
    if (remaining.has(file)) continue;
    const isAsWritten = isOwnBuild || !isDeclarationFile(file);
    const final = isAsWritten ? text : withExplicitSpecifiers(text, moved(file, to, from), aliases, placeOf);
    writeFile(join(stage, file), final);
  }
  // The compiler prefers a source to the declarations beside it.
  for (const file of plan.sources.filter(isTypeScriptSource)) {
    if (outputs.has(declarationOf(file))) rmSync(join(stage, file));
  }
  // What a bundler would have made must not be reported as lost.
  const unbuilt = promisedFiles(source.manifest).scripts.filter((script) => !isKept(script, remaining));
  const absent = unbuilt.filter((script) => !script.includes("*") && !existsSync(join(stage, script)));
  for (const script of plan.project.tsconfig && !isOwnBuild ? absent : []) writeFile(join(stage, script), "");

  const shipped = new Set((await shippedFiles({ ...source, directory: stage })).files);
  const importsUnshipped = (file: string): boolean =>
    specifiersIn(outputs.get(file) ?? "")
      .filter(isRelative)
      .flatMap((specifier) => declarationsAt(posix.join(posix.dirname(file), specifier)))
      .some((target) => outputs.has(target) && !shipped.has(target));
  const bundle = plan.isOwnLayout ? undefined : [...shipped].filter(isDeclarationFile).find(importsUnshipped);
  if (bundle)
    throw new NeedsBuild(`${bundle} is not built, and is a bundle of several files' declarations`, shop.located);
  for (const file of folderFiles(stage).files) {
    if (!shipped.has(file) && !file.endsWith("ts.map")) rmSync(join(stage, file));
  }
  return {
    ...readPackage(stage, source.label),
    madeFrom: source.directory,
    emitted: { from: plan.project.tsconfig ?? "its sources", unresolved },
    hasStandInScripts: !isOwnBuild && unbuilt.length > 0,
    hasStandInDeclarations: !isOwnBuild,
  };
}
