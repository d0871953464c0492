import { Base } from "../api/places/base.js";
import { EntryPoint } from "../api/places/entry-point.js";
import { Item } from "../api/places/item.js";
import { Member } from "../api/places/member.js";
import { Parameter } from "../api/places/parameter.js";
import type { Place } from "../api/places/place.js";
import { Shape } from "../api/places/shape.js";
import { TypeParameter } from "../api/places/type-parameter.js";
import { Typed } from "../api/places/typed.js";
import type { Span } from "../api/program/span.js";
import { wordsOf } from "../api/program/syntax.js";
import type { Location } from "../prove/finding.js";
import type { Trial } from "../prove/try-witnesses.js";

/** A trial with its place, which is the baseline's wherever the baseline has one. */
export interface Placed extends Trial {
  place: Place | undefined;
}

/** The labels under which findings are filed as causes, and the labels of the causes that would account for one. */
export interface Labels {
  offered: unknown[];
  /** Such a cause makes the finding one more place where it shows. */
  repeats: unknown[];
  /** Such a cause makes the finding needless. */
  follows: unknown[];
}

export function inBaseline(place: Place): Place {
  return place.version.side === "baseline" ? place : (place.counterpart ?? place);
}

/** Whether a finding points at the type annotation that the place now has. */
function isAboutType(location: Location, { counterpart: other }: Place): boolean {
  const isAnnotated = other instanceof Typed && other.typeNode !== undefined;
  return isAnnotated && location.side === "current" && startsAt(location, other.typeSpan);
}

function startsAt({ side, line, column }: Location, span: Span): boolean {
  return span.side === side && span.beginLine === line && span.beginColumn === column;
}

/** One cause gives one finding. These are the ways in which one finding can be the effect of another. */
export function labelsOf(
  { candidate, witness, isCollateral, place }: Placed,
  label: (kind: string, place: Place) => string,
): Labels {
  const { lint, entry, path, message } = candidate;
  // The copies of one declaration for `import` and for `require`.
  const labels: Labels = { offered: [`${lint} ${entry} ${path} ${message}`], repeats: [], follows: [] };
  if (!place) return { ...labels, repeats: labels.offered };

  const around = place.explainers.map(inBaseline);
  const bases = around.filter((each) => each instanceof Base);

  // One declaration that several paths lead to. Two types that each drop its base are two causes.
  const [node] = place.nodes;
  const keepsBases = bases.every(({ counterpart }) => counterpart);
  for (const { version, nodes } of [keepsBases ? place : [], place.counterpart ?? []].flat()) {
    const [first] = nodes;
    if (first) labels.offered.push(`${lint} ${version.side} ${first.getSourceFile().path} ${first.pos} ${first.kind}`);
  }
  // A package may ship its declarations several times, for other compilers or module formats.
  if (node) labels.offered.push(`${lint} ${path} ${message} ${node.getText()}`);
  // A wildcard may offer one file with and without its extension.
  if (place instanceof EntryPoint && place.listing === "wildcard")
    labels.offered.push(`${lint} ${place.resolved.typesFile} ${entry.replace(/\.[cm]?js$/, "")}`);
  // Two lints that say the same.
  if (witness?.status === "proven") labels.offered.push(`${label("at", place)} ${witness.code}`);
  // Another type altogether, which breaks both those who read it and those who write it.
  if (witness?.status === "proven" && isAboutType(candidate.location, place)) labels.offered.push(label("type", place));

  // A declaration whose own text is the same, and that mentions one that changed.
  const other = place.counterpart;
  const { changes } = place.version.shared;
  const readsAlike = other !== null && !(place instanceof Item) && changes.readAlike(place.nodes, other.nodes);
  const roots = readsAlike && node ? changes.rootsOf(node) : [];
  if (roots.length > 0) labels.offered.push(`through ${roots}`);
  // Members that a mapped type such as `Readonly` changes all at once.
  const isNewlyMapped = place instanceof Member && !place.facts.isMapped && place.counterpart?.facts.isMapped;
  if ((readsAlike || isNewlyMapped) && place.parent instanceof Shape)
    labels.offered.push(label(`${lint} mapped`, place.parent));
  // Inherited members, where the base is given other type arguments.
  const rebased = bases.filter(({ canonical, counterpart }) => counterpart && counterpart.canonical !== canonical);
  labels.offered.push(...rebased.map((base) => label("rebased", base)));
  // Type parameters that have moved differ in every way from those that now stand in their places.
  if (place instanceof TypeParameter && place.positionInCounterpart !== place.position) {
    labels.offered.push(`shifted ${place.specifier} ${place.parent.path}`);
  }
  // Parameters that have moved, and the one that came or went before them.
  const sides = [place, other].filter((each) => each instanceof Parameter);
  if (sides.some(({ moved }) => moved)) {
    const [shifted, displaced] = ["shifted", "displaced"].map((kind) => label(kind, inBaseline(place.parent as Place)));
    const isDisplacer = sides.some((each) => !each.moved && startsAt(candidate.location, each.span));
    labels.offered.push(isDisplacer ? displaced : shifted);
    if (!isDisplacer) labels.follows.push(displaced);
  }
  // What changes inside a type because another took its place.
  const swapped = place.explainers.find(
    (each) => each instanceof Shape && each.opaqueName !== each.counterpart?.opaqueName,
  );
  if (swapped) labels.offered.push(label(`${lint} swapped`, inBaseline(swapped)));
  labels.repeats.push(...labels.offered, ...roots.map((root) => `in ${root}`));

  const isSound = witness?.status !== "inconclusive" && !isCollateral;
  if (isSound) {
    const named = [place, ...around].flatMap((each) =>
      each instanceof Item || each instanceof Shape ? each.nodes : [],
    );
    if (roots.length === 0)
      labels.offered.push(...named.flatMap((each) => changes.namesOf(place.version, each)).map((name) => `in ${name}`));
    if (place instanceof Base || (place instanceof Typed && other && place.canonical !== (other as Typed).canonical)) {
      labels.offered.push(label("replaced", place));
    }
    if (place instanceof TypeParameter)
      labels.offered.push(label("generic", place), `names ${place.parent.nodes[0]?.name?.text}`);
    if (place instanceof Item) labels.offered.push(`names ${place.name}`);
    // Whatever lies on the way to a place is the place's ancestor, or an ancestor's child.
    const holder = place instanceof Item || place.depth <= 1 ? place : inBaseline(place.parent ?? place);
    labels.offered.push(label("near", holder));
  }
  labels.follows.push(...around.map((each) => label("replaced", each)));
  if (readsAlike) labels.follows.push(...around.map((each) => label("generic", each)));
  if (!isSound) labels.follows.push(...[place, ...around].map((each) => label("near", each)));
  if (witness?.status === "inconclusive" && witness.baselineDiagnostics.length === 0) {
    labels.follows.push(...wordsOf(witness.code).map((word) => `names ${word}`));
  }
  return labels;
}
