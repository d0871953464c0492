import { BODY, MARKER, type Snippets } from "../api/codegen/snippets.js";
import { isIdentifier, STRING_LITERAL } from "../api/program/syntax.js";
import { layOut } from "./lay-out.js";
import { type UsedSnippet, usedSnippets, type Variation } from "./variations.js";

export const USE_LINE: RegExp = /^[ \t]*\/\/ use[ \t]*$/m;

const RESERVED = new Set(
  `any arguments await bigint boolean break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function if implements import in instanceof interface let module never new
  null number object package private protected public require return static string super switch symbol this throw true
  try typeof undefined unknown var void while with yield`.split(/\s+/),
);

/** Turns a rendered template into a program: markers become names, and bring what they stand for. */
export function assemble(snippets: Snippets, template: string, variation: Variation): string {
  const [setUp = "", use] = template.split(USE_LINE);
  const used = usedSnippets(snippets, template, variation);
  const textsOf = (kind: string): string[] =>
    used.filter(({ snippet }) => snippet.kind === kind).map(({ text }) => text);

  const ownLines = setUp.split("\n").filter((line) => line.trim() !== "");
  const isImport = (line: string): boolean => /^(import\b.*["']\)?;?$|\/\/\/)/.test(line);
  const declarations = used.flatMap(({ id, name, snippet, text }) =>
    snippet.kind === "standIn" ? `type ‹${name}#${id}› = ${text};` : snippet.kind === "declaration" ? text : [],
  );
  const body = textsOf("context").reduceRight(
    (inner, context) => context.replace(BODY, () => inner),
    use?.trim() ?? "",
  );
  const sections = [
    [...ownLines.filter(isImport), ...textsOf("import")],
    [...declarations, ...ownLines.filter((line) => !isImport(line))],
    use === undefined ? [] : ["// use", body],
  ];
  const text = sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
  return `${layOut(resolveMarkers(text, used))}\n`;
}

/** The same set-up, with only the way to each place that the use names. Undefined if it names none. */
export function controlOf(snippets: Snippets, template: string): string | undefined {
  const [setUp, use = ""] = template.split(USE_LINE);
  const ways = Array.from(use.matchAll(MARKER), ([, , id]) => snippets.get(id ?? "")).flatMap((snippet) =>
    snippet?.kind === "control" && snippet.text !== "" ? snippet.text : [],
  );
  return ways.length > 0 ? `${setUp}// use\n${[...new Set(ways)].join("\n")}` : undefined;
}

function resolveMarkers(marked: string, used: readonly UsedSnippet[]): string {
  const byId = new Map(used.map((each) => [each.id, each]));
  const inline = (text: string): string =>
    text.replace(MARKER, (marker, name: string, id: string) => {
      const each = byId.get(id);
      if (each?.snippet.kind === "choice") return inline(each.text);
      return name === "" && !["declaration", "name"].includes(each?.snippet.kind ?? "") ? "" : marker;
    });
  const text = inline(marked);

  const taken = wordsNeededBy(text);
  // A copied generic has type parameters of its own, which may have the stand-ins' names.
  const takenOutsideGenerics = wordsNeededBy(text.replace(/^type ‹[^›]*›<.*/gm, ""));
  const names = new Map<string, string>();
  return text.replace(MARKER, (_, wanted: string, id: string) => {
    if (!names.has(id)) {
      const base = !isIdentifier(wanted) ? "value" : RESERVED.has(wanted) ? `${wanted}Value` : wanted;
      let name = base;
      const avoided = byId.get(id)?.snippet.kind === "standIn" ? takenOutsideGenerics : taken;
      for (let count = 2; avoided.has(name); count++) name = `${base}${count}`;
      taken.add(name);
      takenOutsideGenerics.add(name);
      names.set(id, name);
    }
    return names.get(id) as string;
  });
}

/** Names of members and of parameters in types can be used again. Any other word may be one that the code needs. */
function wordsNeededBy(text: string): Set<string> {
  const bare = text
    .replace(MARKER, "0")
    .replace(STRING_LITERAL, "0")
    .replace(/\/\/.*/g, "");
  return new Set(
    bare.match(
      /(?<=\b(?:const|let|var) )[\w$]+|(?<![\w$]|[^.]\.)[A-Za-z$_\u0080-\uffff][\w$\u0080-\uffff]*(?![\w$]|\??:)/g,
    ),
  );
}
