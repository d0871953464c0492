import { type ast, SyntaxKind, type Type } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { isClosed } from "../program/is-closed.js";
import { declarationsOf, identityOf, type SyntaxNode } from "../program/nodes.js";
import type { Question } from "./answers.js";
import type { Version } from "./version.js";

/** The members that a declaration gives each of its instances, whatever they hold. */
export interface MemberList {
  /** Reading this one tells the names and declarations for all. */
  readonly instance: Type;
  /** Without those that it inherits. */
  readonly length: number;
}

const listsOf = lazy((_: Version) => new Map<string, MemberList>());

/** Nothing where the arguments decide on the members, as they do for `Pick<T, Keys>`. */
export function* askMemberList(version: Version, type: Type): Question<MemberList | undefined> {
  const symbol = type.isObjectType() ? yield* type.getSymbol.gen() : undefined;
  if (!symbol || !version.fileOf(symbol)) return undefined;
  const nodes = declarationsOf(symbol);
  const listed = (length: number): MemberList =>
    remember(listsOf(version), identityOf(symbol), () => ({ instance: type, length }));
  if (type.isMappedType()) {
    const { typeParameter, nameType } = nodes[0] as unknown as ast.MappedTypeNode;
    if (nameType || !isClosed(typeParameter.constraint as SyntaxNode)) return undefined;
    const keys = yield* type.getConstraintType.gen();
    return listed(keys.isUnionType() ? (yield* keys.getTypes.gen()).length : 1);
  }
  // A class's symbol is also that of its constructor.
  if (!type.isTypeReference() && nodes[0]?.kind !== SyntaxKind.TypeLiteral) return undefined;
  return listed(nodes.reduce((sum, { members }) => sum + (members?.length ?? 0), 0));
}
