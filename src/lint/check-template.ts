import { suggestOrList } from "../query/errors.js";
import { UserError } from "../user-error.js";
import type { KeyPath, YamlFile } from "./parse-yaml.js";
import { TEMPLATE_HELPERS } from "./template-helpers.js";
import { inspectTemplate, TemplateError, type TemplateVariable } from "./templates.js";

export interface Template {
  key: KeyPath;
  variables: TemplateVariable[];
}

/** Checks that a template parses, and calls only helpers that exist. */
export function readTemplate(yaml: YamlFile, key: KeyPath, text: string): Template {
  const { variables, helpers } = inspect(yaml, key, text);
  const helper = helpers.find(({ name }) => !Object.hasOwn(TEMPLATE_HELPERS, name));
  if (helper) {
    throw new UserError(`unknown helper "${helper.name}"`, {
      place: yaml.placeOfValue(key, helper),
      help: suggestOrList(helper.name, Object.keys(TEMPLATE_HELPERS)),
    });
  }
  return { key, variables };
}

/** `offers` has the names that each of the lint's queries gives. One that some lack must be read under a condition. */
export function checkVariables(yaml: YamlFile, { key, variables }: Template, offers: readonly string[][]): void {
  for (const variable of variables) {
    const { name, isConditional } = variable;
    if (!offers.some((names) => names.includes(name))) {
      const source = key[0] === "witness" ? "no query outputs" : "the lint's query does not output";
      throw new UserError(`the template uses "${name}", which ${source}`, {
        place: yaml.placeOfValue(key, variable),
        help: suggestOrList(name, [...new Set(offers.flat())]),
      });
    }
    const lacking = offers.findIndex((names) => !names.includes(name));
    if (lacking < 0 || isConditional) continue;
    throw new UserError(`the template uses "${name}", which query ${lacking + 1} does not output`, {
      place: yaml.placeOfValue(key, variable),
      help: `output it there too, or write {{#if ${name}}} around its use`,
    });
  }
}

function inspect(yaml: YamlFile, path: KeyPath, text: string): ReturnType<typeof inspectTemplate> {
  try {
    return inspectTemplate(text);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    throw new UserError(`the template does not parse: ${error.message}`, {
      place: yaml.placeOfValue(path, error),
      help: "close each {{ and each block, and put a space between a brace of the code and {{ or }}",
    });
  }
}
