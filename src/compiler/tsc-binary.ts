import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Of the tool's own release of `typescript`. */
export function compilerFolder(): string {
  return dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
}

/** The `tsc` that users run: a Node script. */
export function tscBinary(): string {
  return join(compilerFolder(), "bin", "tsc");
}

/** What that script starts. To measure or end the script is not to measure or end this. */
export function tscExecutable(folder: string = compilerFolder()): string {
  const manifest = createRequire(realpathSync(join(folder, "package.json"))).resolve(
    `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
  );
  return join(dirname(manifest), "lib", process.platform === "win32" ? "tsc.exe" : "tsc");
}

export function compilerVersion(): string {
  return (createRequire(import.meta.url)("typescript/package.json") as { version: string }).version;
}
