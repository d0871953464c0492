import { SymbolFlags, SyntaxKind, type TsSymbol, type Type } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { HOLE } from "../codegen/snippets.js";
import type { SyntaxNode } from "../program/nodes.js";
import type { Wanted } from "../types/prefetch.js";
import type { Item } from "./item.js";
import type { Place } from "./place.js";
import { Typed } from "./typed.js";

const TYPE_KINDS = [SyntaxKind.InterfaceDeclaration, SyntaxKind.TypeAliasDeclaration];

/** What an item is as a value, or as a type. */
abstract class Meaning extends Typed {
  declare readonly parent: Item;

  constructor(parent: Item) {
    super(parent.version, parent);
  }

  get path(): string {
    return this.parent.path;
  }

  /** A class's instance is called `client`, and a constant `LIMIT` is read into `limit`. */
  get name(): string {
    const declared = this.parent.name === "default" ? (this.nodes[0]?.name?.text ?? "value") : this.parent.name;
    return declared.replace(/^[A-Z_\d]+$|^[A-Z]+(?=[A-Z][a-z])|^[A-Z]/, (start) => start.toLowerCase());
  }

  override get self(): TsSymbol {
    return this.parent.symbol;
  }

  override get explainers(): readonly Place[] {
    return [...this.parent.typeParameter, ...(this.parent.counterpart?.typeParameter ?? []), ...super.explainers];
  }
}

export class Value extends Meaning {
  readonly typeName = "Value";
  readonly step = "(value)";
  readonly writer = null;

  override get wanted(): Wanted {
    return { typeOf: this.parent.symbol };
  }

  get type(): Type {
    return this.version.types.typeOf(this.parent.symbol);
  }

  override get nodes(): readonly SyntaxNode[] {
    return this.parent.nodes.filter(({ kind }) => !TYPE_KINDS.includes(kind));
  }

  override get typeNode(): SyntaxNode | undefined {
    return this.parent.typeName === "Variable" ? super.typeNode : undefined;
  }

  get reader(): string {
    return this.parent.reference;
  }

  override get constant(): boolean {
    return this.parent.const;
  }

  /** Imports cannot be assigned to. A namespace's variables can, and so can globals. */
  get assignment(): string | null {
    const { parent } = this;
    const isInNamespace = parent.nodes.some(
      (node) => node.parent.parent?.parent?.parent?.name?.kind === SyntaxKind.Identifier,
    );
    const isAssignable =
      parent.typeName === "Variable" && !parent.const && (isInNamespace || parent.scope === "global");
    const whole =
      parent.depth === 2 && parent.scope === "module" ? parent.entryPoint.itemsByStep.get("default") : undefined;
    if (!isAssignable || (whole && !whole.isExportAssignment)) return null;
    return `${whole ? whole.reference + parent.path.replace(/^(?!\[)/, ".") : parent.reference} = ${HOLE};`;
  }

  /** The members of namespaces and enums are items. Whether it is a value at all is the item's own matter. */
  override get isJudgedElsewhere(): boolean {
    const other = this.parent.counterpart;
    const listsMembers = ({ typeName }: Item): boolean => typeName === "Namespace" || typeName === "Enum";
    const before = this.version.side === "baseline" ? this.parent : other;
    return !this.counterpart || !before || listsMembers(before);
  }
}

export class Definition extends Meaning {
  readonly typeName = "Definition";
  readonly step = "(type)";

  override get self(): TsSymbol {
    return this.version.shared.names.judgedAs(this.version, this.parent.symbol);
  }

  override get wanted(): Wanted {
    return { declaredBy: this.parent.symbol };
  }

  get type(): Type {
    return this.version.types.declaredType(this.parent.symbol);
  }

  override get nodes(): readonly SyntaxNode[] {
    const nodes = this.parent.nodes.filter(
      ({ kind }) => TYPE_KINDS.includes(kind) || kind === SyntaxKind.ClassDeclaration,
    );
    return nodes.length > 0 ? nodes : this.parent.nodes;
  }

  /** Two enums are compared by their members. */
  override get isJudgedElsewhere(): boolean {
    const other = this.counterpart;
    return !other || (this.parent.typeName === "Enum" && other.parent.typeName === "Enum");
  }

  get #isClass(): boolean {
    return (this.parent.symbol.flags & SymbolFlags.Class) !== 0;
  }

  /** A value of the type, whatever its role. */
  get instance(): string {
    return this.declare("instance", this.name, () => this.parent.typeReference ?? "never");
  }

  /** Makes a value of the type, whatever its role. */
  get construction(): string {
    return `const ${this.localName("made")}: ${this.parent.typeReference} = ${HOLE};`;
  }

  get reader(): string | null {
    return keep(this, "reader", this.#isClass || this.version.roles.has(this.self, "produced") ? this.instance : null);
  }

  get writer(): string | null {
    return keep(
      this,
      "writer",
      !this.#isClass && this.version.roles.has(this.self, "accepted") ? this.construction : null,
    );
  }
}
