import type { Sides } from "./prepare-sides.js";
import type { PackageReport } from "./report.js";
import { isBelow } from "./version-rules.js";

/** What a reader must know about where the two versions came from. */
export function notesOnSides({ baseline, current }: Sides, declaredBy: PackageReport["declaredBy"]): string[] {
  const notes = [...new Set([baseline, current])].flatMap(({ label, name, notes = [] }) =>
    notes.map((note) => `${label === "." ? name : label} ${note}`),
  );
  if (baseline.name !== current.name) notes.push(`the baseline has another name, ${baseline.name}`);
  if (declaredBy === "manifest" && isBelow(current.version, baseline.version)) {
    notes.push(`${current.version} is below the baseline, and is judged as a patch`);
  }
  return notes;
}
