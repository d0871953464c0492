import { posix } from "node:path";
import { isDeclarationFile, isJavaScriptFile, isTypeScriptSource } from "../folder-files.js";
import { manifestPaths } from "../manifest-paths.js";
import type { Manifest } from "../package-on-disk.js";

/** Paths that a manifest points at. Each is relative, and may hold a `*`. */
export interface PromisedFiles {
  declarations: string[];
  scripts: string[];
  /** No declaration is named, so they are the ones beside the scripts, if the package has any. */
  areDeclarationsImplied: boolean;
}

export function promisedFiles(manifest: Manifest): PromisedFiles {
  const { main, module, types, typings, exports, bin } = manifest;
  const paths = manifestPaths({
    main: main ?? (exports ? undefined : "index.js"),
    module,
    types,
    typings,
    exports,
    bin,
  }).map(({ field, path }) => {
    const hasExtension = /\.([cm]?[jt]sx?|json)$/.test(path);
    // `lib` may stand for lib.js or for lib/index.js.
    const added = hasExtension ? "" : field === "main" ? "*.js" : field.startsWith("typ") ? "*.d.ts" : "";
    return { field, path: posix.normalize(path.replaceAll("\\", "/") + added).replace(/^\.\*/, "*") };
  });
  const named = paths.map(({ path }) => path).filter(isDeclarationFile);
  const scripts = paths.filter(({ path }) => isJavaScriptFile(path));
  const shipsSources = paths.some(({ field, path }) => field !== "bin" && isTypeScriptSource(path));
  const implied = scripts.filter(({ field }) => !shipsSources && (field === "main" || field === "exports"));
  return {
    declarations: [...new Set(named.length > 0 ? named : implied.map(({ path }) => declarationOf(path)))],
    scripts: scripts.map(({ path }) => path),
    areDeclarationsImplied: named.length === 0,
  };
}

/** The name of the declarations that the compiler emits for a source, or looks for beside a script. */
export function declarationOf(file: string): string {
  return file.replace(/\.([cm]?)[jt]sx?$/, ".d.$1ts");
}

export function isKept(promise: string, files: ReadonlySet<string>): boolean {
  return promise.includes("*") ? filesFor(promise, [...files]).length > 0 : files.has(promise);
}

export function filesFor(promise: string, files: readonly string[]): string[] {
  const [start = "", ...rest] = promise.split("*");
  const end = rest.at(-1);
  return files.filter((file) => (end === undefined ? file === start : file.startsWith(start) && file.endsWith(end)));
}
