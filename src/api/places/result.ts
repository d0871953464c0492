import { SyntaxKind, type Type, type TypePredicate, TypePredicateKind } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { BODY, HOLE } from "../codegen/snippets.js";
import type { SyntaxNode } from "../program/nodes.js";
import { Definition } from "./meanings.js";
import { SignaturePart } from "./parameter.js";
import type { Signature } from "./signature.js";

export class Result extends SignaturePart {
  readonly typeName = "Result";
  readonly step = "(result)";
  readonly name = "result";

  get path(): string {
    return `${this.parent.path}()`;
  }

  get type(): Type {
    return this.parent.facts.returnType;
  }

  override get nodes(): readonly SyntaxNode[] {
    return this.parent.nodes.flatMap(({ type }) => type ?? []);
  }

  override get typeNode(): SyntaxNode | undefined {
    return this.nodes[0];
  }

  /** With overloads, the optional arguments may be what picks this one. */
  get reader(): string | null {
    const { parent } = this;
    if (!parent.called || (parent.kind === "construct" && parent.abstract)) return null;
    const last = parent.overloaded ? parent.parameter.findLastIndex(({ rest }) => !rest) : -1;
    return keep(this, "reader", parent.calls.expression(parent.calls.fillers(last)));
  }

  get isThis(): boolean {
    return this.nodes[0]?.kind === SyntaxKind.ThisType;
  }

  get chaining(): string | null {
    const { reader } = this;
    const method = this.parent.parent.parent;
    const owner = method.typeName === "Member" && method.parent?.parent;
    if (!reader || !(owner instanceof Definition) || !reader.startsWith(owner.instance)) return null;
    const extended = this.declare("extended", "extended", () => `${owner.parent.typeReference} & { added: string }`);
    return `void ${extended}${reader.slice(owner.instance.length)}.added;`;
  }

  get writer(): string | null {
    return this.parent.implementedInline ? this.parent.implementing([], `(${HOLE})`) : null;
  }
}

/** What a type guard or an assertion says of its argument. */
export class Predicate extends SignaturePart {
  readonly typeName = "Predicate";
  readonly writer = null;
  readonly #predicate: TypePredicate;

  constructor(parent: Signature, predicate: TypePredicate) {
    super(parent);
    this.#predicate = predicate;
  }

  /** One about another argument, or of the other kind, is no counterpart. */
  get step(): string {
    return `(${this.asserts ? "asserts" : "is"} ${this.#predicate.parameterIndex ?? "this"})`;
  }

  get path(): string {
    return `${this.parent.path}()`;
  }

  get name(): string {
    return this.#predicate.parameterName ?? "receiver";
  }

  get asserts(): boolean {
    return (
      this.#predicate.kind === TypePredicateKind.AssertsThis ||
      this.#predicate.kind === TypePredicateKind.AssertsIdentifier
    );
  }

  /** `asserts value` says that it is truthy. It is tried on a value that may be `undefined`. */
  get type(): Type {
    return this.#predicate.type ?? this.version.checker.getTrueType();
  }

  override get nodes(): readonly SyntaxNode[] {
    return this.parent.nodes.flatMap(({ type }) => type ?? []);
  }

  get reader(): string | null {
    const { parent } = this;
    if (!parent.called) return null;
    const parameter = parent.parameter[this.#predicate.parameterIndex ?? -1];
    const callee = parent.parent.reader ?? "";
    // A guard on `this` narrows the expression that the method was read from.
    const subject = parameter
      ? this.declare("subject", this.name, () =>
          this.#predicate.type ? parameter.spell(parameter.type, { fidelity: "subtype" }) : "boolean",
        )
      : (parent.parent.parent.parent as { reader?: string | null } | null)?.reader;
    if (!subject || (!parameter && subject.includes("(")) || (this.asserts && callee.includes("("))) return null;
    const call = parent.calls.expression(
      parameter ? parent.calls.fillers(parameter.position).with(parameter.position, subject) : parent.calls.fillers(),
    );
    const text = this.asserts ? `${call};\n${BODY}` : `if (${call}) {\n${BODY}\n}`;
    return this.marker("narrowed", "", () => ({ kind: "context", text })) + subject;
  }
}
