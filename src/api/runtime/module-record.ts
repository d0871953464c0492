import { moduleLexer } from "./libraries.js";

/** Offsets in a file's text. */
export interface Range {
  start: number;
  end: number;
}

/** A static import, a re-export, or what looks like a call of `require`. Its range is the specifier's. */
export interface Request extends Range {
  kind: "import" | "require";
  specifier: string;
  /** The exports that it takes by name. */
  names: readonly string[];
  /** Whether it is an `export *`. */
  isStar: boolean;
  /** Whether an import has attributes, such as `with { type: "json" }`. */
  hasAttributes?: boolean;
  /** The text that leads up to it, by which it is known again in the other version. */
  lead: string;
}

/** What Node needs in order to link an ES module. */
export interface ModuleRecord {
  requests: Request[];
  exports: Map<string, Range>;
  hasModuleSyntax: boolean;
  /** The text without its module syntax, which V8 can check as the body of a function. */
  asFunctionBody(): string;
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|\/\*[\s\S]*?\*\/|\/\/.*/g;
const NAME = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^\s,{}"']+/.source;
const LISTED = new RegExp(`(${NAME})(?:\\s*as\\s*(?:${NAME}))?\\s*(?:,|$)`, "g");
/** The group is set before an expression. */
const EXPORT_KEYWORDS =
  /export\s*(?:\{[^}]*\}|default\s+(?=(?:async\s+)?function\b[\s*]*[\w$]|class\s+(?!extends\b)[\w$])|(default\b))?/y;

/** Nothing where the lexer loses its way. */
export function lexModule(text: string): ModuleRecord | undefined {
  let lexed: ReturnType<ReturnType<typeof moduleLexer>["parse"]>;
  try {
    lexed = moduleLexer().parse(text);
  } catch {
    return undefined;
  }
  const [imports, exports, , hasModuleSyntax] = lexed;
  const statements = imports.filter((each) => each.type === "static" || each.type === "reexport-star");
  return {
    hasModuleSyntax,
    requests: statements.map(({ type, specifier, start, end, importStart }): Request => {
      const lead = text.slice(importStart, start - 1);
      const isStar = type === "reexport-star";
      const hasAttributes = /^["']\s*(with|assert)\b/.test(text.slice(end, end + 32));
      const names = namesTakenBy(lead);
      return { kind: "import", specifier: specifier as string, start, end, isStar, hasAttributes, lead, names };
    }),
    exports: new Map(exports.flatMap((each) => (each.type === "reexport-all" ? [] : [[each.name, each] as const]))),
    asFunctionBody(): string {
      const edits = new Map<number, [end: number, replacement: string]>();
      for (const { exportStart } of exports) {
        if (edits.has(exportStart)) continue;
        EXPORT_KEYWORDS.lastIndex = exportStart;
        const [keywords = "", isExpression] = EXPORT_KEYWORDS.exec(text) ?? [];
        edits.set(exportStart, [exportStart + keywords.length, isExpression ? ";0," : ";"]);
      }
      for (const { type, importStart, importEnd } of imports) {
        if (type !== "dynamic") edits.set(importStart, [importEnd, type === "import-meta" ? "meta" : ";"]);
      }
      let [body, done] = ['"use strict";', 0];
      for (const [start, [end, replacement]] of [...edits].sort(([a], [b]) => a - b)) {
        body += text.slice(done, start) + replacement;
        done = end;
      }
      return body + text.slice(done);
    },
  };
}

/** From `import a, { b as c } from` or `export { d } from`. */
function namesTakenBy(clause: string): string[] {
  const bare = clause.includes("/") ? clause.replace(STRING_OR_COMMENT, (_, text = " ") => text) : clause;
  const list = bare.includes("{") ? bare.slice(bare.indexOf("{") + 1, bare.lastIndexOf("}")) : "";
  const names = Array.from(list.matchAll(LISTED), ([, name = ""]) => name.replace(/^["']|["']$/g, ""));
  const hasDefault = /^import\s+[^\s,{*]+\s*(,|\sfrom\s*$)/.test(bare);
  // A name with an escape is left to Node.
  return [...(hasDefault ? ["default"] : []), ...names.filter((name) => !name.includes("\\"))];
}
