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
import { wordsOf } from "../program/syntax.js";
import type { Answers } from "./answers.js";

export type Visibility = "public" | "protected" | "private";

export type PropertyKey =
  | { kind: "name"; text: string }
  /** `text` is such as `Symbol.iterator`. */
  | { kind: "wellKnown"; text: string }
  | { kind: "symbol"; text: string; symbol: TsSymbol | undefined };

/** One property or method, read on demand. */
export class PropertyFacts {
  readonly symbol: TsSymbol;
  readonly #answers: Answers;
  #nodes: SyntaxNode[] | undefined;

  constructor(answers: Answers, symbol: TsSymbol) {
    this.#answers = answers;
    this.symbol = symbol;
  }

  /** None in the standard library, whose trees are large and say nothing that is needed. */
  get nodes(): SyntaxNode[] {
    this.#nodes ??= this.#answers.source.fileOf(this.symbol) ? declarationsOf(this.symbol) : [];
    return this.#nodes;
  }

  get key(): PropertyKey {
    const { escapedName, name } = this.symbol;
    if (!(escapedName as string).startsWith("__@")) return { kind: "name", text: name };
    const text = (escapedName as string).slice("__@".length).replace(/@\d+$/, "");
    const expression = this.nodes[0]?.name?.expression;
    if (this.nodes.length === 0 || expression?.getText().startsWith("Symbol.")) {
      return keep(this, "key", { kind: "wellKnown", text: `Symbol.${text}` });
    }
    return keep(this, "key", {
      kind: "symbol",
      text,
      symbol: expression && this.#answers.source.checker.getTypeAtLocation(expression).getSymbol(),
    });
  }

  /** Whether code outside the package has a way to write the key. */
  get isNameable(): boolean {
    const { key } = this;
    if ((this.symbol.escapedName as string).startsWith("__#")) return false;
    if (key.kind !== "symbol" || !key.symbol) return key.kind !== "symbol";
    const origin = this.#answers.source.originOf(key.symbol, "value");
    return origin === "dependency" ? !isKeptInFile(key.symbol) : origin !== "internal";
  }

  get type(): Type {
    return this.#answers.typeOf(this.symbol);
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
    if (this.isMapped) return (checkFlags & CheckFlags.Readonly) !== 0;
    const isDerived = checkFlags & CheckFlags.Synthetic || this.nodes.length === 0;
    if (isDerived || flags & SymbolFlags.Variable) {
      return keep(this, "readonly", this.#answers.source.checker.isReadonlySymbol(this.symbol));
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

/** Whether a module declares it, and does not say that it exports it. */
function isKeptInFile(symbol: TsSymbol): boolean {
  const statement = declarationsOf(symbol)[0]?.parent.parent;
  if (statement?.kind !== SyntaxKind.VariableStatement || statement.parent.kind !== SyntaxKind.SourceFile) return false;
  const exports = (statement.getSourceFile().statements as readonly SyntaxNode[]).filter(
    (each) => each.kind === SyntaxKind.ExportDeclaration || hasModifier(each, ModifierFlags.Export),
  );
  const lists = exports.filter(({ kind }) => kind === SyntaxKind.ExportDeclaration);
  const isListed = lists.some((each) => wordsOf(each.getText()).includes(symbol.name));
  return exports.length > 0 && !exports.includes(statement) && !isListed;
}
