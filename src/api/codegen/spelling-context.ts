import type { TsSymbol, TsTypeParameter } from "../../compiler/typescript.js";
import type { EntryPoint } from "../model/place.js";
import type { SyntaxNode } from "../program/nodes.js";
import type { Scope } from "../types/type-printer.js";

/**
 * A `subtype` is for a value to hand to the package, and a `supertype` for one to expect from it. Either may leave
 * out what lies deep inside internal types, since those are judged at places of their own.
 */
export type Fidelity = "exact" | "subtype" | "supertype";

export interface SpellingContext {
  entry: EntryPoint;
  scope: Scope;
  /** The declaration under test. */
  node: SyntaxNode | undefined;
  /** The types that the declaration writes, and the type parameters that they can mention. */
  written?: { nodes: readonly SyntaxNode[]; parameters: readonly TsTypeParameter[] };
  /** Those of `scope`, outermost first. */
  typeParameters?: readonly TsTypeParameter[];
  /** An exported alias under test, and the name of its copy, which its own mentions of it must mean. */
  copy?: { of: TsSymbol; name: string };
  /** Whether each `any` outside a test has the readings of a copied one. */
  readsAny?: boolean;
}

export interface SpellingOptions {
  fidelity: Fidelity;
  optional?: boolean;
  /** The item being defined, whose name would follow the version that is compiled. */
  self?: TsSymbol;
  /** Leaves out all that is optional, for a value that is only needed to reach something else. */
  minimal?: boolean;
  maxParts?: number;
}
