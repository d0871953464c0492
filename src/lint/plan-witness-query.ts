import { suggestOrList } from "../query/errors.js";
import { checkArguments, type Output, type PreparedQuery, printType } from "../query/runtime.js";
import { UserError } from "../user-error.js";
import { inYaml } from "./in-yaml.js";
import type { WitnessRecipe } from "./lint.js";
import type { YamlFile } from "./parse-yaml.js";
import { planApiQuery } from "./plan-api-query.js";
import type { PlannedQuery } from "./plan-lint-queries.js";

const KEY = ["witness", "query"];

export function planWitnessQuery(yaml: YamlFile, { query, arguments: args }: WitnessRecipe): PreparedQuery | undefined {
  if (query !== undefined) return inYaml(yaml, KEY, () => planApiQuery(query).plan);
  if (Object.keys(args).length === 0) return undefined;
  throw new UserError("the witness has arguments, but no query", {
    place: yaml.placeOfKey(["witness", "arguments"]),
    help: "remove them: the templates already see the outputs of the lint's query",
  });
}

/** By argument, the output of the lint's query that it takes. */
export function inheritedBy({ arguments: args }: WitnessRecipe): [argument: string, output: string][] {
  return Object.entries(args).flatMap(([name, value]): [string, string][] =>
    typeof value === "object" && value !== null && "inherit" in value ? [[name, value.inherit]] : [],
  );
}

/** Checks that the witness's query can follow `first`. */
export function checkWitnessQuery(yaml: YamlFile, recipe: WitnessRecipe, first: PlannedQuery): void {
  const plan = recipe.preparedQuery;
  if (!plan) return;
  const outputOf = (name: string): Output | undefined => first.plan.outputs.find((output) => output.name === name);
  const shared = plan.outputs.find(({ name }) => outputOf(name));
  if (shared) {
    throw new UserError(`both queries output "${shared.name}"`, {
      place: yaml.placeOfValue(KEY, shared.position),
      help: 'rename one with @output(name: "...")',
    });
  }

  const inherited = new Set<string>();
  for (const [name, from] of inheritedBy(recipe)) {
    const place = yaml.placeOfValue(["witness", "arguments", name, "inherit"]);
    const output = outputOf(from);
    if (!output) {
      const help = suggestOrList(from, first.offered);
      throw new UserError(`the lint's query does not output "${from}"`, { place, help });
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
  inYaml(yaml, KEY, () => checkArguments({ ...plan, variables }, constants));
}

/** Whether a value is null shows only in a row, so types are compared without that. */
function shapeOf({ type }: Pick<Output, "type">): string {
  return printType(type).replaceAll("!", "");
}
