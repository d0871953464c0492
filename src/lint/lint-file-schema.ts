import { z } from "zod";
import { type Argument, NODE_OPTION, PROVERS } from "./lint.js";
import { LINT_NAME, LINT_NAME_RULE } from "./lint-name.js";

export const LINT_FORMAT_VERSION = 1;

const name = z.string().regex(LINT_NAME, LINT_NAME_RULE);
const text = z.string().regex(/\S/, "it cannot be blank");
const argument: z.ZodType<Argument> = z
  .lazy(() =>
    z.union([z.string(), z.number(), z.boolean(), z.null(), z.array(argument)], {
      error: "an argument is a string, a number, a boolean, null, or a list of these",
    }),
  )
  .meta({ id: "argument" });

const inherited = z.strictObject({ inherit: text.describe("The name of an output of the lint's query.") });

export const witnessRecipe = z
  .strictObject({
    prover: z
      .enum(PROVERS)
      .optional()
      .describe("What tries it: `tsc` (the default), `tsc-project`, `tsc-oldest` or `node`."),
    node_options: z
      .array(z.string().regex(NODE_OPTION, "only --conditions=NAME and --no-experimental-require-module are allowed"))
      .optional()
      .describe("Flags for the prover `node`."),
    hint_template: text.describe("One or two lines that show people the use that breaks. It need not compile."),
    template: text.optional().describe("A whole program. The part that must stop compiling follows the line `// use`."),
    use: text
      .optional()
      .describe("In place of `template`, where there is no set-up: the code that must stop compiling."),
    query: text.optional().describe("A second query, for facts that only the witness needs. It must give one row."),
    arguments: z
      .record(
        z.string(),
        z.union([argument, inherited], { error: "an argument is a constant, or { inherit: OUTPUT_NAME }" }),
      )
      .optional()
      .describe("The second query's $variables: constants, or { inherit: OUTPUT_NAME }."),
  })
  .meta({ oneOf: [{ required: ["template"] }, { required: ["use"] }] });

export const noWitness = z.strictObject({ none: text.describe("Why no compiler can show this change.") });

const takesOver = z
  .array(name)
  .min(1, "name at least one lint or group")
  .describe("Lints or groups whose findings become this lint's, at the places that its query selects.");

/** The keys of a lint that has findings of its own. */
export const reportingFile = z.strictObject({
  format_version: z.literal(LINT_FORMAT_VERSION).optional().describe("The version of this format. Default: 1."),
  id: name.describe("In snake_case, equal to the file's name."),
  title: text.describe("The kind of change, in a few words."),
  description: text.describe("Whom the change breaks, and how to avoid it. `explain` prints it."),
  about: z
    .enum(["change", "version"])
    .optional()
    .describe("`version` judges the current version alone. Default: `change`."),
  required_update: z
    .enum(["major", "minor", "forbidden"])
    .describe("The smallest version bump that allows the change, or `forbidden` if none does."),
  level: z.enum(["deny", "warn", "allow"]).describe("`deny` fails the check, `warn` reports, `allow` is opt-in."),
  groups: z.array(name).optional().describe("Names under which config can address several lints at once."),
  reference: text.optional().describe("A link to the rule behind the lint."),
  query: z
    .union([text, z.array(text).min(1, "a list needs at least one query")], {
      error: "a query is text, and several are a list of texts",
    })
    .describe("Selects the candidates, one a row. With a list, the rows of each."),
  arguments: z.record(z.string(), argument).optional().describe("The values of the query's $variables."),
  error_template: text.describe("The finding's message: a Handlebars template over the query's outputs."),
  witness: z.union([witnessRecipe, noWitness]).describe("How to prove a finding, or { none: REASON }."),
  takes_over: takesOver.optional(),
});

/** The keys of a lint that takes over the findings of others. */
export const takingFile = reportingFile
  .omit({ about: true, error_template: true, witness: true })
  .extend({ takes_over: takesOver });

/** Either kind. `schemas/lint.schema.json` is generated from it. */
export const lintFile = reportingFile.partial({ error_template: true, witness: true }).meta({
  title: "semver-witness lint",
  oneOf: [{ required: ["error_template", "witness"] }, { required: ["takes_over"] }],
});

export type LintFile = z.infer<typeof lintFile>;
