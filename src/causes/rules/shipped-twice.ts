import { nodesOf } from "../../api/model/declarations.js";
import type { Labels, Placed } from "../rule.js";

/** A package may ship its declarations several times, and a wildcard may offer a file with and without its extension. */
export function shippedTwice({ place, message, candidate: { lint, entry, path } }: Placed): Labels {
  const [node] = nodesOf(place);
  if (place.kind === "EntryPoint" && place.resolved.listing === "wildcard") {
    return { shares: [`${lint} ${place.resolved.typesFile} ${entry.replace(/\.[cm]?js$/, "")}`] };
  }
  return { shares: node && message !== undefined ? [`${lint} ${path} ${message} ${node.getText()}`] : [] };
}
