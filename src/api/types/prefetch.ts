import {
  type APIRequestGenerator,
  all,
  type InterfaceType,
  type TsSignature,
  type TsSymbol,
  type Type,
  TypeFlags,
} from "../../compiler/typescript.js";
import { identityOf } from "../program/nodes.js";
import type { Version } from "../version.js";

/** The answers that the compiler's client does not keep by itself. */
export interface Answers {
  typeOf: Map<TsSymbol, Type>;
  /** By the symbol's identity. */
  declared: Map<string, Type>;
  arguments: Map<number, readonly Type[]>;
  /** The types that have been through here. */
  fetched: Set<number>;
}

/** The type of a value, the type that a symbol declares, or the members and bases of a type. */
export type Wanted = { typeOf: TsSymbol } | { declaredBy: TsSymbol } | { membersOf: Type };

type Request = APIRequestGenerator<void>;

const MAX_DEPTH = 8;

/**
 * Asks at once what comparing these types would ask call by call: names, arguments, operands and the signatures of
 * function types. It stops at the types of members, which may never be looked at.
 */
export function prefetch(version: Version, answers: Answers, wanted: readonly Wanted[]): void {
  const { checker } = version;

  function ofTypes(types: readonly (Type | undefined)[], depth: number): APIRequestGenerator<unknown> {
    const isNew = (type: Type | undefined): type is Type =>
      type !== undefined &&
      !(type.flags & TypeFlags.Intrinsic) &&
      !type.isLiteralType() &&
      !answers.fetched.has(type.id);
    return all(...(depth < 0 ? [] : types.filter(isNew)).map((type) => ofType(type, depth)));
  }

  function* ofValue(symbol: TsSymbol, depth: number): Request {
    const type = answers.typeOf.get(symbol) ?? (yield* checker.getTypeOfSymbol.gen(symbol));
    answers.typeOf.set(symbol, type);
    yield* ofTypes([type], depth);
  }

  function* ofDeclaration(symbol: TsSymbol): Request {
    const type = answers.declared.get(identityOf(symbol)) ?? (yield* checker.getDeclaredTypeOfSymbol.gen(symbol));
    answers.declared.set(identityOf(symbol), type);
    yield* all(ofTypes([type], MAX_DEPTH), ofOperands(type, MAX_DEPTH));
  }

  function* ofType(type: Type, depth: number): Request {
    if (answers.fetched.has(type.id)) return;
    answers.fetched.add(type.id);
    if (type.isTypeParameter()) return;
    const alias = yield* type.getAliasSymbol.gen();
    const isNamed = alias !== undefined && version.originOf(alias) !== "internal";
    if (alias) yield* ofTypes(yield* type.getAliasTypeArguments.gen(), depth - 1);
    if (isNamed) yield* type.getSymbol.gen();
    else yield* ofOperands(type, depth);
  }

  function* ofOperands(type: Type, depth: number): Request {
    let next: readonly (Type | undefined)[] = [];
    if (type.isUnionType() || type.isIntersectionType()) {
      const origin = type.isUnionType() ? yield* type.getOrigin.gen() : undefined;
      next = yield* (origin?.isUnionType() ? origin : type).getTypes.gen();
    } else if (type.isTypeReference()) {
      [, , next] = yield* all(type.getSymbol.gen(), type.getTarget.gen(), checker.getTypeArguments.gen(type));
      answers.arguments.set(type.id, next as readonly Type[]);
    } else if (type.isConditionalType()) {
      const operands = [type.getCheckType, type.getExtendsType, type.getTrueType, type.getFalseType];
      [, next] = yield* all(type.getRoot.gen(), all(...operands.map((get) => get.gen())));
    } else if (type.isIndexedAccessType()) {
      next = yield* all(type.getObjectType.gen(), type.getIndexType.gen());
    } else if (type.isMappedType()) {
      [, ...next] = yield* all(type.getSymbol.gen(), type.getConstraintType.gen());
    } else if (type.isObjectType()) {
      yield* type.getSymbol.gen();
      if (!type.isClassOrInterface()) yield* ofStructure(type, depth);
    }
    yield* ofTypes(next, depth - 1);
  }

  function* ofStructure(type: Type, depth: number): Request {
    const [calls, constructs] = yield* all(
      type.getCallSignatures.gen(),
      type.getConstructSignatures.gen(),
      type.getProperties.gen(),
      type.getIndexInfos.gen(),
    );
    yield* all(...[...calls, ...constructs].map((signature) => ofSignature(signature, depth - 1)));
  }

  function* ofBases(type: Type): Request {
    const declared = type.isTypeReference() ? ((yield* type.getTarget.gen()) as InterfaceType) : type;
    const bases = (declared.isClassOrInterface() && (yield* declared.getBaseTypes.gen())) || [];
    const unseen = bases.filter(({ id }) => !answers.fetched.has(id));
    yield* all(ofTypes(bases, MAX_DEPTH), ...unseen.flatMap((base) => [base.getProperties.gen(), ofBases(base)]));
  }

  function* ofSignature(signature: TsSignature, depth: number): Request {
    const [parameters, result, typeParameters] = yield* all(
      signature.getParameters.gen(),
      signature.getReturnType.gen(),
      signature.getTypeParameters.gen(),
    );
    const [bounds] = yield* all(
      all(...typeParameters.flatMap((each) => [each.getConstraint.gen(), each.getDefault.gen()])),
      all(...typeParameters.map((each) => each.getSymbol.gen())),
    );
    yield* all(...parameters.map((each) => ofValue(each, depth)), ofTypes([result, ...bounds], depth));
  }

  // A batch has a cost of its own.
  if (wanted.length <= 2) return;
  version.shared.compiler.batch(
    wanted.flatMap((each) => {
      if ("membersOf" in each) return [ofStructure(each.membersOf, MAX_DEPTH), ofBases(each.membersOf)];
      return "declaredBy" in each ? ofDeclaration(each.declaredBy) : ofValue(each.typeOf, MAX_DEPTH);
    }),
  );
}
