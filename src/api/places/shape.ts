import { ModifierFlags, SymbolFlags, type TsSymbol } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { fill } from "../codegen/snippets.js";
import { commonTags, declarationsOf, hasModifier, identityOf, type SyntaxNode } from "../program/nodes.js";
import { namespacesAround } from "../program/statements.js";
import { canonicalName } from "../types/canonical.js";
import { isOpaque, isSame, type Part } from "../types/parts.js";
import type { Wanted } from "../types/prefetch.js";
import { SpellingPrinter } from "../types/spelling.js";
import type { Structure } from "../types/type-reader.js";
import { type Base, basesOf } from "./base.js";
import type { IndexSignature } from "./index-signature.js";
import type { Item } from "./item.js";
import { literalOf } from "./literal.js";
import type { Definition } from "./meanings.js";
import type { Member } from "./member.js";
import { pairSignatures } from "./pair-signatures.js";
import { Place, pairByStep } from "./place.js";
import { type Access, follow, stepText } from "./route.js";
import type { Signature } from "./signature.js";
import type { Typed } from "./typed.js";

/** A generic may come back on one path with other arguments, and may do so without end. */
const MAX_REPEATS = 3;

/** An object or function type that lies in a place's type, with its members and signatures. */
export class Shape extends Place {
  readonly typeName = "Shape";
  declare readonly parent: Typed;
  readonly part: Part;
  readonly step: string;
  /** The way to it from the place's type, without the choice of a variant. */
  readonly route: string;

  constructor(parent: Typed, part: Part, index: number) {
    super(parent.version, parent);
    this.part = part;
    this.step = `{${index}}`;
    this.route = part.route.map((step) => (step.kind === "awaited" ? "await" : stepText(step))).join("");
  }

  get path(): string {
    return this.parent.path + this.part.route.map(stepText).join("");
  }

  override get wanted(): Wanted {
    return { membersOf: this.part.type };
  }

  get structure(): Structure {
    return this.version.types.structureOf(this.part.type);
  }

  /** The item that it is the whole value or type of. */
  get item(): Item | undefined {
    return this.part.route.length === 0 && this.parent.self ? (this.parent.parent as Item) : undefined;
  }

  /** What it was declared as, other than one of the standard library's mapped types. */
  get #named(): TsSymbol | undefined {
    const names = this.version.types.namesOf(this.part.type).filter(({ symbol }) => this.version.fileOf(symbol));
    return names.findLast(({ meaning }) => meaning === "type")?.symbol;
  }

  get name(): string | null {
    return this.item?.name ?? this.#named?.name ?? null;
  }

  override get nodes(): readonly SyntaxNode[] {
    return keep(this, "nodes", this.item ? this.parent.nodes : this.#named ? declarationsOf(this.#named) : []);
  }

  get exported(): boolean {
    return this.parent.typeName === "Definition";
  }

  get isClass(): boolean {
    return ((this.part.type.getSymbol()?.flags ?? 0) & SymbolFlags.Class) !== 0;
  }

  get static(): boolean {
    return this.isClass && !this.part.type.isTypeReference() && !this.part.type.isClassOrInterface();
  }

  get handle(): boolean {
    const symbols = [this.item?.isType && this.exported ? this.item.symbol : undefined, this.#named];
    return keep(
      this,
      "handle",
      (this.isClass && !this.static) ||
        symbols.some((each) => each && this.version.roles.isHandle(each, this.part.type)),
    );
  }

  get taggedSealed(): boolean {
    return (this.item?.tags ?? commonTags(this.nodes)).includes("sealed");
  }

  get sealed(): boolean {
    const isHidden = (member: Member): boolean =>
      !member.optional && (member.visibility !== "public" || !member.facts.isNameable);
    return keep(this, "sealed", this.taggedSealed || this.allMembers.some(isHidden));
  }

  get subclassable(): boolean {
    const { item } = this;
    if (item?.typeName !== "Class" || !item.isValue || this.taggedSealed) return false;
    const constructors = this.version.types.structureOf(this.version.types.typeOf(item.symbol)).constructs;
    return !constructors.some(({ node }) => hasModifier(node, ModifierFlags.Private));
  }

  /** `class Name extends pkg.Base<T>`, for a class that an item is. */
  get subclassHead(): string {
    const item = this.item as Item;
    const name = this.localName("Subclass");
    return `class ${name} extends ${item.reference}${item.typeReference?.slice(item.instantiation([]).length)}`;
  }

  get subclass(): string | null {
    if (!this.subclassable) return null;
    const bodies = this.allMembers.filter((member) => member.abstract).map(({ redeclaration }) => `\n${redeclaration}`);
    return `declare ${this.subclassHead} {${bodies.join("")}${bodies.length > 0 ? "\n" : ""}}`;
  }

  #follow(access: Access): Access {
    return this.part.route.reduce((outer, step, index) => follow(this, outer, step, index, this.parent.name), access);
  }

  get access(): Access {
    return keep(this, "access", this.#follow(this.parent));
  }

  get reader(): string | null {
    return this.access.reader;
  }

  /** Null for a type whose values only the package makes. */
  get writer(): string | null {
    return keep(
      this,
      "writer",
      this.access.writer !== null && !this.handle && !this.sealed ? this.access.writer : null,
    );
  }

  get read(): string | null {
    return this.controlled(this.reader, "read", () => `void ${this.reader};`);
  }

  get produced(): boolean {
    return this.reader !== null;
  }

  get accepted(): boolean {
    return this.writer !== null;
  }

  get written(): boolean {
    const { self } = this.parent;
    const isDirect = this.part.route.every(({ kind }) => kind === "variant");
    return this.accepted && (!self || !isDirect || this.version.roles.has(self, "written"));
  }

  get implementation(): string | null {
    const made = this.exported
      ? this.#follow({ reader: null, writer: (this.parent as Definition).construction }).writer
      : null;
    const writer = this.writer ?? made;
    const way = (): string => fill(writer ?? "", this.parent.anything);
    return this.controlled(writer && fill(writer, literalOf(this)), "implementation", way);
  }

  /** The text that a member or a signature has in a class or an interface. */
  get printer(): SpellingPrinter {
    return new SpellingPrinter(this.spellingContext, { fidelity: "exact", minimal: true });
  }

  get allMembers(): Member[] {
    const visible = this.structure.properties.filter(({ symbol }) => this.entryPoint.sees(symbol));
    return keep(
      this,
      "allMembers",
      visible.map((facts) => this.version.shared.make.member(this, facts)),
    );
  }

  get indexSignature(): IndexSignature[] {
    return keep(
      this,
      "indexSignature",
      this.structure.indexes.map((info) => this.version.shared.make.indexSignature(this, info)),
    );
  }

  get signature(): Signature[] {
    const [calls = [], constructs = []] = [this.structure.calls, this.structure.constructs].map((all) =>
      all.filter(({ signature }) => !signature.declaration || this.entryPoint.seesDeclaration(signature.declaration)),
    );
    const signatures = [
      ...calls.map((facts, index) => this.version.shared.make.signature(this, facts, "call", index)),
      ...constructs.map((facts, index) => this.version.shared.make.signature(this, facts, "construct", index)),
    ];
    return keep(this, "signature", signatures);
  }

  get callable(): boolean {
    return this.structure.calls.length > 0;
  }

  get constructible(): boolean {
    return this.structure.constructs.length > 0;
  }

  get base(): Base[] {
    const symbol = this.static ? this.part.type.getSymbol() : undefined;
    return keep(this, "base", basesOf(this, symbol ? this.version.types.declaredType(symbol) : this.part.type));
  }

  /** For a class's static side, the bases of its instance. That is where a change of base is reported. */
  get instanceBases(): Base[] {
    return (this.static && this.item?.definition?.allShapes[0]?.base) || [];
  }

  protected override listChildren(): readonly Place[] {
    return [...this.base, ...this.signature, ...this.allMembers, ...this.indexSignature];
  }

  protected override pairChildren(other: this): void {
    const named = (shape: Shape): Place[] => [...shape.base, ...shape.allMembers, ...shape.indexSignature];
    pairByStep(named(this), named(other));
    pairSignatures(this.signature, other.signature);
  }

  get discriminant(): string {
    const last = this.part.route.at(-1);
    return last?.kind === "variant" ? last.narrowing.discriminant : "";
  }

  /** The name under which it is judged or trusted. Empty if it is judged here. */
  get opaqueName(): string {
    const { publicName, isForeign, type } = this.part;
    const name =
      publicName ??
      (isForeign ? this.version.types.namesOf(type).find((each) => isOpaque(this.version, each)) : undefined);
    return name ? `${name.meaning} ${canonicalName(this.version, name.symbol, name.meaning)}` : "";
  }

  /**
   * Whether its own places say how it differs, so that its parent's canonical form need not. That is so for what is
   * not exported, and for an exported type that takes the place of such, or gives way to it.
   */
  get isDescribed(): boolean {
    const { publicName, isForeign, route } = this.part;
    const other = publicName && this.counterpart;
    if (isForeign || (publicName && (other?.opaqueName !== "" || this.isClass || other.isClass))) return false;
    return route.every((step) => step.kind !== "variant" || step.narrowing.condition !== null) || this.parent.accepted;
  }

  /** The declaration that it is an instance of. */
  get declaration(): string {
    const { type } = this.part;
    const symbol = this.#named ?? type.getSymbol();
    return keep(
      this,
      "declaration",
      symbol && this.version.fileOf(symbol) ? identityOf(symbol) : type.isMappedType() ? "mapped" : "",
    );
  }

  get #arguments(): string {
    const { types } = this.version;
    const name = types.namesOf(this.part.type).at(-1);
    return (name ? types.argumentsUnder(this.part.type, name) : []).map((type) => this.canonicalOf(type)).join();
  }

  get #ancestors(): Shape[] {
    const shapes: Shape[] = [];
    for (let place: Place | null = this.parent; place; place = place.parent)
      if (place instanceof Shape) shapes.push(place);
    return shapes;
  }

  get isOnPath(): boolean {
    const repeats = this.#ancestors.filter((shape) => shape.declaration === this.declaration);
    return (
      repeats.some(({ part }) => part.type === this.part.type) ||
      (this.declaration !== "" && repeats.length >= MAX_REPEATS) ||
      repeats.length >= 4 * MAX_REPEATS
    );
  }

  override get isJudgedElsewhere(): boolean {
    const other = this.counterpart;
    if (!other) return true;
    const [before, after] = this.version.side === "baseline" ? [this, other] : [other, this];
    // An input that widens to its base, or a result that narrows to a subtype, is the same type seen from further off.
    const extend = (sub: Shape, base: Shape): boolean =>
      sub.base.some(({ step }) => `type ${step.slice("base ".length)}` === base.opaqueName);
    if (before.opaqueName !== "" && after.opaqueName !== "" && before.opaqueName !== after.opaqueName) {
      if ((extend(before, after) && !before.produced) || (extend(after, before) && !before.accepted)) return true;
    }
    return (
      before.part.isForeign ||
      (before.opaqueName !== "" && before.opaqueName === after.opaqueName) ||
      (before.isOnPath && after.isOnPath)
    );
  }

  /** Two instances of a generic with equal arguments differ only as the generic does. */
  get genericKey(): string | undefined {
    const other = this.counterpart as this;
    const isGeneric = this.#named !== undefined && other.#named !== undefined && this.#arguments !== "";
    return isGeneric && this.#arguments === other.#arguments ? `${this.declaration} ${other.declaration}` : undefined;
  }

  override get isUnchanged(): boolean {
    const other = this.counterpart as this;
    const [before, after] = [this.#named, other.#named];
    if (this.item || !before || !after || before.name !== after.name) return false;
    const { changes } = this.version.shared;
    const isSameFile = this.version.fileOf(before)?.name === other.version.fileOf(after)?.name;
    return (
      isSameFile &&
      changes.isSkipped(this.version, before) &&
      changes.isSkipped(other.version, after) &&
      this.#arguments === other.#arguments
    );
  }

  override get twinKey(): string | undefined {
    // An item's own shape has what others of its type lack, such as protected members.
    return this.item ? undefined : `${this.part.type.id} ${this.counterpart?.part.type.id}`;
  }

  /** The file and the name of an interface or class that has no type parameters. */
  get #plainDeclaration(): string | undefined {
    const { type } = this.part;
    const isPlain = type.isClassOrInterface() && type.getTypeParameters().length === 0;
    const symbol = isPlain ? type.getSymbol() : undefined;
    const isInOneFile = new Set(symbol?.declarations.map(({ path }) => path)).size === 1;
    const file = symbol && isInOneFile ? this.version.fileOf(symbol) : undefined;
    const [node] = file && symbol ? declarationsOf(symbol) : [];
    return node && `${file?.name} ${namespacesAround(node)} ${symbol?.name}`;
  }

  /** Whether the text of its own members is all that decides their types, and means the same in both versions. */
  get readsAsDeclared(): boolean {
    const { parent, part } = this;
    if (parent.typeName === "Member" && part.route.length === 0) {
      const isOwnMethod = (member: Member | null): boolean => member?.isMethod === true && !member.inherited;
      const member = parent as Member;
      return isOwnMethod(member) && isOwnMethod(member.counterpart) && member.parent.readsAsDeclared;
    }
    const plain = this.#plainDeclaration;
    if (plain !== undefined && this.counterpart && plain === this.counterpart.#plainDeclaration)
      return keep(this, "readsAsDeclared", true);
    const [before, after] = [this.item, this.counterpart?.item];
    const names = (item: Item): string => item.typeParameter.map(({ name }) => name).join();
    const isOwn = ({ item, part }: Shape): boolean =>
      isSame(part.type.getSymbol() ?? (item as Item).symbol, (item as Item).symbol) &&
      part.type.getSymbol() !== undefined;
    const isAlike = before && after && names(before) === names(after) && isOwn(this) && isOwn(this.counterpart as this);
    return keep(this, "readsAsDeclared", isAlike === true && before?.span.filename === after?.span.filename);
  }
}
