import type { TsSymbol, Type } from "../../compiler/typescript.js";
import type { Question } from "./answers.js";
import type { Version } from "./version.js";

/**
 * The `Builder` of `Pick<Builder<T>, Keys>`. Each method of such a type may give another with new arguments, so it comes
 * back as that generic itself would.
 */
export function* askMappedGeneric({ types }: Version, type: Type): Question<TsSymbol | undefined> {
  const [subject] = type.isMappedType() ? yield* types.askAliasArgumentsOf(type) : [];
  const name = subject?.isTypeReference() ? (yield* types.askNamesOf(subject)).at(-1) : undefined;
  const isGeneric = subject && name && (yield* types.askArgumentsUnder(subject, name)).length > 0;
  return isGeneric ? name.symbol : undefined;
}
