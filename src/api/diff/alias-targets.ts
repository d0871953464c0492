import { type APIRequestGenerator, SymbolFlags, type TsSymbol } from "../../compiler/typescript.js";
import { remember } from "../../remember.js";
import type { ProgramFile } from "../program/program-files.js";
import type { Version } from "../types/version.js";

const BARE_ALIAS = /\btype\s+([\w$]+)\s*=\s*(?:import\([^)]*\)\.)?[\w$.]+\s*(?:[;}]|$)/gm;

/**
 * For each alias, the interface without type parameters that it is just another name for, if any. A class would not
 * do: an alias gives no way to its static, protected and abstract members, which its subclasses have.
 */
export function aliasTargets(version: Version, aliases: readonly TsSymbol[]): (TsSymbol | undefined)[] {
  const bareNames = new Map<ProgramFile, Set<string | undefined>>();
  const namesIn = (file: ProgramFile): Set<string | undefined> =>
    remember(bareNames, file, () => new Set(Array.from(file.code.matchAll(BARE_ALIAS), ([, name]) => name)));

  function* targetOf(alias: TsSymbol): APIRequestGenerator<TsSymbol | undefined> {
    const type = yield* version.checker.getDeclaredTypeOfSymbol.gen(alias);
    const isPlain = type.isClassOrInterface() && (yield* type.getTypeParameters.gen()).length === 0;
    const symbol = isPlain ? yield* type.getSymbol.gen() : undefined;
    return symbol && !(symbol.flags & SymbolFlags.Class) ? symbol : undefined;
  }

  // The text tells which are worth asking about.
  const likely = aliases.filter((alias) => {
    const file = version.fileOf(alias);
    return file?.dependency === null && namesIn(file).has(alias.name);
  });
  const targets = version.compiler.batch(likely.map(targetOf));
  const byAlias = new Map(likely.map((alias, index) => [alias, targets[index]]));
  return aliases.map((alias) => byAlias.get(alias));
}
