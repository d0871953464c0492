import { type NodeHandle, SyntaxKind, type TsSymbol } from "../../../compiler/typescript.js";
import { lazy, remember } from "../../../remember.js";
import type { SyntaxNode } from "../../program/nodes.js";
import type { Version } from "../../types/version.js";
import type { Changes } from "../skipping/changes.js";
import type { Versions } from "../versions.js";

export const homesOf: (versions: Versions) => Homes = lazy((versions: Versions) => new Homes(versions));

/** What the text of the two versions says about declarations. It counts only for those that stand in the same place. */
export class Homes {
  readonly #old: Version;
  readonly #next: Version;
  readonly #changes: Changes;
  readonly #addresses = new Map<SyntaxNode, string>();

  constructor({ baseline, current, changes }: Versions) {
    this.#old = baseline.version;
    this.#next = current.version;
    this.#changes = changes;
  }

  /** Whether two symbols are one declaration, which has not changed and mentions nothing that bears on it. */
  isUnchanged(a: TsSymbol, b: TsSymbol, exportedAs?: string): boolean {
    const isNamesake = a.name === b.name || (a.name.startsWith('"') && b.name.startsWith('"'));
    return (
      isNamesake &&
      a.declarations.length === b.declarations.length &&
      a.declarations.every(({ path }, index) => this.#arePaired(path, b.declarations[index]?.path ?? "")) &&
      this.#changes.isSkipped(this.#old, a, exportedAs) &&
      this.#changes.isSkipped(this.#next, b, exportedAs)
    );
  }

  /** Whether the same names mean the same things at both nodes, as far as no declaration of them has changed. */
  areSame(a: SyntaxNode, b: SyntaxNode | undefined): boolean {
    if (!b || !this.#arePaired(a.getSourceFile().path, b.getSourceFile().path)) return false;
    return this.#addressOf(a.parent) === this.#addressOf(b.parent);
  }

  readAlike(a: NodeHandle, b: NodeHandle): boolean {
    return this.#changes.readAlikeAt(a, b);
  }

  computesWithArguments(a: TsSymbol, b: TsSymbol): boolean {
    return this.#changes.computesWithArguments(this.#old, a) || this.#changes.computesWithArguments(this.#next, b);
  }

  /** Of a symbol of the baseline. */
  leadsToChange(symbol: TsSymbol): boolean {
    return this.#changes.leadsToChange(this.#old, symbol);
  }

  #arePaired(before: string, after: string): boolean {
    const [old, next] = [this.#old.loaded.files.at(before), this.#next.loaded.files.at(after)];
    return old && next ? this.#changes.arePaired(old, next) : !old && !next && before === after;
  }

  #addressOf(node: SyntaxNode): string {
    if (node.kind === SyntaxKind.SourceFile) return "";
    const generics = (): string => `${node.typeParameters?.map(({ name }) => name?.text) ?? ""}`;
    return remember(
      this.#addresses,
      node,
      () => `${this.#addressOf(node.parent)}/${node.name?.text ?? ""}${generics()}`,
    );
  }
}
