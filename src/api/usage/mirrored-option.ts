import { SyntaxKind } from "../../compiler/typescript.js";
import type { Member } from "../model/place.js";
import { plainNameOf, type SyntaxNode } from "../program/nodes.js";
import { bare, codeOf } from "../program/type-syntax.js";
import type { Version } from "../types/version.js";
import { declarerOf } from "./given-in-part.js";
import { mentionsIn } from "./mentions.js";
import { rolesOf } from "./roles.js";

const NAME_OF_OPTIONS = /(Options|Opts|Config|Configuration|Settings)$/;

/**
 * Whether it belongs to options that the package gives back filled in, and that are written out where
 * `Required<Pick<Options, …>>` would do. Their name must say so, and one accepted type must have each of their members as an
 * optional one of the same type.
 */
export function mirrorsOption(member: Member): boolean {
  const [owner, body] = [declarerOf(member), member.facts.nodes[0]?.parent];
  if (!owner || !body || !NAME_OF_OPTIONS.test(plainNameOf(owner))) return false;
  const { version } = member;
  const wanted = membersIn(body).map(textOf);
  const name = member.facts.key.text;
  return version.loaded.files.own.some(
    (file) =>
      file.text.includes(`${name}?`) &&
      file.tree.statements.some((each) => offersAll(version, each as SyntaxNode, wanted)),
  );
}

function offersAll(version: Version, statement: SyntaxNode, wanted: readonly string[]): boolean {
  const body = statement.kind === SyntaxKind.TypeAliasDeclaration ? bare(statement.type) : statement;
  const offered = membersIn(body).flatMap((each) => ("postfixToken" in each && each.postfixToken ? textOf(each) : []));
  const symbol = wanted.every((each) => offered.includes(each)) && mentionsIn(version).symbolOf(statement);
  return symbol ? rolesOf(version).has(symbol, "accepted") : false;
}

function membersIn(body: SyntaxNode | undefined): readonly SyntaxNode[] {
  const hasMembers = body?.kind === SyntaxKind.InterfaceDeclaration || body?.kind === SyntaxKind.TypeLiteral;
  return (hasMembers && body.members) || [];
}

function textOf({ name, type }: SyntaxNode): string {
  return `${name?.text}: ${codeOf(type).replace(/ ?\| ?undefined$/, "")}`;
}
