import { SyntaxKind, type TsSymbol, type Type } from "../../compiler/typescript.js";
import { type SyntaxNode, typeDeclarationsOf } from "../program/nodes.js";
import { bare } from "../program/type-syntax.js";
import type { Version } from "../types/version.js";

type Declaration = SyntaxNode & { heritageClauses?: unknown };

/** A type that is written in another way than these is no function, and no object with members. */
const MAY_BE_OBJECT = new Set([
  SyntaxKind.TypeReference,
  SyntaxKind.FunctionType,
  SyntaxKind.TypeLiteral,
  SyntaxKind.IntersectionType,
  SyntaxKind.ParenthesizedType,
  SyntaxKind.IndexedAccessType,
  SyntaxKind.ConditionalType,
  SyntaxKind.MappedType,
  SyntaxKind.TypeQuery,
  SyntaxKind.ImportType,
  SyntaxKind.ThisType,
]);

/** Whether a declared type, or one instance of it, has a required method or a required property that holds a function. */
export function hasMethods(version: Version, symbol: TsSymbol, instance?: Type): boolean {
  const { types, compiler } = version;
  const written = version.fileOf(symbol) && typeDeclarationsOf(symbol).map(bySyntax);
  if (written?.includes(true) || written?.every((each) => each === false)) return written.includes(true);
  const type = instance ?? types.declaredType(symbol);
  if (!type.isObjectType() && !type.isIntersectionType()) return false;
  const { properties } = types.structureOf(type);
  // Users make their own `Row[]` or `Map<string, Row>`, whatever name the package has for it.
  if (properties.every((each) => !each.isMapped && !version.fileOf(each.symbol))) return false;
  const required = properties.filter(({ optional }) => !optional);
  if (required.some(({ isMethod }) => isMethod)) return true;
  const objects = types.typesOf(required.map((each) => each.symbol)).filter((each) => each.isObjectType());
  return compiler
    .batch([...new Set(objects)].map((each) => each.getCallSignatures.gen()))
    .some(({ length }) => length > 0);
}

/** Undefined where only the compiler can tell. Most declarations spare those questions. */
function bySyntax(node: Declaration): boolean | undefined {
  const body: Declaration | undefined = node.kind === SyntaxKind.TypeAliasDeclaration ? bare(node.type) : node;
  if (body?.kind === SyntaxKind.UnionType || body?.kind === SyntaxKind.FunctionType) return false;
  if (body?.kind !== SyntaxKind.InterfaceDeclaration && body?.kind !== SyntaxKind.TypeLiteral) return undefined;
  const required = (body.members ?? []).filter(({ name, postfixToken }) => name && !postfixToken);
  if (required.some(({ kind, type }) => kind === SyntaxKind.MethodSignature || type?.kind === SyntaxKind.FunctionType))
    return true;
  return body.heritageClauses || required.some(({ type }) => !type || MAY_BE_OBJECT.has(type.kind)) ? undefined : false;
}

/** Users may write this many methods for an adapter or a test double, and no more. */
const MANY_METHODS = 12;

export function hasManyMethods({ types, compiler }: Version, symbol: TsSymbol): boolean {
  const required = types.structureOf(types.declaredType(symbol)).properties.filter(({ optional }) => !optional);
  if (required.length <= MANY_METHODS) return false;
  const objects = types.typesOf(required.map((each) => each.symbol)).filter((each) => each.isObjectType());
  const signatures = compiler.batch(objects.map((each) => each.getCallSignatures.gen()));
  return signatures.filter(({ length }) => length > 0).length > MANY_METHODS;
}
