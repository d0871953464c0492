import { explainersOf } from "../../api/diff/cause.js";
import { inBaseline } from "../../api/diff/pairing/counterpart.js";
import { nodesOf } from "../../api/model/declarations.js";
import { wordsOf } from "../../api/program/syntax.js";
import { isSound, type Labels, type Placed } from "../rule.js";

/** A witness that fails before it gets to its place yields to the finding that lies on the way, or that its set-up or its error names. */
export function onTheWay(finding: Placed): Labels {
  const { place, witness } = finding;
  if (isSound(finding)) {
    // Whatever lies on the way to a place is the place's ancestor, or an ancestor's child.
    const holder = place.kind === "Item" || place.depth <= 1 ? place : inBaseline(place.parent ?? place);
    const generic = place.kind === "TypeParameter" ? nodesOf(place.parent)[0]?.name?.text : undefined;
    const name = place.kind === "Item" ? place.name : generic;
    const around = explainersOf(place).flatMap((each) => (each.kind === "Item" ? `fails on ${each.name}` : []));
    return { offers: [`near ${holder.id}`, ...(name === undefined ? [] : [`names ${name}`]), ...around] };
  }
  const hasBrokenSetUp = witness?.status === "inconclusive" && witness.baselineDiagnostics.length === 0;
  return {
    follows: [
      ...[place, ...explainersOf(place)].map((each) => `near ${inBaseline(each).id}`),
      ...(hasBrokenSetUp ? wordsOf(witness.code) : []).map((word) => `names ${word}`),
      ...(hasBrokenSetUp ? witness.diagnostics : []).flatMap(({ message }) => wantedIn(message)),
    ],
  };
}

/** The type that an error ends with is the one that was wanted. */
function wantedIn(message: string): string[] {
  return Array.from(message.matchAll(/'([\w$]+)'\.$/gm), ([, name]) => `fails on ${name}`);
}
