import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { nodesOf } from "../../api/model/declarations.js";
import type { Place } from "../../api/model/place.js";
import { normalForm } from "../../api/program/code-text.js";
import type { Labels, Suspect } from "../rule.js";

/** `index.d.cts` or `ts4/index.d.ts` may repeat `index.d.ts` with other names around, so that one edit shows twice. */
export function copiedFile({ place, candidate: { lint } }: Suspect): Labels {
  if (place.kind !== "Member" && place.kind !== "Signature" && place.kind !== "Parameter") return {};
  const own = addressOf(place);
  return own ? { shares: [`${lint} copy ${own} ${addressOf(counterpartOf(place))}`] } : {};
}

/** The file's name without folder and extension, the names around the declaration, and its text. */
function addressOf(place: Place | null): string | undefined {
  const [node] = place ? nodesOf(place) : [];
  if (!node) return undefined;
  const names: (string | undefined)[] = [];
  for (let each = node.parent; each; each = each.parent) names.push(each.name?.text);
  const stem = node.getSourceFile().fileName.replace(/^.*\/|\.d\.[cm]?ts$/g, "");
  return `${stem} ${names.filter(Boolean)} ${normalForm(node.getText(), null)}`;
}
