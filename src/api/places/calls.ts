import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { angled } from "../program/syntax.js";
import { spell } from "../types/spelling.js";
import type { Scope } from "../types/type-printer.js";
import type { Parameter } from "./parameter.js";
import type { Shape } from "./shape.js";
import type { Signature } from "./signature.js";

/** The code that calls one signature. */
export class Calls {
  readonly #signature: Signature;

  constructor(signature: Signature) {
    this.#signature = signature;
  }

  get #typeArguments(): string[] {
    const parameters = this.#signature.isOfClass
      ? (this.#signature.parent.item?.typeParameter ?? [])
      : this.#signature.typeParameter;
    const other = this.#signature.counterpart;
    // Where their number or order has changed, giving them would fail for that alone.
    const isInPlace = this.#signature.typeParameter.every(
      ({ position, counterpart }) => position === counterpart?.position,
    );
    const isAlike = other
      ? other.facts.typeParameters.length === parameters.length && isInPlace
      : !this.#signature.otherVersionHasKind;
    // Among overloads, they would also pick another than a plain call does.
    return isAlike && (this.#signature.isOfClass || !(this.#signature.overloaded || other?.overloaded))
      ? parameters.map(({ standIn }) => standIn)
      : [];
  }

  /** A member is called on its holder, unless it asks for a `this` of another type. `call` sees only the last overload. */
  get #needsReceiver(): boolean {
    const { thisParameter, parent: shape, overloaded } = this.#signature;
    if (!thisParameter || thisParameter.type.flags & (TypeFlags.Void | TypeFlags.AnyOrUnknown)) return false;
    if (shape.parent.typeName !== "Member" || shape.part.route.length > 0) return true;
    if (overloaded || thisParameter.type.isTypeParameter()) return false;
    const [wanted, holder] = [thisParameter.type, (shape.parent.parent as Shape).part.type];
    return wanted.getSymbol() !== holder.getSymbol();
  }

  /** A call, with the receiver that the signature asks for. */
  expression(
    args: readonly string[],
    typeArguments: readonly string[] = this.#typeArguments,
    receiver?: string,
  ): string {
    const callee = this.#signature.parent.reader ?? "";
    const self = receiver ?? (this.#needsReceiver ? this.#signature.thisParameter?.filler : undefined);
    const generic = angled(typeArguments);
    if (self) return `${generic ? `(${callee}${generic})` : callee}.call(${[self, ...args].join(", ")})`;
    if (this.#signature.kind === "call") return `${callee}${generic}(${args.join(", ")})`;
    return `new ${callee.includes("(") ? `(${callee})` : callee}${generic}(${args.join(", ")})`;
  }

  /** A constructor that is protected or abstract is called from a subclass. */
  statement(args: readonly string[], typeArguments?: readonly string[]): string {
    const isForSubclasses =
      this.#signature.visibility === "protected" ||
      this.#signature.facts.signature.isAbstract ||
      this.#signature.parent.item?.abstract;
    if (this.#signature.kind === "call" || !isForSubclasses) return `${this.expression(args, typeArguments)};`;
    const name = this.#signature.localName("Subclass");
    const head = `${this.#signature.parent.reader}${angled(typeArguments ?? this.#typeArguments)}`;
    return `abstract class ${name} extends ${head} {\nconstructor() {\nsuper(${args.join(", ")});\n}\n}`;
  }

  /** Fillers for the parameters that a call needs, and for all up to `last`. */
  fillers(last = -1): string[] {
    return this.#signature.parameter
      .filter(({ omittable, position }) => !omittable || position <= last)
      .map(({ argument }) => argument);
  }

  #call(code: () => string): string | null {
    return this.#signature.controlled(
      this.#signature.called ? code() : null,
      "call",
      () => `void ${this.#signature.parent.reader};`,
    );
  }

  get minimalCall(): string | null {
    return this.#call(() => this.statement(this.fillers()));
  }

  get fullCall(): string | null {
    return this.#call(() => {
      const all = this.fillers(Number.POSITIVE_INFINITY);
      const last = this.#signature.parameter.at(-1);
      if (!last?.rest || !last.omittable) return this.statement(all);
      // A spread list also fits optional parameters, so the arguments are counted out.
      const count = Math.max(1, (this.#signature.counterpart?.parameter.length ?? 0) - last.position + 1);
      return this.statement([...all.slice(0, -1), ...Array.from({ length: count }, () => last.filler)]);
    });
  }

  get inferredCall(): string | null {
    return this.#call(() => this.expression(this.fillers(), []));
  }

  get use(): string | null {
    return this.#use(this.#typeArguments);
  }

  #use(typeArguments: readonly string[]): string | null {
    return this.#call(() => {
      const samples = this.#signature.parameter.map((each) => (each.rest ? each.argument : each.sample));
      const lists = [
        samples,
        ...(this.#signature.parameter.some(({ omittable }) => omittable)
          ? [samples.slice(0, this.fillers().length)]
          : []),
      ];
      const { result } = this.#signature;
      return lists
        .map((args, index) => {
          if (!result) return this.statement(args, typeArguments);
          // An earlier overload may take these arguments, and give another result.
          const expected = this.#signature.marker("expected", "type", () => ({
            kind: "choice",
            group: "result",
            options: [result.expected, "unknown"],
          }));
          return `const ${this.#signature.localName("result", `result ${index}`)}: ${expected} = ${this.expression(args, typeArguments)};`;
        })
        .join("\n");
    });
  }

  /** A call whose arguments have the types that these type arguments give them. */
  callWithTypeArguments(typeArguments: readonly string[], scope: Scope, purpose: string): string {
    const typeOf = (type: Type): string =>
      spell({ ...this.#signature.spellingContext, scope }, type, { fidelity: "subtype", minimal: true });
    const args = this.#signature.parameter
      .filter(({ omittable }) => !omittable)
      .map(({ name, type, position }) => {
        const usual = this.#signature.declare(`argument ${purpose} ${position}`, name, () => typeOf(type));
        const anything = (this.#signature.parameter[position] as Parameter).anything;
        return this.#signature.marker(`choice ${purpose} ${position}`, name, () => ({
          kind: "choice",
          group: "isolated",
          options: [usual, anything],
        }));
      });
    return this.#call(() => this.statement(args, typeArguments)) ?? "";
  }

  get withTypeArguments(): string {
    const typeArguments = this.#signature.typeParameter.map(({ standIn }) => standIn);
    return typeArguments.length > 0 ? (this.#call(() => this.statement(this.fillers(), typeArguments)) ?? "") : "";
  }

  get instanceUse(): string {
    return this.#use(this.#signature.typeParameter.map(({ standIn }) => standIn)) ?? "";
  }
}
