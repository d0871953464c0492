import { stringify } from "yaml";

/** The text of a lint, with these keys in place of the usual ones. */
export function lintFile(keys) {
  const usual = {
    id: "gone",
    title: "a rule",
    description: "It is ours.",
    required_update: "major",
    level: "deny",
    error_template: "{{path}} breaks the rule",
    witness: { none: "no compiler shows it" },
  };
  return stringify({ ...usual, ...keys }, { lineWidth: 0, blockQuote: "literal" });
}
