import { BODY, type Snippets } from "../api/codegen/snippets.js";
import { remember } from "../remember.js";
import { inhabitationChecks } from "./emptiness.js";
import { layOut } from "./lay-out.js";
import { type KnownWords, resolveMarkers } from "./resolve-markers.js";
import { type UsedSnippet, usedSnippets, type Variation } from "./variations.js";

export const USE_LINE: RegExp = /^[ \t]*\/\/ use[ \t]*$/m;

/** A type of the package that a set-up writes out, or a helper over such. No stand-in or value has a part in it. */
export interface Copy {
  /** From 0. */
  line: number;
  lineCount: number;
  text: string;
}

export interface Assembled {
  code: string;
  copies: readonly Copy[];
  standIns: readonly { id: string; line: number; lineCount: number }[];
}

const caches = new WeakMap<Snippets, { words: KnownWords; laidOut: Map<string, string> }>();

/** Turns a rendered template into a program: markers become names, and bring what they stand for. */
export function assemble(snippets: Snippets, template: string, variation: Variation): Assembled {
  const cache = remember(caches, snippets, () => ({ words: new Map(), laidOut: new Map() }));
  const [setUp = "", use] = template.split(USE_LINE);
  const used = usedSnippets(snippets, template, variation);
  const textsOf = (kind: string): string[] =>
    used.filter(({ snippet }) => snippet.kind === kind).map(({ text }) => text);

  const ownLines = setUp.split("\n").filter((line) => line.trim() !== "");
  const isImport = (line: string): boolean => /^(import\b.*["']\)?;?$|\/\/\/)/.test(line);
  const imports = [...ownLines.filter(isImport), ...textsOf("import")];
  const declared = used.filter(({ snippet }) => snippet.kind === "standIn" || snippet.kind === "declaration");
  const own = ownLines.filter((line) => !isImport(line));
  const body = textsOf("context").reduceRight(
    (inner, context) => context.replace(BODY, () => inner),
    use?.trim() ?? "",
  );
  const hasSetUp = declared.length + own.length > 0;
  const head = imports.length > 0 && (hasSetUp || use !== undefined) ? [...imports, ""] : imports;
  const tail = [...own, ...(use === undefined ? [] : [...(hasSetUp ? [""] : []), "// use", body])];
  const declarations = declared.map(({ id, name, snippet, text }) =>
    snippet.kind === "standIn" ? `type ‹${name}#${id}› = ${text};` : text,
  );
  const marked = [
    ...head,
    ...declarations,
    ...(tail.length > 0 ? [tail.join("\n")] : []),
    ...(use === undefined ? [] : inhabitationChecks(used)),
  ];
  const parts = resolveMarkers(marked, used, cache.words).map((text) =>
    remember(cache.laidOut, text, () => layOut(text)),
  );

  const [copies, dependent]: [Copy[], Set<string>] = [[], dependentAmong(used)];
  const standIns: Assembled["standIns"][number][] = [];
  let line = 0;
  for (const [index, text] of parts.entries()) {
    const [lineCount, own] = [text.split("\n").length, declared[index - head.length]];
    if (own && !dependent.has(own.id)) copies.push({ line, lineCount, text });
    if (own?.snippet.kind === "standIn") standIns.push({ id: own.id, line, lineCount });
    line += lineCount;
  }
  return { code: `${parts.join("\n")}\n`, copies, standIns };
}

/** In characters. The compiler gets the copies once for all variations, which leaves a tenth of their cost to each. */
export function ownSizeOf({ code, copies }: Assembled): number {
  return copies.reduce((size, { text }) => size - text.length * 0.9, code.length);
}

/** The stand-ins and values, and all that mentions one. */
function dependentAmong(used: readonly UsedSnippet[]): Set<string> {
  const isFree = ({ snippet: { kind }, text }: UsedSnippet): boolean =>
    kind === "declaration"
      ? /^(type|interface|declare function) /.test(text)
      : !["standIn", "context", "name"].includes(kind);
  const dependent = new Set(used.filter((each) => !isFree(each)).map(({ id }) => id));
  // Copies may mention each other in a circle.
  for (let size = -1; size < dependent.size; ) {
    size = dependent.size;
    for (const { id, needs } of used) if (needs.some((each) => dependent.has(each))) dependent.add(id);
  }
  return dependent;
}

/** The same set-up, with only the way to each place that the use names. Undefined if it names none. */
export function controlOf(snippets: Snippets, template: string): string | undefined {
  const [setUp, use = ""] = template.split(USE_LINE);
  const ways = usedSnippets(snippets, use, new Map()).flatMap(({ snippet }) =>
    snippet.kind === "control" && snippet.text !== "" ? snippet.text : [],
  );
  return ways.length > 0 ? `${setUp}// use\n${[...new Set(ways)].join("\n")}` : undefined;
}
