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

/** What is left out for want of declarations. `types` is the `@types` package that stood in for the baseline's. */
export function notesOnDeclarations(
  { current }: Sides,
  isTyped: Record<keyof Sides, boolean>,
  types: { label: string } | undefined,
): string[] {
  if (isTyped.baseline) return [];
  if (types)
    return [`the baseline has no declarations, so the new ones were compared with ${types.label}, which they replace`];
  const subject = isTyped.current ? "the baseline has" : `${current.name} has`;
  return [
    `${subject} no declarations: only the manifest, loading and the names of exports were checked, and no parameter, result or member`,
  ];
}
