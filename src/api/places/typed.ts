import { type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { fill } from "../codegen/snippets.js";
import type { SyntaxNode } from "../program/nodes.js";
import type { Span } from "../program/span.js";
import { quote } from "../program/syntax.js";
import { canonicalType } from "../types/canonical.js";
import { contrast, shorten } from "../types/contrast.js";
import { isGenericMapped, type Part, partsOf } from "../types/parts.js";
import { branchSamples, GENERAL_SAMPLES } from "../types/samples.js";
import type { Fidelity } from "../types/spelling.js";
import { literalText } from "../types/type-printer.js";
import { pairShapes } from "./pair-shapes.js";
import { Place } from "./place.js";
import { Shape } from "./shape.js";

/** A place that holds a type. */
export abstract class Typed extends Place {
  abstract readonly type: Type;
  /** What a witness calls a value of it. */
  abstract readonly name: string;
  /** An expression that has the place's type, whichever version is compiled. Null unless the API produces it. */
  abstract readonly reader: string | null;
  /** A statement that hands the value at `HOLE` to the place. Null unless the API accepts it. */
  abstract readonly writer: string | null;

  get optional(): boolean {
    return false;
  }

  /** The item that it defines. */
  get self(): TsSymbol | undefined {
    return undefined;
  }

  /** Whether it is a constant, or in one and read-only all the way. */
  get constant(): boolean {
    return false;
  }

  get parts(): readonly Part[] {
    return keep(this, "parts", partsOf(this.version, this.type, this.self));
  }

  get canonical(): string {
    const described = this.allShapes.filter(({ isDescribed }) => isDescribed).map(({ part }) => part);
    const options = { optional: this.optional, self: this.self, described };
    return keep(this, "canonical", canonicalType(this.version, this.scopes.canonical, this.type, options));
  }

  get deepCanonical(): string {
    return keep(
      this,
      "deepCanonical",
      canonicalType(this.version, this.scopes.canonical, this.type, { optional: this.optional, self: this.self }),
    );
  }

  get display(): string {
    const isExpanded = this.self !== undefined;
    const other = this.counterpart;
    const text = other ? contrast(this, other, isExpanded) : shorten(this.version.types.print(this.type, isExpanded));
    return this.optional ? text.replace(/ \| undefined(?=$| \{)/, "") : text;
  }

  get #members(): readonly Type[] {
    const all = this.type.isUnionType() && !(this.type.flags & TypeFlags.Boolean) ? this.type.getTypes() : [this.type];
    return this.optional ? all.filter(({ flags }) => !(flags & TypeFlags.Undefined)) : all;
  }

  get isUnion(): boolean {
    return this.#members.length > 1;
  }

  /** Two types that differ as wholes, and in none of their members, each count as one. */
  get onlyHere(): string[] {
    const [other, own] = [this.counterpart, this.unmatched];
    const differsAsWhole = other && own.length === 0 && other.unmatched.length === 0;
    return differsAsWhole && this.optional === other.optional && this.canonical !== other.canonical
      ? [this.display]
      : own;
  }

  protected get unmatched(): string[] {
    const other = this.counterpart;
    const formOf = ({ version, scopes, self }: Typed, type: Type): string =>
      canonicalType(version, scopes.canonical, type, { self });
    const theirs = new Set(other ? other.#members.map((type) => formOf(other, type)) : []);
    if (other?.optional) theirs.add("undefined");
    // A union holds `boolean` as its two literals.
    if (theirs.has("boolean")) theirs.add("true").add("false");
    if (theirs.has("true") && theirs.has("false")) theirs.add("boolean");
    const own = this.#members.filter((type) => !theirs.has(formOf(this, type)));
    return keep(
      this,
      "unmatched",
      own.map((type) => (type === this.type ? this.display : this.version.types.display(type))),
    );
  }

  get isPromise(): boolean {
    return this.category === "promise";
  }

  get category(): string {
    const { type } = this;
    const [only, ...others] = this.#members;
    if (type.flags & TypeFlags.Any) return type.isErrorType() ? "unresolved" : "any";
    if (!only || only.flags & TypeFlags.Never) return "never";
    if (others.length > 0) return "union";
    if (only.isLiteralType()) return "literal";
    if (only.isTupleType()) return "tuple";
    if (this.version.types.isLibraryType(only, "Promise", "PromiseLike")) return "promise";
    const computes =
      only.isConditionalType() || only.isTemplateLiteralType() || only.isIndexedAccessType() || isGenericMapped(only);
    return computes ? "computed" : "other";
  }

  get dependencies(): string[] {
    return [
      ...new Set(Array.from(this.canonical.matchAll(/import\(((?:@[^/)]+\/)?[^/)]+)/g), (match) => match[1] as string)),
    ].sort();
  }

  get newDependencies(): string[] {
    const known = this.counterpart?.dependencies ?? [];
    return this.dependencies.filter((name) => !known.includes(name));
  }

  get typeNode(): SyntaxNode | undefined {
    return this.nodes[0]?.type;
  }

  get typeSpan(): Span {
    return this.version.spanOf(this.typeNode) ?? this.span;
  }

  get produced(): boolean {
    return this.reader !== null;
  }

  get accepted(): boolean {
    return this.writer !== null;
  }

  /** Statements that get as far as the parent, for a place that the other version lacks. */
  protected get wayToParent(): string {
    return "";
  }

  get read(): string | null {
    return this.controlled(this.reader, "read", () => (this.counterpart ? `void ${this.reader};` : this.wayToParent));
  }

  get write(): string | null {
    return this.controlled(this.writer, "write", () =>
      this.counterpart ? fill(this.writer ?? "", this.anything) : this.wayToParent,
    );
  }

  /** A value that every type accepts. */
  get anything(): string {
    return this.declare("never", this.name, () => "never");
  }

  #spell(fidelity: Fidelity, optional: boolean, minimal = false): string {
    return this.spell(this.type, { fidelity, optional, self: this.self, minimal }) + (minimal ? "" : this.#samples);
  }

  /** Offers the stand-ins arguments that reach each branch of either version's type. */
  get #samples(): string {
    if (this.scopes.canonical.size === 0) return "";
    return this.marker("samples", "", () => {
      const found = [this, this.counterpart].flatMap((place) =>
        place ? [branchSamples(place.entryPoint, place.type)] : [],
      );
      const types = found.some(Boolean) ? [...found.flatMap((samples) => samples ?? []), ...GENERAL_SAMPLES] : [];
      const labels = new Set(`${this.deepCanonical} ${this.counterpart?.deepCanonical}`.match(/\b[TS][\d.]*\d/g));
      const { canonical, spelled } = this.scopes;
      const focus = [...canonical].flatMap(([id, label]) => (labels.has(label) ? (spelled.get(id) ?? []) : []));
      return { kind: "samples", types, focus: focus.join() };
    });
  }

  get spelling(): string {
    return this.#spell("exact", false);
  }

  get expected(): string {
    const { type } = this;
    const other = this.counterpart?.type;
    // Nobody pins the value of a constant, such as a version number, in a type.
    if (this.constant && type.isLiteralType() && other?.isLiteralType() && !(type.flags & TypeFlags.EnumLiteral))
      return typeof type.value;
    return this.#spell("supertype", false);
  }

  get sample(): string {
    return this.declare("sample", this.name, () => this.#spell("subtype", this.optional));
  }

  get reading(): string | null {
    if (this.read === null) return null;
    if (this.category === "any") return `void ${this.read}.anything;`;
    return `const ${this.localName("received")}: ${this.expected} = ${this.read};`;
  }

  get writing(): string | null {
    return this.write === null ? null : fill(this.write, this.sample);
  }

  /**
   * A value for this place in a witness about another. If this one has changed too, the witness is also tried with a
   * value that fits anything, so that one change does not hide behind the other.
   */
  get filler(): string {
    return this.marker("filler", "value", () => {
      const [only] = this.#members;
      const literal = this.isUnion || !only ? undefined : plainLiteral(only, this.name);
      const usual = literal ?? this.declare("value", this.name, () => this.#spell("subtype", this.optional, true));
      const other = this.counterpart;
      const hasChanged = other !== null && this.mayIsolate && other.deepCanonical !== this.deepCanonical;
      return { kind: "choice", group: "isolated", options: hasChanged ? [usual, this.anything] : [usual] };
    });
  }

  /** False where the type of a filler picks an overload or a variant. */
  protected get mayIsolate(): boolean {
    return true;
  }

  get allShapes(): readonly Shape[] {
    return this.children as Shape[];
  }

  get shape(): Shape[] {
    return this.allShapes.filter(({ part, isOnPath }) => !part.publicName && !part.isForeign && !isOnPath);
  }

  protected override listChildren(): readonly Place[] {
    return this.parts.map((part, index) => new Shape(this, part, index));
  }

  protected override pairChildren(other: this): void {
    pairShapes(this.allShapes, other.allShapes);
  }
}

function plainLiteral(type: Type, name: string): string | undefined {
  if (type.flags & TypeFlags.EnumLike) return undefined;
  if (type.isLiteralType()) return literalText(type.value);
  if (type.flags & TypeFlags.String) return quote(name);
  return type.flags & TypeFlags.Number ? "1" : type.flags & TypeFlags.Boolean ? "true" : undefined;
}
