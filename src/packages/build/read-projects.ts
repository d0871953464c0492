import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Compiler } from "../../compiler/compiler.js";
import { type Project, readProject } from "../../compiler/read-project.js";
import { readText } from "../../read-text.js";
import { UserError } from "../../user-error.js";
import { isDeclarationFile, isJavaScriptFile, isTsconfig, isTypeScriptSource } from "../folder-files.js";
import type { LocatedPackage } from "../located-package.js";
import { projectRoot } from "../package-manager.js";
import { isPackageName } from "../package-name.js";
import { isWithin, relativePath } from "../paths.js";
import { locateMember } from "../workspace/locate-member.js";
import type { BuildScript } from "./build-script.js";
import { buildAdvice, commandOfManager, isInstalled } from "./needs-build.js";

/** One way to compile a package. Paths are relative to the package. */
export interface PackageProject {
  /** Nothing for a package without one. */
  tsconfig: string | undefined;
  options: Project["options"];
  /** Without tests. */
  inputs: string[];
  /** Its folder options, where they lie in the package. */
  folders: Partial<Record<"rootDir" | "outDir" | "declarationDir", string>>;
}

export const TEST_FILE: RegExp = /(^|\/)(__tests__|__mocks__)\/|\.(test|spec|test-d|tst|bench|stories)\.\w+$/;

/** Each tsconfig of the package, the likeliest to build it first. They are read as they are asked for. */
export function* readProjects(
  located: LocatedPackage,
  files: readonly string[],
  script: BuildScript | undefined,
  compiler: Compiler,
): Generator<PackageProject> {
  const { directory, label } = located;
  const present = new Set(files);
  const all = readdirSync(directory).filter(isTsconfig).sort();
  const usual = [script?.tsconfig ?? [], "tsconfig.build.json", "tsconfig.json"].flat();
  const tsconfigs = new Set([...usual.filter((name) => present.has(name)), ...all]);
  const inside = (path: unknown): string | undefined =>
    typeof path === "string" && isWithin(directory, resolve(path)) ? relativePath(directory, path) : undefined;
  for (const tsconfig of tsconfigs) {
    const { fileNames, options } = readInstalled(join(directory, tsconfig), `${label}/${tsconfig}`, located, compiler);
    const inputs = fileNames.flatMap((file) => inside(file) ?? []).filter((file) => present.has(file));
    const { rootDir, outDir, declarationDir } = options;
    const folders = { rootDir: inside(rootDir), outDir: inside(outDir), declarationDir: inside(declarationDir) };
    yield { tsconfig, options, inputs: inputs.filter((file) => !TEST_FILE.test(file)), folders };
  }
  if (tsconfigs.size === 0) yield looseProject(located, files, compiler);
}

/** In a fresh clone, a tsconfig that extends a package lacks only an install. Plug'n'Play hides packages from the compiler. */
function readInstalled(file: string, shownAs: string, located: LocatedPackage, compiler: Compiler): Project {
  try {
    return readProject(compiler, file, shownAs);
  } catch (error) {
    const base = error instanceof UserError && /File '([^.'][^']*)' not found/.exec(error.message)?.[1];
    if (!base || !isPackageName(/^(@[^/]+\/)?[^/]*/.exec(base)?.[0] ?? "")) throw error;
    const isMendable =
      !isInstalled(located) || (located.origin !== "git" && !existsSync(join(projectRoot(located), ".pnp.cjs")));
    throw new UserError(`it extends ${base}, which is not in node_modules`, {
      place: { file: shownAs },
      help: isMendable ? `run \`${commandOfManager(located)} install\`` : buildAdvice(located),
    });
  }
}

/** JavaScript counts as source only where it has JSDoc, and the package has no TypeScript at all. */
function looseProject(located: LocatedPackage, files: readonly string[], compiler: Compiler): PackageProject {
  const typed = files.filter((file) => isTypeScriptSource(file) || isDeclarationFile(file));
  const scripts = typed.length > 0 ? [] : files.filter(isJavaScriptFile);
  const hasJsDoc = scripts.some((file) => /\/\*\*|@ts-check/.test(readText(join(located.directory, file))));
  const root = locateMember(located, projectRoot(located));
  const [shared, shownAs] = [join(root.directory, "tsconfig.json"), `${root.label}/tsconfig.json`];
  const inherited = existsSync(shared) ? readInstalled(shared, shownAs, located, compiler).options : { strict: true };
  return {
    tsconfig: undefined,
    options: { ...inherited, allowJs: hasJsDoc, checkJs: hasJsDoc },
    inputs: (hasJsDoc ? scripts : typed).filter((file) => !TEST_FILE.test(file)),
    folders: {},
  };
}

/** Whether `tsc` with this project writes declarations. */
export function emitsDeclarations({ options }: PackageProject): boolean {
  return Boolean((options.declaration || options.composite || options.emitDeclarationOnly) && !options.noEmit);
}
