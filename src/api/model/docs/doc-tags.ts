import { lazy } from "../../../remember.js";
import { spanOfRange } from "../../program/span.js";
import { numbered } from "../numbered.js";
import { type DocTag, newPlace, type Place } from "../place.js";
import { commentsOf } from "./comments.js";

export const docTagsOf: (place: Place) => DocTag[] = lazy((place: Place) => {
  const { side, loaded } = place.version;
  const distinct = numbered();
  return commentsOf(place)
    .flatMap(({ tags }) => tags)
    .map(({ start, end, ...tag }) => {
      const tree = tag.node.getSourceFile();
      const file = loaded.files.at(tree.fileName);
      const span = file?.dependency === null ? spanOfRange(side, file.name, tree, start, end) : null;
      const step = distinct(`@${tag.name}${tag.subject === null ? "" : ` ${tag.subject}`}`);
      return newPlace("DocTag", place, { ...tag, span, step, listedBy: docTagsOf });
    });
});

export function plainTextOf({ text }: DocTag): string {
  return text
    .replace(/^```\w*$|`/gm, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function linksOf({ text }: DocTag): string[] {
  return Array.from(text.matchAll(/\{@link(?:code|plain)?\s+([^\s|}]+)/g), ([, target]) => target as string);
}
