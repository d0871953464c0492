import { fill } from "../api/codegen/snippets.js";
import { isBindable, quote } from "../api/program/syntax.js";

export interface TemplateHelper {
  description: string;
  example: string;
  /** What the example gives. */
  result: string;
  run(...values: unknown[]): unknown;
}

const MAX_LISTED = 8;

export const TEMPLATE_HELPERS: Readonly<Record<string, TemplateHelper>> = {
  quote: {
    description: "Writes a text as a string literal. Any name from a package is safe inside it.",
    example: '{{quote "pkg/testing"}}',
    result: '"pkg/testing"',
    run: (text): string => quote(String(text)),
  },
  access: {
    description: "Turns an item's `path` into what follows the imported package in an expression.",
    example: 'pkg{{access "utils.parse"}}',
    result: "pkg.utils.parse",
    run: (path): string => (String(path).startsWith("[") ? String(path) : `.${path}`),
  },
  binding: {
    description: "Writes a name for the braces of an `import`. Any name from a package is safe inside it.",
    example: 'import { {{binding "default"}} } from "pkg";',
    result: 'import { "default" as imported } from "pkg";',
    run: (name): string => (isBindable(String(name)) ? String(name) : `${quote(String(name))} as imported`),
  },
  fill: {
    description: "Puts a value into the hole, `‹›`, of a statement such as `write` or `assignment`.",
    example: '{{fill "pkg.open(‹›);" "null"}}',
    result: "pkg.open(null);",
    run: (statement, value): string => fill(String(statement), String(value)),
  },
  list: {
    description: `Lists texts for a message, each in backticks. After ${MAX_LISTED} it gives the number of the rest.`,
    example: '{{list "null"}}',
    result: "`null`",
    run: (values): string => {
      const all = [values].flat(Number.POSITIVE_INFINITY).map((value) => `\`${value}\``);
      const rest = all.length - MAX_LISTED;
      return all.slice(0, MAX_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
    },
  },
  eq: {
    description: "Whether two values are equal, for `#if`.",
    example: '{{#if (eq "import" "require")}}same{{else}}different{{/if}}',
    result: "different",
    run: (left, right): boolean => left === right,
  },
};
