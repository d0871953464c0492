// Lists the keys that a generic type mentions, in the value itself and in what is written out inside it.
import { type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { isDescribed } from "../diff/canonical.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import { labelOf } from "../diff/sameness/details.js";
import { instanceShapesIn } from "../model/instance-shapes.js";
import type { Place, Typed, TypeParameter } from "../model/place.js";
import { shapesIn } from "../model/shapes.js";
import { defaultOf } from "../model/type-parameters.js";
import { typeOf } from "../model/typed.js";
import { commonTags, keyOfHandle } from "../program/nodes.js";
import { copiedBy, OWN_KEY } from "../types/instances/entries.js";
import { nameMadeBy } from "../types/key-names.js";
import type { PropertyFacts } from "../types/property-facts.js";
import { leafOf } from "../types/type-node.js";
import type { Version } from "../types/version.js";
import { isAccepted, isProduced } from "../usage/reach.js";
import type { Course } from "./courses/course.js";
import { exampleKeyOf, UNDECLARED_KEY } from "./keys.js";
import { MAX_VISITED, noteUnsearched } from "./search-branches.js";

export type Hop = { kind: "key"; name: string } | { kind: "element" } | { kind: "awaited" };

/** A key, and the way from a place's value to the object that has it. */
export interface KeyPath {
  way: readonly Hop[];
  name: string;
  /** The branches that it lies in. */
  course: Course;
}

export interface KeyMention extends KeyPath {
  /** Whether a member has it. Otherwise it is written as a type, which can add a key or take one away. */
  isMember: boolean;
  /** Whether a condition tests keys for it, as `Exclude` does. */
  isTested: boolean;
  /** Whether users may not rely on it. */
  isHidden?: boolean;
  /** Whether a place of its own reports its loss. */
  hasPlace?: boolean;
  /** The exported or foreign type that has it. */
  owner?: string | undefined;
}

export interface KeySearch {
  mentions: KeyMention[];
  /** The type parameters that keys are made from. */
  keyed: Set<TsSymbol | undefined>;
  /** Whether a type parameter has a say in which keys there are. */
  isComputed: boolean;
}

interface Position {
  type: Type;
  way: readonly Hop[];
  /** What it is to the value at the end of the way: that, its keys, or what those are taken from. */
  as: "value" | "keys" | "source";
  isTested: boolean;
  course: Course;
  /** The conditions that it lies in. */
  inside: readonly string[];
}

/** For a type parameter, in its default. */
export function searchKeys(place: Typed | TypeParameter): KeySearch {
  const { version } = place;
  const search: KeySearch = { mentions: [], keyed: new Set(), isComputed: false };
  const [top, withPlaces] =
    place.kind === "TypeParameter" ? [defaultOf(place), new Set()] : [typeOf(place), typesWithPlacesIn(place)];
  const pending: Position[] = top ? [{ type: top, way: [], as: "value", isTested: false, course: [], inside: [] }] : [];
  const opened = new Set<string>();
  for (const position of pending) {
    const { type, way, as, isTested, course } = position;
    const identity = JSON.stringify([type.id, way, as, isTested]);
    if (type.isTypeParameter()) {
      search.isComputed = true;
      if (as !== "value") search.keyed.add(type.getSymbol());
    } else if (type.flags & TypeFlags.StringLike) {
      const name = type.flags & TypeFlags.String ? UNDECLARED_KEY : nameMadeBy(version, type, OWN_KEY);
      if (as === "keys") search.mentions.push({ way, name, course, isMember: false, isTested });
    } else if (!leafOf(type) && !opened.has(identity)) {
      if (opened.add(identity).size > MAX_VISITED) {
        noteUnsearched(place);
        break;
      }
      search.isComputed ||= version.types.isComputed(type);
      const hasPlace = withPlaces.has(type);
      search.mentions.push(...membersAt(version, position).map((each) => ({ ...each, hasPlace })));
      pending.push(...(hasPlace ? [] : positionsIn(place, position)));
    }
  }
  return search;
}

function typesWithPlacesIn(place: Typed): Set<Type> {
  const { types } = place.version;
  const compared = [...shapesIn(place).filter(isDescribed), ...instanceShapesIn(place)].filter(
    (shape) => counterpartOf(shape) && (isProduced(shape) || isAccepted(shape)),
  );
  const parts = compared.flatMap(({ part: { type } }) => (type.isIntersectionType() ? type.getTypes() : type));
  return new Set(parts.filter((each) => types.isPlainObject(each)));
}

function membersAt(version: Version, { type, way, as, isTested, course }: Position): KeyMention[] {
  const { types } = version;
  if (!types.isPlainObject(type) || types.isPromise(type)) return [];
  const owner = types
    .namesOf(type)
    .map((name) => labelOf(version, name))
    .find(Boolean);
  const { properties, indexes } = types.structureOf(type);
  // To take an `Animal` in the place of a `Dog` is to take more.
  const members = properties.filter(({ optional }) => optional || !owner || as === "source");
  const keys = [
    ...members.map((each) => ({ name: each.key.text, isHidden: !isPublic(version, each) })),
    ...indexes
      .flatMap(({ keyType, valueType }) => (holdsNothing(valueType) ? [] : (exampleKeyOf(keyType) ?? [])))
      .map((name) => ({ name })),
  ];
  return keys.map((key) => ({ ...key, way, course, isMember: true, isTested, owner }));
}

/** `Record<string, never>` says that there are no keys. */
function holdsNothing({ flags }: Type): boolean {
  return (flags & TypeFlags.Never) !== 0;
}

function isPublic(version: Version, { key, visibility, nodes }: PropertyFacts): boolean {
  return key.kind === "name" && visibility === "public" && !version.isNonPublic(commonTags(nodes));
}

function positionsIn(side: Place, position: Position): Position[] {
  const { version } = side;
  const { types } = version;
  const { type, way, as, inside } = position;
  const node = types.nodeOf(type);
  const beside = (parts: readonly Type[], change: Partial<Position> = {}): Position[] =>
    parts.map((each) => ({ ...position, ...change, type: each }));
  const below = (hop: Hop, parts: readonly Type[]): Position[] => beside(parts, { way: [...way, hop], as: "value" });
  /** A member's type is entered only where it is written out, so that one which holds itself has an end. */
  const under = (name: string, held: Type): Position[] =>
    below(
      { kind: "key", name },
      types.alternativesOf(held).filter((each) => !leafOf(each) && types.namesOf(each).length === 0),
    );
  switch (node.kind) {
    case "union":
      return node.keysOf && as === "keys" ? beside([node.keysOf], { as: "source" }) : beside(node.members);
    // In `keyof T & string`, the primitive adds no key.
    case "intersection":
      return beside(node.members.filter(({ flags }) => !(flags & TypeFlags.String)));
    case "substitution":
      return beside([node.base]);
    case "keyof":
      return as === "keys" ? beside([node.operand], { as: "source" }) : [];
    case "conditional": {
      // `Exclude` lies inside itself where two sets of keys are left out.
      const declaration = keyOfHandle(node.declaration);
      if (inside.filter((each) => each === declaration).length > (as === "keys" ? 1 : 0)) return [];
      const deeper = { inside: [...inside, declaration] };
      if (as === "keys")
        return [
          ...beside([node.whenTrue, node.whenFalse], deeper),
          ...beside([node.pattern], { ...deeper, isTested: true }),
        ];
      const branch = (kind: "met" | "failed", held: Type): Position[] =>
        beside([held], { ...deeper, course: [...position.course, { kind, node, side }] });
      return [...branch("met", node.whenTrue), ...branch("failed", node.whenFalse)];
    }
    case "mapped": {
      if (as === "value" && holdsNothing(node.value)) return [];
      const name = node.renamed ? nameMadeBy(version, node.renamed, OWN_KEY) : OWN_KEY;
      const copied = copiedBy(version, node);
      const held = copied && !node.renamed ? beside([copied], { as: "source" }) : under(name, node.value);
      return [...beside([node.keys, node.renamed ?? []].flat(), { as: "keys" }), ...held];
    }
    case "array":
      return below({ kind: "element" }, [node.element]);
    case "object":
      if (types.isPromise(type)) return below({ kind: "awaited" }, types.argumentsOf(type));
      if (types.namesOf(type).length > 0) return [];
      return types
        .structureOf(type)
        .properties.flatMap((each) => (isPublic(version, each) ? under(each.key.text, each.type) : []));
    default:
      return [];
  }
}
