import { lazy } from "../../remember.js";
import { nodesOf, tagsOf, typeNodeOf } from "../model/declarations.js";
import type { Typed } from "../model/place.js";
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
  const [whole, type] = [node.getText(), annotation.getText()];
  const head = whole.slice(0, whole.lastIndexOf(type));
  return { head: `${tagsOf(place)} ${withoutSpaces(head)}`, type: withoutSpaces(type) };
}

function withoutSpaces(text: string): string {
  return text.replace(/\s+/g, " ").replace(/ ?([^\w$ ]) ?/g, "$1");
}
