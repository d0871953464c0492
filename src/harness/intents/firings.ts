import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { spanOf } from "../../api/model/declarations.js";
import type { Place } from "../../api/model/place.js";
import type { Candidate } from "../../lint/candidate.js";
import type { Finding, Location } from "../../prove/finding.js";
import type { Side } from "../pairs/pair.js";
import { type SourceLine, sourceLine } from "../pairs/source-line.js";
import type { BuiltPair } from "../pairs/workbench.js";
import { placeOf } from "../snapshots/outcome.js";

/** A finding, at one line of a pair's source. */
export interface Firing extends SourceLine {
  side: Side;
  message: string;
}

/**
 * Where one lint's findings lie: at what they underline, and at the declaration of their place in each version. So a
 * comment holds on either side, whichever the lint points at.
 */
export function firingsOf(findings: readonly Finding[], candidates: readonly Candidate[], built: BuiltPair): Firing[] {
  return findings.flatMap((finding) => {
    if (finding.witness?.status === "refuted") return [];
    const others = finding.alsoAt.map(placeOf);
    // Overloads share a path.
    const isOwn = (candidate: Candidate): boolean =>
      placeOf(candidate) === placeOf(finding) &&
      JSON.stringify(candidate.location) === JSON.stringify(finding.location);
    return candidates
      .filter((candidate) => isOwn(candidate) || others.includes(placeOf(candidate)))
      .flatMap(startsOf)
      .map(({ side: version, file, line, column }): Firing => {
        const side = version === "baseline" ? "old" : "new";
        return { side, ...sourceLine(built[side], file, line, column), message: finding.message };
      });
  });
}

function startsOf({ location, place, about }: Candidate): Pick<Location, "side" | "file" | "line" | "column">[] {
  const places = [place, place && about === "change" ? inOtherVersion(place) : null].filter((each) => each !== null);
  const starts = places.map(spanOf).map(({ side, filename, beginLine, beginColumn }) => ({
    side,
    file: filename,
    line: beginLine,
    column: beginColumn,
  }));
  return [location, ...starts];
}

/** For a parameter or a member that the other version lacks, what would hold it there. */
function inOtherVersion(place: Place): Place | null {
  const isHeld = place.parent && place.kind !== "Item" && place.kind !== "Signature";
  return counterpartOf(place) ?? (isHeld ? inOtherVersion(place.parent) : null);
}
