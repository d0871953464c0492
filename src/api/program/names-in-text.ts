// The names that a declaration file has and wants, read off its text. The compiler has the last word on one that seems to lack.
import { remember } from "../../remember.js";
import type { FileText } from "./file-text.js";
import { STRING_LITERAL, wordsOf } from "./syntax.js";

export interface NamesInText {
  /** What it declares or imports, at any depth. */
  bound: ReadonlySet<string>;
  /** The other words that stand where a name can: globals, type parameters and keywords. */
  free: ReadonlySet<string>;
}

/** A name that a file takes from another. */
export interface Borrowed {
  specifier: string;
  name: string;
}

const DECLARED = /\b(?:class|interface|type|enum|namespace|const|let|var|function|as|import|infer)\s+(?=([\w$]+))/g;
const FROM =
  /\b(?:import\b[\w$\s,]*|export\s*(?:type\s*)?(?=\{))(?:\{([^{}]*)\}|\*\s*as\s+([\w$]+))\s*from\s*["']([^"'\n]+)["']/g;
const IMPORT_TYPE = /\bimport\(\s*["']([^"'\n]+)["']\s*\)\.([\w$]+)/g;
const REEXPORT_LIST = /\bexport\s*(?:type\s*)?\{[^{}]*\}\s*from\b/;
const EXPORT_ALL = /\bexport\s*(?:type\s*)?\*\s*from\s*["']([^"'\n]+)["']/g;
/** An indented one may belong to a namespace. */
const EXPORTED =
  /^export\s*(?:(?:(?:declare|abstract|const(?=\s+enum\b))\s+)*(?:class|interface|type|enum|namespace|const|let|var|function)\s+([\w$]+)|(?:type\s*)?\{([^{}]*)\})/gm;
/** It passes over strings and lists of re-exports, and over members and keys. */
const NAME = new RegExp(
  `${REEXPORT_LIST.source}|(?=["'])(?:${STRING_LITERAL.source})|(?<![\\w$])(?<![^.]\\.)([A-Za-z_$][\\w$]*)(?![\\w$]|\\??[:(])`,
  "g",
);

const known = new WeakMap<FileText, NamesInText>();
const exported = new WeakMap<FileText, ReadonlySet<string>>();

export function namesInText(content: FileText): NamesInText {
  return remember(known, content, () => {
    const { code } = content;
    const bound = new Set(Array.from(code.matchAll(DECLARED), ([, name]) => name as string));
    for (const [text, list = ""] of code.matchAll(FROM))
      if (text.startsWith("import")) for (const word of wordsOf(list)) bound.add(word);
    const free = new Set<string>();
    for (const [, name] of code.matchAll(NAME)) if (name && !bound.has(name)) free.add(name);
    return { bound, free };
  });
}

/** The names that it is sure to export, apart from those behind an `export *`. */
export function exportedInText(content: FileText): ReadonlySet<string> {
  return remember(exported, content, () => {
    const matches = [...content.code.matchAll(EXPORTED)];
    return new Set(
      matches.flatMap(([, name, list]) => name ?? itemsOf(list as string).flatMap((words) => words.slice(-1))),
    );
  });
}

export function specifiersPassedOn({ code }: FileText): string[] {
  return Array.from(code.matchAll(EXPORT_ALL), ([, specifier]) => specifier as string);
}

export function borrowedIn({ code }: FileText, isWanted: (specifier: string) => boolean): Borrowed[] {
  const listed = [...code.matchAll(FROM)].flatMap(([, list, namespace, specifier = ""]) => {
    if (!isWanted(specifier)) return [];
    const names = namespace
      ? membersRead(code, namespace)
      : itemsOf(list as string).flatMap((words) => words.slice(0, 1));
    return names.map((name) => ({ specifier, name }));
  });
  const inline = Array.from(code.matchAll(IMPORT_TYPE), ([, specifier = "", name = ""]) => ({ specifier, name }));
  return [...listed, ...inline.filter(({ specifier }) => isWanted(specifier))];
}

/** The words of each item of `a, type b as c`. */
function itemsOf(list: string): string[][] {
  return list.split(",").map((item) => wordsOf(item.replace(/^\s*type\s+(?!as\b)/, "")));
}

function membersRead(code: string, namespace: string): string[] {
  const uses = code.matchAll(
    new RegExp(`${namespace.replaceAll("$", "\\$")}(?<![\\w$.].{${namespace.length}})\\.([\\w$]+)`, "g"),
  );
  return [...new Set(Array.from(uses, ([, name]) => name as string))];
}
