import { inBaseline } from "../../api/diff/pairing/counterpart.js";
import { instanceStepsTo } from "../../api/model/instance-shapes.js";
import { isSound, type Labels, type Placed } from "../rule.js";

/** What an argument has through `T extends Options` repeats a finding about that constraint. */
export function inConstraint(finding: Placed): Labels {
  const place = inBaseline(finding.place);
  if (place.kind === "TypeParameter")
    return isSound(finding) ? { offers: [`constraint ${place.type.getSymbol()?.id}`] } : {};
  const steps = place.version.side === "baseline" ? instanceStepsTo(place) : [];
  return { repeats: steps.flatMap((step) => (step.kind === "constraint" ? `constraint ${step.parameter?.id}` : [])) };
}
