import { lazy } from "../../remember.js";
import { nodesOf, tagsOf, typeNodeOf } from "../model/declarations.js";
import type { Typed } from "../model/place.js";
import { stripComments } from "../program/code-text.js";
import { codeOf } from "../program/type-syntax.js";
import { counterpartOf } from "./pairing/counterpart.js";

/** A place's type annotation here and in the other version, if that is all that was edited in its declaration. */
export const retypingOf = lazy((place: Typed): [own: string, other: string] | undefined => {
  const other = counterpartOf(place);
  const [own, theirs] = [partsOf(place), other && partsOf(other)];
  return own && theirs && own.head === theirs.head && own.type !== theirs.type ? [own.type, theirs.type] : undefined;
});

function partsOf(place: Typed): { head: string; type: string } | undefined {
  const [[node], annotation] = [nodesOf(place), typeNodeOf(place)];
  if (!node || !annotation) return undefined;
  const head = stripComments(node.getSourceFile().text.slice(node.getStart(), annotation.pos), null);
  return { head: `${tagsOf(place)} ${plainText(head)}`, type: plainText(codeOf(annotation)) };
}

/** Declaration emit writes `import("./file.js").Name` for a type that the source did not import. */
function plainText(text: string): string {
  return text
    .replace(/\bimport\("[^"]*"\)\./g, "")
    .replace(/\s+/g, " ")
    .replace(/ ?([^\w$ ]) ?/g, "$1")
    .trim();
}
