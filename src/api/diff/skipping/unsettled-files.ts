import { importName } from "../../program/entries/resolve-entries.js";
import type { ProgramFile } from "../../program/program-files.js";
import { haveSameText } from "./file-pairs.js";

/**
 * The files, of both versions, whose meaning has to be worked out: the package's own, and those of each dependency
 * that changed or names one that did. A dependency is taken not to depend on the package.
 */
export function unsettledFiles(
  files: readonly ProgramFile[],
  partners: ReadonlyMap<ProgramFile, ProgramFile>,
): Set<ProgramFile> {
  const foreign = files.filter(({ dependency }) => dependency !== null);
  const differing = foreign.filter((file) => {
    const partner = partners.get(file);
    return partner ? !haveSameText(file, partner) : file.mayExtend;
  });
  // Globals are used without an import.
  if (differing.some(({ mayExtend }) => mayExtend)) return new Set(files);
  const changed = new Set(differing.map(({ dependency }) => dependency));
  for (const name of changed) {
    const quoted = ['"', "'"].map((quote) => quote + importName(name ?? ""));
    for (const { dependency, text } of foreign) {
      if (!changed.has(dependency) && quoted.some((each) => text.includes(each))) changed.add(dependency);
    }
  }
  return new Set(files.filter(({ dependency }) => dependency === null || changed.has(dependency)));
}
