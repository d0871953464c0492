import { SymbolFlags, type TsSymbol, type TsTypeParameter, type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { literalText } from "../program/literal-text.js";
import { identityOf } from "../program/nodes.js";
import { angled, propertyKey } from "../program/syntax.js";
import { comparedArgumentsOf } from "./compared-arguments.js";
import type { PropertyFacts } from "./property-facts.js";
import type { SignatureFacts } from "./signature-facts.js";
import { canonicalName, isOpaque, type TypeName } from "./type-names.js";
import { type Scope, TypePrinter } from "./type-printer.js";
import type { Version } from "./version.js";

/** Stands for an internal type until the whole form is known and such types can be numbered by first mention. */
const REFERENCE = /‹(\d+)›/g;

/** A longer part of a form is replaced by a digest: arguments that are passed on and on can double at each level. */
const MAX_PLAIN_LENGTH = 2000;
/** What others look for in a form: type parameters, dependencies, and whether it holds an object or a gap. */
const LANDMARK = /\b[TS][\d.]*\d|import\([^)]*\)|\{|↺…/g;

const LEVELS_AT_ONCE = 3;

/** Stands where a computed type was not unfolded again. Two forms that hold it can be equal though their types differ. */
export const GAP = "↺…";

interface Definitions {
  indexes: Map<string, number>;
  names: TypeName[];
  texts: string[];
  /** All that a form is completed with, by the indexes that it mentions. */
  tails: Map<string, string>;
  /** The types that read the same wherever they stand. */
  fixed: Map<Type, string>;
}

/** It holds wherever the type parameters in it go by the same names, or by none, whatever else is in scope. */
interface Digest {
  text: string;
  names: [id: number, name: string | undefined][];
}

type Summaries = (version: Version, symbol: TsSymbol) => string | undefined;

const noSummary: Summaries = () => undefined;
const definitionsOf = lazy((_: Version) => new Map<Summaries, Definitions>());

/** Prints a type so that equal texts mean equal types, in one version or across both. */
class CanonicalPrinter extends TypePrinter {
  /** The parts that are compared at places of their own, with the text that stands for each. */
  readonly #described: ReadonlyMap<number, string>;
  readonly #definitions: Definitions;
  readonly #summaryOf: Summaries;
  readonly #open: (number | string)[] = [];
  readonly #outerParameters: number;
  /** How often something was written whose text may depend on what lies around it. */
  #variable = 0;
  readonly #digests = new Map<Type, Digest[]>();
  /** Where the text stands with regard to a type such as `Omit<Query, "limit">`. */
  #within: "nothing" | "utility" | "its method" = "nothing";

  constructor(version: Version, options: CanonicalOptions) {
    const { scope = new Map(), described = [], summaryOf = noSummary, maxParts } = options;
    super(version, scope, maxParts);
    // The id keeps two variants from merging into one text before they are sorted.
    this.#described = new Map(
      described.map(({ type: { id }, discriminant }) => [
        id,
        discriminant === undefined ? "{…}" : `{${discriminant}…‹part${id}›}`,
      ]),
    );
    this.#outerParameters = scope.size;
    this.#summaryOf = summaryOf;
    const empty = (): Definitions => ({ indexes: new Map(), names: [], texts: [], tails: new Map(), fixed: new Map() });
    this.#definitions = remember(definitionsOf(version), summaryOf, empty);
  }

  /** Appends the definition of every internal type that a text mentions. */
  complete(text: string): string {
    const order = new Map<number, number>();
    const renumber = (each: string): string =>
      each.replace(REFERENCE, (_, index) => `#${remember(order, Number(index), () => order.size)}`);
    const head = renumber(text);
    const tail = remember(this.#definitions.tails, [...order.keys()].join(), () => {
      let lines = "";
      for (const [index, number] of order) lines += `; #${number} = ${renumber(this.#definition(index))}`;
      return lines.length > MAX_PLAIN_LENGTH ? `; ${digestOf(lines)}` : lines;
    });
    return head + tail;
  }

  override print(type: Type): string {
    const { fixed } = this.#definitions;
    // At the top a type may not go by its own name, and any object may be one that is described elsewhere.
    if (this.#open.length === 0) return super.print(type);
    const known = fixed.get(type);
    if (known !== undefined && (this.#described.size === 0 || !known.includes("{"))) return known;
    const before = this.#variable + this.mentioned.length;
    const text = super.print(type);
    if (this.#variable + this.mentioned.length === before && this.#described.size === 0 && !/↺|\$\d/.test(text))
      fixed.set(type, text);
    return text;
  }

  protected special(type: Type, structure: () => string): string | undefined {
    const { version } = this;
    if (type.flags & TypeFlags.Intrinsic || type.isTypeParameter()) return undefined;
    const placeholder = this.#placeholder(type);
    if (placeholder) return placeholder;
    const names = this.namesOf(type);
    const known =
      names.find((name) => isOpaque(version, name)) ?? (version.types.isGenericMapped(type) ? names[0] : undefined);
    if (known) return this.#reference(type, known);
    const utility = names.find(({ symbol, isAlias }) => isAlias && version.originOf(symbol) === "library");
    // The methods of `Omit<Query, "limit">` give `Omit<Query, "order">` and so on, in every order.
    if (utility && this.#within === "its method") {
      this.#variable++;
      return this.#reference(type, utility);
    }
    if (type.flags & (TypeFlags.EnumLike | TypeFlags.UniqueESSymbol) && !type.isUnionType()) return this.#unit(type);

    // What can mention itself is defined once. Other aliases are seen through.
    const name = names.find(({ symbol }) => version.originOf(symbol) === "internal");
    if (name || type.isConditionalType()) this.#variable++;
    const mark = name ? identityOf(name.symbol) : type.id;
    const isDefined = name && (type.flags & (TypeFlags.Object | TypeFlags.Conditional) || this.#open.includes(mark));
    if (isDefined && (this.#open.includes(mark) || !(type.isTupleType() || version.types.elementOf(type)))) {
      return this.#reference(type, name);
    }
    if (this.#open.includes(mark)) return `↺${this.#open.length - this.#open.lastIndexOf(mark)}`;
    const written = (): string => {
      this.#open.push(mark);
      const text = utility ? this.#inside("utility", structure) : structure();
      this.#open.pop();
      return text;
    };
    return this.#open.length > 0 ? this.#shortened(type, written) : written();
  }

  override signature(facts: SignatureFacts, arrow: string): string {
    const print = (): string => super.signature(facts, arrow);
    return this.#within === "utility" ? this.#inside("its method", print) : print();
  }

  #inside(within: "utility" | "its method", print: () => string): string {
    const outer = this.#within;
    this.#within = within;
    const text = print();
    this.#within = outer;
    return text;
  }

  protected override ready(types: readonly Type[]): void {
    const written = this.#described.size > 0 ? types.filter(({ id }) => !this.#described.has(id)) : types;
    this.version.types.readyToWrite(written, LEVELS_AT_ONCE);
  }

  protected recurrence(): string {
    return GAP;
  }

  protected binderName(_: TsTypeParameter, scope: Scope): string {
    return `$${scope.size - this.#outerParameters}`;
  }

  protected keyOf(property: PropertyFacts): string {
    const { key, visibility } = property;
    const text = key.kind === "name" ? propertyKey(key.text) : `[${key.text}]`;
    return visibility === "public" ? text : `${visibility} ${text}`;
  }

  /** What is private makes a type nominal, whatever it is called and holds. */
  protected override property(property: PropertyFacts): string {
    return property.visibility === "private" ? "private" : super.property(property);
  }

  protected arrange(texts: string[]): string[] {
    const { names } = this.#definitions;
    const keyed = [...new Set(texts)].map((text) => ({
      text,
      key: `${text.replace(REFERENCE, "#")} ${text.replace(REFERENCE, (_, index) => names[Number(index)]?.symbol.name ?? "")}`,
    }));
    return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ text }) => text.replace(/‹part\d+›/g, ""));
  }

  protected parameterName(_: string, index: number): string {
    return `p${index}`;
  }

  #placeholder(type: Type): string | undefined {
    const text = this.#described.get(type.id);
    if (text === undefined || !type.isIntersectionType()) return text;
    const rest = type.getTypes().filter((each) => !this.version.types.isPlainObject(each));
    return this.intersection([text, ...rest.map((each) => this.print(each))]);
  }

  #reference(type: Type, name: TypeName): string {
    return this.#shortened(type, () => {
      const args = comparedArgumentsOf(this.version, type, name).map((each) => this.print(each));
      return (name.meaning === "value" ? "typeof " : "") + this.#head(name) + angled(args);
    });
  }

  #shortened(type: Type, print: () => string): string {
    const { scope, mentioned } = this;
    const known = this.#digests.get(type)?.find(({ names }) => names.every(([id, name]) => scope.get(id) === name));
    if (known) {
      this.#variable++;
      for (const [id] of known.names) mentioned.push(id);
      return known.text;
    }
    const from = mentioned.length;
    const whole = print();
    if (whole.length <= MAX_PLAIN_LENGTH) return whole;
    const ids = [...new Set(mentioned.splice(from))];
    mentioned.push(...ids);
    const text = digestOf(whole);
    remember(this.#digests, type, () => []).push({ text, names: ids.map((id) => [id, scope.get(id)]) });
    return text;
  }

  #head(name: TypeName): string {
    const { version } = this;
    const { symbol, meaning } = name;
    const origin = version.originOf(symbol, meaning);
    if (origin !== "internal") return canonicalName(version, symbol, meaning);
    const { indexes, names } = this.#definitions;
    return `‹${remember(indexes, `${meaning} ${identityOf(symbol)}`, () => names.push(name) - 1)}›`;
  }

  #definition(index: number): string {
    const { version } = this;
    const { names, texts } = this.#definitions;
    const { symbol, meaning } = names[index] as TypeName;
    const printer = new CanonicalPrinter(version, { summaryOf: this.#summaryOf });
    const summary = texts[index] ?? this.#summaryOf(version, symbol);
    if (summary !== undefined) texts[index] = summary;
    texts[index] ??=
      meaning === "value"
        ? printer.structure(version.types.typeOf(symbol))
        : printer.generic(
            version.types.typeParametersOf(symbol),
            (head) => head + printer.structure(version.types.declaredType(symbol)),
          );
    return texts[index];
  }

  /** An enum member or a unique symbol. */
  #unit(type: Type): string {
    const symbol = type.getSymbol() as TsSymbol;
    const owner = symbol.flags & SymbolFlags.EnumMember ? symbol.getParent() : undefined;
    if (owner && this.version.originOf(owner) !== "internal")
      return `${canonicalName(this.version, owner, "type")}.${symbol.name}`;
    return `unique ${owner ? `${owner.name}.` : ""}${symbol.name}${type.isLiteralType() ? ` ${literalText(type.value)}` : ""}`;
  }
}

function digestOf(text: string): string {
  const references = new Map<string, number>();
  const plain = text
    .replace(/‹part\d+›/g, "")
    .replace(REFERENCE, (reference) => `#${remember(references, reference, () => references.size)}`);
  // Loading that module takes long, and most checks have no text this large.
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256").update(plain).digest("hex").slice(0, 24);
  return `digest_${hash}<${[...references.keys(), ...new Set(plain.match(LANDMARK))].join(", ")}>`;
}

export interface CanonicalOptions {
  scope?: Scope;
  /** A short text for an internal declaration that need not be written out. It must be the same for every form. */
  summaryOf?: Summaries;
  optional?: boolean;
  /** Past this, `TypeTooLarge` is thrown. */
  maxParts?: number;
  /** The item being defined, whose name would say nothing. */
  self?: TsSymbol;
  /** Types that stand as `{…}`, because places of their own describe them. A union's variant has a discriminant. */
  described?: readonly { type: Type; discriminant: string | undefined }[];
}

const formsOf = lazy((_: Version) => new Map<Summaries | undefined, Map<string, string>>());

/** The variants of a union often share their members, so one type is asked for at many places. */
export function canonicalType(version: Version, type: Type, options: CanonicalOptions = {}): string {
  const { scope = [], self, optional = false, described = [], summaryOf } = options;
  const placeholders = described.map((each) => `${each.type.id} ${each.discriminant}`);
  const key = JSON.stringify([type.id, optional, self && identityOf(self), placeholders, ...scope]);
  return remember(
    remember(formsOf(version), summaryOf, () => new Map()),
    key,
    () => {
      const printer = new CanonicalPrinter(version, options);
      return printer.complete(printer.printDefinition(type, self, optional).replace(/‹part\d+›/g, ""));
    },
  );
}

export function canonicalSignature(version: Version, facts: SignatureFacts, options: CanonicalOptions): string {
  const printer = new CanonicalPrinter(version, options);
  return (facts.signature.isAbstract ? "abstract " : "") + printer.complete(printer.signature(facts, " => "));
}
