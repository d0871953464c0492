import { SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { definerOf, firstArgumentOf } from "../program/frameworks.js";
import { identityOf, namesUsedIn, type SyntaxNode, typeDeclarationsOf } from "../program/nodes.js";
import type { Version } from "../types/version.js";
import { COVARIANT, type Flow, KEYS, type Mention, NO_FLOW, PARTLY, PASSED, REVERSED } from "./mention.js";

/** The standard library's generics are covariant, but for these. */
const LIBRARY_FLOWS: Readonly<Record<string, readonly Flow[]>> = {
  Partial: [PARTLY],
  Pick: [PARTLY, COVARIANT],
  Omit: [COVARIANT, NO_FLOW],
  Record: [KEYS, COVARIANT],
  Exclude: [COVARIANT, NO_FLOW],
  Extract: [COVARIANT, NO_FLOW],
  ReturnType: [PARTLY],
  InstanceType: [PARTLY],
  Parameters: [REVERSED],
  ConstructorParameters: [REVERSED],
  ThisType: [PASSED],
  WritableStream: [PASSED],
  WritableStreamDefaultWriter: [PASSED],
  TransformStream: [PASSED],
  Generator: [COVARIANT, COVARIANT, PASSED],
  AsyncGenerator: [COVARIANT, COVARIANT, PASSED],
};

/** A type parameter of a generic. */
interface Measured {
  uses: readonly SyntaxNode[];
  /** Undefined while no value is known to flow. */
  flow: Flow | undefined;
  /** Those that are passed on to it. */
  passers: Set<Measured>;
}

/** Tells how generics pass the values of their type parameters. */
export class Flows {
  readonly #version: Version;
  readonly #mentionOf: (identifier: SyntaxNode) => Mention | undefined;
  readonly #measured = new Map<string, Measured>();
  readonly #stale = new Set<Measured>();
  #reading: Measured | undefined;

  /** `mentionOf` asks for the flows of the generics around an identifier in turn. */
  constructor(version: Version, mentionOf: (identifier: SyntaxNode) => Mention | undefined) {
    [this.#version, this.#mentionOf] = [version, mentionOf];
  }

  /** An instance of a class has no constructor, so that counts only `withConstructor`, as for a subclass. */
  of(generic: TsSymbol, index: number, withConstructor = false): Flow {
    if (!this.#version.fileOf(generic)) return LIBRARY_FLOWS[generic.name]?.[index] ?? COVARIANT;
    if (definerOf(this.#version, generic)?.propsAt.includes(index)) return PASSED;
    const fixed = index === 0 && firstArgumentOf(this.#version, generic);
    if (fixed) return fixed === "passed" ? PASSED : COVARIANT;
    const measured = this.#measure(generic, index, withConstructor && (generic.flags & SymbolFlags.Class) !== 0);
    if (this.#reading) {
      measured.passers.add(this.#reading);
      return measured.flow ?? NO_FLOW;
    }
    // Flows only grow, so generics that mention each other in a circle come to rest.
    for (const each of this.#stale) {
      this.#stale.delete(each);
      this.#read(each);
    }
    return measured.flow ?? PARTLY;
  }

  #measure(generic: TsSymbol, index: number, withConstructor: boolean): Measured {
    const key = `${identityOf(generic)} ${index} ${withConstructor}`;
    const known = this.#measured.get(key);
    if (known) return known;
    const uses = typeDeclarationsOf(generic).flatMap((node) => {
      const name = node.typeParameters?.[index]?.name?.text;
      return name === undefined ? [] : namesUsedIn(node, name).filter((use) => counts(use, node, withConstructor));
    });
    const measured: Measured = { uses, flow: undefined, passers: new Set() };
    this.#measured.set(key, measured);
    this.#read(measured);
    return measured;
  }

  #read(measured: Measured): void {
    const outer = this.#reading;
    this.#reading = measured;
    const mentions = measured.uses.flatMap((each) => this.#mentionOf(each) ?? []);
    this.#reading = outer;
    const before = measured.flow?.isKey ? undefined : measured.flow;
    const flowing = [...mentions.filter(({ inConstraint }) => !inConstraint), ...(before ? [before] : [])];
    const some = (fact: keyof Flow): boolean => flowing.some((each) => each[fact]);
    const asKeys = mentions.some(({ isKey }) => isKey) ? KEYS : measured.flow;
    const flow = flowing.length > 0 ? { along: some("along"), against: some("against"), whole: some("whole") } : asKeys;
    if (JSON.stringify(flow) === JSON.stringify(measured.flow)) return;
    measured.flow = flow;
    for (const passer of measured.passers) this.#stale.add(passer);
  }
}

/** A method may have a type parameter of the same name. */
function counts(use: SyntaxNode, declaration: SyntaxNode, withConstructor: boolean): boolean {
  for (let node = use; node !== declaration; node = node.parent) {
    if (node.typeParameters?.some(({ name }) => name?.text === use.text)) return false;
    if (node.kind === SyntaxKind.Constructor) return withConstructor;
  }
  return true;
}
