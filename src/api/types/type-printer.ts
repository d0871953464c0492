import {
  ElementFlags,
  type TsSymbol,
  type TsTypeParameter,
  type Type,
  TypeFlags,
  TypePredicateKind,
} from "../../compiler/typescript.js";
import { literalText } from "../program/literal-text.js";
import { isSame } from "../program/nodes.js";
import { angled, parenthesize, quote } from "../program/syntax.js";
import { memberSources } from "./member-sources.js";
import { PrintBounds } from "./print-bounds.js";
import type { PropertyFacts } from "./property-facts.js";
import type { ParameterFacts, SignatureFacts } from "./signature-facts.js";
import type { Structure } from "./structure.js";
import { isOpaque, type TypeName } from "./type-names.js";
import type { Modifier, NodeOf } from "./type-node.js";
import type { Version } from "./version.js";

/** The text of each type parameter in scope, by type id. */
export type Scope = ReadonlyMap<number, string>;

/** Marks keys whose members keep the `?` and `readonly` of another type, which the text alone does not make them do. */
export const WITH_MODIFIERS = " /* with their modifiers */";

const LOOSER_THAN_UNION = /=|\?/;
const LOOSER_THAN_INTERSECTION = /=|\?|\|/;

/** Writes the compiler's types in TypeScript's syntax. Subclasses decide about names, order and omissions. */
export abstract class TypePrinter {
  protected readonly version: Version;
  #scope: Scope;
  /** Type parameters that the `extends` clause being printed introduces with `infer`. */
  #toInfer = new Set<number>();
  /** Whether a conditional or mapped type was written out. */
  hasComputed = false;
  /** The ids of the type parameters that have been written, once for each time. */
  protected readonly mentioned: number[] = [];
  /** Whether what is being written is a constraint, or an operand of a condition's test. */
  protected isInTest = false;
  readonly #bounds: PrintBounds;
  /** The indexed accesses being written out. */
  readonly #indexing = new Set<NodeOf<"indexed">>();
  #self: TsSymbol | undefined;

  constructor(version: Version, scope: Scope, maxParts?: number) {
    this.version = version;
    this.#scope = scope;
    this.#bounds = new PrintBounds(version, maxParts);
  }

  /** The text of a type that is not to be written out, or is to be written out with more around it. */
  protected abstract special(type: Type, structure: () => string): string | undefined;
  /** The name to give a type parameter that a signature, mapped type or `infer` introduces. */
  protected abstract binderName(parameter: TsTypeParameter, scope: Scope): string;
  /** What stands for a type whose declaration has been written out further up, with other arguments. */
  protected abstract recurrence(): string;
  protected abstract keyOf(property: PropertyFacts): string;
  protected abstract arrange(texts: string[]): string[];
  protected abstract parameterName(name: string, index: number): string;

  protected get scope(): Scope {
    return this.#scope;
  }

  /** Runs `print` for a position of this variance. */
  protected at(_variance: "contravariant" | "invariant", print: () => string): string {
    return print();
  }

  protected propertiesToPrint(properties: readonly PropertyFacts[]): readonly PropertyFacts[] {
    return properties;
  }

  /** Asks at once for what printing these types would ask one by one. */
  protected ready(types: readonly Type[]): void {
    this.version.types.ready(types);
  }

  print(type: Type): string {
    this.#bounds.enter();
    const written = (): string => this.#bounds.unfold(type, () => this.structure(type)) ?? this.recurrence();
    const text = this.special(type, written) ?? written();
    this.#bounds.leave();
    return text;
  }

  /** At its top, the type does not go by the name of `self`. */
  printDefinition(type: Type, self: TsSymbol | undefined, optional: boolean): string {
    this.#self = self;
    return this.printDefined(type, optional);
  }

  /** An array goes by no name but an alias. */
  protected namesOf(type: Type): TypeName[] {
    const { types } = this.version;
    const self = this.#bounds.isAtTop ? this.#self : undefined;
    return types
      .namesOf(type)
      .filter(({ symbol, isAlias }) => (isAlias || !types.elementOf(type)) && !(self && isSame(symbol, self)));
  }

  /** Leaves out the `undefined` that being optional adds. */
  printDefined(type: Type, optional: boolean): string {
    if (!optional || !type.isUnionType() || type.getAliasSymbol()) return this.print(type);
    return this.union(this.version.types.alternativesOf(type).filter(({ flags }) => !(flags & TypeFlags.Undefined)));
  }

  /** The type written out, whatever name it has. */
  structure(type: Type): string {
    const { types } = this.version;
    const exact = (inner: Type): string => this.at("invariant", () => this.print(inner));
    const node = types.nodeOf(type);
    switch (node.kind) {
      case "keyword":
        return node.text;
      case "literal":
        return literalText(node.value);
      case "unit":
        return node.primitive;
      case "parameter":
        return this.#typeParameter(node.parameter);
      case "union": {
        // The keys of an exported type are judged with its members.
        const owner = node.keysOf;
        const isKnown = owner && types.namesOf(owner).some((name) => isOpaque(this.version, name));
        return isKnown ? `keyof ${parenthesize(exact(owner))}` : this.union(node.members);
      }
      case "intersection":
        return this.intersection(node.members.map((each) => this.print(each)));
      case "array":
        return `${node.readonly ? "readonly " : ""}${parenthesize(this.print(node.element))}[]`;
      case "tuple":
        return this.#tuple(node);
      case "object":
        return this.object(types.structureOf(type));
      case "keyof":
        return `keyof ${parenthesize(exact(node.operand))}`;
      case "indexed":
        return this.at("invariant", () => this.#indexed(node));
      case "template": {
        const escaped = (text: string): string =>
          quote(text)
            .slice(1, -1)
            .replace(/`|\$\{/g, "\\$&");
        const [head = "", ...tails] = node.texts.map(escaped);
        return `\`${head}${node.holes.map((each, index) => `\${${exact(each)}}${tails[index]}`).join("")}\``;
      }
      case "stringMapping":
        return `${node.name}<${exact(node.operand)}>`;
      case "substitution":
        return node.isNoInfer ? `NoInfer<${this.print(node.base)}>` : this.print(node.base);
      case "conditional":
        return this.at("invariant", () => this.#conditional(node));
      case "mapped":
        return this.at("invariant", () => this.#mapped(node));
    }
  }

  protected union(members: readonly Type[]): string {
    this.ready(members);
    const texts = new Set(members.map((member) => this.print(member)));
    if (texts.has("true") && texts.has("false")) {
      texts.delete("true");
      texts.delete("false");
      texts.add("boolean");
    }
    // The compiler lists these first, and people last.
    for (const last of ["null", "undefined"]) if (texts.delete(last)) texts.add(last);
    texts.delete("never");
    if (texts.size <= 1) return [...texts][0] ?? "never";
    return this.arrange([...texts].map((text) => parenthesize(text, LOOSER_THAN_UNION))).join(" | ");
  }

  /** Order matters here: it is the order of the overloads. */
  protected intersection(texts: readonly string[]): string {
    return texts.map((text) => parenthesize(text, LOOSER_THAN_INTERSECTION)).join(" & ");
  }

  protected object(structure: Structure): string {
    const { properties, calls, constructs, indexes } = structure;
    const [only, ...others] = [...calls, ...constructs];
    if (!only || others.length + indexes.length + this.propertiesToPrint(properties).length > 0)
      return this.braced(structure);
    const keyword = calls.length > 0 ? "" : only.signature.isAbstract ? "abstract new " : "new ";
    return keyword + this.signature(only, " => ");
  }

  protected braced({ properties, calls, constructs, indexes }: Structure): string {
    const shown = this.propertiesToPrint(properties);
    this.ready(this.version.types.typesOf(shown.map(({ symbol }) => symbol)));
    const members = [
      ...calls.map((call) => this.signature(call, ": ")),
      ...constructs.map((construct) => `new ${this.signature(construct, ": ")}`),
      ...this.arrange([
        ...shown.map((property) => this.property(property)),
        ...indexes.map(({ keyType, valueType, isReadonly }) => {
          const key = this.at("invariant", () => this.print(keyType));
          return `${isReadonly ? "readonly " : ""}[key: ${key}]: ${this.print(valueType)}`;
        }),
      ]),
    ];
    return members.length > 0 ? `{ ${members.join("; ")} }` : "{}";
  }

  protected property(property: PropertyFacts): string {
    return this.memberLines(property).join("; ");
  }

  /** One for each overload of a method. */
  memberLines(property: PropertyFacts): string[] {
    const key = this.keyOf(property) + (property.optional ? "?" : "");
    const { calls } = property.isMethod
      ? this.version.types.structureOf(property.type.getNonNullableType())
      : { calls: [] };
    if (calls.length > 0) return calls.map((call) => key + this.signature(call, ": "));
    return [`${property.readonly ? "readonly " : ""}${key}: ${this.printDefined(property.type, property.optional)}`];
  }

  signature(facts: SignatureFacts, arrow: string): string {
    this.version.types.ask(facts.askAll());
    return this.generic(facts.typeParameters, (typeParameters) => {
      const names = facts.parameters.map(({ name }, index) => this.parameterName(name, index));
      const { predicate } = facts;
      const parameters = facts.parameters.map((parameter, index) => {
        // What a guard narrows to must stay within it.
        const variance = index === predicate?.parameterIndex ? "invariant" : "contravariant";
        const text = this.at(variance, () => this.parameterType(parameter));
        return `${parameter.rest ? "..." : ""}${names[index]}${parameter.optional ? "?" : ""}: ${text}`;
      });
      const { thisType } = facts;
      if (thisType) parameters.unshift(`this: ${this.at("contravariant", () => this.print(thisType))}`);
      let result = predicate ? (names[predicate.parameterIndex ?? -1] ?? "this") : this.resultType(facts);
      if (predicate?.type) result += ` is ${this.at("invariant", () => this.print(predicate.type as Type))}`;
      const asserts =
        predicate?.kind === TypePredicateKind.AssertsThis || predicate?.kind === TypePredicateKind.AssertsIdentifier;
      return `${typeParameters}(${parameters.join(", ")})${arrow}${asserts ? "asserts " : ""}${result}`;
    });
  }

  protected parameterType({ type, optional }: ParameterFacts): string {
    return this.printDefined(type, optional);
  }

  protected resultType({ returnType }: SignatureFacts): string {
    return this.print(returnType);
  }

  /** Brings type parameters into scope, and hands `body` their declaration, `<T extends U = V>`, and their names. */
  generic(
    parameters: readonly TsTypeParameter[],
    body: (declaration: string, names: string[]) => string,
    withDefaults = true,
  ): string {
    this.version.types.readyParameters(parameters);
    return this.#binding(parameters, (names) => {
      const exact = (keyword: string, type: Type | undefined): string =>
        type ? ` ${keyword} ${this.at("invariant", () => this.#inTest(type))}` : "";
      const list = parameters.map(
        (parameter, index) =>
          names[index] +
          exact("extends", parameter.getConstraint()) +
          exact("=", withDefaults ? parameter.getDefault() : undefined),
      );
      return body(angled(list), names);
    });
  }

  #inTest(type: Type): string {
    const outer = this.isInTest;
    this.isInTest = true;
    const text = this.print(type);
    this.isInTest = outer;
    return text;
  }

  #binding(parameters: readonly TsTypeParameter[], body: (names: string[]) => string): string {
    if (parameters.length === 0) return body([]);
    const outer = this.#scope;
    const scope = new Map(outer);
    for (const parameter of parameters) {
      // A signature that is printed again binds the same ids again.
      scope.delete(parameter.id);
      scope.set(parameter.id, this.binderName(parameter, scope));
    }
    this.#scope = scope;
    const text = body(parameters.map(({ id }) => scope.get(id) as string));
    this.#scope = outer;
    return text;
  }

  #typeParameter(type: TsTypeParameter): string {
    this.mentioned.push(type.id);
    const name = this.#scope.get(type.id);
    if (name === undefined) {
      // `this` stands for its class, and the copy that a conditional type distributes over for its original.
      const constraint = type.getConstraint();
      const isCopy = constraint?.isTypeParameter() && constraint.getSymbol() === type.getSymbol();
      return constraint && (type.isThisType || isCopy) ? this.print(constraint) : "any";
    }
    if (!this.#toInfer.delete(type.id)) return name;
    const declared = type
      .getSymbol()
      ?.declarations.some((handle) => (handle.resolve() as { constraint?: unknown })?.constraint);
    const constraint = declared ? type.getConstraint() : undefined;
    const text = constraint ? `(infer ${name} extends ${this.print(constraint)})` : `infer ${name}`;
    this.#toInfer.add(type.id);
    return text;
  }

  #indexed(node: NodeOf<"indexed">): string {
    const { object, index } = node;
    const sources = this.#indexing.has(node) ? undefined : memberSources(this.version, object, index);
    if (!sources) return `${parenthesize(this.print(object))}[${this.print(index)}]`;
    this.#indexing.add(node);
    const texts = sources.map((each) => (each.reduced ? this.object(each.reduced) : this.print(each.type)));
    this.#indexing.delete(node);
    return `${parenthesize(this.intersection(texts))}[${this.print(index)}]`;
  }

  #conditional({ checked, pattern, whenTrue, whenFalse, inferred }: NodeOf<"conditional">): string {
    this.hasComputed = true;
    this.ready([checked, pattern, whenTrue, whenFalse]);
    const check = parenthesize(this.#inTest(checked), LOOSER_THAN_UNION);
    const matched = this.#binding(inferred, () => {
      const outer = this.#toInfer;
      this.#toInfer = new Set(inferred.map(({ id }) => id));
      // The two test alike, but under `extends any` the compiler forgets what inner conditions have shown.
      const tested = pattern.flags & TypeFlags.Any ? "unknown" : parenthesize(this.#inTest(pattern), /\?/);
      this.#toInfer = outer;
      return `${tested} ? ${this.print(whenTrue)}`;
    });
    return `${check} extends ${matched} : ${this.#bounds.beside(() => this.print(whenFalse))}`;
  }

  #mapped({ parameter, keys, renamed, value, optional, readonly, copied, hidesSource }: NodeOf<"mapped">): string {
    this.hasComputed = true;
    const modifier = (which: Modifier, text: string): string => ({ added: text, removed: `-${text}`, kept: "" })[which];
    const source = copied && parenthesize(this.print(copied));
    const keysText = source ? `keyof ${source}` : this.print(keys) + (hidesSource ? WITH_MODIFIERS : "");
    return this.#binding([parameter], ([key]) => {
      const held = source ? `${source}[${key}]` : this.printDefined(value, optional === "added");
      const head = `[${key} in ${keysText}${renamed ? ` as ${this.print(renamed)}` : ""}]`;
      return `{ ${modifier(readonly, "readonly ")}${head}${modifier(optional, "?")}: ${held} }`;
    });
  }

  #tuple({ elements, flags: allFlags, readonly }: NodeOf<"tuple">): string {
    this.ready(elements);
    const texts = elements.map((element, index) => {
      const flags = allFlags[index] ?? ElementFlags.Required;
      if (flags & ElementFlags.Optional) return `${parenthesize(this.printDefined(element, true))}?`;
      if (flags & ElementFlags.Rest) return `...${parenthesize(this.print(element))}[]`;
      return flags & ElementFlags.Variadic ? `...${this.print(element)}` : this.print(element);
    });
    return `${readonly ? "readonly " : ""}[${texts.join(", ")}]`;
  }
}
