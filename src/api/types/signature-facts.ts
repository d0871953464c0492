import {
  all,
  CheckFlags,
  ElementFlags,
  SyntaxKind,
  type TsSignature,
  type TsTypeParameter,
  type TupleTypeReference,
  type Type,
  TypeFlags,
  type TypePredicate,
  TypePredicateKind,
} from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import type { SyntaxNode } from "../program/nodes.js";
import { isIdentifier } from "../program/syntax.js";
import type { Answers, Question } from "./answers.js";

export interface ParameterFacts {
  name: string;
  /** For a rest parameter, the type of the whole list. */
  type: Type;
  optional: boolean;
  rest: boolean;
  node: SyntaxNode | undefined;
}

/** One signature, read on demand. */
export class SignatureFacts {
  readonly signature: TsSignature;
  readonly #answers: Answers;
  #isRead = false;

  constructor(answers: Answers, signature: TsSignature) {
    this.#answers = answers;
    this.signature = signature;
  }

  /** Asks at once for all that the getters would ask one by one. */
  *askAll(): Question<void> {
    const { signature } = this;
    if (this.#isRead) return;
    const [symbols, , typeParameters] = yield* all(
      signature.getParameters.gen(),
      signature.getReturnType.gen(),
      signature.getTypeParameters.gen(),
    );
    const bounds = typeParameters.flatMap((each) => [each.getConstraint.gen(), each.getDefault.gen()]);
    yield* all(this.#answers.askTypesOf(symbols), ...bounds, ...typeParameters.map((each) => each.getSymbol.gen()));
    this.#isRead = true;
  }

  get node(): SyntaxNode | undefined {
    return keep(this, "node", this.signature.declaration?.resolve() as SyntaxNode | undefined);
  }

  get typeParameters(): readonly TsTypeParameter[] {
    return keep(
      this,
      "typeParameters",
      this.signature.typeParameters?.length ? this.signature.getTypeParameters() : [],
    );
  }

  get thisType(): Type | undefined {
    const symbol = this.signature.thisParameter && this.signature.getThisParameter();
    return keep(this, "thisType", symbol && this.#answers.typeOf(symbol));
  }

  /** A rest parameter whose type is a tuple counts as the parameters that the tuple lists. */
  get parameters(): ParameterFacts[] {
    const symbols = this.signature.parameters.length > 0 ? this.signature.getParameters() : [];
    const types = this.#answers.typesOf(symbols);
    const declared = symbols.map((symbol, index): ParameterFacts => {
      const node = symbol.valueDeclaration?.resolve() as SyntaxNode | undefined;
      const rest = this.signature.hasRestParameter && index === symbols.length - 1;
      const marked =
        node?.questionToken ?? node?.initializer ?? (symbol.checkFlags & CheckFlags.OptionalParameter || undefined);
      const name = isIdentifier(symbol.name) && !symbol.name.startsWith("__") ? symbol.name : `arg${index}`;
      return { name, type: types[index] as Type, optional: !rest && marked !== undefined, rest, node };
    });
    return keep(
      this,
      "parameters",
      declared.flatMap((each) => this.#spread(each)),
    );
  }

  get returnType(): Type {
    return keep(this, "returnType", this.signature.getReturnType());
  }

  get predicate(): TypePredicate | undefined {
    const mayHave =
      this.returnType.flags & (TypeFlags.Boolean | TypeFlags.Void) &&
      this.node?.type?.kind === SyntaxKind.TypePredicate;
    const found = mayHave ? this.#answers.source.checker.getTypePredicateOfSignature(this.signature) : undefined;
    // Whatever the client's types say, the compiler gives a guard on `this` the index 0.
    const isOnThis = found?.kind === TypePredicateKind.This || found?.kind === TypePredicateKind.AssertsThis;
    return keep(this, "predicate", isOnThis ? { ...found, parameterIndex: undefined } : found);
  }

  #spread(parameter: ParameterFacts): ParameterFacts[] {
    if (!parameter.rest || !parameter.type.isTupleType()) return [parameter];
    const { elementFlags, labeledElementDeclarations } = (parameter.type as TupleTypeReference).getTarget();
    if (elementFlags.some((flags) => flags & ElementFlags.Variable)) return [parameter];
    return this.#answers.argumentsOf(parameter.type).map((type, index) => ({
      name:
        (labeledElementDeclarations?.[index]?.resolve() as SyntaxNode | undefined)?.name?.text ??
        `${parameter.name}${index}`,
      type,
      optional: elementFlags[index] === ElementFlags.Optional,
      rest: false,
      node: parameter.node,
    }));
  }
}
