import type { Position } from "../errors.js";
import type { Operator } from "../values/operators.js";
import type { Value } from "../values/value.js";
import type { ValueType } from "../values/value-type.js";

/** A query that is valid against its schema. It is plain data, and survives a round trip through JSON. */
export interface PreparedQuery {
  readonly start: PlanEdge;
  /** In the order of the text, which is also the order of a row's keys. */
  readonly outputs: readonly Output[];
  readonly variables: readonly Variable[];
}

export interface Output {
  readonly name: string;
  /** As a row holds it: a list for each enclosing `@fold`, nullable under `@optional`. */
  readonly type: ValueType;
  readonly position: Position;
  readonly source: Source;
}

export interface Variable {
  /** Without the `$`. */
  readonly name: string;
  readonly type: ValueType;
  /** Of its first use. */
  readonly position: Position;
}

/** Where a value comes from: a vertex's property, or the size of the fold that leads to that vertex. */
export type Source =
  | { readonly kind: "property"; readonly vertex: number; readonly property: string }
  | { readonly kind: "count"; readonly vertex: number };

export type EdgeParameters = Readonly<Record<string, Value>>;

export interface PlanEdge {
  readonly name: string;
  readonly position: Position;
  /** Defaults included. */
  readonly parameters: EdgeParameters;
  readonly traversal: Traversal;
  readonly to: PlanVertex;
}

export type Traversal =
  | { readonly kind: "required" | "optional" }
  | { readonly kind: "fold"; readonly countFilters: readonly Filter[] }
  | Recursion;

export interface Recursion {
  readonly kind: "recurse";
  readonly depth: number;
  /** The type that a vertex must have for the walk to go on from it, when not every destination has the edge. */
  readonly continueOn: string | null;
}

export interface PlanVertex {
  /** Vertices are numbered in the order of the text, which is the order in which they are visited. */
  readonly id: number;
  /** The type that the edge leads to, before any coercion. */
  readonly typeName: string;
  readonly coercion: { readonly name: string; readonly position: Position } | null;
  readonly filters: readonly Filter[];
  readonly edges: readonly PlanEdge[];
}

export interface Filter {
  /** Unique in its query, and stable when another filter is dropped. */
  readonly id: number;
  /** Of the `@filter` directive. */
  readonly position: Position;
  /** The property's name, or the folded edge's for a filter on a count. */
  readonly field: string;
  readonly subject: Source;
  readonly operator: Operator;
  /** Null for `is_null` and `is_not_null`. */
  readonly operand: Operand | null;
}

export type Operand =
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "literal"; readonly value: Value }
  | { readonly kind: "tag"; readonly name: string; readonly source: Source };

/** The type whose fields the query uses at this vertex. */
export function finalType(vertex: PlanVertex): string {
  return vertex.coercion?.name ?? vertex.typeName;
}

/** The edge and all edges below it, in the order of the text. */
export function edgesFrom(edge: PlanEdge): PlanEdge[] {
  const edges: PlanEdge[] = [];
  const visit = (next: PlanEdge): void => {
    edges.push(next);
    next.to.edges.forEach(visit);
  };
  visit(edge);
  return edges;
}
