import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { spanOf } from "../../api/model/declarations.js";
import { pathOf } from "../../api/model/names.js";
import { ancestorsOf, isDetail, type Place, typeNameOf } from "../../api/model/place.js";
import { resolverOf } from "../../api/schema/resolvers.js";
import { apiSchema } from "../../api/schema/schema.js";
import type { Vertex } from "../../api/schema/vertices.js";
import { type Field, findType, type Value } from "../../query/runtime.js";

/** A place in one version. The fields of its `declaration` are among its own, as `declaration.name` and so on. */
export interface Seen {
  type: string;
  path: string;
  at: string;
  fields: Record<string, Value>;
}

/** A place with its counterpart, and what they hold. */
export interface PlaceTree {
  /** The edge that leads to it from its parent. */
  edge: string;
  baseline: Seen | null;
  current: Seen | null;
  /** Whether `compared` lists it. */
  compared: boolean;
  inside: PlaceTree[];
  /** Why it is left shut, if it holds something. */
  shut?: "depth" | "repeat";
}

export interface TreeOptions {
  depth: number;
  /** With the fields that hold code. */
  all: boolean;
  compared: ReadonlySet<Place>;
}

/** These lead out of a place, or are other views of what its other edges hold. */
const VIEWS = new Set(
  `counterpart parent child compared surface mention alternative widest_alternative awaited apparent_shape
  other_condition displacer covering_index entry_point deep_import`.split(/\s+/),
);
/** They differ between any two places, or the heading has them. */
const NAMING = new Set(["id", "path"]);

const fieldsOf = (type: string): readonly Field[] => findType(apiSchema(), type)?.fields ?? [];

export function placeTrees(roots: readonly Place[], options: TreeOptions): PlaceTree[] {
  const opened = new Set<string>();
  function treeOf(place: Place, edge: string, depth: number): PlaceTree {
    const other = counterpartOf(place);
    const [before, after] = place.version.side === "baseline" ? [place, other] : [other, place];
    const tree: PlaceTree = {
      edge,
      baseline: before && see(before, options),
      current: after && see(after, options),
      compared: options.compared.has(place),
      inside: [],
    };
    const held = [...heldBy(place), ...[...(other ? heldBy(other) : [])].filter(([each]) => !isPairedWithOne(each))];
    if (held.length === 0) return tree;
    if (depth === 0) return { ...tree, shut: "depth" };
    const types = [before, after].map((each) =>
      each?.kind === "Shape" ? each.part.type.id : each?.kind === "Type" ? each.type.id : "",
    );
    const isRepeat =
      place.kind === "Shape"
        ? opened.size === opened.add(`${types}`).size
        : place.kind === "Type" &&
          ancestorsOf(place).some((outer) => outer.kind === "Type" && outer.type === place.type);
    if (isRepeat) return { ...tree, shut: "repeat" };
    return { ...tree, inside: held.map(([each, name]) => treeOf(each, name, depth - 1)) };
  }
  return roots.map((root) => treeOf(root, edgeTo(root), options.depth));
}

/** Several parameters can have one rest parameter as their counterpart. */
function isPairedWithOne(place: Place): boolean {
  const other = counterpartOf(place);
  return other !== null && counterpartOf(other) === place;
}

function edgeTo(place: Place): string {
  if (place.kind === "EntryPoint") return "entry_point";
  return place.parent ? (heldBy(place.parent).get(place) ?? "child") : "baseline";
}

/** What a place holds, each under the first edge that leads to it. Tags come first, and what lies deepest last. */
function heldBy(place: Place): Map<Place, string> {
  const held = new Map<Place, string>();
  const edges = fieldsOf(typeNameOf(place)).filter(({ kind, name }) => kind === "edge" && !VIEWS.has(name));
  for (const { name } of [
    ...edges.filter(({ name }) => name !== "shape"),
    ...edges.filter(({ name }) => name === "shape"),
  ]) {
    for (const each of [resolverOf(typeNameOf(place), name)?.(place) ?? []].flat() as Vertex[]) {
      if ("parent" in each && each.parent === place && !held.has(each)) held.set(each, name);
    }
  }
  return held;
}

function see(place: Place, { all }: TreeOptions): Seen {
  const type = typeNameOf(place);
  // A tag, a mention and a type have these from their parent, or never.
  const inherited = new Set(isDetail(place) && !all ? fieldsOf("Place").map(({ name }) => name) : []);
  const properties = (typeName: string, vertex: Vertex, prefix = ""): [string, Value][] =>
    fieldsOf(typeName)
      .filter(({ kind, name }) => kind === "property" && !NAMING.has(name) && !inherited.has(name))
      .filter(({ name, description }) => all || !(description?.startsWith("Code") || name === "key"))
      .map(({ name }) => [prefix + name, resolverOf(typeName, name)?.(vertex) as Value]);
  const declarations = [resolverOf(type, "declaration")?.(place) ?? []].flat() as Vertex[];
  const named = declarations.flatMap((each, index) =>
    properties("Declaration", each, index === 0 ? "declaration." : `declaration[${index}].`),
  );
  const { filename, beginLine, beginColumn } = spanOf(place);
  return {
    type,
    path: pathOf(place),
    at: `${filename}:${beginLine}:${beginColumn}`,
    fields: Object.fromEntries([...properties(type, place), ...named]),
  };
}
