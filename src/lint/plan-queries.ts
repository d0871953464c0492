import { apiSchema } from "../api/schema/schema.js";
import { suggestOrList } from "../query/errors.js";
import { checkArguments, type PreparedQuery, prepareQuery, printType, QueryError } from "../query/index.js";
import { UserError } from "../user-error.js";
import type { WitnessRecipe } from "./lint.js";
import type { KeyPath, YamlFile } from "./parse-yaml.js";

const SPAN_FIELDS = ["filename", "begin_line", "begin_column", "end_line", "end_column"];
const SPAN_HELP = `add \`span_: span { ${SPAN_FIELDS.map((field) => `${field} @output`).join(" ")} }\``;

/** The outputs from which a finding is made, each with the way to get it. */
const REQUIRED_OUTPUTS: readonly { name: string; type: string; help: string }[] = [
  { name: "specifier", type: "String", help: "add `specifier @output` beside `path @output`" },
  { name: "path", type: "String", help: "add `path @output` to what the finding is about" },
  ...SPAN_FIELDS.map((field) => ({
    name: `span_${field}`,
    type: field === "filename" ? "String" : "Int",
    help: SPAN_HELP,
  })),
];

export function planLintQuery(yaml: YamlFile, text: string, args: Readonly<Record<string, unknown>>): PreparedQuery {
  const plan = inYaml(yaml, [], () => prepareQuery(apiSchema(), text));
  inYaml(yaml, [], () => checkArguments(plan, args));
  for (const { name, type, help } of REQUIRED_OUTPUTS) {
    const output = plan.outputs.find((candidate) => candidate.name === name);
    if (!output)
      throw new UserError(`the query does not output "${name}"`, { place: yaml.placeOfKey(["query"]), help });
    if (shapeOf(output) === type) continue;
    throw new UserError(`the output "${name}" must be one ${type}, but has type ${printType(output.type)}`, {
      place: yaml.placeOfValue(["query"], output.position),
      help: "output it outside any @fold, or give this output another name",
    });
  }
  return plan;
}

export function planWitnessQuery(
  yaml: YamlFile,
  recipe: WitnessRecipe,
  first: PreparedQuery,
): PreparedQuery | undefined {
  const text = recipe.query;
  if (text === undefined) {
    if (Object.keys(recipe.arguments).length === 0) return undefined;
    throw new UserError("the witness has arguments, but no query", {
      place: yaml.placeOfKey(["witness", "arguments"]),
      help: "remove them: the templates already see the outputs of the lint's query",
    });
  }
  const plan = inYaml(yaml, ["witness"], () => prepareQuery(apiSchema(), text));
  const firstNames = first.outputs.map(({ name }) => name);
  const shared = plan.outputs.find(({ name }) => firstNames.includes(name));
  if (shared) {
    throw new UserError(`both queries output "${shared.name}"`, {
      place: yaml.placeOfValue(["witness", "query"], shared.position),
      help: 'rename one with @output(name: "...")',
    });
  }

  const inherited = new Set<string>();
  for (const [name, value] of Object.entries(recipe.arguments)) {
    if (typeof value !== "object" || value === null || !("inherit" in value)) continue;
    const place = yaml.placeOfValue(["witness", "arguments", name, "inherit"]);
    const output = first.outputs.find((candidate) => candidate.name === value.inherit);
    if (!output) {
      const help = suggestOrList(value.inherit, firstNames);
      throw new UserError(`the lint's query does not output "${value.inherit}"`, { place, help });
    }
    const variable = plan.variables.find((candidate) => candidate.name === name);
    if (!variable) continue;
    inherited.add(name);
    if (shapeOf(variable) === shapeOf(output)) continue;
    const cause = `$${name} has type ${printType(variable.type)}, but "${output.name}" has ${printType(output.type)}`;
    throw new UserError(cause, { place, help: "inherit another output, or change the filter that uses it" });
  }
  const constants = Object.fromEntries(Object.entries(recipe.arguments).filter(([name]) => !inherited.has(name)));
  const variables = plan.variables.filter(({ name }) => !inherited.has(name));
  inYaml(yaml, ["witness"], () => checkArguments({ ...plan, variables }, constants));
  return plan;
}

/** Whether a value is null shows only in a row, so types are compared without that. */
function shapeOf({ type }: Pick<PreparedQuery["outputs"][number], "type">): string {
  return printType(type).replaceAll("!", "");
}

/** Moves a query's error to its place in the file. `parent` holds the keys `query` and `arguments`. */
function inYaml<T>(yaml: YamlFile, parent: KeyPath, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const place =
      error.argument === undefined
        ? yaml.placeOfValue([...parent, "query"], error)
        : yaml.placeOfKey([...parent, "arguments", error.argument]);
    throw new UserError(error.reason, { place, help: error.help });
  }
}
