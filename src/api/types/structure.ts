import { all, type IndexInfo, ObjectFlags, SymbolFlags, SyntaxKind, type Type } from "../../compiler/typescript.js";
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

/** Such a type has call signatures and nothing else, which spares three questions. Source files can add properties. */
function* askIsPlainFunction(type: Type): Question<boolean> {
  const symbol =
    type.isObjectType() && type.objectFlags & ObjectFlags.Anonymous ? yield* type.getSymbol.gen() : undefined;
  const handles = symbol?.declarations ?? [];
  return (
    handles.length > 0 && handles.every(({ kind, path }) => FUNCTION_KINDS.has(kind) && /\.d\.[cm]?ts$/.test(path))
  );
}

export function* askStructure(answers: Answers, type: Type): Question<Structure> {
  const isFunction = yield* askIsPlainFunction(type);
  const [properties, calls, constructs, indexes] = yield* all(
    isFunction ? none() : type.getProperties.gen(),
    type.isMappedType() ? none() : type.getCallSignatures.gen(),
    isFunction || type.isMappedType() ? none() : type.getConstructSignatures.gen(),
    isFunction ? none() : type.getIndexInfos.gen(),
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
