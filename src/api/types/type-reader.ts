import { all, type TsTypeParameter, type Type, TypeFlags } from "../../compiler/typescript.js";
import { Answers, type Question } from "./answers.js";
import { askStructure, type Structure } from "./structure.js";
import { askNamesOf, isOpaque, type TypeName } from "./type-names.js";
import { askNode, leafOf, operandsOf, type TypeNode } from "./type-node.js";

const NO_NAMES: readonly TypeName[] = [];
/** How deep questions are asked before their answers are needed. It only saves round trips. */
const LEVELS_AHEAD = 12;

/** Gives a type's names, node and structure, and asks the compiler for each only once. */
export class TypeReader extends Answers {
  readonly #names = new Map<Type, readonly TypeName[]>();
  readonly #nodes = new Map<Type, TypeNode>();
  readonly #structures = new Map<Type, Structure>();
  readonly #readied = new Set<Type>();
  readonly #writable = new Set<Type>();

  namesOf(type: Type): readonly TypeName[] {
    if (type.flags & TypeFlags.Intrinsic && !type.isErrorType()) return NO_NAMES;
    return this.#names.get(type) ?? this.ask(this.askNamesOf(type));
  }

  *askNamesOf(type: Type): Question<readonly TypeName[]> {
    if (!this.#names.has(type)) this.#names.set(type, yield* askNamesOf(type));
    return this.#names.get(type) as TypeName[];
  }

  nodeOf(type: Type): TypeNode {
    return this.#nodes.get(type) ?? leafOf(type) ?? this.ask(this.askNodeOf(type));
  }

  *askNodeOf(type: Type): Question<TypeNode> {
    if (!this.#nodes.has(type)) this.#nodes.set(type, yield* askNode(this, type));
    return this.#nodes.get(type) as TypeNode;
  }

  structureOf(type: Type): Structure {
    return this.#structures.get(type) ?? this.ask(this.askStructureOf(type));
  }

  *askStructureOf(type: Type): Question<Structure> {
    const structure = this.#structures.get(type) ?? (yield* askStructure(this, type));
    // The same question may have been asked twice in one batch.
    if (!this.#structures.has(type)) this.#structures.set(type, structure);
    return this.#structures.get(type) as Structure;
  }

  argumentsUnder(type: Type, name: TypeName): readonly Type[] {
    if (name.meaning === "value") return [];
    return name.isAlias ? this.aliasArgumentsOf(type) : this.argumentsOf(type);
  }

  *askArgumentsUnder(type: Type, name: TypeName): Question<readonly Type[]> {
    if (name.meaning === "value") return [];
    return yield* name.isAlias ? this.askAliasArgumentsOf(type) : this.askArgumentsOf(type);
  }

  /** Asks at once for the names and arguments of many types, and for the nodes of those that will be looked into. */
  ready(types: readonly Type[]): void {
    if (types.filter((type) => !leafOf(type) && !this.#readied.has(type)).length > 1) this.ask(this.askReady(types));
  }

  *askReady(types: readonly Type[], levels: number = LEVELS_AHEAD): Question<void> {
    const fresh = types.filter((type) => !leafOf(type) && !this.#readied.has(type) && this.#readied.add(type));
    if (fresh.length > 0) yield* all(...fresh.map((type) => this.#askReady(type, levels)));
  }

  *#askReady(type: Type, levels: number): Question<void> {
    const [name] = yield* this.askNamesOf(type);
    const args = name ? yield* this.askArgumentsUnder(type, name) : [];
    const node = name && isOpaque(this.source, name) ? undefined : yield* this.askNodeOf(type);
    if (levels > 0) yield* this.askReady(node?.kind === "union" ? node.members : name && node ? [] : args, levels - 1);
  }

  /** Asks at once for what writing out these types takes, through this many levels of objects that have no name. */
  readyToWrite(types: readonly Type[], levels: number): void {
    const fresh = types.filter((type) => !leafOf(type) && !this.#writable.has(type));
    if (fresh.length > 0) this.ask(this.#askWritable(fresh, levels));
  }

  *#askWritable(types: readonly Type[], levels: number): Question<unknown> {
    const fresh = types.filter((type) => !leafOf(type) && !this.#writable.has(type));
    return fresh.length > 0 && (yield* all(...fresh.map((type) => this.#askOneWritable(type, levels))));
  }

  *#askOneWritable(type: Type, levels: number): Question<unknown> {
    if (levels > 0) this.#writable.add(type);
    const [name] = yield* this.askNamesOf(type);
    const args = name ? yield* this.askArgumentsUnder(type, name) : [];
    const node = name && isOpaque(this.source, name) ? undefined : yield* this.askNodeOf(type);
    if (levels <= 0) return undefined;
    // A computed type may unfold without end.
    if (!node || (name && node.kind !== "union")) return yield* this.#askWritable(args, levels - 0.25);
    if (node.kind !== "object") return yield* this.#askWritable(operandsOf(node), levels - 0.25);
    // A mapped type may have thousands of members, and each is computed when it is asked for.
    if (type.isMappedType()) return undefined;
    const { properties, calls } = yield* this.askStructureOf(type);
    const symbols = properties.map(({ symbol }) => symbol);
    const [held] = yield* all(this.askTypesOf(symbols), all(...calls.map((call) => call.askAll())));
    const passed = calls.flatMap(({ parameters, returnType }) => [...parameters.map((each) => each.type), returnType]);
    return yield* this.#askWritable([...held, ...passed], levels - 1);
  }

  /** Asks at once for the names and bounds of type parameters. */
  readyParameters(parameters: readonly TsTypeParameter[]): void {
    if (parameters.some((each) => !this.#readied.has(each))) this.ask(this.askReadyParameters(parameters));
  }

  *askReadyParameters(parameters: readonly TsTypeParameter[]): Question<unknown> {
    const fresh = parameters.filter((each) => !this.#readied.has(each) && this.#readied.add(each));
    return yield* all(
      ...fresh.flatMap((each) => [each.getSymbol.gen(), each.getConstraint.gen(), each.getDefault.gen()]),
    );
  }

  /** The members of a union as it was written, or the type itself. */
  alternativesOf(type: Type): readonly Type[] {
    if (!type.isUnionType()) return [type];
    const node = this.nodeOf(type);
    return node.kind === "union" ? node.members : type.getTypes();
  }

  /** The element type of an array. */
  elementOf(type: Type): Type | undefined {
    const node = type.isTypeReference() ? this.nodeOf(type) : undefined;
    return node?.kind === "array" ? node.element : undefined;
  }

  isPromise(type: Type): boolean {
    const symbol = type.isTypeReference() ? type.getSymbol() : undefined;
    return symbol !== undefined && /^Promise(Like)?$/.test(symbol.name) && this.source.originOf(symbol) === "library";
  }

  /** A mapped type whose keys depend on a type parameter has no members to list. */
  isGenericMapped(type: Type): boolean {
    return type.isMappedType() && this.nodeOf(type).kind === "mapped";
  }

  /** Whether what it is depends on the arguments for type parameters, beyond holding them. */
  isComputed(type: Type): boolean {
    return type.isConditionalType() || type.isIndexedAccessType() || this.isGenericMapped(type);
  }

  /** Whether members and signatures say all about a type. */
  isPlainObject(type: Type): boolean {
    return type.isObjectType() && this.nodeOf(type).kind === "object";
  }
}
