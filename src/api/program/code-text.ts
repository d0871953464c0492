import { QUOTED, STRING_LITERAL } from "./syntax.js";

const TRIVIA = new RegExp(`(${STRING_LITERAL.source})|/\\*[\\s\\S]*?\\*/|//.*`, "g");

/** Declarations without their comments, other than the given JSDoc tags and reference directives. */
export function stripComments(text: string, tags: RegExp | null): string {
  return text.replace(TRIVIA, (match, literal: string | undefined) => {
    if (literal || /^\/\/\/\s*<reference/.test(match)) return match;
    return tags && match.startsWith("/**") ? ` ${match.match(tags)?.join(" ") ?? ""} ` : " ";
  });
}

/** A line break after a word can end a member, and so make a name of a modifier. */
const SPACING = new RegExp(`(${STRING_LITERAL.source})|(?<=\\w)([^\\S\\n]*\\n\\s*)(?=[\\w$[(])|\\s+`, "g");

/** Two texts with the same normal form declare the same thing, given that the names in them do. */
export function normalForm(text: string, tags: RegExp | null): string {
  return stripComments(text, tags)
    .replace(SPACING, (_, literal?: string, lineBreak?: string) => literal ?? (lineBreak ? "\n" : " "))
    .trim();
}

const IMPORT = /(?<![.\w$])(?:from|import|import\s*\(|require\s*\()\s*(["'])([^"'\n]+)\1/;
/** Other strings are matched to pass over them, as in `"is distinct from" | "like"`. */
const SPECIFIER = new RegExp(`${IMPORT.source}|${QUOTED}`, "g");

/** What a text without comments imports. */
export function specifiersIn(code: string): string[] {
  const specifiers = new Set<string>();
  for (const [, , specifier] of code.matchAll(SPECIFIER)) if (specifier) specifiers.add(specifier);
  return [...specifiers];
}

/** `import Name = space.Name` makes no module. */
const MODULE_LINE = /^(?:export\b|import\b(?!\s*\(|\s+[\w$]+\s*=\s*(?!require\b)[\w$]))/m;

/** Whether the first line that starts with an import or an export lies outside all blocks, which need not be indented. */
export function startsAsModule(code: string): boolean {
  const start = code.search(MODULE_LINE);
  const before = code.slice(0, Math.max(0, start)).replace(STRING_LITERAL, "");
  return start >= 0 && before.split("{").length === before.split("}").length;
}

export function referencesIn(file: { text: string; code: string }, kind: "path" | "types"): string[] {
  if (!file.text.includes("<reference")) return [];
  const directive = new RegExp(`^\\s*///\\s*<reference\\s+${kind}\\s*=\\s*["']([^"']+)`, "gm");
  return Array.from(file.code.matchAll(directive), (match) => match[1] as string);
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}
