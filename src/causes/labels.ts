import { inBaseline } from "../api/diff/pairing/counterpart.js";
import type { Candidate } from "../lint/candidate.js";
import type { Trial } from "../prove/try-witnesses.js";
import { remember } from "../remember.js";
import type { Labels, Rule, Suspect } from "./rule.js";
import { changedForm } from "./rules/changed-form.js";
import { computed } from "./rules/computed.js";
import { copiedFile } from "./rules/copied-file.js";
import { declaredKeys } from "./rules/declared-keys.js";
import { emptiedNamespace } from "./rules/emptied-namespace.js";
import { inConstraint } from "./rules/in-constraint.js";
import { inOneConstant } from "./rules/in-one-constant.js";
import { lostExtension } from "./rules/lost-extension.js";
import { lostParameters } from "./rules/lost-parameters.js";
import { mappedMember } from "./rules/mapped-member.js";
import { mentioned } from "./rules/mentioned.js";
import { newBase } from "./rules/new-base.js";
import { newlyNamed } from "./rules/newly-named.js";
import { onTheWay } from "./rules/on-the-way.js";
import { oneChange } from "./rules/one-change.js";
import { oneDeclaration } from "./rules/one-declaration.js";
import { oneRecord } from "./rules/one-record.js";
import { otherArity } from "./rules/other-arity.js";
import { ownSignature } from "./rules/own-signature.js";
import { replaced } from "./rules/replaced.js";
import { restChanged } from "./rules/rest-changed.js";
import { reworkedOverloads } from "./rules/reworked-overloads.js";
import { sameBase } from "./rules/same-base.js";
import { sameProof } from "./rules/same-proof.js";
import { sameWords } from "./rules/same-words.js";
import { shifted } from "./rules/shifted.js";
import { shiftedEnum } from "./rules/shifted-enum.js";
import { shippedTwice } from "./rules/shipped-twice.js";
import { swapped } from "./rules/swapped.js";
import { unionGrew } from "./rules/union-grew.js";
import { wholeMap } from "./rules/whole-map.js";
import { wholeMethod } from "./rules/whole-method.js";
import { wrapped } from "./rules/wrapped.js";
import { writtenOut } from "./rules/written-out.js";

/** Where several findings would account for one, the earliest rule decides. */
const RULES: readonly Rule[] = [
  shippedTwice,
  sameProof,
  oneChange,
  shifted,
  mentioned,
  replaced,
  ownSignature,
  onTheWay,
];
/** The others follow a change, and a lint about one version also finds what has not changed. */
const RULES_FOR_ONE_VERSION: readonly Rule[] = [shippedTwice, oneDeclaration, sameWords];
/**
 * These join findings at different declarations. A lint's pair repeats an edit on purpose, so only `check` applies them. The
 * early ones need no witness, and spare those of a cause that is proven already.
 */
const JOINING_RULES: { early: readonly ((suspect: Suspect) => Labels)[]; late: readonly Rule[] } = {
  early: [
    unionGrew,
    computed,
    swapped,
    wrapped,
    shiftedEnum,
    lostExtension,
    sameBase,
    newBase,
    declaredKeys,
    emptiedNamespace,
    newlyNamed,
    oneRecord,
    inOneConstant,
    wholeMap,
  ],
  late: [
    restChanged,
    lostParameters,
    changedForm,
    wholeMethod,
    mappedMember,
    inConstraint,
    writtenOut,
    reworkedOverloads,
    copiedFile,
    otherArity,
  ],
};

export interface LabelOptions {
  /** Without it, a lint's findings do not depend on what else ran. */
  acrossLints?: boolean;
  /** Whether another trial has the same lint and path. Only then is the message needed, which can be costly. */
  hasNamesake?: boolean;
}

/** What a finding offers, and what would account for it. Each list in `partOf` comes from one rule. */
export interface GatheredLabels {
  offers: string[];
  repeats: string[];
  partOf: string[][];
  follows: string[];
}

/** What all the rules say of a trial. One that is refuted is the same only as its copy under the other condition. */
export function labelsOf(trial: Trial, { acrossLints, hasNamesake }: LabelOptions): GatheredLabels {
  const { candidate, witness } = trial;
  const { lint, about, entry, path, place } = candidate;
  const message = hasNamesake ? candidate.message : undefined;
  const placed =
    place && witness?.status !== "refuted"
      ? { ...trial, place: about === "version" ? place : inBaseline(place), message }
      : undefined;
  const rules = about === "version" ? RULES_FOR_ONE_VERSION : RULES;
  const isShared = acrossLints && isComparable(candidate);
  const all: Labels[] = [
    { shares: hasNamesake ? [`${lint} ${entry} ${path} ${message}`] : [] },
    ...(placed ? rules.map((rule) => rule(placed)) : []),
    ...(placed && isShared ? [...earlyLabelsOf(candidate), ...JOINING_RULES.late.map((rule) => rule(placed))] : []),
  ];
  const scope = isShared ? candidate.requiredUpdate : lint;
  const scoped = (labels: readonly string[]): string[] => labels.map((label) => `${scope} ${label}`);
  const gathered = (kind: keyof Labels): string[] => all.flatMap((labels) => scoped(labels[kind] ?? []));
  return {
    offers: [...gathered("shares"), ...gathered("offers")],
    repeats: [...gathered("shares"), ...gathered("repeats")],
    partOf: all.flatMap(({ partOf }) => (partOf ? [scoped(partOf)] : [])),
    follows: gathered("follows"),
  };
}

/** The candidate's own causes, and those that the early rules name. */
export function joinedCausesOf(candidate: Candidate): string[] {
  const early = isComparable(candidate) ? earlyLabelsOf(candidate) : [];
  return [...candidate.causes, ...early.flatMap(({ shares = [] }) => shares)];
}

/** What has no witness says nothing about what another lint found, and each prohibition is reported for itself. */
function isComparable(candidate: Candidate): boolean {
  return candidate.requiredUpdate !== "forbidden" && (candidate.recipe !== undefined || candidate.witness !== null);
}

const earlyLabels = new WeakMap<Candidate, Labels[]>();

function earlyLabelsOf(candidate: Candidate): Labels[] {
  const { place } = candidate;
  return remember(earlyLabels, candidate, () =>
    place ? JOINING_RULES.early.map((rule) => rule({ place: inBaseline(place), candidate })) : [],
  );
}
