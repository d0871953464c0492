import { ModifierFlags, type TsTypeParameter, type Type, TypeFlags } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { declarationsOf, hasModifier, type SyntaxNode } from "../program/nodes.js";
import { parenthesize } from "../program/syntax.js";
import { contrast } from "../types/contrast.js";
import { spell } from "../types/spelling.js";
import type { Item } from "./item.js";
import { Place, type Scopes } from "./place.js";
import type { Signature } from "./signature.js";

const MAX_CONSTRAINT_MEMBERS = 8;

export class TypeParameter extends Place {
  readonly typeName = "TypeParameter";
  declare readonly parent: Item | Signature;
  readonly type: TsTypeParameter;
  readonly position: number;

  constructor(parent: Item | Signature, type: TsTypeParameter, position: number) {
    super(parent.version, parent);
    this.type = type;
    this.position = position;
  }

  get step(): string {
    return `<${this.position}>`;
  }

  /** What canonical forms call it: its position in the baseline, or a number that none there has. */
  get number(): number {
    if (this.version.side === "baseline" || "isType" in this.parent) return this.position;
    return this.counterpart?.position ?? this.position + (this.parent.counterpart?.typeParameter.length ?? 0);
  }

  get name(): string {
    return this.type.getSymbol()?.name ?? "T";
  }

  get path(): string {
    return `${this.parent.path}<${this.name}>`;
  }

  override get nodes(): readonly SyntaxNode[] {
    const symbol = this.type.getSymbol();
    return keep(this, "nodes", symbol && this.version.fileOf(symbol) ? declarationsOf(symbol) : []);
  }

  /** An item that is no type any more has lost them all at once. */
  override get isJudgedElsewhere(): boolean {
    const { parent } = this;
    return "isType" in parent && !(parent.isType && parent.counterpart?.isType);
  }

  get const(): boolean {
    return hasModifier(this.nodes[0], ModifierFlags.Const);
  }

  get #constraint(): Type | undefined {
    const constraint = this.type.getConstraint();
    return constraint && !(constraint.flags & TypeFlags.AnyOrUnknown) ? constraint : undefined;
  }

  get constraint(): string {
    return keep(this, "constraint", this.#constraint ? this.canonicalOf(this.#constraint) : "unknown");
  }

  get constraintDisplay(): string {
    return this.#display((each) => each.#constraint) ?? "unknown";
  }

  get default(): string | null {
    const type = this.type.getDefault();
    return keep(this, "default", type ? this.canonicalOf(type) : null);
  }

  get defaultDisplay(): string | null {
    return this.#display(({ type }) => type.getDefault());
  }

  #display(pick: (parameter: TypeParameter) => Type | undefined): string | null {
    const { version, counterpart: other } = this;
    const [type, theirs] = [pick(this), other && pick(other)];
    if (!type) return null;
    return other && theirs
      ? contrast({ version, type }, { version: other.version, type: theirs }, false)
      : version.types.display(type);
  }

  get standIn(): string {
    return this.marker("stand-in", this.name, () => ({ kind: "standIn", options: this.#standInOptions() }));
  }

  /** The first is distinct from other parameters' where it can be. The last is for a constraint that no other meets. */
  #standInOptions(): string[] {
    const brand = `{ ${this.name.toLowerCase()}: string }`;
    const constraint = this.#constraint;
    if (!constraint) return [brand];
    const spelled = (type: Type): string => spell(this.spellingContext, type, { fidelity: "exact", minimal: true });
    const whole = spelled(constraint);
    const members = constraint.isUnionType() ? constraint.getTypes().slice(0, MAX_CONSTRAINT_MEMBERS).map(spelled) : [];
    const literal = { string: `"${this.name.toLowerCase()}"`, number: String(this.position + 1) }[whole];
    const narrower =
      literal ??
      (constraint.flags & (TypeFlags.Object | TypeFlags.NonPrimitive) ? `${parenthesize(whole)} & ${brand}` : []);
    const fallback = this.type.getDefault();
    const mentionsItself = whole.includes(this.standIn);
    return [
      ...new Set([whole, narrower, ...members, fallback ? spelled(fallback) : [], mentionsItself ? "any" : []].flat()),
    ];
  }

  get #siblings(): readonly TypeParameter[] {
    return this.parent.typeParameter;
  }

  /** Those after it that have a default are left out. */
  #useWith(own: string | undefined): string {
    const needed = this.#siblings.filter((each) => each.position <= this.position || each.default === null);
    const typeArguments = needed.flatMap((each) => (each === this ? (own ?? []) : each.standIn));
    const scope = new Map(this.scopes.spelled).set(this.type.id, own ?? this.standIn);
    const { parent } = this;
    if ("isType" in parent) return `type ${this.localName("Used")} = ${parent.instantiation(typeArguments)};`;
    return parent.calls.callWithTypeArguments(typeArguments, scope, `${this.position} ${own}`);
  }

  get useWith(): string {
    return this.#useWith(this.standIn);
  }

  get useWithout(): string {
    return this.#useWith(undefined);
  }

  get useAtConstraint(): string {
    const constraint = this.#constraint;
    const widest = this.marker("widest", "Widest", (marker) => {
      const scope = new Map(this.scopes.spelled).set(this.type.id, marker);
      const spelled = (fidelity: "exact" | "subtype"): string =>
        constraint ? spell({ ...this.spellingContext, scope }, constraint, { fidelity }) : "unknown";
      const whole = spelled("subtype");
      return {
        kind: "standIn",
        options: [...new Set([whole, spelled("exact"), ...(whole.includes(marker) ? [this.standIn] : [])])],
      };
    });
    // The keys of the usual stand-in are all strings, and `(...args: any[]) => any` passes for every function.
    const types = [
      ...(this.constraint.includes("keyof ") ? ["{ 0: string; name: string }", "string[]"] : []),
      ...(this.constraint.includes("=>") ? ["(name: string, size: number) => unknown"] : []),
    ];
    const focus = (): string =>
      widest + (constraint ? spell(this.spellingContext, constraint, { fidelity: "exact" }) : "");
    return this.#useWith(widest) + this.marker("hard cases", "", () => ({ kind: "samples", types, focus: focus() }));
  }

  get constraintOnlyHere(): string[] {
    const [other, own] = [this.counterpart, this.#unmatched];
    const differsAsWhole = other && own.length + other.#unmatched.length === 0 && this.constraint !== other.constraint;
    return differsAsWhole ? [this.constraintDisplay] : own;
  }

  get #unmatched(): string[] {
    const membersOf = (parameter: TypeParameter | null): readonly Type[] => {
      const type = parameter ? parameter.#constraint : undefined;
      return !type ? [] : type.isUnionType() ? type.getTypes() : [type];
    };
    const other = this.counterpart;
    const theirs = new Set(membersOf(other).map((type) => other?.canonicalOf(type)));
    const lost = membersOf(this).filter((type) => !theirs.has(this.canonicalOf(type)));
    return this.#constraint ? lost.map((type) => this.version.types.display(type)) : ["unknown"];
  }

  get defaultUse(): string | null {
    const { parent } = this;
    const type = this.type.getDefault();
    return type && ("isType" in parent || parent.called) ? this.later("default", () => this.#defaultUse(type)) : null;
  }

  #defaultUse(type: Type): string {
    const { parent } = this;
    const before = this.#siblings.slice(0, this.position).map(({ standIn }) => standIn);
    const given = [...before, this.spell(type, { fidelity: "exact" })];
    if (!("isType" in parent)) {
      const args = parent.parameter.filter(({ omittable }) => !omittable).map(({ anything }) => anything);
      return this.#sameResult(parent.calls.expression(args, given), parent.calls.expression(args, before));
    }
    const [implicit, explicit] = [parent.instantiation(before), parent.instantiation(given)];
    const assign = (name: string, to: string, from: string): string =>
      `const ${this.localName(name)}: ${to} = ${this.declare(name, "value", () => from)};`;
    const { definition } = parent;
    const lines = [
      definition?.produced && assign("explicit", explicit, implicit),
      (definition?.accepted || parent.typeName === "Class") && assign("implicit", implicit, explicit),
    ];
    return lines.filter(Boolean).join("\n");
  }

  get literalUse(): string | null {
    const { parent } = this;
    const signature = "isType" in parent ? parent.value?.allShapes[0]?.signature[0] : parent;
    const label = signature?.scopes.canonical.get(this.type.id) ?? "";
    const taker = signature?.parameter.find(({ deepCanonical }) => deepCanonical.includes(label));
    if (!signature?.called || !taker) return null;
    const options = ['["a"]', '{ key: "a" }', '"a"', "[1]", '{ key: ["a"] }', '[{ key: "a" }]'];
    const literal = this.marker("literal", "literal", () => ({ kind: "choice", group: "literal", options }));
    const call = (value: string): string =>
      signature.calls.expression(signature.calls.fillers(taker.position).with(taker.position, value), []);
    return this.#sameResult(call(`${literal} as const`), call(literal));
  }

  /** A result that is annotated would guide inference, so it is compared afterwards. */
  #sameResult(explicitCall: string, implicitCall: string): string {
    const [explicit, implicit, same] = ["explicit", "implicit", "same"].map((name) => this.localName(name));
    return `const ${explicit} = ${explicitCall};\nconst ${implicit} = ${implicitCall};\nconst ${same}: typeof ${explicit} = ${implicit};`;
  }

  get positionInCounterpart(): number | null {
    return this.parent.counterpart?.typeParameter.find(({ name }) => name === this.name)?.position ?? null;
  }
}

export function scopesWith(outer: Scopes, parameters: readonly TypeParameter[], prefix: string): Scopes {
  if (parameters.length === 0) return outer;
  const extend = (scope: Scopes["canonical"], text: (parameter: TypeParameter) => string): Scopes["canonical"] =>
    new Map([...scope, ...parameters.map((parameter): [number, string] => [parameter.type.id, text(parameter)])]);
  return {
    canonical: extend(outer.canonical, ({ number }) => `${prefix}${number}`),
    parameters: [...outer.parameters, ...parameters.map(({ type }) => type)],
    get spelled(): Scopes["spelled"] {
      return keep(
        this,
        "spelled",
        extend(outer.spelled, ({ standIn }) => standIn),
      );
    },
  };
}
