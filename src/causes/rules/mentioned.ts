import { explainersOf, rootsOf } from "../../api/diff/cause.js";
import { inBaseline } from "../../api/diff/pairing/counterpart.js";
import { versionsOf } from "../../api/diff/versions.js";
import { nodesOf } from "../../api/model/declarations.js";
import { isSound, type Labels, type Placed } from "../rule.js";

/** A declaration whose own text is the same repeats the finding inside the changed one that it mentions. */
export function mentioned(finding: Placed): Labels {
  const { place } = finding;
  if (rootsOf(place).length > 0) return { repeats: rootsOf(place).map((root) => `in ${root}`) };
  if (!isSound(finding)) return {};
  const named = [place, ...explainersOf(place).map(inBaseline)].filter(
    ({ kind }) => kind === "Item" || kind === "Shape",
  );
  const { changes } = versionsOf(place.version);
  return {
    offers: named
      .flatMap((each) => nodesOf(each).flatMap((node) => changes.namesOf(place.version, node)))
      .map((name) => `in ${name}`),
  };
}
