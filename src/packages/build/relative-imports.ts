import { posix } from "node:path";

/** The second group is the specifier of an import, an export or a `require`. A comment matches whole, without one. */
export const SPECIFIERS: RegExp =
  /\/\*[\s\S]*?\*\/|^\s*\/\/.*|(?<![\w"'])((?:from|module|import\s*\(?|require\s*\()\s*["'])([^"'\n]+)(?=["'])/gm;

export function specifiersIn(text: string): string[] {
  return Array.from(text.matchAll(SPECIFIERS)).flatMap(([, , specifier]) => specifier ?? []);
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** `a/b` for `a/b.js`, `a/b.tsx` and `a/b.d.mts`. */
export const stemOf = (file: string): string => file.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");

/** The declaration files that a path in an import may stand for, in the compiler's order. */
export function declarationsAt(path: string): string[] {
  const [, flavor] = /\.([cm]?)[jt]sx?$/.exec(path) ?? [];
  const bare = posix.join(path, ".").replace(/\/$/, "");
  return flavor === undefined ? [`${bare}.d.ts`, posix.join(bare, "index.d.ts")] : [`${stemOf(path)}.d.${flavor}ts`];
}

/** The specifier by which the file `from` imports the declaration file `to`. */
export function specifierFor(from: string, to: string): string {
  const way = posix.relative(posix.dirname(`/${from}`), `/${to}`).replace(/\.d\.([cm]?)ts$/, ".$1js");
  return isRelative(way) ? way : `./${way}`;
}
