import type { LintFile } from "./lint-file-schema.js";
import type { KeyPath } from "./parse-yaml.js";

/** The one query of a lint file, or each of its list, with where it stands. */
export function queryTexts({ query }: LintFile): { text: string; key: KeyPath }[] {
  if (typeof query === "string") return [{ text: query, key: ["query"] }];
  return query.map((text, index) => ({ text, key: ["query", index] }));
}
