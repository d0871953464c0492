import type { Problem } from "../pack/problem.js";
import type { Firing } from "./firings.js";
import type { Intent } from "./intent.js";

const MAX_LISTED = 5;

/** The comments about one lint on one pair that do not hold. `hasRefuted`: some witness compiles against both sides. */
export function brokenIntents(
  pair: string,
  intents: readonly Intent[],
  firings: readonly Firing[],
  hasRefuted: boolean,
): Problem[] {
  const where = ({ side, file, line }: Intent | Firing): string => `test-crates/${pair}/${side}/${file}:${line}`;
  // A comment on a member goes before one on its class.
  const isUnder = (firing: Firing, intent: Intent): boolean =>
    covers(intent, firing) &&
    !intents.some((inner) => inner.mustFire !== intent.mustFire && isInside(inner, intent) && covers(inner, firing));
  const list = (some: readonly Firing[]): string => {
    const lines = [...new Set(some.map((firing) => `${where(firing)}: ${firing.message}`))];
    const more = lines.length > MAX_LISTED ? [`and ${lines.length - MAX_LISTED} more`] : [];
    return [...lines.slice(0, MAX_LISTED), ...more].join("\n");
  };

  return intents.flatMap((intent): Problem[] => {
    const here = firings.filter((firing) => isUnder(firing, intent));
    if (intent.mustFire === here.length > 0) return [];
    const { lint, side } = intent;
    if (!intent.mustFire) {
      const help = `add a filter to ${lint} that keeps this out; no update of a snapshot overrides the comment`;
      return [{ message: `${where(intent)}: ${lint} must not fire here, and does`, detail: list(here), help }];
    }
    const elsewhere = list(firings.filter((firing) => firing.side === side)) || list(firings);
    const mend = hasRefuted ? "mend the query, or the witness if this is one that was refuted" : "mend the query";
    return [
      {
        message: `${where(intent)}: ${lint} must fire here, and does not`,
        detail: elsewhere ? `it fires at:\n${elsewhere}` : undefined,
        help: `${mend}; no update of a snapshot overrides the comment`,
      },
    ];
  });
}

function covers({ side, file, line, lastLine }: Intent, at: Firing | Intent): boolean {
  return at.side === side && at.file === file && at.line > line && at.line <= lastLine;
}

/** Of two comments above one declaration, neither is inside the other. */
function isInside(inner: Intent, outer: Intent): boolean {
  return covers(outer, inner) && inner.firstLine > outer.firstLine;
}
