import { MARKER } from "../api/codegen/snippets.js";
import { isBindable, isIdentifier, STRING_LITERAL } from "../api/program/syntax.js";
import { remember } from "../remember.js";
import type { UsedSnippet } from "./variations.js";

/** Names that mean something already, in a type or in CommonJS. */
const BUILT_IN = new Set(
  "any bigint boolean exports module never number object require string symbol undefined unknown".split(" "),
);

/** The words of each text. The variations of a witness have most of their texts in common. */
export type KnownWords = Map<string, readonly string[]>;

/** Gives each marker in the parts of one witness its text, or a name that nothing else in them has. */
export function resolveMarkers(marked: readonly string[], used: readonly UsedSnippet[], known: KnownWords): string[] {
  const byId = new Map(used.map((each) => [each.id, each]));
  const inline = (text: string): string =>
    text.replace(MARKER, (marker, name: string, id: string) => {
      const each = byId.get(id);
      if (each?.snippet.kind === "choice") return inline(each.text);
      return name === "" && !["declaration", "name"].includes(each?.snippet.kind ?? "") ? "" : marker;
    });
  const parts = marked.map(inline);

  const wordsIn = (texts: readonly string[]): Set<string> =>
    new Set(texts.flatMap((text) => remember(known, text, () => wordsNeededBy(text))));
  const taken = wordsIn(parts);
  // A copied generic has type parameters of its own, which may have the stand-ins' names.
  const takenOutsideGenerics = wordsIn(parts.map((text) => text.replace(/^(type|interface) ‹[^›]*›<.*/, "")));
  const names = new Map<string, string>();
  const nameOf = (_: string, wanted: string, id: string): string =>
    remember(names, id, () => {
      const isFree = isBindable(wanted) && !BUILT_IN.has(wanted);
      const base = !isIdentifier(wanted) ? "value" : isFree ? wanted : `${wanted}Value`;
      let name = base;
      const avoided = byId.get(id)?.snippet.kind === "standIn" ? takenOutsideGenerics : taken;
      for (let count = 2; avoided.has(name); count++) name = `${base}${count}`;
      taken.add(name);
      takenOutsideGenerics.add(name);
      return name;
    });
  return parts.map((text) => text.replace(MARKER, nameOf));
}

/** Names of members and of parameters in types can be used again. Any other word may be one that the code needs. */
function wordsNeededBy(text: string): string[] {
  const bare = text
    .replace(MARKER, "0")
    .replace(STRING_LITERAL, "0")
    .replace(/\/\/.*/g, "");
  return [
    ...new Set(
      bare.match(
        /(?<=\b(?:const|let|var) )[\w$]+|(?<![\w$]|[^.]\.)[A-Za-z$_\u0080-\uffff][\w$\u0080-\uffff]*(?![\w$]|\??:)/g,
      ),
    ),
  ];
}
