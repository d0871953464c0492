import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Candidate } from "../lint/candidate.js";

/** Has the provers read the standard library and the candidate's entry point, while this thread goes on. */
export function warmUp(diff: PackageDiff, { entry, condition }: Candidate): void {
  const name = condition === "require" ? "entry.cts" : "entry.mts";
  const files = new Map([[name, `import ${JSON.stringify(entry)};`]]);
  for (const side of ["baseline", "current"] as const) {
    const { project, options } = diff[side].version.loaded;
    project.compiler.provers[side].warmUp(() => project.setUp({ files, options }, [`${project.folder}/${name}`]));
  }
}
