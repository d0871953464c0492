// A type with `any` in it passes for narrower ones that some of its own values do not fit.

import { type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import type { ParameterFacts, SignatureFacts } from "../types/signature-facts.js";
import type { Structure } from "../types/structure.js";
import { isOpaque, type TypeName } from "../types/type-names.js";
import { isAny } from "../types/type-node.js";
import { PROBE } from "./any-readings.js";
import { marker } from "./markers.js";
import type { SpellingContext } from "./spelling-context.js";
import { SpellingPrinter } from "./spelling-printer.js";

/**
 * A subtype that makes use of every `any` in the type. It is for a value that is judged whole, since elsewhere each `any`
 * has a place of its own. Undefined if there is none, or the type is computed.
 */
export function demandingTypeOf(context: SpellingContext, type: Type, self?: TsSymbol): string | undefined {
  const printer = new DemandingPrinter(context, { fidelity: "subtype" });
  const text = printer.printDefinition(type, self, false);
  return printer.hasDemands && !printer.hasComputed ? text : undefined;
}

class DemandingPrinter extends SpellingPrinter {
  hasDemands = false;

  #demand(text: string): string {
    this.hasDemands = true;
    return text;
  }

  protected override special(type: Type, structure: () => string): string | undefined {
    if (!isAny(type) || this.fidelity === "exact") return super.special(type, structure);
    return this.#demand(this.fidelity === "subtype" ? "unknown" : PROBE);
  }

  protected override exactAny(constraint: () => string | undefined): string {
    const text = constraint() ?? PROBE;
    return text === "any" ? text : this.#demand(text);
  }

  /** A `Record` is written out, since its arguments would be left as they are. */
  protected override namesOf(type: Type): TypeName[] {
    const { version } = this;
    const isUtility = (name: TypeName): boolean =>
      version.originOf(name.symbol) === "library" && !isOpaque(version, name);
    return super.namesOf(type).filter((name) => !(version.types.isPlainObject(type) && isUtility(name)));
  }

  /** `any` under every key is the only index signature that takes the value of an interface. */
  protected override object(structure: Structure): string {
    const { properties, calls, constructs, indexes } = structure;
    const isOpen =
      indexes.some(({ keyType }) => keyType.flags & TypeFlags.String) &&
      indexes.every(({ valueType }) => isAny(valueType));
    if (!isOpen || this.fidelity !== "subtype" || calls.length + constructs.length > 0) return super.object(structure);
    const declared = this.propertiesToPrint(properties).map((each) => this.property(each));
    // An empty interface would pass for a type whose members are all optional.
    const members = [...declared, "ownMember: string"].join("; ");
    return this.#demand(
      marker(this.context.entry, `interface ${members}`, "Own", (own) => ({
        kind: "declaration",
        text: `interface ${own} { ${members} }`,
      })),
    );
  }

  /** A function that is handed any arguments may need some. */
  protected override parameterType(parameter: ParameterFacts): string {
    const isOpen = parameter.rest && isAny(this.version.types.elementOf(parameter.type) ?? parameter.type);
    return isOpen && this.fidelity === "supertype"
      ? this.#demand(`[${PROBE}, ${PROBE}]`)
      : super.parameterType(parameter);
  }

  /** No constructor makes `unknown`. */
  protected override resultType(facts: SignatureFacts): string {
    return facts.signature.isConstruct && isAny(facts.returnType) ? "any" : super.resultType(facts);
  }
}
