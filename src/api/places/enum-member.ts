import type { TsSymbol } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { commonTags, declarationsOf, type SyntaxNode } from "../program/nodes.js";
import { accessor, isIdentifier } from "../program/syntax.js";
import type { Wanted } from "../types/prefetch.js";
import { literalText } from "../types/type-printer.js";
import type { Item } from "./item.js";
import { Place } from "./place.js";

export class EnumMember extends Place {
  readonly typeName = "EnumMember";
  declare readonly parent: Item;
  readonly name: string;
  readonly #symbol: TsSymbol;

  constructor(parent: Item, symbol: TsSymbol) {
    super(parent.version, parent);
    this.name = symbol.name;
    this.#symbol = symbol;
  }

  get step(): string {
    return `member ${this.name}`;
  }

  get path(): string {
    return this.parent.path + accessor(this.name);
  }

  override get nodes(): readonly SyntaxNode[] {
    return keep(this, "nodes", declarationsOf(this.#symbol));
  }

  override get tags(): readonly string[] {
    return commonTags(this.nodes);
  }

  override get wanted(): Wanted {
    return { typeOf: this.#symbol };
  }

  get reference(): string {
    return this.parent.reference + accessor(this.name);
  }

  get typeReference(): string {
    const needsValue = this.parent.isValue && !(isIdentifier(this.name) && isIdentifier(this.parent.name));
    return needsValue ? `(typeof ${this.parent.reference})[${literalText(this.name)}]` : this.reference;
  }

  get value(): string | null {
    const type = this.version.types.typeOf(this.#symbol);
    return keep(this, "value", type.isLiteralType() ? literalText(type.value) : null);
  }

  /** A member's value can come from its position, or from another member. */
  override get isUnchanged(): boolean {
    const other = this.counterpart as this;
    const { changes } = this.version.shared;
    const isExplicit = this.nodes.every(({ initializer }) => initializer?.text !== undefined);
    return isExplicit && changes.areSkipped(this.nodes, other.nodes);
  }
}
