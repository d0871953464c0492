import { inBaseline } from "../api/diff/pairing/counterpart.js";
import type { Trial } from "../prove/try-witnesses.js";
import type { Labels, Rule } from "./rule.js";
import { mentioned } from "./rules/mentioned.js";
import { onTheWay } from "./rules/on-the-way.js";
import { oneChange } from "./rules/one-change.js";
import { oneDeclaration } from "./rules/one-declaration.js";
import { replaced } from "./rules/replaced.js";
import { sameProof } from "./rules/same-proof.js";
import { sameWords } from "./rules/same-words.js";
import { shifted } from "./rules/shifted.js";
import { shippedTwice } from "./rules/shipped-twice.js";

/** Where several findings would account for one, the earliest rule decides. */
const RULES: readonly Rule[] = [shippedTwice, sameProof, oneChange, shifted, mentioned, replaced, onTheWay];
/** The others follow a change, and a lint about one version also finds what has not changed. */
const RULES_FOR_ONE_VERSION: readonly Rule[] = [shippedTwice, oneDeclaration, sameWords];

export interface LabelOptions {
  /** Without it, a lint's findings do not depend on what else ran. */
  acrossLints?: boolean;
  /** Whether another trial has the same lint and path. Only then is the message needed, which can be costly. */
  hasNamesake?: boolean;
}

/** What all the rules say of a trial. One that is refuted is the same only as its copy under the other condition. */
export function labelsOf(trial: Trial, { acrossLints, hasNamesake }: LabelOptions): Required<Omit<Labels, "shares">> {
  const { candidate, witness } = trial;
  const { lint, about, entry, path, place } = candidate;
  const message = hasNamesake ? candidate.message : undefined;
  const placed =
    place && witness?.status !== "refuted"
      ? { ...trial, place: about === "version" ? place : inBaseline(place), message }
      : undefined;
  const rules = about === "version" ? RULES_FOR_ONE_VERSION : RULES;
  const all: Labels[] = [
    { shares: hasNamesake ? [`${lint} ${entry} ${path} ${message}`] : [] },
    ...(placed ? rules.map((rule) => rule(placed)) : []),
  ];
  // What has no witness says nothing about what another lint found, and each prohibition is reported for itself.
  const isShared = acrossLints && witness !== null && candidate.requiredUpdate !== "forbidden";
  const scope = isShared ? candidate.requiredUpdate : lint;
  const gathered = (kind: keyof Labels): string[] =>
    all.flatMap((labels) => labels[kind] ?? []).map((label) => `${scope} ${label}`);
  return {
    offers: [...gathered("shares"), ...gathered("offers")],
    repeats: [...gathered("shares"), ...gathered("repeats")],
    follows: gathered("follows"),
  };
}
