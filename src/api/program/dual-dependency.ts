import { existsSync } from "node:fs";
import { ModuleKind } from "../../compiler/typescript.js";
import { readText } from "../../read-text.js";
import type { PackageProgram } from "./load-program.js";

/**
 * Whether the package gets a dependency's types through `require`, while `import` may give others. The two sets declare
 * their classes and unique symbols apart, so a witness must take the same one as the package.
 */
export function isRequiredApart({ imports, program }: PackageProgram, specifier: string): boolean {
  const { from, to } = imports.find((each) => each.specifier === specifier && each.from.dependency === null) ?? {};
  if (!from || !to?.dependency) return false;
  const folder = `/node_modules/${to.dependency}/`;
  const manifest = `${to.path.slice(0, to.path.lastIndexOf(folder))}${folder}package.json`;
  const isDual = existsSync(manifest) && /"import"\s*:/.test(readText(manifest));
  return isDual && program.getSourceFileMetadata(from.path)?.impliedNodeFormat === ModuleKind.CommonJS;
}
