import { isScalar, parseDocument } from "yaml";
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
