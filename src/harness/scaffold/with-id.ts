import { isScalar, isSeq, parseDocument } from "yaml";
import type { LintSource } from "../../lint/lint-sources.js";
import { parseYaml } from "../../lint/parse-yaml.js";
import { UserError } from "../../user-error.js";

/** A lint's text under another id. Nothing else changes, comments and layout included. */
export function withId({ text, shownAs }: LintSource, id: string): string {
  const yaml = parseYaml(text, shownAs);
  const node = parseDocument(text).get("id", true);
  if (!isScalar(node) || !node.range) {
    throw new UserError("the lint has no id", {
      place: yaml.placeOfKey(["id"]),
      help: "add `id:` with the file's name",
    });
  }
  return text.slice(0, node.range[0]) + id + text.slice(node.range[1]);
}

/** A lint's text with another name in its `takes_over`. */
export function withSourceRenamed(text: string, from: string, to: string): string {
  const list = text.includes(from) ? parseDocument(text).get("takes_over", true) : undefined;
  const node = isSeq(list) ? list.items.find((item) => isScalar(item) && item.value === from) : undefined;
  return isScalar(node) && node.range ? text.slice(0, node.range[0]) + to + text.slice(node.range[1]) : text;
}
