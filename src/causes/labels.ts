import { inBaseline } from "../api/diff/pairing/counterpart.js";
import type { Trial } from "../prove/try-witnesses.js";
import type { Labels, Rule } from "./rule.js";
import { mentioned } from "./rules/mentioned.js";
import { onTheWay } from "./rules/on-the-way.js";
import { oneChange } from "./rules/one-change.js";
import { oneDeclaration } from "./rules/one-declaration.js";
import { replaced } from "./rules/replaced.js";
import { sameProof } from "./rules/same-proof.js";
import { shifted } from "./rules/shifted.js";
import { shippedTwice } from "./rules/shipped-twice.js";

/** Where several findings would account for one, the earliest rule decides. */
const RULES: readonly Rule[] = [shippedTwice, sameProof, oneChange, shifted, mentioned, replaced, onTheWay];
/** The others follow a change, and a lint about one version also finds what has not changed. */
const RULES_FOR_ONE_VERSION: readonly Rule[] = [shippedTwice, oneDeclaration];

/** What all the rules say of a trial. One that is refuted is the same only as its copy under the other condition. */
export function labelsOf(trial: Trial): Required<Omit<Labels, "shares">> {
  const { lint, about, entry, path, message, place } = trial.candidate;
  const placed =
    place && trial.witness?.status !== "refuted"
      ? { ...trial, place: about === "version" ? place : inBaseline(place) }
      : undefined;
  const rules = about === "version" ? RULES_FOR_ONE_VERSION : RULES;
  const all: Labels[] = [
    { shares: [`${lint} ${entry} ${path} ${message}`] },
    ...(placed ? rules.map((rule) => rule(placed)) : []),
  ];
  const gathered = (kind: keyof Labels): string[] => all.flatMap((labels) => labels[kind] ?? []);
  return {
    offers: [...gathered("shares"), ...gathered("offers")],
    repeats: [...gathered("shares"), ...gathered("repeats")],
    follows: gathered("follows"),
  };
}
