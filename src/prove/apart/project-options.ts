import { isNewer } from "../../api/program/typescript-features.js";
import type { JsonOptions } from "../../compiler/consumer-project.js";

/** A line of a template that sets a compiler option, such as `// @module: node16`. */
const OPTION_LINE = /^\/\/ @(\w+): *(.+)\n/gm;
const LISTS = ["lib", "types"];

export interface ProjectWitness {
  code: string;
  options: JsonOptions;
  /** From a line `// @typescript: 4.9`. */
  release: string | undefined;
}

/** Takes the lines of options out of a witness. `usual` are those with which the package was read. */
export function projectWitnessOf(template: string, usual: JsonOptions, oldest: string | undefined): ProjectWitness {
  const lines = Array.from(template.matchAll(OPTION_LINE), ([, name = "", text = ""]) => [
    name,
    optionValue(name, text.trim()),
  ]);
  const { typescript, ...own } = Object.fromEntries(lines);
  const release = oldest ?? (typescript === undefined ? undefined : String(typescript));
  const options = { ...(release ? forRelease(usual, release) : usual), skipLibCheck: false, ...own };
  return { code: template.replace(OPTION_LINE, ""), options, release };
}

function optionValue(name: string, text: string): unknown {
  if (LISTS.includes(name)) return text.match(/[^\s,[\]]+/g) ?? [];
  return text === "true" || text === "false" ? text === "true" : text;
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
