import type { TsSymbol } from "../../compiler/typescript.js";
import { remember } from "../../remember.js";
import { identityOf, type SyntaxNode } from "./nodes.js";

export type Meaning = "type" | "value";

/** Which of one version's declarations users can import. It is filled in once, when the entry points are listed. */
export class ExportedNames {
  readonly #exported = { type: new Set<string>(), value: new Set<string>() };
  readonly #names = { type: new Map<string, string>(), value: new Map<string, string>() };
  /** Under the identity that each of its declarations would give it. */
  readonly #declared = new Map<string, TsSymbol>();
  readonly #aliasTargets = new Map<string, TsSymbol>();

  readonly #originalOf: (path: string) => string;
  readonly #fileNumbers = new Map<string, number>();
  readonly #identities = new Map<TsSymbol, string>();

  /** `originalOf` gives the file that stands for all copies of one. */
  constructor(originalOf: (path: string) => string) {
    this.#originalOf = originalOf;
  }

  /** The same for a declaration and for its copies, such as those for `import` and for `require`. */
  identityOf(symbol: TsSymbol): string {
    return remember(this.#identities, symbol, () => {
      const [first] = symbol.declarations;
      return first ? this.#keyOf(first.path, first.index) : identityOf(symbol);
    });
  }

  addExport(symbol: TsSymbol, meanings: readonly Meaning[]): void {
    const identity = this.identityOf(symbol);
    if (!this.#declared.has(identity)) {
      for (const { path, index } of symbol.declarations) this.#declared.set(this.#keyOf(path, index), symbol);
    }
    for (const meaning of meanings) this.#exported[meaning].add(identity);
  }

  addName(symbol: TsSymbol, meaning: Meaning, name: string): void {
    this.#names[meaning].set(this.identityOf(symbol), name);
  }

  /** `export type Name = Internal` lends its name to that declaration. */
  addAliasTarget(alias: TsSymbol, target: TsSymbol): void {
    this.addName(target, "type", this.nameOf(alias, "type") as string);
    this.#aliasTargets.set(this.identityOf(alias), target);
  }

  isExported(symbol: TsSymbol, meaning: Meaning): boolean {
    return this.#exported[meaning].has(this.identityOf(symbol));
  }

  /** The name under which it is judged, such as `pkg.Client`. Only what stays exported has one. */
  nameOf(symbol: TsSymbol, meaning: Meaning): string | undefined {
    return this.#names[meaning].get(this.identityOf(symbol));
  }

  /** What is judged at an exported type's place: itself, or the internal declaration that it names. */
  judgedAs(symbol: TsSymbol): TsSymbol {
    return this.#aliasTargets.get(this.identityOf(symbol)) ?? symbol;
  }

  /** The exported symbol that a node declares, without asking the compiler. */
  symbolDeclaredBy(node: SyntaxNode): TsSymbol | undefined {
    return this.symbolDeclaredAt(node.getSourceFile().path, node.index);
  }

  symbolDeclaredAt(path: string, index: number | undefined): TsSymbol | undefined {
    return this.#declared.get(this.#keyOf(path, index));
  }

  /** A file is given by a number, as long keys are slow to look up. */
  #keyOf(path: string, index: number | undefined): string {
    let number = this.#fileNumbers.get(path);
    if (number === undefined) {
      number = remember(this.#fileNumbers, this.#originalOf(path), () => this.#fileNumbers.size);
      this.#fileNumbers.set(path, number);
    }
    return `${number}:${index}`;
  }
}
