import type { Position } from "../errors.js";
import type { Operator } from "../values/operators.js";
import type { Value } from "../values/value.js";

/** A field as the query writes it. Only the schema can tell whether it is a property or an edge. */
export interface Selection {
  readonly name: string;
  readonly alias: string | null;
  readonly position: Position;
  readonly parameters: readonly GivenParameter[];
  readonly directives: readonly Directive[];
  /** Those of the dialect's marks that stand on the field or on its coercion. */
  readonly marks: readonly Name[];
  readonly coercion: Name | null;
  readonly children: readonly Selection[];
}

export interface Name {
  readonly name: string;
  readonly position: Position;
}

export interface GivenParameter extends Name {
  readonly value: Value;
}

export type Directive = { readonly position: Position } & (
  | { readonly kind: "filter"; readonly operator: Operator; readonly operand: OperandName | Literal | null }
  | { readonly kind: "output" | "tag"; readonly name: string | null }
  | { readonly kind: "recurse"; readonly depth: number }
  | { readonly kind: "optional" | "fold" | "transform" }
);

export type FilterDirective = Extract<Directive, { kind: "filter" }>;

export interface Literal {
  readonly kind: "literal";
  readonly value: Value;
  readonly position: Position;
}

export interface OperandName extends Name {
  readonly kind: "variable" | "tag";
}
