import { SymbolFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { nodesOf, tagsOf } from "../model/declarations.js";
import { isInherited } from "../model/members.js";
import { entryOf, type Item, type Place, type Shape, type Signature, type Typed } from "../model/place.js";
import { itemOf } from "../model/shapes.js";
import { constructorVisibilityOf, returnsThis } from "../model/signatures.js";
import { constraintOf, defaultOf, typeParameterNameOf, typeParametersOf } from "../model/type-parameters.js";
import { isOptional, typeOf } from "../model/typed.js";
import { isSame } from "../program/nodes.js";
import { isKeptBase } from "./canonical.js";
import { isOvertaken } from "./moves.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { homesOf } from "./sameness/homes.js";
import { outlineOf } from "./sameness/match-syntax.js";
import { allOf, DIFFERENT, type Pair, SAME } from "./sameness/pair-graph.js";
import { samenessOf } from "./sameness/sameness.js";
import { type Versions, versionsOf } from "./versions.js";

const sure = (isSame: boolean): Pair => (isSame ? SAME : DIFFERENT);

/** For a place of the baseline that has a counterpart: false if it and all that it holds, items aside, are unchanged. */
export function mayDiffer(place: Place): boolean {
  return samenessOf(versionsOf(place.version)).differs(pairOf(place));
}

/** Asks the compiler about them all at once. */
export function placesThatMayDiffer(versions: Versions, places: readonly Place[]): Place[] {
  const differing = new Set(samenessOf(versions).differing(places.map(pairOf)));
  return places.filter((place) => differing.has(pairOf(place)));
}

const pairOf = lazy((place: Place): Pair => {
  const versions = versionsOf(place.version);
  if (!versions.skips) return DIFFERENT;
  const sameness = samenessOf(versions);
  const like = <P extends Place>(own: P): P => counterpartOf(own) as P;
  const agree = <P extends Place>(own: P, fact: (each: P) => unknown): boolean => fact(own) === fact(like(own));
  const typed = (own: Typed): Pair => sameness.types(typeOf(own), typeOf(like(own)));

  switch (place.kind) {
    case "DeepImport":
      return SAME;
    case "ManifestEntry":
      return sure(agree(place, ({ value, optional }) => `${value} ${optional}`));
    case "Item": {
      if (!agree(place, itemOutlineOf)) return DIFFERENT;
      if (homesOf(versions).isUnchanged(place.symbol, like(place).symbol, place.name)) return SAME;
      const isAlike = agree(place, (each) => tagsOf(each).join());
      return isAlike ? sameness.declarations(place.symbol, like(place).symbol) : DIFFERENT;
    }
    // A member's value can come from its position, or from another member.
    case "EnumMember": {
      const isExplicit = nodesOf(place).every(({ initializer }) => initializer?.text !== undefined);
      return sure(isExplicit && versions.changes.areSkipped(nodesOf(place), nodesOf(like(place))));
    }
    case "TypeParameter": {
      const outline = (each: typeof place): string =>
        `${each.position} ${typeParameterNameOf(each)} ${nodesOf(each).map(outlineOf)}`;
      const bounds = [constraintOf, defaultOf].map((boundOf) => {
        const [before, after] = [boundOf(place), boundOf(like(place))];
        return before && after ? sameness.types(before, after) : sure(!before && !after);
      });
      return agree(place, outline) ? allOf(bounds) : DIFFERENT;
    }
    case "Shape":
      return itemOf(place) ? DIFFERENT : sameness.types(place.part.type, like(place).part.type);
    case "Base":
      return sure(isKeptBase(place));
    case "Member": {
      const isOwn = isAsDeclared(place.parent) && !isInherited(place) && !isInherited(like(place));
      return sameness.members(place.facts, like(place).facts, undefined, isOwn);
    }
    case "Signature":
      if (isOvertaken(place) || !agree(place, (each) => `${constructorVisibilityOf(each)} ${tagsOf(each)}`))
        return DIFFERENT;
      return sameness.signatures(
        place.facts,
        like(place).facts,
        undefined,
        [place, like(place)].every(isOwnSignature) && isAsDeclared(place.parent),
      );
    case "IndexSignature":
      return agree(place, ({ info }) => info.isReadonly) ? typed(place) : DIFFERENT;
    case "Parameter": {
      const isAlike = agree(
        place,
        (each) => `${each.position} ${each.facts.name} ${each.facts.rest} ${isOptional(each)}`,
      );
      // The callbacks in an argument take their types from the constraint of what is inferred from it.
      const inferred = typeParametersOf(place.parent).filter(counterpartOf).map(pairOf);
      return isAlike ? allOf([sameness.types(place.facts.type, like(place).facts.type), ...inferred]) : DIFFERENT;
    }
    case "Result":
      return agree(place, ({ parent }) => returnsThis(parent)) ? typed(place) : DIFFERENT;
    case "ThisParameter":
    case "Predicate":
      return typed(place);
    default:
      return DIFFERENT;
  }
});

/** Lets the types inside an item or a signature that is opened mention its type parameters. */
export function bindTypeParameters(owner: Item | Signature): void {
  for (const parameter of typeParametersOf(owner)) {
    const other = counterpartOf(parameter);
    if (other) samenessOf(versionsOf(owner.version)).bindings.bind([parameter.type], [other.type]);
  }
}

/** All that an item is besides its declarations, such as which of those that add to it are loaded. */
export function itemOutlineOf(item: Item): string {
  const { extensions } = item.version;
  const around = extensions.all.length === 0 ? [] : extensions.around(item.symbol);
  const loaded = around.flatMap((each) =>
    each && entryOf(item).extensions.includes(each) ? item.version.originalOf(each.file).name : [],
  );
  return `${item.symbol.flags & ~SymbolFlags.Transient} ${item.isValue} ${item.isExportAssignment} ${loaded}`;
}

function isOwnSignature({ facts: { node }, parent }: Signature): boolean {
  return nodesOf(parent.parent).some((each) => each === node || each === node?.parent);
}

/** Whether the text of a shape's own members decides their types in both versions, with no type argument in between. */
const isAsDeclared: (shape: Shape) => boolean = lazy((shape: Shape): boolean => {
  const other = counterpartOf(shape);
  if (!other) return false;
  const { parent } = shape;
  if (parent.kind === "Member" && shape.part.route.length === 0) {
    const isOwnMethod = ({ parent }: Shape): boolean =>
      parent.kind === "Member" && parent.facts.isMethod && !isInherited(parent);
    return isOwnMethod(shape) && isOwnMethod(other) && isAsDeclared(parent.parent);
  }
  const [before, after] = [shape, other].map((each) => {
    const [item, symbol] = [itemOf(each), each.part.type.getSymbol()];
    return item && symbol && isSame(symbol, item.symbol)
      ? typeParametersOf(item).map(typeParameterNameOf).join()
      : undefined;
  });
  return before !== undefined && before === after;
});
