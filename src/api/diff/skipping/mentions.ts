import { STRING_LITERAL } from "../../program/syntax.js";
import type { Route } from "./outline.js";

/** A name that a text may refer to. */
export interface Mention extends Route {
  /** As written, without its specifier. */
  readonly key: string;
  /** After `typeof`, and after a class's `extends`, a namespace is seen with all its members. */
  readonly isValue: boolean;
}

const NAME =
  "[A-Za-z_$\\u00aa-\\u167f\\u1681-\\u1fff\\u3001-\\ufefe][\\w$\\u00aa-\\u167f\\u1681-\\u1fff\\u200c\\u200d\\u3001-\\ufefe]*";
const REFERENCE = `(typeof\\s+|extends\\s+(?!typeof\\b))?(?:import\\s*\\(\\s*["']([^"'\\n]*)["'][^)]*\\)|(${NAME}))((?:\\s*\\.\\s*${NAME})*)`;
/** The name of a member or a parameter, where it is declared. */
const DECLARED = `[{;,(]\\s*(?:readonly\\s+)?${NAME}\\??:|(?<!\\$)[{;]\\s*${NAME}\\??[(<]`;
const IN_CODE = new RegExp(`${REFERENCE}|${DECLARED}|(${STRING_LITERAL.source})`, "g");
const IN_TEMPLATE = new RegExp(REFERENCE, "g");
const INLINE_SPECIFIER = new RegExp(`(\\bimport\\s*\\(\\s*)["'][^"'\\n]*["']|${STRING_LITERAL.source}`, "g");
const ESCAPE = /\\u([\da-f]{4})|\\u\{([\da-f]{1,5})\}/gi;

/** Words that are never a declaration's name, or never refer to it. */
const KEYWORDS = new Set(
  "class const default enum export extends false function in new null this true typeof void".split(" "),
);

/** These name a value at most, though libraries of schemas export functions under all of them. */
const PRIMITIVES = new Set("any bigint boolean never number object string symbol undefined unknown".split(" "));

/** What declarations without comments mention, in order. It may list more, such as type parameters, and never less. */
export function mentionsIn(code: string): Mention[] {
  const found = new Map<string, Mention>();
  const isClass = /\bclass\b/.test(code);
  const scan = (text: string, pattern: RegExp): void => {
    for (const match of text.matchAll(pattern)) {
      const [whole, before, specifier, head, rest = "", literal] = match;
      if (PRIMITIVES.has(whole) && !mayBeKey(text, match.index + whole.length)) continue;
      if (literal?.startsWith("`")) scan(literal, IN_TEMPLATE);
      if (head === undefined ? specifier === undefined : KEYWORDS.has(head)) continue;
      const isValue = before !== undefined && (isClass || before.startsWith("typeof"));
      const key = `${isValue ? "typeof " : ""}${head ?? ""}${rest}`;
      // Each inline import is listed, so that the lists of two texts agree whatever the specifiers are.
      const place = head === undefined ? String(found.size) : key;
      if (found.has(place)) continue;
      const tail = rest === "" ? [] : rest.replace(/\s/g, "").split(".").slice(1);
      found.set(place, { key, specifier, names: head === undefined ? tail : [head, ...tail], isValue });
    }
  };
  scan(code.includes("\\u") ? code.replace(ESCAPE, unescapeLetter) : code, IN_CODE);
  return [...found.values()];
}

const BRACKET = /\s*\]/y;

function mayBeKey(text: string, end: number): boolean {
  BRACKET.lastIndex = end;
  return BRACKET.test(text);
}

/** Where `import("./file.js")` leads is judged by its mention, and not by its text. */
export function withoutSpecifiers(code: string): string {
  return code.includes("import") ? code.replace(INLINE_SPECIFIER, (whole, head?: string) => head ?? whole) : code;
}

function unescapeLetter(whole: string, short?: string, long?: string): string {
  const character = String.fromCodePoint(Number.parseInt(short ?? long ?? "", 16));
  return /[\p{ID_Continue}$]/u.test(character) ? character : whole;
}
