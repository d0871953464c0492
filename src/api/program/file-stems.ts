import { withoutHash } from "./entries/hashed-name.js";
import type { PackageLayout } from "./entries/package-layout.js";
import type { ProgramFile } from "./program-files.js";

const FORMAT_FOLDER = /(?<=^|\/)([^/]*(esm|[cm]js|commonjs|module|modern|legacy)[^/]*|es\d*|lib|import|require)\//g;

export function stemOf(name: string): string {
  return withoutHash(name).replace(/\.d\.[cm]?ts$/, "");
}

/** The same for `esm/parse.d.mts` and `cjs/parse.d.ts`. */
export function stemInAnyFormat(name: string): string {
  return stemOf(name).replace(FORMAT_FOLDER, "");
}

/** Leaves out the files that, by their names, are likely to be the CommonJS copies of others. */
export function oneOfEachStem(files: readonly ProgramFile[], layout: PackageLayout): ProgramFile[] {
  const byStem = new Map<string, ProgramFile>();
  for (const file of files) {
    const stem = stemInAnyFormat(file.name);
    if (!byStem.has(stem) || layout.formatOf(file.name) === "module") byStem.set(stem, file);
  }
  return [...byStem.values()];
}
