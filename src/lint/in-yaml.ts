import { QueryError } from "../query/runtime.js";
import { UserError } from "../user-error.js";
import type { KeyPath, YamlFile } from "./parse-yaml.js";

/** Moves an error of the query at `key` to its place in the file. Its `arguments` stand beside `query`. */
export function inYaml<T>(yaml: YamlFile, key: KeyPath, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const place =
      error.argument === undefined
        ? yaml.placeOfValue(key, error)
        : yaml.placeOfKey([...key.slice(0, key.indexOf("query")), "arguments", error.argument]);
    throw new UserError(error.reason, { place, help: error.help });
  }
}
