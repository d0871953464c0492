import type { Lint } from "../../lint/lint.js";
import type { Finding, Merged } from "../../prove/finding.js";
import type { Acceptance } from "./config-schema.js";
import type { Layer } from "./layer.js";

/** Keeps track, over a whole run, of which accepted findings were met. */
export interface Acceptances {
  /** For one package that was compared with `lints`: the reason why a finding may ship, if there is one. */
  reasonsFor(layers: readonly Layer[], lints: readonly Lint[]): (finding: Finding) => string | undefined;
  /** One warning for each entry that could have matched and did not. */
  stale(): string[];
}

export function trackAcceptances(): Acceptances {
  const tried = new Map<Acceptance, () => string>();
  const matched = new Set<Acceptance>();
  return {
    reasonsFor(layers, lints) {
      for (const layer of layers.filter(({ reachesBeyondRun }) => !reachesBeyondRun)) {
        for (const [index, entry] of (layer.settings.accept ?? []).entries()) {
          if (lints.some(({ id }) => id === entry.lint)) tried.set(entry, () => staleWarning(layer, entry, index));
        }
      }
      const entries = layers.flatMap(({ settings }) => settings.accept ?? []);
      return (finding) => {
        const naming = (merged: readonly Merged[]): Acceptance[] => {
          const names = [finding, ...merged.map((each) => ({ ...finding, ...each, alsoAt: [] }))];
          return entries.filter((entry) => names.some((each) => matches(entry, each)));
        };
        for (const entry of naming(finding.merged ?? [])) matched.add(entry);
        // To accept a warning or an effect is not to accept the break that it was merged into.
        return naming(finding.merged?.filter(({ isEqual }) => isEqual) ?? []).at(-1)?.reason;
      };
    },
    stale: () => [...tried].filter(([entry]) => !matched.has(entry)).map(([, warning]) => warning()),
  };
}

function matches({ lint, path, entry }: Acceptance, finding: Finding): boolean {
  const places = [finding, ...finding.alsoAt];
  return (
    [finding.lint, finding.takenFrom].includes(lint) &&
    places.some((at) => at.path === path && (entry === undefined || at.entry === entry))
  );
}

function staleWarning(layer: Layer, { lint, path }: Acceptance, index: number): string {
  const place = layer.placeOf(["accept", index, "lint"]);
  const where = place ? [place.file, place.line].filter(Boolean).join(":") : "--allow";
  return `${where}: the accepted ${lint} at \`${path}\` matches no finding; remove the entry`;
}
