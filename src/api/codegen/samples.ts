import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import { entryOf, type Place, type TypeParameter } from "../model/place.js";
import { isSpread } from "../model/signatures.js";
import { constraintOf, typeParametersAround } from "../model/type-parameters.js";
import { literalText } from "../program/literal-text.js";
import { parenthesize, propertyKey, quote } from "../program/syntax.js";
import { casesOf } from "../types/cases.js";
import { addedKeysOf } from "./added-keys.js";
import { concreteSampleOf } from "./concrete-sample.js";
import { argumentsFor } from "./courses/arguments-for.js";
import { findCourses } from "./courses/find-courses.js";
import {
  DEEP_SAMPLE,
  GENERAL_SAMPLES,
  mayAdmit,
  objectSample,
  outlinesOf,
  PROMISE_SAMPLE,
  RECORD_SAMPLE,
  type Sample,
} from "./sample.js";
import { noteUnsearched, type Search, searchBranches } from "./search-branches.js";
import { spell } from "./spelling.js";
import { brandKeyOf, spellAt } from "./stand-ins.js";
import type { Subject } from "./subject.js";

export interface Samples {
  /** To be tried one at a time. */
  alone: Map<TypeParameter, string[]>;
  /** Each gives several type parameters their arguments at once. */
  together: Map<TypeParameter, string>[];
  /** Those that reach an `any` which has changed, and so need another reading of it as well. */
  toAny: Map<TypeParameter, string>[];
}

/** For the type parameters around a place, arguments that reach the branches of its type in either version. */
export function samplesAt(place: Place, subjects: readonly Subject[], losesAny: boolean): Samples {
  const [mine, theirs] = subjects;
  const searches = subjects.map(searchBranches);
  // Whether a list is passed whole or spread does not show while it is a list of anything.
  const isSpreadOnce = new Set(subjects.map(({ side }) => side.kind === "Parameter" && isSpread(side))).size > 1;
  if (!isSpreadOnce && !searches.some(({ computes }) => computes)) return { alone: new Map(), together: [], toAny: [] };
  const isBranched = searches.some(({ patterns }) => patterns.length > 0);
  const toChanges = mine && theirs && (isBranched || losesAny) ? findCourses(mine, theirs) : undefined;
  if ([...searches, toChanges].some((each) => each?.isComplete === false)) noteUnsearched(place);
  const branches = searches.flatMap((search) => search.branches);
  const isAmong = (list: "keyed" | "mapped", own: TypeParameter): boolean =>
    searches.some((search) => search[list].some((each) => isSameAs(own, each)));
  const differIn = (fact: "recurs" | "awaits"): boolean => searches[0]?.[fact] !== searches.at(-1)?.[fact];
  /** Arguments that are worth a try only because the versions go about something differently. */
  const contrasting = (own: TypeParameter): Sample[] => [
    ...(differIn("awaits") ? [PROMISE_SAMPLE] : []),
    ...(differIn("recurs") && isAmong("keyed", own) ? [DEEP_SAMPLE] : []),
    // One that has the member of another's stand-in shows which of the two prevails.
    ...typeParametersAround(place)
      .filter(
        (other) =>
          other !== own && new Set(searches.map(({ keyed }) => keyed.some((each) => isSameAs(other, each)))).size > 1,
      )
      .map((other) => objectSample(brandKeyOf(other), "number")),
  ];
  // These are tried together as well, since one `any` swallows a whole union.
  const concretes = new Map<TypeParameter, string>();
  const withKeys: Samples["together"] = [];
  const samplesFor = (own: TypeParameter): string[] => {
    const seen = new Set<Type>();
    const tested = branches.flatMap((branch) => {
      const { parameter, tested, condition } = branch;
      if (
        !isSameAs(own, parameter) ||
        seen.has(tested) ||
        !seen.add(tested) ||
        !mayAdmit(own, { text: "", outlines: outlinesOf(parameter.version, tested) })
      )
        return [];
      const once = spellTested(branch);
      // Only an argument that takes a branch twice shows that one version stops after the first time.
      const isNested = condition.inferred.length > 0 && differIn("recurs");
      return isNested ? [once, spellTested(branch, parenthesize(once))] : once;
    });
    // The keys of a primitive or a list are its many methods, which multiply in every type that is made from them.
    const isRecord =
      tested.length === 0 && isAmong("keyed", own) && !isAmong("mapped", own) && mayAdmit(own, RECORD_SAMPLE);
    const general = [...(isRecord ? [RECORD_SAMPLE] : GENERAL_SAMPLES), ...contrasting(own)].flatMap((sample) =>
      mayAdmit(own, sample) ? sample.text : [],
    );
    const plain = [...tested.filter((text) => text !== "any" && text !== "never"), ...general];
    const records = general.length > 0 && !constraintOf(own) ? [] : recordSamples(own, searches);
    const isTakenApart = isAmong("keyed", own) || branches.some(({ parameter }) => isSameAs(own, parameter));
    const concrete = isTakenApart ? concreteSampleOf(own, searches) : null;
    const unions = unionSamples(own, searches, plain);
    const texts = [...plain, ...records, ...pickedSamples(own, searches), ...unions];
    if (unions.length > 0 && isAmong("keyed", own))
      withKeys.push(
        new Map([
          ...oneKeyEach(place),
          [
            own,
            unlikeObjects(own)
              .map((each) => parenthesize(each))
              .join(" | "),
          ],
        ]),
      );
    if (concrete) concretes.set(own, concrete);
    return concrete ? [concrete, ...texts] : texts;
  };
  const alone = new Map(typeParametersAround(place).map((parameter) => [parameter, samplesFor(parameter)]));
  return {
    alone,
    together: [
      concretes,
      ...withKeys,
      ...((isBranched && toChanges?.courses) || []).map((each) => argumentsFor(place, each)),
    ],
    toAny: (toChanges?.toAny ?? []).map((each) => argumentsFor(place, each, { readsAny: true })),
  };
}

function spellTested({ parameter, tested, condition }: Search["memberBranches"][number], inferred = '"text"'): string {
  const scope = new Map(condition.outer.map(({ id }) => [id, '"text"']));
  for (const { id } of condition.inferred) scope.set(id, inferred);
  return spell({ entry: entryOf(parameter), scope, node: undefined }, tested, { fidelity: "exact", minimal: true });
}

/** A record with a member that takes a branch. For the constraint itself, the keys of such members are often `never`. */
function recordSamples(own: TypeParameter, searches: readonly Search[]): string[] {
  const branch = searches.flatMap((search) => search.memberBranches).find(({ parameter }) => isSameAs(own, parameter));
  return branch ? [`{ item: ${spellTested(branch)} }`] : [];
}

function isSameAs(own: TypeParameter, other: TypeParameter): boolean {
  return other === own || other === counterpartOf(own);
}

/** Its constraint with one more member, or with a narrower type for one that it has. */
function withMember(own: TypeParameter, member: string): string {
  const constraint = constraintOf(own);
  const whole = constraint && spellAt(own, constraint, { fidelity: "exact", minimal: true });
  return whole ? `${parenthesize(whole)} & { ${member} }` : `{ ${member} }`;
}

/** Arguments whose members are literals: those that a condition tests for, or any where names are made of them. */
function pickedSamples(own: TypeParameter, searches: readonly Search[]): string[] {
  const picks = searches
    .flatMap((search) => search.picks)
    .filter(({ parameter, key }) => isSameAs(own, parameter) && !addedKeysOf(own).has(key));
  const tested = picks.flatMap(({ key, tested }) =>
    tested.flatMap((each) => (each.isLiteralType() ? `${propertyKey(key)}: ${literalText(each.value)}` : [])),
  );
  const keys = searches.some(({ makesNames }) => makesNames) ? new Set(picks.map(({ key }) => key)) : [];
  const named = [...keys].filter((key) => takesAnyString(own, key)).map((key) => `${propertyKey(key)}: ${quote(key)}`);
  return [...new Set([...tested, named.join("; ")])].filter(Boolean).map((member) => withMember(own, member));
}

function takesAnyString(own: TypeParameter, name: string): boolean {
  const [constraint, { types }] = [constraintOf(own), own.version];
  const members = constraint && !constraint.isUnionType() ? types.structureOf(constraint).properties : [];
  const held = members.find(({ key }) => key.text === name)?.type;
  // A member that only a condition has found is as likely a string as anything.
  return !held || types.alternativesOf(held).some(({ flags }) => flags & (TypeFlags.String | TypeFlags.AnyOrUnknown));
}

function unlikeObjects(own: TypeParameter): string[] {
  return [withMember(own, "left: string"), withMember(own, "right: number")];
}

/** With all keys at once, `Omit<T, Keys>` leaves nothing of any argument. */
function oneKeyEach(place: Place): [TypeParameter, string][] {
  const takesAnyKey = (parameter: TypeParameter): boolean => {
    const constraint = constraintOf(parameter);
    return constraint !== undefined && casesOf(constraint).some(({ flags }) => flags & TypeFlags.String);
  };
  return typeParametersAround(place)
    .filter(takesAnyKey)
    .map((parameter) => [parameter, quote(brandKeyOf(parameter))]);
}

/** One argument at a time cannot tell `T extends X` from `[T] extends [X]`. A union that takes two branches can. */
function unionSamples(own: TypeParameter, searches: readonly Search[], plain: readonly string[]): string[] {
  const [mine, theirs] = searches.map(({ branches }) => {
    const ways = branches.filter(({ parameter }) => isSameAs(own, parameter)).map(({ distributes }) => distributes);
    return [true, false].filter((way) => ways.includes(way)).join();
  });
  if (theirs === undefined || mine === theirs) return [];
  const distinct = [...new Set(plain)].filter((text) => text !== "unknown");
  const members =
    distinct.length > 1 ? [distinct[0], distinct[1], distinct.at(-1)] : [distinct[0], ...unlikeObjects(own)];
  return [[...new Set(members)].flatMap((each) => (each ? parenthesize(each) : [])).join(" | ")];
}
