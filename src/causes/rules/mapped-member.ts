import { declarationCauses } from "../../api/diff/cause.js";
import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { ancestorsOf, type Member } from "../../api/model/place.js";
import { isSound, type Labels, type Placed } from "../rule.js";

/** `Wrapped<Hooks>["load"]` repeats a finding at or inside `Hooks.load`, from which a mapped type makes it. */
export function mappedMember(finding: Placed): Labels {
  const { place } = finding;
  const labelsFor = (members: readonly Member[]): string[] => declarationCauses(members).map(({ key }) => `of ${key}`);
  if (place.kind === "Member" && place.facts.isMapped) {
    const [own, other] = [place.facts, counterpartOf(place)?.facts];
    const isMappedAlike = other?.isMapped && other.optional === own.optional && other.readonly === own.readonly;
    return isMappedAlike ? { repeats: labelsFor([place]) } : {};
  }
  const nearest = [place, ...ancestorsOf(place)].find((each) => each.kind === "Member");
  return nearest && !nearest.facts.isMapped && isSound(finding) ? { offers: labelsFor([inBaseline(nearest)]) } : {};
}
