import {
  SymbolFlags,
  SyntaxKind,
  type TsSymbol,
  type TsTypeParameter,
  type Type,
  TypeFlags,
} from "../../compiler/typescript.js";
import type { Meaning } from "../program/exported-names.js";
import { identityOf } from "../program/nodes.js";
import { angled, isBindable, isIdentifier, propertyKey, withoutCounter } from "../program/syntax.js";
import { boundOf } from "../types/instances/given.js";
import type { PropertyFacts } from "../types/property-facts.js";
import type { ParameterFacts, SignatureFacts } from "../types/signature-facts.js";
import { type Structure, structureBeyond } from "../types/structure.js";
import type { TypeName } from "../types/type-names.js";
import { isAny } from "../types/type-node.js";
import { type Scope, TypePrinter, WITH_MODIFIERS } from "../types/type-printer.js";
import { anyMarker, PROBE } from "./any-readings.js";
import { marker as ownMarker } from "./markers.js";
import { aliasCopyOf, type Namer } from "./source-copy.js";
import type { Fidelity, SpellingContext, SpellingOptions } from "./spelling-context.js";
import { enumMemberName, nameFor, orLongerWay, pathTo, primitivesOf } from "./type-naming.js";

/** Past this, the rest of a type is a name that nothing declares, which leaves the witness inconclusive. */
const MAX_PARTS = 20_000;
const FEW_PARTS = 40;
/** In characters. */
const WORTH_A_NAME = 400;
const OBJECT_DECLARATION = SymbolFlags.Interface | SymbolFlags.Class;
/** `{}` admits primitives, and yet the compiler lets a value of it pass for an `object`. */
const ANY_VALUE = "{} | string";
export const TOO_LARGE = "TooLargeToWriteOut";

/** Prints a type as source text that is valid in a downstream file. */
export class SpellingPrinter extends TypePrinter implements Namer {
  protected readonly context: SpellingContext;
  readonly #minimal: boolean;
  readonly #maxDepth: number;
  #fidelity: Fidelity;
  #partsLeft: number;
  /** The object types being written out, outermost first. */
  readonly #open: number[] = [];
  /** The aliases being seen through. */
  readonly #aliases: string[] = [];
  /** The types without a name being written out, each with how many objects and aliases lie around it. */
  readonly #nameless = new Set<string>();
  readonly #long = new Map<string, string>();
  /** Those that a parameter has been found to hide. */
  readonly #globals = new Set<string>();
  #whole: Type | undefined;
  /** Whether anything was left out for its depth. */
  truncated = false;

  constructor(
    context: SpellingContext,
    { fidelity, minimal = false, maxParts = MAX_PARTS }: SpellingOptions,
    maxDepth = 2,
  ) {
    super(context.entry.version, context.scope);
    this.context = context;
    this.#fidelity = fidelity;
    this.#minimal = minimal;
    this.#partsLeft = maxParts;
    this.#maxDepth = maxDepth;
  }

  /**
   * A long type gets a name once it comes again, so that the text follows the types and not the paths to them. An operand of a
   * computed type gets one at once, since the compiler would compare each copy of it with each other.
   */
  override print(type: Type): string {
    const key = `${type.id} ${this.mode}`;
    const known = this.#long.get(key);
    if (known) return this.#named(known);
    const mentions = this.mentioned.length;
    const text = super.print(type);
    if (mentions !== this.mentioned.length || text.length < WORTH_A_NAME || text.includes(TOO_LARGE)) return text;
    this.#long.set(key, text);
    return this.hasComputed ? this.#named(text) : text;
  }

  /** All that decides how much of a type is written. */
  protected get mode(): string {
    return `${this.#fidelity} ${this.#fidelity === "exact" ? this.#open.length > 0 : this.#open.length}`;
  }

  #named(text: string): string {
    return ownMarker(this.context.entry, `operand ${text}`, "Operand", (marker) => ({
      kind: "declaration",
      text: `type ${marker} = ${text};`,
    }));
  }

  protected get fidelity(): Fidelity {
    return this.#fidelity;
  }

  protected override at(variance: "contravariant" | "invariant", print: () => string): string {
    const outer = this.#fidelity;
    const flipped = { exact: "exact", subtype: "supertype", supertype: "subtype" } as const;
    this.#fidelity = variance === "invariant" ? "exact" : flipped[outer];
    const text = print();
    this.#fidelity = outer;
    return text;
  }

  protected special(type: Type, structure: () => string): string | undefined {
    const { version } = this;
    if (type.flags & TypeFlags.Any) return isAny(type) ? this.#any() : "any";
    if (type.flags & TypeFlags.Void && this.#fidelity === "supertype" && this.#open.length === 0) return "unknown";
    if (type.flags & TypeFlags.Intrinsic || type.isTypeParameter()) return undefined;
    if (!type.isLiteralType() && --this.#partsLeft < 0) return TOO_LARGE;

    const names = this.namesOf(type);
    for (const name of names) {
      const reference = nameFor(this.context, name);
      if (reference) return reference + this.#arguments(type, name);
    }
    const isUnit = (type.flags & (TypeFlags.EnumLike | TypeFlags.UniqueESSymbol)) !== 0;
    const member = isUnit && enumMemberName(this.context, type);
    if (member) return member;

    const name = names.find(({ symbol }) => version.originOf(symbol) !== "library");
    const parts = type.isIntersectionType() ? type.getTypes() : [type];
    const isNominal = isUnit || parts.some((each) => this.#isNominal(each));
    const properties = version.types.isPlainObject(type) ? version.types.structureOf(type).properties : [];
    const isLarge = properties.filter(({ isMethod }) => isMethod).length > 6;
    const path = name && (isNominal || isLarge) && pathTo(this.context, name);
    if (path) return path;
    if (!isNominal) return this.#writtenOut(type, name, structure);

    // A copy without the member would be another type, and could pass for this one in only one version.
    if (this.#fidelity === "exact" && !name && this.#isNominal(type)) return "any";
    const isSubtype = this.#fidelity === "subtype";
    const text = isSubtype ? "never" : isUnit ? primitivesOf(type) : this.#writtenOut(type, name, structure);
    if (this.#minimal || this.#fidelity === "exact" || name?.meaning !== "type") return text;
    // No user has a whole value of `never`.
    return orLongerWay(this.context, name.symbol, isSubtype && type === this.#whole ? "any" : text) ?? text;
  }

  #writtenOut(type: Type, name: TypeName | undefined, structure: () => string): string {
    const { version } = this;
    const isObject = version.types.isPlainObject(type);
    // A recursive alias loses its name in an intersection, and can come back with no object on the way.
    const position = `${type.id} ${this.#open.length} ${this.#aliases.length}`;
    const repeats = this.#open.includes(type.id) || this.#nameless.has(position);
    const computes = type.isConditionalType() || version.types.isGenericMapped(type);
    if (
      name &&
      (computes || (this.#fidelity === "exact" && (isObject || repeats || type.getAliasTypeArguments().length > 0)))
    ) {
      return this.#hoist(name) + this.#arguments(type, name);
    }
    if (repeats || (isObject && this.#fidelity !== "exact" && this.#open.length >= this.#maxDepth)) {
      this.truncated = true;
      return { exact: "any", subtype: "never", supertype: "unknown" }[this.#fidelity];
    }
    if (!isObject && !name) {
      this.#nameless.add(position);
      const text = structure();
      this.#nameless.delete(position);
      return text;
    }
    // An alias of a union is only watched for recursion. It is no level of nesting.
    if (!isObject) return this.#through(type, name as TypeName, structure);
    this.#open.push(type.id);
    const text = this.#definitionOf(type);
    this.#open.pop();
    const isOwn = this.#fidelity === "subtype" && !this.#minimal && this.#open.length === 0;
    return text === "{}" && isOwn ? ANY_VALUE : text;
  }

  override printDefinition(type: Type, self: TsSymbol | undefined, optional: boolean): string {
    const cases = optional && type.isUnionType() ? this.version.types.alternativesOf(type) : [type];
    const [only, other] = cases.filter(({ flags }) => !(flags & TypeFlags.Undefined));
    this.#whole = other ? undefined : only;
    return super.printDefinition(type, self, optional);
  }

  /** In `string & {}`, the empty type stands for no values of its own. */
  protected override intersection(texts: readonly string[]): string {
    return super.intersection(texts.map((text) => (text === ANY_VALUE ? "{}" : text)));
  }

  /** Whether it has a member that downstream code cannot declare, so that no copy of it would do. */
  #isNominal(type: Type): boolean {
    const properties = this.version.types.isPlainObject(type) ? this.version.types.structureOf(type).properties : [];
    return properties.some((each) => each.visibility !== "public" || !each.isNameable);
  }

  #definitionOf(type: Type): string {
    const bases = this.#namedBasesOf(type);
    if (bases.length === 0) return this.structure(type);
    const own = this.object(structureBeyond(this.version.types, type, bases));
    return this.intersection([...(own === "{}" ? [] : [own]), ...bases.map((base) => this.print(base))]);
  }

  /** What follows the name and the type parameters of an interface. */
  #interfaceBodyOf(type: Type): string {
    const bases = this.#namedBasesOf(type);
    const own = this.braced(structureBeyond(this.version.types, type, bases));
    return bases.length > 0 ? `extends ${bases.map((base) => this.print(base)).join(", ")} ${own}` : own;
  }

  /** What an interface takes from a base that has a name is left to that name. */
  #namedBasesOf(type: Type): Type[] {
    const isNamed = (base: Type): boolean =>
      this.version.types
        .namesOf(base)
        .some((name) => name.meaning === "type" && nameFor(this.context, name) !== undefined);
    return type.isClassOrInterface() ? (type.getBaseTypes() ?? []).filter(isNamed) : [];
  }

  #through(type: Type, name: TypeName, structure: () => string): string {
    const identity = identityOf(name.symbol);
    if (this.#aliases.includes(identity)) return this.#hoist(name) + this.#arguments(type, name);
    this.#aliases.push(identity);
    const text = structure();
    this.#aliases.pop();
    return text;
  }

  protected recurrence(): string {
    return "any";
  }

  protected binderName(parameter: TsTypeParameter, scope: Scope): string {
    const taken = new Set(scope.values());
    let name = parameter.getSymbol()?.name ?? "T";
    while (taken.has(name)) name += "_";
    return name;
  }

  protected keyOf(property: PropertyFacts): string {
    const { key } = property;
    // `keyof` tells `200` from `"200"`.
    if (/^(0|[1-9]\d{0,14})$/.test(key.text) && property.nodes[0]?.name?.kind !== SyntaxKind.StringLiteral)
      return key.text;
    if (key.kind === "name") return propertyKey(key.text);
    return `[${key.kind === "symbol" && key.symbol ? this.valueName(key.symbol) : key.text}]`;
  }

  nameOf(symbol: TsSymbol, meaning: Meaning): string | undefined {
    if (symbol.flags & SymbolFlags.TypeParameter) {
      const parameter = this.context.written?.parameters.find((each) => each.getSymbol() === symbol);
      return parameter && this.scope.get(parameter.id);
    }
    return meaning === "type" ? this.typeName(symbol) : this.valueName(symbol);
  }

  /** How downstream code names a type, or a copy of it. */
  typeName(symbol: TsSymbol): string {
    const name: TypeName = { symbol, meaning: "type", isAlias: false };
    return nameFor(this.context, name) ?? this.#hoist(name);
  }

  /** How downstream code names a value that is not internal. */
  valueName(symbol: TsSymbol): string | undefined {
    return nameFor(this.context, { symbol, meaning: "value", isAlias: false })?.replace(/^typeof /, "");
  }

  protected override propertiesToPrint(properties: readonly PropertyFacts[]): readonly PropertyFacts[] {
    const skipsOptional = this.#fidelity !== "exact" && (this.#minimal || this.#open.length > 1);
    const hasKey = ({ key, isNameable }: PropertyFacts): boolean =>
      isNameable && (key.kind !== "symbol" || !key.symbol || this.valueName(key.symbol) !== undefined);
    return properties.filter(
      (each) => each.visibility === "public" && !(skipsOptional && each.optional) && hasKey(each),
    );
  }

  protected override object(structure: Structure): string {
    // `{}` would let primitives through.
    const text = super.object(structure);
    return text === "{}" && this.#fidelity === "subtype" && structure.properties.length > 0
      ? "Record<never, never>"
      : text;
  }

  protected arrange(texts: string[]): string[] {
    return texts;
  }

  /** No other reading of it is a list. */
  protected override parameterType(parameter: ParameterFacts): string {
    return parameter.rest && isAny(parameter.type) ? "any" : super.parameterType(parameter);
  }

  /** In `(fetch: typeof fetch) => void`, the parameter would hide the global. */
  override signature(facts: SignatureFacts, arrow: string): string {
    const text = super.signature(facts, arrow);
    const hidden = new Set(Array.from(text.matchAll(/\btypeof ([\w$]+)/g), ([, name]) => name));
    const hiding = facts.parameters.filter(({ name }) => hidden.has(name) && !this.#globals.has(name));
    for (const { name } of hiding) this.#globals.add(name);
    return hiding.length > 0 ? super.signature(facts, arrow) : text;
  }

  protected parameterName(name: string, index: number): string {
    return isBindable(name) && !this.#globals.has(name) ? name : `arg${index}`;
  }

  #any(): string {
    if (this.#open.length > 0 || this.#fidelity === "exact") return this.exactAny(() => undefined);
    return this.#fidelity === "subtype" ? "unknown" : PROBE;
  }

  /** Where the variance is unknown, each reading is tried. Inside an object, it has a place of its own or is only copied. */
  protected exactAny(constraint: () => string | undefined): string {
    const { entry, readsAny } = this.context;
    if (this.#open.length === 0 && !this.#minimal) return anyMarker(entry, "own", constraint());
    return readsAny && !this.isInTest ? anyMarker(entry, "copied", constraint()) : "any";
  }

  /** One that mentions a type parameter, or is large, leaves only `any`. */
  constraintAt(symbol: TsSymbol, index: number): string | undefined {
    const parameter = this.version.types.typeParametersOf(symbol)[index];
    const constraint = parameter && boundOf(parameter);
    if (!constraint) return undefined;
    const context = { ...this.context, scope: new Map(), readsAny: false };
    const printer = new SpellingPrinter(context, { fidelity: "exact", minimal: true, maxParts: FEW_PARTS });
    const text = printer.print(constraint);
    return printer.mentioned.length > 0 || text.includes(TOO_LARGE) ? "any" : text;
  }

  #arguments(type: Type, name: TypeName): string {
    const keepsVariance = this.version.types.isPromise(type) && !name.isAlias;
    const exactly = (each: Type, index: number): string =>
      isAny(each) ? this.exactAny(() => this.constraintAt(name.symbol, index)) : this.print(each);
    const print = (each: Type, index: number): string =>
      keepsVariance ? this.print(each) : this.at("invariant", () => exactly(each, index));
    const { types } = this.version;
    const all = types.argumentsUnder(type, name);
    // Nobody wrote the `any`s of `Iterable<T, any, any>`, so nothing is to be expected of them.
    const parameters = this.version.fileOf(name.symbol) ? [] : types.typeParametersOf(name.symbol);
    const isImplied = (each: Type, index: number): boolean =>
      (each.flags & TypeFlags.Any) !== 0 && parameters[index]?.getDefault() === each;
    return angled(all.slice(0, all.findLastIndex((each, index) => !isImplied(each, index)) + 1).map(print));
  }

  /** Declares a copy of an internal type in the set-up. */
  #hoist({ symbol, meaning }: TypeName): string {
    const { entry } = this.context;
    const { types } = this.version;
    const identity = `type ${meaning} ${identityOf(symbol)}`;
    const name = isIdentifier(symbol.name) && symbol.name !== "default" ? withoutCounter(symbol.name) : "Internal";
    return ownMarker(entry, identity, name, (marker) => {
      const context = { ...this.context, scope: new Map(), readsAny: true };
      // `type Tree = Box<Tree>` is circular if `Box` is an alias.
      const extendsAlias = (): boolean =>
        this.#namedBasesOf(types.declaredType(symbol)).some((base) => base.getAliasSymbol());
      const isInterface =
        meaning === "type" &&
        symbol.flags & OBJECT_DECLARATION &&
        (types.typeParametersOf(symbol)[0] || extendsAlias());
      const written = (printer: SpellingPrinter): string => {
        if (meaning === "value") return ` = ${printer.structure(types.typeOf(symbol))}`;
        printer.#aliases.push(identityOf(symbol));
        const type = types.declaredType(symbol);
        return printer.generic(types.typeParametersOf(symbol), (head) =>
          isInterface ? `${head} ${printer.#interfaceBodyOf(type)}` : `${head} = ${printer.#definitionOf(type)}`,
        );
      };
      const rest = definitionText(context, meaning === "type" ? symbol : undefined, written);
      const text = isInterface ? `interface ${marker}${rest}` : `type ${marker}${rest};`;
      return { kind: "declaration", text };
    });
  }
}

/** Whether a text means the type that it was printed from. */
export function isFaithful(text: string): boolean {
  return !text.includes(TOO_LARGE) && !text.includes(WITH_MODIFIERS);
}

/** What follows the name in a copy of a declaration: the compiler's view of it while that is small and faithful, or else its source. */
export function definitionText(
  context: SpellingContext,
  symbol: TsSymbol | undefined,
  written: (printer: SpellingPrinter) => string,
): string {
  const printerOf = (maxParts: number): SpellingPrinter =>
    new SpellingPrinter(context, { fidelity: "exact", minimal: true, maxParts });
  if (!symbol || !(symbol.flags & SymbolFlags.TypeAlias)) return written(printerOf(MAX_PARTS));
  const small = written(printerOf(FEW_PARTS));
  if (isFaithful(small)) return small;
  const printer = printerOf(MAX_PARTS);
  return aliasCopyOf(context.entry, symbol, printer) ?? written(printer);
}
