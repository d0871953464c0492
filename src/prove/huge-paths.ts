import { isProven, isTooLarge, type Proof } from "./proof.js";

/** After so many witnesses of this size, the report says that the other paths of their cause were not tried. */
const HUGE = { paths: 5, characters: 100_000 };

/** A builder may have a thousand paths to one change, each with a copy of all its types. The nearest keeps its variations. */
export function cutOffHugePaths(group: readonly Proof[]): void {
  const huge = group.filter(({ plain, best }) => isTooLarge(best) || (plain?.code.length ?? 0) > HUGE.characters);
  if (huge.length < HUGE.paths || group.some(isProven)) return;
  const untried = group.filter(({ isStarted }) => !isStarted).length;
  const reason = `the witnesses are too large to try the ${untried} further paths to this change`;
  for (const proof of untried > 0 ? huge.slice(1) : []) proof.cutOff ??= { kind: "witness-size", reason };
}
