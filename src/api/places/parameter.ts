import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { HOLE } from "../codegen/snippets.js";
import type { SyntaxNode } from "../program/nodes.js";
import type { ParameterFacts } from "../types/signature-facts.js";
import type { Place } from "./place.js";
import type { Signature } from "./signature.js";
import { Typed } from "./typed.js";

/** A parameter, a result or a predicate. */
export abstract class SignaturePart extends Typed {
  declare readonly parent: Signature;

  constructor(parent: Signature) {
    super(parent.version, parent);
  }

  get owner(): string {
    return this.parent.path;
  }

  protected override get mayIsolate(): boolean {
    return !this.parent.overloaded && !this.parent.counterpart?.overloaded;
  }

  protected override get wayToParent(): string {
    const { reader } = this.parent.parent;
    return reader ? `void ${reader};` : "";
  }

  override get explainers(): readonly Place[] {
    const { parent } = this;
    return [...parent.typeParameter, ...(parent.counterpart?.typeParameter ?? []), ...super.explainers];
  }
}

export class Parameter extends SignaturePart {
  readonly typeName = "Parameter";
  readonly position: number;
  readonly #facts: ParameterFacts;

  constructor(parent: Signature, facts: ParameterFacts, position: number) {
    super(parent);
    this.position = position;
    this.#facts = facts;
  }

  get name(): string {
    return this.#facts.name;
  }

  get step(): string {
    return `(${this.position})`;
  }

  get path(): string {
    return `${this.parent.path}(${this.name})`;
  }

  get rest(): boolean {
    return this.#facts.rest;
  }

  /** Where the other version's signature has a parameter of its name. -1 if nowhere. */
  get #otherPosition(): number {
    return this.parent.counterpart?.parameter.findIndex(({ name }) => name === this.name) ?? -1;
  }

  get moved(): boolean {
    return this.#otherPosition >= 0 && this.#otherPosition !== this.position;
  }

  get displacer(): Parameter {
    if (!this.moved) return this;
    const strangers = this.parent.parameter.slice(0, this.position).filter((each) => each.#otherPosition < 0);
    return strangers.at(-1) ?? this;
  }

  /** A rest parameter whose type is no array is judged as a whole list. */
  get #isSpread(): boolean {
    return this.rest && this.type === this.#facts.type && !(this.type.flags & TypeFlags.Any);
  }

  get type(): Type {
    const { type, rest } = this.#facts;
    return (rest ? this.version.types.elementOf(type) : undefined) ?? type;
  }

  override get nodes(): readonly SyntaxNode[] {
    return this.#facts.node ? [this.#facts.node] : [];
  }

  override get optional(): boolean {
    return this.#facts.optional;
  }

  get omittable(): boolean {
    return this.optional || (this.rest && !this.#isSpread);
  }

  /** As it stands in a call about something else. A rest parameter gets a list of any length. */
  get argument(): string {
    if (!this.rest) return this.filler;
    return `...${this.declare("list", this.name, () => this.spell(this.#facts.type, { fidelity: "subtype", minimal: true }))}`;
  }

  get writer(): string | null {
    const { parent, position } = this;
    if (!parent.called) return null;
    const other = parent.counterpart;
    // A rest parameter gets values as far as the other version's rest, to meet each type that it now has.
    const count = this.rest && other?.hasRest ? Math.max(1, other.parameter.length - position) : 1;
    const own = this.#isSpread ? `...${HOLE}` : Array.from({ length: count }, () => HOLE).join(", ");
    return keep(this, "writer", parent.calls.statement(parent.calls.fillers(position).with(position, own)));
  }

  get reader(): string | null {
    const { parent, position } = this;
    if (!parent.implementedInline) return null;
    return this.marker("argument", this.name, (own) => {
      const earlier = parent.parameter.slice(0, position).map((each) => each.localName(each.name));
      return {
        kind: "context",
        text: parent.implementing([...earlier, this.#isSpread ? `...${own}` : own], parent.openBody),
      };
    });
  }
}

export class ThisParameter extends SignaturePart {
  readonly typeName = "ThisParameter";
  readonly step = "(this)";
  readonly name = "receiver";
  readonly type: Type;

  constructor(parent: Signature, type: Type) {
    super(parent);
    this.type = type;
  }

  get path(): string {
    return `${this.parent.path}(this)`;
  }

  override get nodes(): readonly SyntaxNode[] {
    return this.parent.nodes.flatMap(({ parameters }) => parameters?.[0] ?? []);
  }

  get writer(): string | null {
    const { parent } = this;
    return parent.called ? `${parent.calls.expression(parent.calls.fillers(), undefined, HOLE)};` : null;
  }

  get reader(): string | null {
    const { parent } = this;
    if (!parent.implementedInline) return null;
    return `${this.marker("bound", "", () => ({ kind: "context", text: parent.implementing([], parent.openBody, true) }))}this`;
  }
}
