import {
  CheckFlags,
  ModifierFlags,
  SymbolFlags,
  SyntaxKind,
  type TsSymbol,
  type Type,
} from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { declarationsOf, hasModifier, type SyntaxNode } from "../program/nodes.js";
import type { Version } from "../version.js";

export type Visibility = "public" | "protected" | "private";

export type PropertyKey =
  | { kind: "name"; text: string }
  /** `text` is such as `Symbol.iterator`. */
  | { kind: "wellKnown"; text: string }
  | { kind: "symbol"; text: string; symbol: TsSymbol | undefined };

/** One property or method, read on demand. */
export class PropertyFacts {
  readonly symbol: TsSymbol;
  readonly #version: Version;

  constructor(version: Version, symbol: TsSymbol) {
    this.#version = version;
    this.symbol = symbol;
  }

  /** None in the standard library, whose trees are large and say nothing that is needed. */
  get nodes(): SyntaxNode[] {
    return keep(this, "nodes", this.#version.fileOf(this.symbol) ? declarationsOf(this.symbol) : []);
  }

  get key(): PropertyKey {
    const text = /^__@(.*?)(@\d+)?$/.exec(this.symbol.escapedName as string)?.[1];
    if (text === undefined) return keep(this, "key", { kind: "name", text: this.symbol.name });
    const expression = this.nodes[0]?.name?.expression;
    if (this.nodes.length === 0 || expression?.getText().startsWith("Symbol.")) {
      return keep(this, "key", { kind: "wellKnown", text: `Symbol.${text}` });
    }
    return keep(this, "key", {
      kind: "symbol",
      text,
      symbol: expression && this.#version.checker.getTypeAtLocation(expression).getSymbol(),
    });
  }

  /** Whether code outside the package has a way to write the key. */
  get isNameable(): boolean {
    const { key } = this;
    if ((this.symbol.escapedName as string).startsWith("__#")) return false;
    return (
      key.kind !== "symbol" || (key.symbol !== undefined && this.#version.originOf(key.symbol, "value") !== "internal")
    );
  }

  get type(): Type {
    return this.#version.types.typeOf(this.symbol);
  }

  get optional(): boolean {
    return (this.symbol.flags & SymbolFlags.Optional) !== 0;
  }

  get isMethod(): boolean {
    return (
      (this.symbol.flags & SymbolFlags.Method) !== 0 || (this.symbol.checkFlags & CheckFlags.SyntheticMethod) !== 0
    );
  }

  /** Whether a mapped type made it. */
  get isMapped(): boolean {
    return (this.symbol.checkFlags & CheckFlags.Mapped) !== 0;
  }

  get readonly(): boolean {
    const { flags, checkFlags } = this.symbol;
    const isDerived = checkFlags & (CheckFlags.Mapped | CheckFlags.Synthetic) || this.nodes.length === 0;
    if (isDerived || flags & SymbolFlags.Variable) {
      return keep(this, "readonly", this.#version.checker.isReadonlySymbol(this.symbol));
    }
    if (flags & SymbolFlags.Accessor) return !(flags & SymbolFlags.SetAccessor);
    return hasModifier(this.nodes[0], ModifierFlags.Readonly);
  }

  get visibility(): Visibility {
    if ((this.symbol.escapedName as string).startsWith("__#")) return "private";
    const node = this.nodes.find(({ kind }) => kind !== SyntaxKind.SetAccessor) ?? this.nodes[0];
    return visibilityOf(node);
  }
}

export function visibilityOf(node: SyntaxNode | undefined): Visibility {
  if (hasModifier(node, ModifierFlags.Private)) return "private";
  return hasModifier(node, ModifierFlags.Protected) ? "protected" : "public";
}
