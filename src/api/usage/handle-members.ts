// Users do not write a handle or a class's instance whole. They still write some of its members.

import { type ast, ModifierFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { hasModifier, type SyntaxNode } from "../program/nodes.js";
import { bare, enclosed, isNullish, lastNameIn, nameIn, referenceAround } from "../program/type-syntax.js";
import type { Version } from "../types/version.js";
import { type HeldMention, mentionsIn } from "./mentions.js";

const PROPERTIES = new Set([SyntaxKind.PropertyDeclaration, SyntaxKind.PropertySignature]);

/** A type's mentions. Where one lies in a property of a handle, also the ways on which users write that property. */
export function* waysTo(
  version: Version,
  symbol: TsSymbol,
  isHandle: (holder: TsSymbol) => boolean,
): Iterable<HeldMention> {
  const mentions = mentionsIn(version);
  for (const mention of mentions.of(symbol)) {
    const isInside = mention.inMember && !mention.inConstraint;
    const property = isInside ? propertyAround(mention.identifier, mention.holder) : undefined;
    const name = property?.name?.text;
    if (property && isSlot(version, property) && isHandle(mention.symbol)) {
      yield { ...mention, along: mention.against, against: mention.along, yields: false };
      continue;
    }
    yield mention;
    // What is held in part has a place of its own under the parameter.
    if (!name || !mention.yields || !mention.whole) continue;
    if (!mayBeTakenApart(version, mention.symbol) || !isHandle(mention.symbol)) continue;
    for (const outer of mentions.of(mention.symbol)) {
      if (standsForProperty(outer.identifier, name)) yield { ...outer, whole: true, inMember: true };
    }
  }
}

/** A name that is the first argument of `Partial` or `Pick`, or that an index follows, or type arguments that one may follow. */
const TAKEN_APART =
  /\b(?:Partial|Pick)\s*<[\s(]*(?:import\([^)]*\)\.)?(?:[\w$]+\.)*([\w$]+)|(?<![\w$])([\w$]+)(?=<|\[\s*["'])/g;

const takenApartIn = lazy(({ loaded }: Version): ReadonlySet<string | undefined> => {
  const matches = loaded.files.own.flatMap(({ code }) => [...code.matchAll(TAKEN_APART)]);
  return new Set(matches.map(([, argument, indexed]) => argument ?? indexed));
});

/** By the text, since a large client's mentions lie in every file. */
function mayBeTakenApart(version: Version, symbol: TsSymbol): boolean {
  return [...version.references.namesOf(symbol)].some((name) => takenApartIn(version).has(name));
}

/** Whether it is a place for a listener, such as `onclose?: (code: number) => void`, which users assign and do not call. */
export function isSlot(version: Version, property: SyntaxNode): boolean {
  if (!PROPERTIES.has(property.kind) || hasModifier(property, ModifierFlags.Readonly)) return false;
  if (!property.type || !/^on(?!ce$|ly$)./.test(property.name?.text ?? "")) return false;
  const cases = casesIn(version, property.type);
  const isListener = (each: SyntaxNode): boolean =>
    each.kind === SyntaxKind.FunctionType || /(Handler|Listener|Callback)$/.test(lastNameIn(each) ?? "");
  return (
    cases.some(isListener) &&
    ((property as ast.PropertyDeclaration).postfixToken !== undefined || cases.some(isNullish))
  );
}

/** An alias of the package's is listed with what it stands for. */
function casesIn(version: Version, written: SyntaxNode, seen = new Set<SyntaxNode>()): SyntaxNode[] {
  const type = bare(written);
  if (seen.has(type)) return [];
  seen.add(type);
  const inner = (each: ast.Node): SyntaxNode[] => casesIn(version, each as SyntaxNode, seen);
  if (type.kind === SyntaxKind.UnionType) return (type as ast.UnionTypeNode).types.flatMap(inner);
  const meant = mentionsIn(version).meantBy(type);
  return [type, ...(meant ? inner(meant) : [])];
}

/** The property of `holder` itself that a name lies in. */
function propertyAround(identifier: SyntaxNode, holder: SyntaxNode): SyntaxNode | undefined {
  let node = identifier;
  while (node !== holder && node.parent !== holder && node.parent !== bare(holder.type)) node = node.parent;
  return PROPERTIES.has(node.kind) ? node : undefined;
}

/** Whether a mention of a type stands for this property of it: as `Page["size"]`, `Pick<Page, "size">` or `Partial<Page>`. */
function standsForProperty(identifier: SyntaxNode, name: string): boolean {
  const reference = enclosed(referenceAround(identifier));
  const { parent } = reference;
  const utility = parent.typeArguments?.[0] === reference ? nameIn(parent)?.text : undefined;
  const index = parent.kind === SyntaxKind.IndexedAccessType && (parent as ast.IndexedAccessTypeNode).indexType;
  const keys = utility === "Pick" ? parent.typeArguments?.[1] : index;
  return utility === "Partial" || (keys ? keys.getText().split(/["']/).includes(name) : false);
}
