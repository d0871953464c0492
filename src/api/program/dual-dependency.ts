import { ModuleKind } from "../../compiler/typescript.js";
import { exportsAround } from "./dependency-manifest.js";
import type { PackageProgram } from "./load-program.js";

/**
 * Whether the package gets a dependency's types through `require`, while `import` may give others. The two sets declare
 * their classes and unique symbols apart, so a witness must take the same one as the package.
 */
export function isRequiredApart({ imports, program }: PackageProgram, specifier: string): boolean {
  const { from, to } = imports.find((each) => each.specifier === specifier && each.from.dependency === null) ?? {};
  if (!from || !to?.dependency) return false;
  const isDual = JSON.stringify(exportsAround(to) ?? null).includes('"import":');
  return isDual && program.getSourceFileMetadata(from.path)?.impliedNodeFormat === ModuleKind.CommonJS;
}
