// What is computed from `S extends Schema<any>` is `any` for the constraint itself, and `any` passes for every change.
import { SymbolFlags, type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import type { TypeParameter } from "../model/place.js";
import { constraintOf } from "../model/type-parameters.js";
import { angled } from "../program/syntax.js";
import { SpellingPrinter } from "./spelling-printer.js";
import { contextAt } from "./stand-ins.js";

/** A type that lies deeper, or has more members, keeps its name. Its `any`s are then not tried as anything else. */
const WRITTEN_OUT = { depth: 3, members: 12 };

/** Neighbouring type parameters get different ones, so that a witness can tell them apart. */
const PRIMITIVES = ["string", "number", "boolean"];

/** Its constraint with a primitive for each `any` and `unknown` that it gives out. Nothing where it has none. */
export const concreteSampleOf = lazy((parameter: TypeParameter): string | null => {
  const constraint = constraintOf(parameter);
  if (!constraint || !(constraint.flags & TypeFlags.StructuredType)) return null;
  const printer = new ConcretePrinter(contextAt(parameter), { fidelity: "exact", minimal: true });
  printer.primitive = PRIMITIVES[parameter.position % PRIMITIVES.length] as string;
  const text = printer.print(constraint);
  return printer.replaced > 0 ? text : null;
});

class ConcretePrinter extends SpellingPrinter {
  primitive = "";
  replaced = 0;
  #depth = 0;
  /** In a parameter, or in an argument that must meet a constraint, a primitive may not do. */
  #isPlain = false;

  protected override at(variance: "contravariant" | "invariant", print: () => string): string {
    return this.#plain(() => super.at(variance, print));
  }

  protected override special(type: Type, structure: () => string): string | undefined {
    const { types } = this.version;
    if (this.#isPlain || type.isErrorType()) return super.special(type, structure);
    if (type.flags & TypeFlags.AnyOrUnknown) {
      this.replaced++;
      return this.primitive;
    }
    if (!types.isPlainObject(type) && !type.isIntersectionType()) return super.special(type, structure);
    const before = this.replaced;
    const text = this.#opened(type, structure);
    return this.replaced > before ? text : this.#plain(() => super.special(type, structure) ?? structure());
  }

  #opened(type: Type, structure: () => string): string | undefined {
    const { types } = this.version;
    const names = this.namesOf(type);
    const generic = names.find((name) => types.argumentsUnder(type, name).length > 0);
    if (generic) {
      const parameters = types.typeParametersOf(generic.symbol);
      const given = types.argumentsUnder(type, generic).map((each, index) => {
        const bound = parameters[index]?.getConstraint();
        const isBound = each.flags & TypeFlags.AnyOrUnknown && bound && !(bound.flags & TypeFlags.AnyOrUnknown);
        return isBound ? this.#plain(() => this.print(each)) : this.print(each);
      });
      return this.typeName(generic.symbol) + angled(given);
    }
    const isOwn = names.every(({ symbol }) => this.version.fileOf(symbol) && !(symbol.flags & SymbolFlags.Class));
    const isSmall = this.#depth < WRITTEN_OUT.depth && types.structureOf(type).properties.length <= WRITTEN_OUT.members;
    if (!isOwn || !isSmall) return undefined;
    this.#depth++;
    const text = structure();
    this.#depth--;
    return text;
  }

  #plain(print: () => string): string {
    const outer = this.#isPlain;
    this.#isPlain = true;
    const text = print();
    this.#isPlain = outer;
    return text;
  }
}
