import { posix } from "node:path";
import { declarationsAt, isRelative, SPECIFIERS, specifierFor } from "./relative-imports.js";

/** A tsconfig's `paths`, with targets relative to the package. */
export type Aliases = readonly (readonly [pattern: string, targets: readonly string[]])[];

/**
 * A bundler resolves `./util` and `@/util`, which users' compilers would not. This writes them out in the declarations of
 * `source`. `placeOf` says where the declarations of a source, such as `src/util.d.ts`, have been put.
 */
export function withExplicitSpecifiers(
  text: string,
  source: string,
  aliases: Aliases,
  placeOf: (declaration: string) => string | undefined,
): string {
  const own = placeOf(source) ?? source;
  return text.replace(SPECIFIERS, (whole, before: string | undefined, specifier: string | undefined) => {
    if (specifier === undefined) return whole;
    const paths = isRelative(specifier) ? [posix.join(posix.dirname(source), specifier)] : expand(specifier, aliases);
    const [target] = paths.flatMap(declarationsAt).flatMap((declaration) => placeOf(declaration) ?? []);
    return target === undefined ? whole : `${before}${specifierFor(own, target)}`;
  });
}

function expand(specifier: string, aliases: Aliases): string[] {
  return aliases.flatMap(([pattern, targets]) => {
    const [start = "", end] = pattern.split("*");
    if (end === undefined) return specifier === start ? targets : [];
    if (!specifier.startsWith(start) || !specifier.endsWith(end)) return [];
    const rest = specifier.slice(start.length, specifier.length - end.length);
    return targets.map((target) => target.replace("*", () => rest));
  });
}
