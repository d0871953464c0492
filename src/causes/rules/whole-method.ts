import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { nodesOf, tagsOf } from "../../api/model/declarations.js";
import { ancestorsOf, type Member, type Signature } from "../../api/model/place.js";
import { isOverloaded } from "../../api/model/signatures.js";
import { isSound, type Labels, type Placed } from "../rule.js";

/** A method no longer fits those who implement it, because of the one parameter or result that has a finding in it. */
export function wholeMethod(finding: Placed): Labels {
  const { place } = finding;
  if ((place.kind === "Member" && place.facts.isMethod) || (place.kind === "Signature" && !isOverloaded(place))) {
    return hasOneEditedPart(place) ? { repeats: [`part of ${place.id}`] } : {};
  }
  const part = [place, ...ancestorsOf(place)].find(({ kind }) => kind === "Parameter" || kind === "Result");
  if (!part || !isSound(finding)) return {};
  const [signature, , holder] = ancestorsOf(part).map(inBaseline);
  return { offers: [`part of ${signature?.id}`, `part of ${holder?.id}`] };
}

function hasOneEditedPart(place: Member | Signature): boolean {
  const other = counterpartOf(place);
  const [before, after] = [partsOf(place), other && partsOf(other)];
  if (!before || !after || before[0] !== after[0]) return false;
  const [longer, shorter] = before.length > after.length ? [before, after] : [after, before];
  const first = longer.findIndex((part, index) => part !== shorter[index]);
  const rest = (parts: readonly string[], isEdited: boolean): string => `${parts.slice(first + Number(isEdited))}`;
  return first >= 0 && rest(longer, true) === rest(shorter, longer.length === shorter.length);
}

/** The text of its one declaration: all that is no result and no parameter, then each of those. */
function partsOf(place: Member | Signature): string[] | undefined {
  const [node, overload] = nodesOf(place);
  if (!node || overload) return undefined;
  const head = [node.kind, node.modifierFlags, node.getText().split("(")[0], tagsOf(place)];
  return [`${head}`, ...[node.type, ...(node.parameters ?? [])].map((each) => each?.getText() ?? "")];
}
