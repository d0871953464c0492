import { all, type IndexInfo, SymbolFlags, type Type } from "../../compiler/typescript.js";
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

export function* askStructure(answers: Answers, type: Type): Question<Structure> {
  const [properties, calls, constructs, indexes] = yield* all(
    type.getProperties.gen(),
    type.getCallSignatures.gen(),
    type.getConstructSignatures.gen(),
    type.getIndexInfos.gen(),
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
