// Finds, by their syntax, the generics that make members optional as `Partial` does.

import { type ast, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { aliasDeclarationOf, identityOf, namesUsedIn, type SyntaxNode, typeDeclarationsOf } from "../program/nodes.js";
import { codeOf, referenceAround } from "../program/type-syntax.js";
import type { Version } from "../types/version.js";
import { mentionsIn } from "./mentions.js";

/** How deep members lie in a type, and how deep a generic makes them optional. No generic gets to `beyond`. */
export const DEPTH = { none: 0, own: 1, objects: 2, lists: 3, beyond: 4 } as const;

const LIST = /\[\]|\b(Readonly)?Array\b/;
const ANY_OBJECT = /^(object|\{\s*\}|Record<(string|PropertyKey|any), (any|unknown)>)$/;

const depthsIn = lazy((_: Version) => new Map<string, number>());

/** How deep it makes the members of one of its arguments optional. */
export function partialDepthOf(version: Version, generic: TsSymbol, index: number): number {
  if (!version.fileOf(generic)) return generic.name === "Partial" ? DEPTH.own : DEPTH.none;
  const [depths, key] = [depthsIn(version), `${identityOf(generic)} ${index}`];
  const known = depths.get(key);
  if (known !== undefined) return known;
  const alias = aliasDeclarationOf(generic);
  const name = alias?.typeParameters?.[index]?.name?.text;
  // A generic that comes back inside itself goes as deep as the rest of it allows.
  const before = new Set(depths.keys());
  depths.set(key, DEPTH.lists);
  const depth = (alias?.type && name && depthIn(version, alias.type, name)) || DEPTH.none;
  if (depth < DEPTH.lists) for (const other of depths.keys()) if (!before.has(other)) depths.delete(other);
  depths.set(key, depth);
  return depth;
}

/** For a mapped type with `?` over the keys of what is written as `name`. */
function mappedDepthOf(version: Version, node: SyntaxNode, name: string): number {
  const { typeParameter, questionToken, type } = node as unknown as ast.MappedTypeNode;
  if (!questionToken || questionToken.kind === SyntaxKind.MinusToken || !type) return DEPTH.none;
  if (!codeOf(typeParameter.constraint).includes(`keyof ${name}`)) return DEPTH.none;
  const value = `${name}[${typeParameter.name.text}]`;
  const inner = depthIn(version, type as SyntaxNode, value) ?? DEPTH.none;
  return inner >= DEPTH.objects ? inner : DEPTH.own;
}

/** What a type makes of an object that is written as `subject` in it. Undefined if it has no bearing on that. */
function depthIn(version: Version, node: SyntaxNode, subject: string): number | undefined {
  const inner = (each: unknown): number | undefined => depthIn(version, each as SyntaxNode, subject);
  const known = (all: readonly (number | undefined)[]): number[] => all.filter((each) => each !== undefined);
  const least = (all: readonly (number | undefined)[]): number | undefined =>
    known(all).length > 0 ? Math.min(...known(all)) : undefined;
  if (namesUsedIn(node, subject.replace(/\[.*/, "")).length === 0) return undefined;
  switch (node.kind) {
    case SyntaxKind.ParenthesizedType:
      return inner(node.type);
    // Users may pick the member of a union that asks for least.
    case SyntaxKind.UnionType:
      return Math.max(...known((node as unknown as ast.UnionTypeNode).types.map(inner)), DEPTH.none);
    case SyntaxKind.IntersectionType:
      return least((node as unknown as ast.IntersectionTypeNode).types.map(inner));
    case SyntaxKind.MappedType:
      return mappedDepthOf(version, node, subject);
    case SyntaxKind.ConditionalType: {
      const { checkType, extendsType, trueType, falseType } = node as unknown as ast.ConditionalTypeNode;
      const [checked, pattern] = [codeOf(checkType), codeOf(extendsType)];
      if (checked !== subject) return least([inner(trueType), inner(falseType)]);
      if (ANY_OBJECT.test(pattern)) return inner(trueType);
      const rest = inner(falseType);
      if (rest === undefined) return undefined;
      if (LIST.test(pattern))
        return passesOnToPartial(version, trueType as SyntaxNode) ? rest : Math.min(rest, DEPTH.objects);
      // Functions, dates and primitives are passed through, and a test for some members may pass any object.
      return pattern.startsWith("{") ? least([inner(trueType), rest]) : rest;
    }
    case SyntaxKind.TypeReference:
    case SyntaxKind.ImportType: {
      const index = node.typeArguments?.findIndex((each) => codeOf(each) === subject) ?? -1;
      const generic = index < 0 ? undefined : mentionsIn(version).genericOf(node);
      return generic ? partialDepthOf(version, generic, index) : DEPTH.none;
    }
    default:
      return DEPTH.none;
  }
}

/** Whether it gives anything, such as the element of a list, to a generic that makes members optional at any depth. */
function passesOnToPartial(version: Version, node: SyntaxNode, seen = new Set<SyntaxNode>()): boolean {
  return namesUsedIn(node).some((name) => {
    const parent = referenceAround(name);
    const generic =
      parent.typeArguments && !seen.has(parent) && seen.add(parent) && mentionsIn(version).genericOf(parent);
    if (!generic || !version.fileOf(generic)) return false;
    if (partialDepthOf(version, generic, 0) >= DEPTH.objects) return true;
    return typeDeclarationsOf(generic).some((each) => passesOnToPartial(version, each, seen));
  });
}
