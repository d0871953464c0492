import { UserError } from "../user-error.js";
import { checkKeys } from "./check-keys.js";
import { checkVariables, readTemplate, type Template } from "./check-template.js";
import type { Lint, WitnessRecipe } from "./lint.js";
import type { LintFile } from "./lint-file-schema.js";
import type { LintSource } from "./lint-sources.js";
import { parseYaml, type YamlFile } from "./parse-yaml.js";
import { planLintQueries } from "./plan-lint-queries.js";
import { checkWitnessQuery, inheritedBy, planWitnessQuery } from "./plan-witness-query.js";

/** Validates a lint file and plans its queries. Throws `UserError` at the line of the first mistake. */
export function parseLint({ id, file, shownAs, text }: LintSource): Lint {
  const yaml = parseYaml(text, shownAs);
  const keys = checkKeys(yaml);
  if (keys.id !== id) {
    throw new UserError(`the id "${keys.id}" is not the file's name`, {
      place: yaml.placeOfValue(["id"]),
      help: `write "id: ${id}", or rename the file to ${keys.id}.yaml`,
    });
  }
  const errorTemplate = keys.error_template ?? "";
  const message = readTemplate(yaml, ["error_template"], errorTemplate);
  const { witness, templates } = readWitness(yaml, keys);
  const recipe = "template" in witness ? witness : undefined;
  const second = recipe?.preparedQuery?.outputs.map(({ name }) => name) ?? [];
  const namesIn = ({ variables }: Template): string[] =>
    variables.map(({ name }) => name).filter((name) => !second.includes(name));
  const inherited = recipe ? inheritedBy(recipe).map(([, output]) => output) : [];
  const wanted = [...[message, ...templates].flatMap(namesIn), ...inherited];

  const queries = planLintQueries(yaml, keys, wanted);
  const offers = queries.map(({ offered }) => offered.filter((name) => !second.includes(name)));
  if (recipe) for (const query of queries) checkWitnessQuery(yaml, recipe, query);
  checkVariables(yaml, message, offers);
  const offersToWitness = offers.map((names) => [...names, ...second]);
  for (const template of templates) checkVariables(yaml, template, offersToWitness);
  return {
    id,
    file,
    title: keys.title.trim(),
    description: keys.description.trim(),
    about: keys.about ?? "change",
    requiredUpdate: keys.required_update,
    level: keys.level,
    groups: keys.groups ?? [],
    reference: keys.reference,
    queries: queries.map(({ offered: _, ...query }) => query),
    errorTemplate,
    witness,
  };
}

function readWitness(
  yaml: YamlFile,
  { witness, about, takes_over: takesOver = [] }: LintFile,
): { witness: Lint["witness"]; templates: Template[] } {
  if (!witness) return { witness: { takesOver }, templates: [] };
  if ("none" in witness) return { witness, templates: [] };
  if (about === "version") {
    throw new UserError("a lint about one version cannot have a witness, which tells two versions apart", {
      place: yaml.placeOfKey(["witness"]),
      help: "write witness: { none: REASON }",
    });
  }
  const { hint_template: hintTemplate, use, query } = witness;
  const code = witness.template ?? use;
  if (code === undefined || (witness.template !== undefined && use !== undefined)) {
    throw new UserError(
      `the witness has ${code === undefined ? 'neither "template" nor' : 'both "template" and'} "use"`,
      {
        place: yaml.placeOfKey(["witness", "use"]),
        help: '"use" is the code that must stop compiling, and "template" a whole program with its set-up: give one',
      },
    );
  }
  const template = use === undefined ? code : `// use\n${use.trimEnd()}\n`;
  const templates = [
    readTemplate(yaml, ["witness", "hint_template"], hintTemplate),
    readTemplate(yaml, ["witness", use === undefined ? "template" : "use"], code),
  ];
  if (!/\/\/ use\b/.test(template)) {
    throw new UserError('the witness has no line "// use"', {
      place: yaml.placeOfKey(["witness", "template"]),
      help: "put it between the set-up and the code that must stop compiling",
    });
  }
  const { prover, node_options: nodeOptions } = witness;
  if (nodeOptions && prover !== "node") {
    throw new UserError('"node_options" is only for Node', {
      place: yaml.placeOfKey(["witness", "node_options"]),
      help: "write `prover: node`, or remove it",
    });
  }
  const recipe: WitnessRecipe = {
    prover,
    nodeOptions,
    hintTemplate,
    template,
    query,
    arguments: witness.arguments ?? {},
  };
  return { witness: { ...recipe, preparedQuery: planWitnessQuery(yaml, recipe) }, templates };
}
