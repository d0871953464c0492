import { readsAlike, rootsOf } from "../../api/diff/cause.js";
import { inBaseline } from "../../api/diff/pairing/counterpart.js";
import { nodesOf } from "../../api/model/declarations.js";
import { ancestorsOf, isTyped } from "../../api/model/place.js";
import type { Labels, Suspect } from "../rule.js";

/**
 * A key of `Record<Kind, 1>` has no declaration, and one of `Loose<{ id: 1 }>` has one that is the same. It differs through what
 * the nearest one around it mentions, here `Kind` or `Loose`.
 */
export function computed({ place }: Suspect): Labels {
  if (place.kind !== "Member" && place.kind !== "IndexSignature") return {};
  if (nodesOf(place).length > 0 && (!readsAlike(place) || rootsOf(place).length > 0)) return {};
  const declared = ancestorsOf(place).find((each) => isTyped(each) && nodesOf(each).length > 0);
  const roots = declared ? rootsOf(inBaseline(declared)) : [];
  if (roots.length === 0) return {};
  return { shares: [` mention ${roots.join()}`], partOf: roots.map((root) => `in ${root}`) };
}
