import { all, type IndexInfo, ObjectFlags, SymbolFlags, SyntaxKind, type Type } from "../../compiler/typescript.js";
import { identityOf, type SyntaxNode } from "../program/nodes.js";
import type { Answers, Question } from "./answers.js";
import { PropertyFacts } from "./property-facts.js";
import { SignatureFacts } from "./signature-facts.js";

/** What an object or function type holds. */
export interface Structure {
  properties: readonly PropertyFacts[];
  calls: readonly SignatureFacts[];
  constructs: readonly SignatureFacts[];
  indexes: readonly IndexInfo[];
}

const FUNCTION_KINDS = new Set([
  SyntaxKind.FunctionType,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.MethodDeclaration,
]);

function* none(): Question<never[]> {
  return yield* all();
}

/** Where its declarations tell that a type has only one of the two, three questions are spared. */
function* askOnlyContent({ source }: Answers, type: Type): Question<"calls" | "properties" | undefined> {
  const symbol =
    type.isObjectType() && type.objectFlags & ObjectFlags.Anonymous ? yield* type.getSymbol.gen() : undefined;
  const handles = symbol?.declarations ?? [];
  // Source files can add properties to a function.
  if (handles.length === 0 || !handles.every(({ path }) => /\.d\.[cm]?ts$/.test(path))) return undefined;
  if (handles.every(({ kind }) => FUNCTION_KINDS.has(kind))) return "calls";
  const [literal, other] = handles;
  if (other || literal?.kind !== SyntaxKind.TypeLiteral || source.loaded.files.at(literal.path)?.dependency !== null)
    return undefined;
  const { members = [] } = literal.resolve() as SyntaxNode;
  // A computed name may stand for an index signature.
  return members.every(({ name }) => name && name.kind !== SyntaxKind.ComputedPropertyName) ? "properties" : undefined;
}

export function* askStructure(answers: Answers, type: Type): Question<Structure> {
  const only = yield* askOnlyContent(answers, type);
  const [properties, calls, constructs, indexes] = yield* all(
    only === "calls" ? none() : type.getProperties.gen(),
    only === "properties" || type.isMappedType() ? none() : type.getCallSignatures.gen(),
    only || type.isMappedType() ? none() : type.getConstructSignatures.gen(),
    only ? none() : type.getIndexInfos.gen(),
  );
  return {
    properties: properties
      .filter(({ flags }) => !(flags & SymbolFlags.Prototype))
      .map((symbol) => new PropertyFacts(answers, symbol)),
    calls: calls.map((signature) => new SignatureFacts(answers, signature)),
    constructs: constructs.map((signature) => new SignatureFacts(answers, signature)),
    indexes,
  };
}

/** Without what these bases of the type provide. */
export function structureBeyond(
  types: { structureOf(type: Type): Structure },
  type: Type,
  bases: readonly Type[],
): Structure {
  const theirs = bases.map((base) => types.structureOf(base));
  const provided = new Set(theirs.flatMap(({ properties }) => properties.map(({ symbol }) => identityOf(symbol))));
  const whole = types.structureOf(type);
  const properties = whole.properties.filter(({ symbol }) => !provided.has(identityOf(symbol)));
  return { ...whole, properties, indexes: theirs.some((each) => each.indexes.length > 0) ? [] : whole.indexes };
}
