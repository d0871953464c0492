import type { Pack } from "../pack/pack.js";
import { approve } from "../snapshots/approved.js";
import type { Change } from "../snapshots/change.js";
import { dropPending } from "./pending.js";

/** Checks in the outcomes that the changes propose. */
export function accept(pack: Pack, changes: readonly Change[]): void {
  for (const lint of new Set(changes.map((change) => change.lint))) {
    const own = changes.filter((change) => change.lint === lint);
    approve(pack, lint, new Map(own.map(({ pair, proposed }) => [pair, proposed])));
    for (const change of own) dropPending(pack, change);
  }
}
