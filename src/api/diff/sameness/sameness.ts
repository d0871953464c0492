import {
  all,
  type NodeHandle,
  SymbolFlags,
  SyntaxKind,
  type TsSymbol,
  type TsTypeParameter,
  type Type,
  TypeFlags,
} from "../../../compiler/typescript.js";
import { lazy, remember } from "../../../remember.js";
import { isClosed } from "../../program/is-closed.js";
import { declarationsOf, identityOf, isSame, keyOfHandle, type SyntaxNode } from "../../program/nodes.js";
import type { Question } from "../../types/answers.js";
import type { PropertyFacts } from "../../types/property-facts.js";
import type { SignatureFacts } from "../../types/signature-facts.js";
import { canonicalName, isOpaque } from "../../types/type-names.js";
import { leafOf, operandsOf, type TypeNode } from "../../types/type-node.js";
import type { Version } from "../../types/version.js";
import type { Versions } from "../versions.js";
import { Bindings } from "./bindings.js";
import {
  bindersOf,
  DERIVED,
  detailsOf,
  haveSameFlags,
  isReadTooOften,
  isThis,
  labelOf,
  nestsWithoutEnd,
  unfoldsWithoutEnd,
} from "./details.js";
import { type Homes, homesOf } from "./homes.js";
import { askAreInert, askTemplate } from "./inert.js";
import { matchSyntax, outlineOf } from "./match-syntax.js";
import { allOf, DIFFERENT, type Pair, PairGraph, SAME } from "./pair-graph.js";
import { askTable } from "./table.js";

const COMPUTED = new Set<TypeNode["kind"]>(["keyof", "indexed", "template", "stringMapping", "conditional", "mapped"]);
const WRITTEN_OUT = new Set([SyntaxKind.TypeLiteral, SyntaxKind.MappedType, SyntaxKind.FunctionType]);

/** The names that two types being defined do not go by, in each version. */
type Selves = readonly [readonly TsSymbol[], readonly TsSymbol[]];

export const samenessOf: (versions: Versions) => Sameness = lazy((versions: Versions) => new Sameness(versions));

/**
 * Finds what is sure to be the same in both versions, by holding their types together operand by operand. Each pair of
 * types or declarations is looked at once, however many paths lead to it. When in doubt, a pair differs.
 */
export class Sameness {
  readonly bindings: Bindings = new Bindings();
  readonly #versions: Versions;
  readonly #old: Version;
  readonly #next: Version;
  readonly #homes: Homes;
  readonly #graph: PairGraph;
  readonly #pairs = new Map<string, Pair>();
  /** For two instances of a generic, the pair of its declarations. */
  readonly #generics = new Map<Pair, Pair>();

  constructor(versions: Versions) {
    this.#versions = versions;
    this.#old = versions.baseline.version;
    this.#next = versions.current.version;
    this.#homes = homesOf(versions);
    this.#graph = new PairGraph(this.#old.compiler);
  }

  /** How many pairs have been looked at. */
  get size(): number {
    return this.#pairs.size;
  }

  /** Asks the compiler about them all at once. */
  differing(pairs: readonly Pair[]): Pair[] {
    return this.#graph.differing(pairs);
  }

  differs(pair: Pair): boolean {
    return this.differing([pair]).length > 0;
  }

  types(a: Type, b: Type, above?: Pair): Pair {
    if (a.flags !== b.flags) return DIFFERENT;
    if (a.isIntrinsicType() && b.isIntrinsicType()) return a.intrinsicName === b.intrinsicName ? SAME : DIFFERENT;
    if (a.isLiteralType() && b.isLiteralType() && a.value !== b.value) return DIFFERENT;
    if ((a.isLiteralType() && !(a.flags & TypeFlags.EnumLike)) || this.bindings.areBound(a, b)) return SAME;
    return remember(this.#pairs, `${a.id} ${b.id}`, () => this.#graph.add(above, (pair) => this.#named(a, b, pair)));
  }

  /** Whether two instances of a generic differ only as all its instances do. */
  differsAsAnyInstance(a: Type, b: Type): boolean {
    const pair = this.types(a, b);
    const generic = this.differs(pair) ? this.#generics.get(pair) : undefined;
    if (!generic || this.differing(pair.parts).some((part) => part !== generic)) return false;
    return !this.#graph.dependsOnArguments(generic);
  }

  /** The items of a namespace are left out: they are compared on their own. */
  declarations(a: TsSymbol, b: TsSymbol, above?: Pair): Pair {
    return remember(this.#pairs, `${identityOf(a)} ${identityOf(b)}`, () => {
      if (this.#homes.isUnchanged(a, b)) return SAME;
      const nodes = (symbol: TsSymbol): SyntaxNode[] =>
        declarationsOf(symbol).filter(
          ({ kind }) => kind !== SyntaxKind.ModuleDeclaration && kind !== SyntaxKind.SourceFile,
        );
      const selves: Selves = [
        [a, this.#old.names.judgedAs(a)],
        [b, this.#next.names.judgedAs(b)],
      ];
      return this.#graph.add(above, (pair) => this.#syntax(nodes(a), nodes(b), pair, selves));
    });
  }

  /** `isAsDeclared` says that the type parameters around both are those of their declarations, under the same names. */
  members(a: PropertyFacts, b: PropertyFacts, above?: Pair, isAsDeclared = false): Pair {
    const [before, after] = [a.symbol.declarations, b.symbol.declarations];
    if (!haveSameFlags(a.symbol, b.symbol)) return DIFFERENT;
    if (!(a.symbol.checkFlags & DERIVED)) {
      const written = this.#asWritten(before, after, above, isAsDeclared);
      // The type of an accessor does not say what its setter takes.
      if (written || a.symbol.flags & SymbolFlags.SetAccessor) return written ?? DIFFERENT;
    }
    if (!this.#areDeclaredAlike(a, b)) return DIFFERENT;
    const [old, next] = [this.#old.types.knownTypeOf(a.symbol), this.#next.types.knownTypeOf(b.symbol)];
    return old && next
      ? this.types(old, next, above)
      : this.#graph.add(above, (pair) => this.#heldBy(a.symbol, b.symbol, pair));
  }

  signatures(a: SignatureFacts, b: SignatureFacts, above?: Pair, isAsDeclared = false): Pair {
    const [before, after] = [a.signature.declaration, b.signature.declaration];
    if (a.signature.isAbstract !== b.signature.isAbstract || !this.#haveSameOutline(before, after)) return DIFFERENT;
    const written = isAsDeclared && before && after ? this.#asWritten([before], [after], above, true) : undefined;
    return written ?? this.#graph.add(above, (pair) => this.#signatures(a, b, pair));
  }

  /** Declarations that no instance changes are compared by their syntax, which takes far fewer questions. */
  #asWritten(
    before: readonly NodeHandle[],
    after: readonly NodeHandle[],
    above: Pair | undefined,
    isAsDeclared: boolean,
  ): Pair | undefined {
    const isInFiles = (handles: readonly NodeHandle[], { loaded }: Version): boolean =>
      handles.length > 0 && handles.every(({ path }) => loaded.files.at(path));
    if (!isInFiles(before, this.#old) || !isInFiles(after, this.#next)) return undefined;
    const [old, next] = [before, after].map((handles) => handles.map((each) => each.resolve() as SyntaxNode));
    if (!old || !next || !(isAsDeclared || [...old, ...next].every(isClosed))) return undefined;
    const key = (handles: readonly NodeHandle[]): string => handles.map(keyOfHandle).join();
    return remember(this.#pairs, `${key(before)} as ${key(after)}`, () =>
      this.#graph.add(above, (pair) => this.#syntax(old, next, pair)),
    );
  }

  /** In all but their types. */
  #areDeclaredAlike({ symbol: a }: PropertyFacts, { symbol: b }: PropertyFacts): boolean {
    return haveSameFlags(a, b) && a.declarations.every((each, at) => this.#haveSameOutline(each, b.declarations[at]));
  }

  #haveSameOutline(a: NodeHandle | undefined, b: NodeHandle | undefined): boolean {
    if (!a || !b) return a === b;
    return this.#homes.readAlike(a, b) || outlineOf(a.resolve() as SyntaxNode) === outlineOf(b.resolve() as SyntaxNode);
  }

  *#syntax(before: SyntaxNode[], after: SyntaxNode[], pair: Pair, selves?: Selves): Question<Pair[] | null> {
    const isAtHome = before.every((node, index) => this.#homes.areSame(node, after[index]));
    const isClean = (a: SyntaxNode, b: SyntaxNode): boolean => isAtHome && this.#versions.changes.areSkipped([a], [b]);
    const { unmatched, typeParameters, annotations } = matchSyntax(before, after, isClean);
    const nodes = annotations.length > 0 ? [...typeParameters, ...annotations] : [];
    const typesIn = ({ checker }: Version, side: 0 | 1) =>
      checker.getTypeAtLocation.gen(nodes.map((each) => each[side]));
    const [old, next] = nodes.length > 0 ? yield* all(typesIn(this.#old, 0), typesIn(this.#next, 1)) : [[], []];
    const count = typeParameters.length;
    if (!this.bindings.bind(old.slice(0, count), next.slice(0, count))) return null;
    const typed = annotations.map(([node, other], index) => {
      const [a, b] = [old[count + index] as Type, next[count + index] as Type];
      const isWhole = selves && node.parent.kind === SyntaxKind.TypeAliasDeclaration && !leafOf(a) && !leafOf(b);
      const own = isWhole ? this.#graph.add(pair, (inner) => this.#named(a, b, inner, selves)) : this.types(a, b, pair);
      return allOf([own], () => isClosed(node) && isClosed(other));
    });
    const isPlain = (node: SyntaxNode): boolean => !before.includes(node) && !after.includes(node) && isClosed(node);
    return [...unmatched.map((node) => allOf([DIFFERENT], () => isPlain(node))), ...typed];
  }

  *#heldBy(a: TsSymbol, b: TsSymbol, pair: Pair): Question<Pair[] | null> {
    const [old, next] = yield* all(this.#old.types.askTypesOf([a]), this.#next.types.askTypesOf([b]));
    return this.#each(old, next, pair);
  }

  /** A type that has a name is the same where its declaration and its arguments are. */
  *#named(a: Type, b: Type, pair: Pair, selves?: Selves): Question<Pair[] | null> {
    const [old, next] = [this.#old, this.#next];
    const found = yield* all(old.types.askNamesOf(a), next.types.askNamesOf(b));
    const [before, after] = [old, next].map((version, side) => {
      const names = (found[side] ?? []).filter(({ symbol }) => !selves?.[side]?.some((self) => isSame(self, symbol)));
      return names.find((name) => isOpaque(version, name)) ?? names.find(({ symbol }) => version.fileOf(symbol));
    });
    const [label, otherLabel] = [labelOf(old, before), labelOf(next, after)];
    if (label !== otherLabel) return null;
    if (!before || !after) return yield* this.#contents(a, b, pair);
    const given = yield* all(old.types.askArgumentsUnder(a, before), next.types.askArgumentsUnder(b, after));
    const args = this.#each(...given, pair);
    if (!args) return null;
    pair.computes = args.length > 0 && this.#homes.computesWithArguments(before.symbol, after.symbol);
    if (pair.computes && before.isAlias && given[0].some(isThis)) return null;
    if (label !== undefined) return args;
    if (before.meaning === "value" && before.symbol.flags & SymbolFlags.Module) {
      return this.#homes.isUnchanged(before.symbol, after.symbol) ? [] : yield* this.#contents(a, b, pair);
    }
    // An exported type is the same by its name, and what is computed from it need not be.
    const isComputed =
      pair.computes && !(a.flags & TypeFlags.Instantiable) && !(yield* askAreInert(old, this.#homes, given[0]));
    if (isComputed) return yield* this.#contents(a, b, pair);
    const declarations = this.declarations(before.symbol, after.symbol, pair);
    if (args.length > 0) this.#generics.set(pair, declarations);
    pair.computes &&= args.some((each) => each !== SAME);
    return [...args, declarations];
  }

  /** Whether two types are written out in texts that mean the same, with no type argument to tell instances apart. */
  #areWrittenAlike(a: Type, b: Type): boolean {
    const [before, after] = [this.#old, this.#next].map(({ loaded }, side) => {
      const type = side === 0 ? a : b;
      const [handle, second] = (type.isObjectType() && !type.isTypeReference() && type.getSymbol()?.declarations) || [];
      const isWritten = handle && !second && WRITTEN_OUT.has(handle.kind) && loaded.files.at(handle.path);
      return isWritten ? (handle.resolve() as SyntaxNode) : undefined;
    });
    if (!before || !after || !isClosed(before) || !this.#homes.areSame(before, after)) return false;
    return this.#versions.changes.areSkipped([before], [after]);
  }

  *#contents(a: Type, b: Type, pair: Pair): Question<Pair[] | null> {
    if (this.#areWrittenAlike(a, b)) return [];
    const [before, after] = yield* all(this.#old.types.askNodeOf(a), this.#next.types.askNodeOf(b));
    if (before.kind !== after.kind || (a.flags & TypeFlags.EnumLike) !== (b.flags & TypeFlags.EnumLike)) return null;
    if (before.kind === "parameter") return yield* this.#unbound(before.parameter, b as TsTypeParameter, pair);
    if (before.kind === "literal" || before.kind === "unit") return yield* this.#units(a, b);
    if (before.kind === "object" && (yield* isReadTooOften(this.#old, a))) return null;
    const templates = before.kind === "object" && a.isMappedType() && (yield* this.#templates(a, b, pair));
    if (templates) return templates;
    if ((before.kind === "array" || before.kind === "tuple") && nestsWithoutEnd(pair)) return null;
    const declaration = before.kind === "conditional" ? before.declaration : a.getSymbol()?.declarations[0];
    if (declaration && before.kind !== "array" && (yield* unfoldsWithoutEnd(this.#old, pair, a, declaration)))
      return null;
    if (before.kind === "object") return yield* this.#structures(a, b, pair);
    pair.computes = COMPUTED.has(before.kind);
    if (pair.computes && operandsOf(before).some(isThis)) return null;
    if (detailsOf(before) !== detailsOf(after) || !this.bindings.bind(bindersOf(before), bindersOf(after))) return null;
    return this.#each(operandsOf(before), operandsOf(after), pair);
  }

  /** `this` stands for its class, and the copy that a conditional type distributes over for its original. */
  *#unbound(a: TsTypeParameter, b: TsTypeParameter, pair: Pair): Question<Pair[] | null> {
    if (this.bindings.areBound(a, b)) return [];
    const [before, after] = yield* all(a.getConstraint.gen(), b.getConstraint.gen());
    const copies = [a, b, before, after].filter((each) => !a.isThisType && each?.isTypeParameter());
    yield* all(...copies.map((each) => (each as Type).getSymbol.gen()));
    const standsFor = (type: TsTypeParameter, constraint: Type): boolean =>
      type.isThisType === true || (constraint.isTypeParameter() && constraint.getSymbol() === type.getSymbol());
    if (!before || !after || a.isThisType !== b.isThisType || !standsFor(a, before) || !standsFor(b, after))
      return null;
    return [this.types(before, after, pair)];
  }

  /** Members of enums. */
  *#units(a: Type, b: Type): Question<Pair[] | null> {
    const [before, after] = yield* all(a.getSymbol.gen(), b.getSymbol.gen());
    if (!before || !after || before.name !== after.name) return null;
    const [old, next] = yield* all(before.getParent.gen(), after.getParent.gen());
    const nameOf = (version: Version, owner: TsSymbol | undefined): string | undefined =>
      owner && (version.originOf(owner) === "internal" ? owner.name : canonicalName(version, owner, "type"));
    return nameOf(this.#old, old) === nameOf(this.#next, next) ? [] : null;
  }

  *#structures(a: Type, b: Type, pair: Pair): Question<Pair[] | null> {
    const [table, other] = a.isMappedType() ? yield* all(askTable(this.#old, a), askTable(this.#next, b)) : [];
    if (table && table.outline === other?.outline) return [this.types(table.value, other.value, pair)];
    const [before, after] = yield* all(this.#old.types.askStructureOf(a), this.#next.types.askStructureOf(b));
    const lists = ["properties", "calls", "constructs", "indexes"] as const;
    if (lists.some((list) => before[list].length !== after[list].length)) return null;
    const keyOf = ({ key }: PropertyFacts): string => `${key.kind} ${key.text}`;
    const byKey = new Map(after.properties.map((each) => [keyOf(each), each]));
    if (before.properties.some((each) => !byKey.has(keyOf(each)))) return null;
    if (a.isMappedType()) {
      const ask = ({ types }: Version, { properties }: typeof before) =>
        types.askTypesOf(properties.map(({ symbol }) => symbol));
      yield* all(ask(this.#old, before), ask(this.#next, after));
    }
    const signatures = [...after.calls, ...after.constructs];
    return [
      ...before.properties.map((each) => this.members(each, byKey.get(keyOf(each)) as PropertyFacts, pair)),
      ...[...before.calls, ...before.constructs].map((each, at) =>
        this.signatures(each, signatures[at] as SignatureFacts, pair),
      ),
      ...before.indexes.flatMap(({ keyType, valueType, isReadonly }, at) => {
        const other = after.indexes[at];
        if (other?.isReadonly !== isReadonly) return DIFFERENT;
        return [this.types(keyType, other.keyType, pair), this.types(valueType, other.valueType, pair)];
      }),
    ];
  }

  /**
   * Two mapped types over what has not changed hold the same if they are made alike. Their members would lead on to further
   * instances, as far as a recursive type goes.
   */
  *#templates(a: Type, b: Type, pair: Pair): Question<Pair[] | undefined> {
    const [before, after] = yield* all(askTemplate(a), askTemplate(b));
    if (!before || !after || !(yield* askAreInert(this.#old, this.#homes, [before.value]))) return undefined;
    const [old, next] = yield* all(this.#old.types.askStructureOf(a), this.#next.types.askStructureOf(b));
    const outline = ({ properties, indexes }: typeof old): string =>
      JSON.stringify([properties.map(({ key }) => key.text), indexes.map(({ isReadonly }) => isReadonly)]);
    const isAlike = (own: PropertyFacts, at: number): boolean =>
      this.#areDeclaredAlike(own, next.properties[at] as PropertyFacts);
    if (outline(old) !== outline(next) || !old.properties.every(isAlike)) return undefined;
    if (!this.bindings.bind([before.parameter], [after.parameter])) return undefined;
    pair.computes = true;
    return [this.types(before.keys, after.keys, pair), this.types(before.value, after.value, pair)];
  }

  *#signatures(a: SignatureFacts, b: SignatureFacts, pair: Pair): Question<Pair[] | null> {
    yield* all(a.askAll(), b.askAll());
    const outline = ({ parameters, typeParameters, thisType, predicate }: SignatureFacts): string =>
      JSON.stringify([
        parameters.map(({ name, optional, rest }) => [name, optional, rest]),
        typeParameters.map((each) => [each.getSymbol()?.name, !each.getConstraint(), !each.getDefault()]),
        [!thisType, predicate?.kind, predicate?.parameterIndex],
      ]);
    const modifiers = ({ node }: SignatureFacts): string => `${node?.typeParameters?.map(outlineOf)}`;
    if (outline(a) !== outline(b) || !this.bindings.bind(a.typeParameters, b.typeParameters)) return null;
    if (a.typeParameters.length > 0 && modifiers(a) !== modifiers(b)) return null;
    const typesIn = ({ parameters, typeParameters, thisType, predicate, returnType }: SignatureFacts): Type[] =>
      [
        ...typeParameters.flatMap((each) => [each.getConstraint(), each.getDefault()]),
        ...parameters.map(({ type }) => type),
        ...[thisType, predicate?.type, returnType],
      ].filter((type) => type !== undefined);
    return this.#each(typesIn(a), typesIn(b), pair);
  }

  #each(before: readonly Type[], after: readonly Type[], above: Pair): Pair[] | null {
    return before.length === after.length ? before.map((type, at) => this.types(type, after[at] as Type, above)) : null;
  }
}
