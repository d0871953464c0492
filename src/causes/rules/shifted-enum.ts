import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { enumMembersOf } from "../../api/model/items.js";
import type { EnumMember, Item } from "../../api/model/place.js";
import { enumValueOf } from "../../api/model/typed.js";
import { lazy } from "../../remember.js";
import type { Labels, Suspect } from "../rule.js";

/** The members of an enum that were renumbered together are one finding, with the member that came or went before them. */
export function shiftedEnum({ place }: Suspect): Labels {
  if (place.kind !== "EnumMember") return {};
  const owner = inBaseline(place.parent);
  const [shifted, label] = [shiftedIn(owner), `renumbered ${owner.id}`];
  if (shifted.size === 0) return {};
  if (counterpartOf(place)) return shifted.has(place) ? { shares: [label] } : {};
  const siblings = enumMembersOf(place.parent);
  const next = siblings.slice(siblings.indexOf(place)).find(counterpartOf);
  if (!next || !shifted.has(inBaseline(next))) return {};
  return place.version.side === "baseline" ? { offers: [label] } : { repeats: [label] };
}

/** The baseline's members whose value follows from their position or from the one before, or all if numbers became strings. */
const shiftedIn = lazy((owner: Item): ReadonlySet<EnumMember> => {
  const other = counterpartOf(owner);
  if (other?.itemKind !== "Enum") return new Set();
  const [before, after] = [enumMembersOf(owner), enumMembersOf(other)];
  owner.version.types.typesOf(before.map(({ symbol }) => symbol));
  other.version.types.typesOf(after.map(({ symbol }) => symbol));
  const positions = new Map(after.map((member, position) => [member, position]));
  const moves = before.flatMap((member, from) => {
    const next = counterpartOf(member);
    const [old, now] = [numberOf(member), numberOf(next)];
    return next ? { member, from, to: positions.get(next) as number, old, now } : [];
  });
  if (moves.every(({ old, now }) => Number.isNaN(old) !== Number.isNaN(now))) return new Set(before);
  const last = moves.at(-1);
  const lastToDiffer = moves.findLastIndex(({ old, now }) => !last || now - old !== last.now - last.old);
  const shifted = moves.filter(({ from, to, old, now }, index) => {
    if (!(now - old)) return false;
    const followsPosition = now - old === to - from || numberOf(before[to]) === now || numberOf(after[from]) === old;
    return followsPosition || index > lastToDiffer;
  });
  return new Set(shifted.map(({ member }) => member));
});

/** NaN for a string, and for a value that is not known. */
function numberOf(member: EnumMember | null | undefined): number {
  return Number((member && enumValueOf(member)) ?? Number.NaN);
}
