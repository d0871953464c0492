const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export const QUOTED: string = /"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'/.source;

/** The pattern of a template literal, with others nested in it to this depth. */
function template(depth: number): string {
  if (depth === 0) return /`(?:\\[\s\S]|[^`\\])*`/.source;
  const placeholder = `\\$\\{(?:[^\`"'}]|${QUOTED}|${template(depth - 1)})*\\}`;
  return `\`(?:\\\\[\\s\\S]|[^\`\\\\$]|\\$(?!\\{)|${placeholder})*\``;
}

export const STRING_LITERAL: RegExp = new RegExp(`${QUOTED}|${template(3)}`, "g");

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** Whether a module may declare this name. A declaration file may give a parameter some that a module may not. */
export function isBindable(name: string): boolean {
  return isIdentifier(name) && !RESERVED.has(name);
}

/** A string literal. The brackets of markers are escaped too, so that no name in a package can forge one. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[‹›\u007f-\u009f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** `.name`, or `["na-me"]`. */
export function accessor(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${quote(name)}]`;
}

/** A name as an object literal or a type declares it. `new` is quoted, or a method of that name would construct. */
export function propertyKey(name: string): string {
  return isIdentifier(name) && name !== "new" ? name : quote(name);
}

/** Bundlers number the types of one name, as in `Options$1`. */
export function withoutCounter(name: string): string {
  return name.replace(/(?<=.)[$_]\d+$/, "");
}

export function angled(list: readonly string[]): string {
  return list.length > 0 ? `<${list.join(", ")}>` : "";
}

export function wordsOf(text: string): string[] {
  return text.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
}

/** Puts a type in parentheses if it has, outside all brackets, something that `loose` matches. */
export function parenthesize(type: string, loose: RegExp = / /): string {
  if (!loose.test(type)) return type;
  let [outline, depth] = ["", 0];
  for (const character of type.replace(STRING_LITERAL, "s").replaceAll("=>", "=")) {
    if (character === "(" || character === "[" || character === "{" || character === "<") depth++;
    else if (character === ")" || character === "]" || character === "}" || character === ">") depth--;
    else if (depth === 0) outline += character;
  }
  return loose.test(outline) ? `(${type})` : type;
}
