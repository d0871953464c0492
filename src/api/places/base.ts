import type { InterfaceType, TsSymbol, Type } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { identityOf, type SyntaxNode } from "../program/nodes.js";
import { canonicalName } from "../types/canonical.js";
import { isOpaque } from "../types/parts.js";
import type { TypeName } from "../types/type-reader.js";
import { Place } from "./place.js";
import type { Shape } from "./shape.js";

/** A named type whose members a shape takes over, and which is judged under its own name or taken on trust. */
export class Base extends Place {
  readonly typeName = "Base";
  declare readonly parent: Shape;
  readonly type: Type;
  readonly step: string;
  readonly name: string;
  /** Whether no other base lies between it and the shape. */
  readonly direct: boolean;
  readonly #symbol: TsSymbol;
  /** The type arguments on the way to it, which its own may mention. */
  readonly #passed: readonly Type[];

  constructor(parent: Shape, type: Type, { symbol, meaning }: TypeName, direct: boolean, passed: readonly Type[]) {
    super(parent.version, parent);
    this.type = type;
    this.step = `base ${canonicalName(parent.version, symbol, meaning)}`;
    this.name = symbol.name;
    this.direct = direct;
    this.#symbol = symbol;
    this.#passed = passed;
  }

  get path(): string {
    return this.parent.path;
  }

  get canonical(): string {
    return keep(
      this,
      "canonical",
      [this.type, ...this.#passed].map((type) => this.canonicalOf(type)).join(" through "),
    );
  }

  get spelling(): string {
    return this.spell(this.type, { fidelity: "exact", minimal: true });
  }

  override get isJudgedElsewhere(): boolean {
    return !this.direct || this.parent.static;
  }

  override get isUnchanged(): boolean {
    return this.version.shared.skipUnchanged && this.canonical === this.counterpart?.canonical;
  }

  get lostMembers(): string[] {
    const lost = this.parent.allMembers.filter(({ counterpart, publicApi }) => !counterpart && publicApi);
    return lost.filter(({ facts }) => this.provided.has(identityOf(facts.symbol))).map(({ name }) => name);
  }

  /** Whether a signature is one of its own, and both versions export it and take it over alike. */
  answersFor(node: SyntaxNode): boolean {
    if (this.version.originOf(this.#symbol) !== "public" || this.canonical !== this.counterpart?.canonical)
      return false;
    const { calls, constructs } = this.version.types.structureOf(this.type);
    return [...calls, ...constructs].some((signature) => signature.node === node);
  }

  /** The declarations of its members. */
  get provided(): ReadonlySet<string> {
    const type = this.parent.static ? this.version.types.typeOf(this.#symbol) : this.type;
    return keep(this, "provided", new Set(type.getProperties().map(identityOf)));
  }
}

export function basesOf(shape: Shape, root: Type): Base[] {
  const { version } = shape;
  const bases = new Map<string, Base>();
  const seen = new Set<number>();
  const pending: [Type, boolean, Type[]][] = [[root, true, []]];
  for (const [type, direct, passed] of pending) {
    if (seen.has(type.id)) continue;
    seen.add(type.id);
    const self = type === root ? shape.parent.self : undefined;
    const name = version.types
      .namesOf(type)
      .find((each) => isOpaque(version, each) && !(self && identityOf(each.symbol) === identityOf(self)));
    const base = name && new Base(shape, type, name, direct, passed);
    if (base && !bases.has(base.step)) bases.set(base.step, base);
    const declared = type.isTypeReference() ? (type.getTarget() as InterfaceType) : type;
    const inner = type.isIntersectionType()
      ? type.getTypes()
      : declared.isClassOrInterface()
        ? (declared.getBaseTypes() ?? [])
        : [];
    const onward = declared === type ? passed : [...passed, ...version.types.argumentsOf(type)];
    for (const each of inner) pending.push([each, direct && (!base || type === root), onward]);
  }
  return [...bases.values()];
}
