import { dirname, join, posix } from "node:path";
import { readText } from "../../read-text.js";
import {
  copyFiles,
  isDeclarationFile,
  isJavaScriptFile,
  isTypeScriptSource,
  packageFiles,
  writeFile,
} from "../folder-files.js";
import type { PackageOnDisk } from "../package-on-disk.js";
import { relativePath } from "../paths.js";
import { emitSources } from "./emit-sources.js";
import { withExplicitSpecifiers } from "./explicit-specifiers.js";
import { type Declarations, exportedNames, matchEntries } from "./match-entries.js";
import { promisedFiles } from "./promised-files.js";
import { type PackageProject, TEST_FILE } from "./read-projects.js";
import { specifierFor, stemOf } from "./relative-imports.js";
import type { Survey } from "./survey-build.js";
import type { Workshop } from "./workshop.js";

const DRAFT = "from-sources";
const EXPORT_ASSIGNMENT = /^[ \t]*export\s*=/m;

/**
 * A copy of the built package whose declarations only re-export those of its present sources. It stands in for no
 * build, and serves to tell whether this one is out of date. Nothing where no entry point leads back to a source.
 */
export async function draftFromSources(
  built: PackageOnDisk,
  survey: Survey,
  shop: Workshop,
): Promise<PackageOnDisk | undefined> {
  const { located, source, files } = shop;
  const isOutput = new Set(survey.outputs);
  const packed = relativePath(located.directory, source.directory);
  const shipped = packageFiles(built.directory).files;
  const outputs = shipped.filter((file) => isDeclarationFile(file) && (packed !== "." || isOutput.has(file)));
  const project = outputs.length > 0 ? projectOf(survey) : undefined;
  const ambient = survey.sources.filter(isDeclarationFile);
  if (outputs.length === 0 || (!project && ambient.length === 0)) return undefined;

  const stage = shop.stage(files.filter((file) => /\.([cm]?[jt]sx?|json)$/.test(file) && isNeeded(file, isOutput)));
  // Declarations that are written by hand and copied by the build need no compiler.
  const emitted = project
    ? await emitSources(planFor(project, survey, located.directory), stage, shop)
    : { outputs: [], aliases: [] };
  const texts = new Map([
    ...[...emitted.outputs].flatMap(([file, text]) =>
      isDeclarationFile(file) ? [[file.slice(DRAFT.length + 1), text] as const] : [],
    ),
    ...readAll(located.directory, ambient),
  ]);
  const explicit = (place: (file: string) => string): Declarations =>
    new Map(
      [...texts].map(([file, text]) => [
        place(file),
        withExplicitSpecifiers(text, file, emitted.aliases, (other) => (texts.has(other) ? place(other) : undefined)),
      ]),
    );
  const [fresh, old] = [explicit((file) => file), readAll(built.directory, outputs)];
  const settings = files.filter((file) => /^([^/]*\.config\.[^/]*|package\.json)$/.test(file));
  const matches = matchEntries({
    built: old,
    entries: new Set(promisedFiles(source.manifest).declarations.filter((file) => old.has(file))),
    fresh,
    settings: [...readAll(located.directory, settings).values()].join("\n"),
  });
  const assigning = (tree: Declarations): Set<string> =>
    new Set([...tree.keys()].filter((file) => EXPORT_ASSIGNMENT.test(tree.get(file) as string)));
  const [assignsOld, assigns] = [assigning(old), assigning(texts)];
  // A bundler may turn a default export into `export =`, which the sources cannot be held against.
  const alike = [...matches].filter(([file, origin]) => assignsOld.has(file) === assigns.has(origin));
  if (alike.length === 0) return undefined;

  const directory = join(dirname(stage), "draft");
  copyFiles(built.directory, directory, shipped);
  const scopes = shipped
    .filter((file) => file.endsWith("/package.json"))
    .map((file) => `${posix.dirname(file)}/`)
    .sort();
  const written = new Set<string>();
  for (const [file, origin] of alike) {
    // A file's format decides which declarations of a dependency it gets, so each format has its own copy of the sources'.
    const scope = scopes.findLast((folder) => file.startsWith(folder)) ?? "";
    const extension = file.slice(stemOf(file).length);
    const placeOf = (each: string): string =>
      `${scope}${DRAFT}/${stemOf(each)}${assigns.has(each) ? ".d.cts" : extension}`;
    if (!written.has(scope + extension)) {
      for (const [each, text] of explicit(placeOf)) writeFile(join(directory, each), text);
      written.add(scope + extension);
    }
    const from = JSON.stringify(specifierFor(file, placeOf(origin)));
    const lines = assigns.has(origin)
      ? [`import whole = require(${from});`, "export = whole;"]
      : [
          `export * from ${from};`,
          exportedNames(origin, fresh).has("default") ? `export { default } from ${from};` : "",
        ];
    writeFile(join(directory, file), lines.join("\n"));
  }
  return { ...built, directory };
}

/** Such a comment is not emitted, so it is only there for a build that strips what it marks. */
const INTERNAL_LINE = /^[ \t]*\/\/+ *@internal\b/m;

function planFor(project: PackageProject, { sources }: Survey, directory: string): Parameters<typeof emitSources>[0] {
  const stripInternal =
    project.options.stripInternal ??
    sources.some((file) => isTypeScriptSource(file) && INTERNAL_LINE.test(readText(join(directory, file))));
  const withJsDoc = project.options.allowJs || project.options.checkJs ? new Set(project.inputs) : undefined;
  return {
    project: { ...project, options: { ...project.options, stripInternal, emitDeclarationOnly: true } },
    sources: sources.filter((file) => isTypeScriptSource(file) || (isJavaScriptFile(file) && withJsDoc?.has(file))),
    ambient: sources.filter(isDeclarationFile),
    rootDir: ".",
    declarationDir: DRAFT,
  };
}

/** The first tsconfig that covers some of the sources. Scripts count only where the compiler is to read their JSDoc. */
function projectOf({ projects, sources }: Survey): PackageProject | undefined {
  const typed = new Set(sources.filter((file) => isTypeScriptSource(file) || isJavaScriptFile(file)));
  const all = [...projects()];
  return (
    all.find(({ inputs }) => inputs.some((file) => typed.has(file))) ??
    (sources.some(isTypeScriptSource) ? all[0] : undefined)
  );
}

function isNeeded(file: string, isOutput: ReadonlySet<string>): boolean {
  return !isOutput.has(file) && !TEST_FILE.test(file) && !/^(examples?|website|docs)\//.test(file);
}

function readAll(directory: string, files: readonly string[]): Declarations {
  return new Map(files.map((file) => [file, readText(join(directory, file))]));
}
