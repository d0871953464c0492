import { ModifierFlags, SymbolFlags, SyntaxKind, type Type } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { BODY } from "../codegen/snippets.js";
import { commonTags, hasModifier, identityOf, type SyntaxNode } from "../program/nodes.js";
import { accessor, propertyKey, quote } from "../program/syntax.js";
import { isSame } from "../types/parts.js";
import type { Wanted } from "../types/prefetch.js";
import type { PropertyFacts, Visibility } from "../types/property-facts.js";
import type { Base } from "./base.js";
import type { IndexSignature } from "./index-signature.js";
import { Keyed } from "./keyed.js";
import type { Place } from "./place.js";
import type { Shape } from "./shape.js";

/** A property, a method or an accessor. */
export class Member extends Keyed {
  readonly typeName = "Member";
  readonly facts: PropertyFacts;

  constructor(parent: Shape, facts: PropertyFacts) {
    super(parent.version, parent);
    this.facts = facts;
  }

  get name(): string {
    const { key } = this.facts;
    return key.kind === "name" ? key.text : `[${key.text}]`;
  }

  get step(): string {
    const { key } = this.facts;
    const known =
      key.kind === "symbol" && key.symbol && this.version.shared.names.nameOf(this.version, key.symbol, "value");
    return known ? `[${known}]` : key.kind === "name" ? `.${key.text}` : this.name;
  }

  get path(): string {
    return this.parent.path + (this.facts.key.kind === "name" ? accessor(this.name) : this.name);
  }

  override get wanted(): Wanted {
    return { typeOf: this.facts.symbol };
  }

  get type(): Type {
    return this.facts.type;
  }

  override get nodes(): readonly SyntaxNode[] {
    return this.facts.nodes;
  }

  override get typeNode(): SyntaxNode | undefined {
    return this.isMethod ? undefined : super.typeNode;
  }

  /** A tag on either half of an accessor is the member's. */
  override get tags(): readonly string[] {
    const isAccessor = this.facts.symbol.flags & SymbolFlags.Accessor;
    return keep(
      this,
      "tags",
      commonTags(isAccessor ? this.nodes.filter(({ kind }) => kind === SyntaxKind.GetAccessor) : this.nodes),
    );
  }

  protected override get isAccessible(): boolean {
    const { visibility } = this;
    return (
      this.facts.isNameable && (visibility === "public" || (visibility === "protected" && this.parent.subclassable))
    );
  }

  override get optional(): boolean {
    return this.facts.optional;
  }

  get readonly(): boolean {
    return this.facts.readonly;
  }

  override get constant(): boolean {
    return this.readonly && (this.parent.parent.constant || this.nodes[0]?.initializer !== undefined);
  }

  get isMethod(): boolean {
    return this.facts.isMethod;
  }

  get form(): string {
    return this.isMethod ? "method" : this.facts.symbol.flags & SymbolFlags.Accessor ? "accessor" : "property";
  }

  get visibility(): Visibility {
    return this.facts.visibility;
  }

  get static(): boolean {
    return this.parent.static;
  }

  get abstract(): boolean {
    return hasModifier(this.nodes[0], ModifierFlags.Abstract);
  }

  get hasGetter(): boolean {
    return (this.facts.symbol.flags & SymbolFlags.Accessor) !== SymbolFlags.SetAccessor;
  }

  get hasSetter(): boolean {
    return (this.facts.symbol.flags & SymbolFlags.SetAccessor) !== 0;
  }

  get inherited(): boolean {
    const [owner, own] = [this.facts.symbol.getParent(), this.parent.part.type.getSymbol()];
    return owner !== undefined && own !== undefined && !isSame(owner, own) && !this.parent.part.type.isMappedType();
  }

  /** The bases that it comes from, the nearest first. */
  get #sources(): Base[] {
    const identity = identityOf(this.facts.symbol);
    return this.parent.base.filter(({ provided }) => provided.has(identity));
  }

  /** Whether this version has it from a base that the other has too, or from a namespace whose items have places. */
  get isForeign(): boolean {
    const { item } = this.parent;
    const { symbol } = this.facts;
    if (
      item &&
      !(symbol.flags & (SymbolFlags.ClassMember | SymbolFlags.EnumMember)) &&
      item.symbol.flags & SymbolFlags.Module
    )
      return true;
    if (item && item.scope !== "module" && !this.entryPoint.contributes(symbol)) return true;
    return keep(
      this,
      "isForeign",
      this.#sources.some((base) => base.canonical === base.counterpart?.canonical),
    );
  }

  override get isJudgedElsewhere(): boolean {
    return this.isForeign && (this.counterpart?.isForeign ?? true);
  }

  override get isUnchanged(): boolean {
    const other = this.counterpart as this;
    const isOwn = !this.inherited && !other.inherited;
    return isOwn && this.parent.readsAsDeclared && this.version.shared.changes.areSkipped(this.nodes, other.nodes);
  }

  override get explainers(): readonly Place[] {
    const sources = this.#sources;
    const ofInstance = this.parent.instanceBases.filter(({ step }) => sources.some((base) => base.step === step));
    return [...sources, ...ofInstance, ...super.explainers];
  }

  get #keyExpression(): string {
    const { key } = this.facts;
    return (key.kind === "symbol" && key.symbol && this.parent.printer.valueName(key.symbol)) || key.text;
  }

  get accessor(): string {
    return this.facts.key.kind === "name" ? accessor(this.name) : `[${this.#keyExpression}]`;
  }

  get keyType(): string {
    if (this.facts.key.kind !== "name") return `typeof ${this.#keyExpression}`;
    const isNumber = String(Number(this.name)) === this.name && this.nodes[0]?.name?.kind !== SyntaxKind.StringLiteral;
    return isNumber && Number.isFinite(Number(this.name)) ? this.name : quote(this.name);
  }

  get literalKey(): string {
    return this.facts.key.kind === "name" ? propertyKey(this.name) : `[${this.#keyExpression}]`;
  }

  /** What it is read from. Only a subclass reaches a protected member. */
  get #owner(): string | null {
    if (this.visibility === "public" || !this.parent.subclassable) return this.parent.reader;
    const inSubclass = this.parent.marker("inside", "", () => ({
      kind: "context",
      text: `abstract ${this.parent.subclassHead} {\n${this.static ? "static " : ""}useInherited() {\n${BODY}\n}\n}`,
    }));
    return `${inSubclass}this`;
  }

  get reader(): string | null {
    const owner = this.#owner;
    return keep(this, "reader", owner && owner + this.accessor);
  }

  protected override get mayIsolate(): boolean {
    return !this.parent.discriminant.startsWith(`${this.name}=`);
  }

  get use(): string | null {
    const reader = this.controlled(this.reader, "use", () => this.wayToParent);
    // Reading alone would pass where an index signature or a narrowing by `in` takes the member's place.
    const isCovered =
      this.parent.counterpart?.indexSignature.length || this.parent.part.route.some(({ kind }) => kind === "variant");
    const reading = isCovered && !this.counterpart ? this.reading : reader && `void ${reader};`;
    return reading ?? this.writing;
  }

  get #setterType(): Type | undefined {
    const node = this.nodes.find(({ kind }) => kind === SyntaxKind.SetAccessor)?.parameters?.[0]?.type;
    return node && !this.inherited && this.parent.item
      ? this.version.checker.getTypeFromTypeNode(node as never)
      : undefined;
  }

  get assignedCanonical(): string {
    const type = this.#setterType;
    return type ? this.canonicalOf(type) : this.canonical;
  }

  get assignedDisplay(): string {
    const type = this.#setterType;
    return type ? this.version.types.display(type) : this.display;
  }

  get assignedSample(): string {
    const type = this.#setterType;
    return type ? this.declare("assigned", this.name, () => this.spell(type, { fidelity: "subtype" })) : this.sample;
  }

  /** As a subclass would declare it again. */
  get redeclaration(): string {
    const modifiers = `${this.visibility === "public" ? "" : "protected "}${this.static ? "static " : ""}`;
    const { printer } = this.parent;
    const lines =
      this.form === "accessor"
        ? [`get ${this.literalKey}(): ${printer.print(this.type)}`]
        : printer.memberLines(this.facts);
    return lines.map((line) => `${modifiers}${line};`).join("\n");
  }

  get override(): string | null {
    const { parent } = this;
    return parent.subclassable
      ? this.later("override", () => `declare abstract ${parent.subclassHead} {\n${this.redeclaration}\n}`)
      : null;
  }

  get coveringIndex(): IndexSignature | null {
    const indexes = this.facts.key.kind === "name" ? (this.parent.counterpart?.indexSignature ?? []) : [];
    return indexes.find((index) => index.covers(this.name)) ?? null;
  }

  get onOtherSide(): boolean {
    const item = this.parent.item?.counterpart;
    const other = this.static ? item?.definition : item?.value;
    return this.parent.isClass && (other?.allShapes[0]?.allMembers.some(({ step }) => step === this.step) ?? false);
  }
}
