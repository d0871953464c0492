import { STRING_LITERAL } from "./syntax.js";

const TRIVIA = new RegExp(`(${STRING_LITERAL.source})|/\\*[\\s\\S]*?\\*/|//.*`, "g");
const DECLARED =
  /^(?:export\s+)?(?:default\s+)?(?:declare\s+)?(?:abstract\s+)?(?:const enum|function|class|interface|type|enum|const|let|var|namespace)\s+([\w$]+)|^(?:import|export)\b/gm;

/** The text with blanks for its comments and the insides of its quoted strings, so that every offset stays. */
export function masked(text: string): string {
  const blank = (part: string): string => part.replace(/[^\n]/g, " ");
  return text.replace(TRIVIA, (match, literal?: string) =>
    !literal ? blank(match) : match.startsWith("`") ? match : `"${blank(match.slice(1, -1))}"`,
  );
}

/** The name that the statement at the top of a file declares, in which an offset lies. */
export function declaredAround(text: string, offset: number): string | undefined {
  const lineEnd = text.indexOf("\n", offset);
  return [...masked(lineEnd < 0 ? text : text.slice(0, lineEnd)).matchAll(DECLARED)].at(-1)?.[1];
}

/** Whether a text without comments declares or imports a name, so that the name is not the global one. */
export function bindsName(code: string, name: string): boolean {
  const word = name.replace(/\..*/, "").replaceAll("$", "\\$");
  const declares = `\\b(?:class|interface|type|enum|namespace|const|let|var|function|as|import|infer)\\s+${word}(?![\\w$])`;
  const imports = `\\b(?:import|export)\\b[\\w$\\s,]*\\{[^{}]*(?<![\\w$])${word}(?![\\w$])[^{}]*\\}\\s*from\\b`;
  return new RegExp(`${declares}|${imports}`).test(code);
}
