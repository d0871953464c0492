// What is computed from `S extends Schema<any>` is `any` for the constraint itself, and `any` passes for every change.
import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { entryOf, type TypeParameter } from "../model/place.js";
import { constraintOf } from "../model/type-parameters.js";
import { angled } from "../program/syntax.js";
import { boundOf } from "../types/instances/given.js";
import type { TypeName } from "../types/type-names.js";
import { marker } from "./markers.js";
import type { Search } from "./search-branches.js";
import { MARKER } from "./snippets.js";
import { SpellingPrinter } from "./spelling-printer.js";
import { contextAt } from "./stand-ins.js";

/** Neighbouring type parameters get different ones, so that a witness can tell them apart. */
const PRIMITIVES = ["string", "number", "boolean"];

/** Its constraint with a primitive for each `any` and `unknown` that the searched types can take. Nothing where it has none. */
export function concreteSampleOf(parameter: TypeParameter, searches: readonly Search[]): string | null {
  const constraint = constraintOf(parameter);
  if (!constraint || !(constraint.flags & TypeFlags.StructuredType)) return null;
  const printer = new ConcretePrinter(parameter, new Set(searches.flatMap(namesTakenIn)));
  const text = printer.print(constraint);
  return printer.replaced > 0 ? text : null;
}

/** The members that it reads, or that its conditions ask for. */
function namesTakenIn({ version: { types }, keys, patterns }: Search): string[] {
  const [names, open] = [[...keys], new Set(patterns)];
  for (const pattern of open) {
    if (pattern.isTupleType()) for (const each of types.argumentsOf(pattern)) open.add(each);
    if (!types.isPlainObject(pattern) || types.namesOf(pattern).length > 0) continue;
    for (const { key, type } of types.structureOf(pattern).properties) {
      names.push(key.text);
      for (const each of types.alternativesOf(type)) open.add(each);
    }
  }
  return names;
}

class ConcretePrinter extends SpellingPrinter {
  replaced = 0;
  readonly #parameter: TypeParameter;
  readonly #taken: ReadonlySet<string>;
  /** Nothing for one that has no `any` to give, or that is still being written. */
  readonly #subtypes = new Map<Type, string | undefined>();
  /** In a parameter, or in an argument that must meet a constraint, a primitive may not do. */
  #isPlain = false;

  constructor(parameter: TypeParameter, taken: ReadonlySet<string>) {
    super(contextAt(parameter), { fidelity: "exact", minimal: true });
    this.#parameter = parameter;
    this.#taken = taken;
  }

  protected override get mode(): string {
    return `${super.mode} ${this.#isPlain}`;
  }

  protected override at(variance: "contravariant" | "invariant", print: () => string): string {
    return this.#plain(() => super.at(variance, print));
  }

  protected override special(type: Type, structure: () => string): string | undefined {
    const { types } = this.version;
    if (this.#isPlain || type.isErrorType()) return super.special(type, structure);
    if (type.flags & TypeFlags.AnyOrUnknown) {
      this.replaced++;
      return PRIMITIVES[this.#parameter.position % PRIMITIVES.length];
    }
    if (!types.isPlainObject(type) && !type.isIntersectionType()) return super.special(type, structure);
    const [before, names] = [this.replaced, this.namesOf(type)];
    const whole = (): string => this.#plain(() => super.special(type, structure) ?? structure());
    const generic = names.find((name) => types.argumentsUnder(type, name).length > 0);
    const text = generic ? this.#applied(type, generic) : this.#subtype(type, names, whole, structure);
    return this.replaced > before ? text : whole();
  }

  #applied(type: Type, generic: TypeName): string {
    const { types } = this.version;
    const parameters = types.typeParametersOf(generic.symbol);
    const given = types.argumentsUnder(type, generic).map((each, index) => {
      const parameter = parameters[index];
      const isBound = each.flags & TypeFlags.AnyOrUnknown && parameter && boundOf(parameter);
      return isBound ? this.#plain(() => this.print(each)) : this.print(each);
    });
    return this.typeName(generic.symbol) + angled(given);
  }

  /** Each type is looked into once, so the work follows the declarations and not the paths through them. */
  #subtype(type: Type, names: readonly TypeName[], whole: () => string, structure: () => string): string | undefined {
    const { version } = this;
    if (names.some(({ symbol, meaning }) => meaning === "value" || !version.fileOf(symbol))) return undefined;
    const before = this.replaced;
    if (!this.#subtypes.has(type)) {
      this.#subtypes.set(type, undefined);
      const { calls, constructs, indexes } = version.types.structureOf(type);
      const isWrittenOut = names.length === 0 || calls.length + constructs.length + indexes.length > 0;
      const text = isWrittenOut ? structure() : this.#extension(type, whole);
      if (this.replaced > before) this.#subtypes.set(type, text);
    } else if (this.#subtypes.get(type)) this.replaced++;
    return this.#subtypes.get(type);
  }

  /** An interface keeps the private members of what it extends, and need only list those that it narrows. */
  #extension(type: Type, whole: () => string): string | undefined {
    const lines = this.propertiesToPrint(this.version.types.structureOf(type).properties).flatMap((property) => {
      const before = this.replaced;
      const mayGive = this.#taken.has(property.key.text) || property.type.flags & TypeFlags.AnyOrUnknown;
      const own = mayGive ? this.memberLines(property) : [];
      return this.replaced > before ? own : [];
    });
    if (lines.length === 0) return undefined;
    const base = whole();
    const named = isReference(base) ? base : this.#declared("type", "Base", `= ${base};`);
    return this.#declared("interface", "Narrowed", `extends ${named} { ${lines.join("; ")} }`);
  }

  #declared(keyword: string, name: string, rest: string): string {
    return marker(entryOf(this.#parameter), `${keyword} ${rest}`, name, (own) => ({
      kind: "declaration",
      text: `${keyword} ${own} ${rest}`,
    }));
  }

  #plain(print: () => string): string {
    const outer = this.#isPlain;
    this.#isPlain = true;
    const text = print();
    this.#isPlain = outer;
    return text;
  }
}

/** Whether an interface can extend it as it is written. */
function isReference(text: string): boolean {
  return /^[\w$.]+$/.test(text.replace(MARKER, "name"));
}
