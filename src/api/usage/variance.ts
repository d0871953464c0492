import { type ast, ModifierFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import type { TypeParameter } from "../model/place.js";
import { hasModifier, identityOf, namesUsedIn, type SyntaxNode, typeDeclarationsOf } from "../program/nodes.js";
import { bare } from "../program/type-syntax.js";
import type { Version } from "../types/version.js";
import { mentionsIn } from "./mentions.js";

/** Bits: what the uses of a type parameter rule out. */
const [OUT, IN, UNKNOWN] = [1, 2, 4];
const NAMES = ["bivariant", "covariant", "contravariant", "invariant"] as const;

export type Variance = (typeof NAMES)[number] | "unknown";

/** The standard library's generics that are sure to be covariant. */
const COVARIANT =
  /^((Readonly)?(Array|Set|Map)|Promise(Like)?|ArrayLike|(Async)?Iterable(Iterator)?|Partial|Readonly|Required|NoInfer)$/;

/** Whether `Box<Dog>` fits `Box<Animal>`, or the reverse, as far as the syntax of the declarations tells. */
export const varianceOf = lazy(({ version, parent, position }: TypeParameter): Variance => {
  if (parent.kind !== "Item") return "unknown";
  const bits = new Measure(version).settled(parent.symbol, position);
  // Nothing is tighter than invariant, so what cannot be told no longer matters.
  return NAMES[(bits & (OUT | IN)) === (OUT | IN) ? OUT | IN : bits] ?? "unknown";
});

const settledIn = lazy((_: Version) => new Map<string, number>());

/** What lies around a use, from the inside out: bits, the argument of a generic, or the parameter of a method. */
type Step = number | { generic: TsSymbol; index: number } | "method";

const NO_USE: Step[] = [0];

interface Open {
  bits: number;
  /** The steps around each use, or the bits of its annotation. Read when its turn first comes. */
  uses?: Step[][] | number;
  generic: TsSymbol;
  index: number;
}

/** Generics can mention each other in a circle, so all that one leads to are measured again until nothing changes. */
class Measure {
  readonly #version: Version;
  readonly #open = new Map<string, Open>();

  constructor(version: Version) {
    this.#version = version;
  }

  settled(generic: TsSymbol, index: number): number {
    this.#soFar(generic, index);
    for (let hasChanged = true; hasChanged; ) {
      hasChanged = false;
      for (const entry of this.#open.values()) {
        entry.uses ??= usesOf(this.#version, entry.generic, entry.index);
        const { uses } = entry;
        const bits = typeof uses === "number" ? uses : uses.reduce((sum, each) => sum | this.#ofUse(each), entry.bits);
        hasChanged ||= bits !== entry.bits;
        entry.bits = bits;
      }
    }
    for (const [key, { bits }] of this.#open) settledIn(this.#version).set(key, bits);
    return this.#soFar(generic, index);
  }

  #soFar(generic: TsSymbol, index: number): number {
    if (!this.#version.fileOf(generic)) {
      return COVARIANT.test(generic.name) || (generic.name === "Record" && index === 1) ? OUT : UNKNOWN;
    }
    const key = `${identityOf(generic)} ${index}`;
    const known = settledIn(this.#version).get(key) ?? this.#open.get(key)?.bits;
    if (known === undefined) this.#open.set(key, { generic, index, bits: 0 });
    return known ?? 0;
  }

  #ofUse(steps: readonly Step[]): number {
    let bits = OUT;
    for (const step of steps) {
      const ofMethod = bits & IN ? UNKNOWN : 0;
      const outer =
        step === "method" ? ofMethod : typeof step === "number" ? step : this.#soFar(step.generic, step.index);
      const flipped = (bits & OUT ? IN : 0) | (bits & IN ? OUT : 0);
      const lost = bits && outer ? (bits | outer) & UNKNOWN : 0;
      bits = (outer & OUT ? bits & ~UNKNOWN : 0) | (outer & IN ? flipped : 0) | lost;
    }
    return bits;
  }
}

function usesOf(version: Version, generic: TsSymbol, index: number): Step[][] | number {
  const uses: Step[][] = [];
  for (const declaration of typeDeclarationsOf(generic)) {
    const parameter = declaration.typeParameters?.[index];
    if (!parameter) continue;
    const annotated =
      (hasModifier(parameter, ModifierFlags.Out) ? OUT : 0) | (hasModifier(parameter, ModifierFlags.In) ? IN : 0);
    if (annotated) return annotated;
    for (const use of namesUsedIn(declaration, parameter.name?.text)) {
      if (use.parent.kind === SyntaxKind.TypeReference) uses.push(stepsAround(version, use, declaration));
    }
  }
  return uses;
}

function stepsAround(version: Version, use: SyntaxNode, declaration: SyntaxNode): Step[] {
  const steps: Step[] = [];
  // The parameters of a method may vary either way, but those of a callback that it takes may not.
  let isInCallback = false;
  for (let node = use; node !== declaration; node = node.parent) {
    const { parent } = node;
    const index = parent.typeArguments?.indexOf(node) ?? -1;
    if (parent.typeParameters?.some(({ name }) => name?.text === use.text) && parent !== declaration) return NO_USE;
    if (hasModifier(node, ModifierFlags.Static) || node.kind === SyntaxKind.Constructor) return NO_USE;
    if (index >= 0) {
      const generic = mentionsIn(version).genericOf(parent);
      steps.push(generic ? { generic, index } : UNKNOWN);
    } else if (node.kind === SyntaxKind.Parameter) {
      const isMethod = parent.kind === SyntaxKind.MethodSignature || parent.kind === SyntaxKind.MethodDeclaration;
      if (parent.kind === SyntaxKind.SetAccessor) steps.push(UNKNOWN);
      else steps.push(isMethod && !isInCallback ? "method" : IN);
    } else if (node.kind === SyntaxKind.TypeParameter) {
      steps.push(parent === declaration ? 0 : UNKNOWN);
    } else if (
      parent.kind === SyntaxKind.ConditionalType ||
      parent.kind === SyntaxKind.IndexedAccessType ||
      parent.kind === SyntaxKind.TemplateLiteralTypeSpan ||
      (parent as ast.TypeOperatorNode).operator === SyntaxKind.KeyOfKeyword
    ) {
      steps.push(UNKNOWN);
    } else if ((parent as ast.HeritageClause).token === SyntaxKind.ImplementsKeyword) {
      return NO_USE;
    }
    isInCallback = bare(node).kind === SyntaxKind.FunctionType;
  }
  return steps;
}
