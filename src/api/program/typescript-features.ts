/** Something in declarations that older compilers do not know. */
export interface CompilerFeature {
  name: string;
  /** The first release that has it. */
  since: string;
  /** Matches in a line that has it. */
  hint: RegExp;
  /** Matches it in a text without comments. */
  pattern: RegExp;
  /** For a name of the standard library: a file that declares or imports its own does not count. */
  isName: boolean;
}

const syntax = (name: string, since: string, pattern: RegExp, hint = pattern): CompilerFeature => ({
  name,
  since,
  pattern,
  hint,
  isName: false,
});
const library = (since: string, names: string): CompilerFeature => {
  const pattern = new RegExp(
    `(?<![\\w$.])(?:${names.replaceAll(".", "\\.").replaceAll(" ", "|")})(?![\\w$])(?!\\??:|\\()`,
  );
  return { name: "", since, pattern, hint: pattern, isName: true };
};

/** The newest first. */
export const COMPILER_FEATURES: readonly CompilerFeature[] = [
  library("6.0", "Temporal"),
  syntax("`import defer`", "5.9", /\bimport defer\s*\*/),
  library("5.8", "Float16Array"),
  syntax(
    "a typed array with a type argument",
    "5.7",
    /\b(?:(?:Big)?(?:Uint|Int|Float)\d+(?:Clamped)?Array|DataView|ArrayBufferView)</,
  ),
  library(
    "5.6",
    "IteratorObject AsyncIteratorObject ArrayIterator MapIterator SetIterator StringIterator BuiltinIteratorReturn",
  ),
  syntax("a string as the name of an export", "5.6", /[\w$]\s+as\s+["'][^"'\n]*["']\s*(?:,|\}\s*(?:;|from\b|$))/m),
  library("5.5", "ReadonlySetLike"),
  library("5.4", "NoInfer PromiseWithResolvers"),
  syntax("an import attribute", "5.3", /["']\s*(?:with\s*\{|,\s*\{\s*with\s*:)/),
  library(
    "5.2",
    "Disposable AsyncDisposable DisposableStack AsyncDisposableStack SuppressedError Symbol.dispose Symbol.asyncDispose WeakKey DecoratorMetadata",
  ),
  syntax(
    "a `const` type parameter",
    "5.0",
    /[<,]\s*const\s+[\w$]+\s*(?:[,>=]|extends\b)/,
    /(?:[<,]|^)\s*const\s+[\w$]+\s*(?:[,>=]|extends\b|$)/m,
  ),
  syntax("`export type *`", "5.0", /\bexport\s+type\s*\*/),
  library(
    "5.0",
    "ClassDecoratorContext ClassMethodDecoratorContext ClassFieldDecoratorContext ClassGetterDecoratorContext ClassSetterDecoratorContext ClassAccessorDecoratorContext DecoratorContext",
  ),
  syntax(
    "`accessor`",
    "4.9",
    /(?<=^\s*(?:(?:static|abstract|protected|private|override) )*)accessor +[\w$#]+\s*[:;]/m,
    /\baccessor +[\w$#]/,
  ),
  syntax("`infer` with `extends`", "4.7", /\binfer\s+[\w$]+\s+extends\b/),
  syntax(
    "a variance annotation",
    "4.7",
    /[<,]\s*(?:in out|in|out) +[A-Z][\w$]*\s*(?:[,>=]|extends\b)/,
    /\b(?:in|out) +[A-Z]/,
  ),
  syntax("`typeof` with type arguments", "4.7", /\btypeof\s+[\w$.]+</),
  library("4.6", "ErrorOptions"),
  syntax(
    "`type` on a name in an import or export",
    "4.5",
    /[{,]\s*type\s+[\w$]+\s*(?:[,}]|as\s)/,
    /(?:[{,]|^)\s*type\s+[\w$]+\s*(?:[,}]|as\s|$)/m,
  ),
  library("4.5", "Awaited"),
  syntax("`abstract new`", "4.2", /\babstract\s+new\s*[(<]/),
  syntax("a template literal type", "4.1", /`[^`\n]*\$\{/),
  syntax("`as` in a mapped type", "4.1", /\[[\w$]+ in [^\]\n]+ as /),
  library("4.1", "Uppercase Lowercase Capitalize Uncapitalize"),
  syntax("`import type` or `export type { }`", "3.8", /\b(?:import\s+type\s+[\w${*]|export\s+type\s*\{)/),
];

/** The release before it, by its first two numbers. */
export function releaseBefore(version: string): string {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return minor > 0 ? `${major}.${minor - 1}` : `${major - 1}.9`;
}

/** By their first two numbers. */
export function isNewer(version: string, than: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const [otherMajor = 0, otherMinor = 0] = than.split(".").map(Number);
  return major > otherMajor || (major === otherMajor && minor > otherMinor);
}
