import { isNewer } from "../../api/program/typescript-features.js";
import type { JsonOptions } from "../../compiler/consumer-project.js";
import { splitOptions } from "../option-lines.js";

export interface ProjectWitness {
  code: string;
  options: JsonOptions;
  /** From a line `// @typescript: 4.9`. */
  release: string | undefined;
}

/** `usual` are the options with which the package was read. */
export function projectWitnessOf(template: string, usual: JsonOptions, oldest: string | undefined): ProjectWitness {
  const { code, given } = splitOptions(template);
  const { typescript, ...own } = given;
  const release = oldest ?? (typescript === undefined ? undefined : String(typescript));
  const options = { ...(release ? forRelease(usual, release) : usual), skipLibCheck: false, ...own };
  return { code, options, release };
}

/** The nearest options that an older compiler knows. */
function forRelease(
  { module, moduleResolution, resolvePackageJsonExports, ...rest }: JsonOptions,
  release: string,
): JsonOptions {
  if (module === "nodenext" && !isNewer("4.7", release)) return { ...rest, module };
  if (isNewer("5.0", release)) return { ...rest, module: "commonjs", moduleResolution: "node", esModuleInterop: true };
  return {
    ...rest,
    module: "esnext",
    moduleResolution,
    ...(resolvePackageJsonExports === false && { resolvePackageJsonExports }),
  };
}
