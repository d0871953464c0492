import { ModifierFlags, SyntaxKind, TypeFlags } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { BODY, fill } from "../codegen/snippets.js";
import { commonTags, hasModifier, type SyntaxNode } from "../program/nodes.js";
import { canonicalSignature, plainSignature } from "../types/canonical.js";
import { type Visibility, visibilityOf } from "../types/property-facts.js";
import type { SignatureFacts } from "../types/signature-facts.js";
import { withoutPaths } from "../types/type-reader.js";
import { Calls } from "./calls.js";
import { Parameter, ThisParameter } from "./parameter.js";
import { Place, pairByStep, type Scopes } from "./place.js";
import { Predicate, Result } from "./result.js";
import type { Shape } from "./shape.js";
import { scopesWith, TypeParameter } from "./type-parameter.js";

/** One overload of a function, a method or a constructor. */
export class Signature extends Place {
  readonly typeName = "Signature";
  declare readonly parent: Shape;
  readonly facts: SignatureFacts;
  readonly kind: "call" | "construct";
  readonly position: number;

  constructor(parent: Shape, facts: SignatureFacts, kind: "call" | "construct", position: number) {
    super(parent.version, parent);
    this.facts = facts;
    this.kind = kind;
    this.position = position;
  }

  get step(): string {
    return `${this.kind} ${this.position}`;
  }

  get path(): string {
    return this.parent.path + (this.kind === "construct" ? ".constructor" : "");
  }

  override get nodes(): readonly SyntaxNode[] {
    return this.facts.node ? [this.facts.node] : [];
  }

  /** Without overloads, a function's tags are its item's or its member's. */
  override get tags(): readonly string[] {
    return keep(
      this,
      "tags",
      this.overloaded || !this.nodes[0]?.name
        ? commonTags(this.nodes.filter(({ kind }) => kind !== SyntaxKind.FunctionType))
        : [],
    );
  }

  get visibility(): Visibility {
    return this.kind === "construct" ? visibilityOf(this.nodes[0]) : "public";
  }

  protected override get isAccessible(): boolean {
    return this.visibility === "public" || (this.visibility === "protected" && this.parent.subclassable);
  }

  get siblings(): Signature[] {
    return this.parent.signature.filter(({ kind }) => kind === this.kind);
  }

  get overloaded(): boolean {
    return keep(this, "overloaded", this.parent.signature.length > 1 && this.siblings.length > 1);
  }

  get otherVersionHasKind(): boolean {
    return this.parent.counterpart?.signature.some(({ kind }) => kind === this.kind) ?? false;
  }

  get canonical(): string {
    const modifier = this.facts.signature.isAbstract ? "abstract " : "";
    return keep(
      this,
      "canonical",
      modifier + canonicalSignature(this.version, this.parent.scopes.canonical, this.facts),
    );
  }

  get display(): string {
    const modifier = this.facts.signature.isAbstract ? "abstract " : "";
    const text = modifier + withoutPaths(this.version.checker.signatureToString(this.facts.signature));
    return text.length > 160 ? `${text.slice(0, 159)}…` : text;
  }

  get overtaken(): boolean {
    const other = this.counterpart;
    if (!other?.overloaded) return false;
    return other.siblings
      .slice(0, other.position)
      .some(({ counterpart }) => !counterpart || counterpart.position > this.position);
  }

  /** An overload that a base gains or loses is the base's. */
  override get isJudgedElsewhere(): boolean {
    const { parent } = this;
    if (this.counterpart || parent.static || !this.otherVersionHasKind) return false;
    return parent.base.some((base) => this.nodes.some((node) => base.answersFor(node)));
  }

  /** A class without a constructor of its own has those of its base. */
  override get explainers(): readonly Place[] {
    const isInherited = this.isOfClass && !this.nodes.some(({ parent }) => this.parent.nodes.includes(parent));
    return [...(isInherited ? this.parent.instanceBases : []), ...super.explainers];
  }

  /** A class's constructor takes the class's type parameters, and makes its instance. */
  get isOfClass(): boolean {
    return this.kind === "construct" && this.parent.static && this.parent.item !== undefined;
  }

  get typeParameter(): TypeParameter[] {
    const types = this.isOfClass ? [] : this.facts.typeParameters;
    return keep(
      this,
      "typeParameter",
      types.map((type, index) => new TypeParameter(this, type, index)),
    );
  }

  override get scopes(): Scopes {
    let level = 0;
    for (let place: Place | null = this; place; place = place.parent) if (place instanceof Signature) level++;
    return keep(
      this,
      "scopes",
      scopesWith(this.parent.scopes, this.typeParameter, this.kind === "construct" && level === 1 ? "T" : `S${level}.`),
    );
  }

  get parameter(): Parameter[] {
    return keep(
      this,
      "parameter",
      this.facts.parameters.map((facts, index) => new Parameter(this, facts, index)),
    );
  }

  get thisParameter(): ThisParameter | null {
    return keep(this, "thisParameter", this.facts.thisType ? new ThisParameter(this, this.facts.thisType) : null);
  }

  get result(): Result | null {
    return keep(this, "result", this.isOfClass ? null : new Result(this));
  }

  get predicate(): Predicate | null {
    return keep(this, "predicate", this.facts.predicate ? new Predicate(this, this.facts.predicate) : null);
  }

  get hasRest(): boolean {
    return this.parameter.at(-1)?.rest ?? false;
  }

  protected override listChildren(): readonly Place[] {
    return [
      ...this.typeParameter,
      ...this.parameter,
      ...[this.thisParameter ?? [], this.result ?? [], this.predicate ?? []].flat(),
    ];
  }

  /** A rest parameter is the counterpart of all that it covers. */
  protected override pairChildren(other: this): void {
    // Calls mostly infer type arguments, so type parameters that have only moved are still the same.
    const movedTo = this.typeParameter.map(({ name }) => other.typeParameter.find((each) => each.name === name));
    const keepsAll = movedTo.every(Boolean);
    if (keepsAll)
      for (const [index, moved] of movedTo.entries()) this.typeParameter[index]?.link(moved as TypeParameter);
    const rest = ({ children }: Signature): Place[] =>
      children.filter((each) => !keepsAll || !(each instanceof TypeParameter));
    pairByStep(rest(this), rest(other));
    for (const [mine, theirs] of [
      [this, other],
      [other, this],
    ] as const) {
      const rest = theirs.hasRest ? theirs.parameter.at(-1) : undefined;
      for (const parameter of mine.parameter.slice(theirs.parameter.length)) if (rest) parameter.link(rest);
    }
  }

  override get isUnchanged(): boolean {
    const other = this.counterpart as this;
    const outline = (each: Signature): string =>
      `${each.visibility} ${each.tags} ${each.facts.signature.isAbstract} ${each.typeParameter.map((p) => p.const)} ${each.result?.isThis}`;
    const { skipUnchanged, changes } = this.version.shared;
    if (!skipUnchanged || this.overtaken || outline(this) !== outline(other)) return false;
    const isOwn = this.nodes.every((node) =>
      this.parent.parent.nodes.some((each) => each === node || each === node.parent),
    );
    const plain = ({ version, parent, facts }: Signature): string | undefined =>
      plainSignature(version, parent.scopes.canonical, facts);
    return (
      (isOwn && this.parent.readsAsDeclared && changes.areSkipped(this.nodes, other.nodes)) ||
      (plain(this) ?? 0) === (plain(other) ?? 1)
    );
  }

  get called(): boolean {
    return this.parent.reader !== null;
  }

  /** Whether users write it as an arrow function whose parameters take their types from it. */
  get implementedInline(): boolean {
    const { writer, allMembers, signature } = this.parent;
    const isPlain = this.kind === "call" && signature.length === 1 && this.typeParameter.length === 0;
    return writer !== null && isPlain && allMembers.every(({ optional }) => optional);
  }

  get implemented(): boolean {
    return this.parent.writer !== null;
  }

  /** Hands the package an arrow function. With a `this` to read, it must be a function expression. */
  implementing(parameters: readonly string[], body: string, bindsThis = false): string {
    const list = `(${parameters.join(", ")})`;
    return fill(this.parent.writer ?? "", bindsThis ? `function ${list} ${body}` : `${list} => ${body}`);
  }

  /** A body that holds the use, and returns nothing that could be at fault. */
  get openBody(): string {
    const returnsNothing = this.facts.returnType.flags & (TypeFlags.Void | TypeFlags.AnyOrUnknown);
    return `{\n${BODY}\n${returnsNothing ? "" : 'throw new Error("not reached");\n'}}`;
  }

  get implementation(): string | null {
    const { writer, parent, part } = this.parent;
    if (writer === null) return null;
    const own = this.declare("implementation", parent.name, () =>
      this.parent.spell(part.type, { fidelity: "subtype", self: parent.self }),
    );
    return fill(writer, own);
  }

  get calls(): Calls {
    return keep(this, "calls", new Calls(this));
  }

  get minimalCall(): string | null {
    return this.calls.minimalCall;
  }

  get fullCall(): string | null {
    return this.calls.fullCall;
  }

  get inferredCall(): string | null {
    return this.calls.inferredCall;
  }

  get use(): string | null {
    return this.calls.use;
  }

  get withTypeArguments(): string {
    return this.calls.withTypeArguments;
  }

  get instanceUse(): string {
    return this.calls.instanceUse;
  }

  get abstract(): boolean {
    return this.facts.signature.isAbstract || hasModifier(this.nodes[0], ModifierFlags.Abstract);
  }
}
