import { retypingOf } from "../../api/diff/retyping.js";
import { nodesOf } from "../../api/model/declarations.js";
import { memberNameOf } from "../../api/model/members.js";
import { SyntaxKind } from "../../compiler/typescript.js";
import type { Labels, Suspect } from "../rule.js";

/** Declaration emit writes an inferred type out wherever a constant has it, so one edit shows in many of its members. */
export function inOneConstant({ place, candidate }: Suspect): Labels {
  if (place.kind !== "Member" || !retypingOf(place)) return {};
  let [holder] = nodesOf(place);
  while (holder && holder.kind !== SyntaxKind.VariableDeclaration) holder = holder.parent;
  if (!holder) return {};
  const constant = `${holder.getSourceFile().path} ${holder.pos}`;
  return { shares: [`${candidate.lint} in ${constant} ${memberNameOf(place)} ${retypingOf(place)}`] };
}
