import type { Place } from "../place.js";
import { commentsOf } from "./comments.js";

/** The text of its JSDoc before the first tag. Of several comments, the first that has one. */
export function summaryOf(place: Place): string | null {
  return commentsOf(place).find(({ summary }) => summary !== "")?.summary ?? null;
}
