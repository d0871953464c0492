import { join, resolve } from "node:path";
import { type Emitted, emitProject } from "../../compiler/emit-project.js";
import { UserError } from "../../user-error.js";
import { importedPackages, NODE_TYPES } from "../dependencies/imported-packages.js";
import { isJavaScriptFile } from "../folder-files.js";
import { isWithin, relativePath } from "../paths.js";
import type { Aliases } from "./explicit-specifiers.js";
import { buildAdvice } from "./needs-build.js";
import { ownEmitOf, refuseOlderJsDoc } from "./older-emit.js";
import type { EmitPlan } from "./plan-emit.js";
import type { Workshop } from "./workshop.js";

export interface EmittedSources {
  /** Text by path in the stage. Nothing is written yet. */
  outputs: Map<string, string>;
  unresolved: Emitted["unresolved"];
  aliases: Aliases;
}

type Plan = Omit<EmitPlan, "kept" | "isOwnLayout">;

/** Compiles the sources in `stage`, a copy of the package, after giving it the packages that they import. */
export async function emitSources(plan: Plan, stage: string, shop: Workshop): Promise<EmittedSources> {
  const { located } = shop;
  refuseOlderJsDoc(located, plan.sources);
  const inputs = [...plan.sources, ...plan.ambient];
  const imported = importedPackages(located.directory, inputs, shop.source.manifest);
  // Sources use Node's globals without importing them.
  if (plan.project.tsconfig) imported.add(NODE_TYPES);
  await shop.provide(imported, stage);

  shop.run.progress(`emitting the declarations of ${located.label}`);
  const aliases = aliasesOf(plan, located.directory);
  const own = ownEmitOf(located, plan.project.options);
  const project = {
    fileNames: inputs.map((file) => join(stage, file)),
    options: { ...own.defaults, ...optionsFor(plan, aliases, stage) },
  };
  const { outputs, errors, unresolved } = emitProject(shop.compiler(), project, located.label);
  const [error] = errors;
  if (error) {
    throw new UserError(`cannot emit the declarations: ${error.message}`, {
      place: { file: `${located.label}/${relativePath(stage, error.file)}`, line: error.line },
      help: `mend the file, or ${buildAdvice(located)}`,
    });
  }
  const inStage = [...outputs].filter(([file]) => isWithin(stage, file));
  return {
    outputs: new Map(
      inStage.map(([file, text]) => [relativePath(stage, file), isJavaScriptFile(file) ? own.rewrite(text) : text]),
    ),
    unresolved: unresolved.map(({ file, specifier }) => ({ file: relativePath(stage, file), specifier })),
    aliases,
  };
}

/** An alias for a sibling's sources is dropped, so that the sibling resolves as a package. */
function aliasesOf({ project: { options } }: Plan, directory: string): Aliases {
  const base = String(options.baseUrl ?? options.pathsBasePath);
  return Object.entries({ ...(options.baseUrl ? { "*": ["*"] } : {}), ...(options.paths as Record<string, string[]>) })
    .map(([alias, targets]) => {
      const inside = targets.map((target) => resolve(base, target)).filter((path) => isWithin(directory, path));
      return [alias, inside.map((path) => relativePath(directory, path))] as const;
    })
    .filter(([, targets]) => targets.length > 0);
}

function optionsFor(plan: Plan, aliases: Aliases, stage: string): Record<string, unknown> {
  const { outFile, tsBuildInfoFile, configFilePath, sourceRoot, mapRoot, paths, pathsBasePath, ...options } =
    plan.project.options;
  const { outDir, declarationDir } = plan.project.folders;
  const inStage = aliases.map(([alias, targets]) => [alias, targets.map((target) => join(stage, target))]);
  return {
    // Before version 6 the compiler loaded every `@types` package.
    types: ["*"],
    ...options,
    ...(aliases.length > 0 && { paths: Object.fromEntries(inStage), pathsBasePath: stage }),
    configFilePath: join(stage, "tsconfig.json"),
    rootDir: join(stage, plan.rootDir),
    declarationDir: join(stage, plan.declarationDir),
    outDir: join(stage, outDir && declarationDir ? outDir : plan.declarationDir),
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: Boolean(options.emitDeclarationOnly) || (!outDir && plan.sources.some(isJavaScriptFile)),
    noEmit: false,
    noEmitOnError: false,
    composite: false,
    incremental: false,
    sourceMap: false,
    skipLibCheck: true,
  };
}
