import type { z } from "zod";
import { suggestOrList } from "../query/errors.js";
import { UserError } from "../user-error.js";
import {
  LINT_FORMAT_VERSION,
  type LintFile,
  noWitness,
  reportingFile,
  takingFile,
  witnessRecipe,
} from "./lint-file-schema.js";
import type { KeyPath, YamlFile } from "./parse-yaml.js";

const KINDS: Readonly<Record<string, string>> = { string: "text", array: "a list", record: "a map", object: "a map" };

/** Checks that the file has the keys of a lint, each with the right kind of value. */
export function checkKeys(yaml: YamlFile): LintFile {
  const keys = isMap(yaml.value) ? yaml.value : {};
  const { format_version: version, witness } = keys;
  if (typeof version === "number" && version > LINT_FORMAT_VERSION) {
    throw new UserError(`the lint has format ${version}, and this release reads format ${LINT_FORMAT_VERSION}`, {
      place: yaml.placeOfValue(["format_version"]),
      help: "upgrade semver-witness",
    });
  }
  if ("takes_over" in keys) {
    const own = ["about", "error_template", "witness"].find((key) => key in keys);
    if (own === undefined) return check(takingFile, keys, [], yaml);
    throw new UserError(`a lint with "takes_over" cannot have "${own}"`, {
      place: yaml.placeOfKey([own]),
      help: "remove it: each finding keeps what the lint that found it says",
    });
  }
  // A union's error cannot say which of its sides was meant, so that is decided first.
  if (isMap(witness)) check("none" in witness ? noWitness : witnessRecipe, witness, ["witness"], yaml);
  return check(reportingFile, yaml.value, [], yaml);
}

function check<T extends z.ZodObject>(schema: T, value: unknown, base: KeyPath, yaml: YamlFile): z.infer<T> {
  const parsed = schema.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  // A misspelt key is also a missing one, and the misspelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? (issues[0] as z.core.$ZodIssue);
  const path = [...base, ...issue.path];
  const name = path.join(".");
  const keys = Object.keys(schema.shape);

  if (issue.code === "unrecognized_keys") {
    const [key = ""] = issue.keys;
    const help = suggestOrList(key, issue.path.length === 0 ? keys : ["inherit"]);
    throw new UserError(`unknown key "${[...path, key].join(".")}"`, { place: yaml.placeOfKey([...path, key]), help });
  }
  if (path.length === 0) {
    const help = "a lint is a map with id, title, query and more; `semver-witness new-lint NAME` writes one";
    throw new UserError("the file holds no lint", { place: yaml.placeOfKey([]), help });
  }
  const meaning = (schema.shape[String(issue.path[0])] as z.ZodType | undefined)?.description;
  if (issue.input === undefined) {
    throw new UserError(`the key "${name}" is missing`, { place: yaml.placeOfKey(path), help: `add it. ${meaning}` });
  }
  const place = yaml.placeOfValue(path);
  if (issue.code === "invalid_value") {
    const help = suggestOrList(String(issue.input), issue.values.map(String));
    throw new UserError(`"${name}" cannot be ${JSON.stringify(issue.input)}`, { place, help });
  }
  if (issue.code === "invalid_type") {
    const help = issue.expected === "string" && issue.input !== null ? "put it in quotes" : meaning;
    throw new UserError(`"${name}" must be ${KINDS[issue.expected] ?? issue.expected}`, { place, help });
  }
  throw new UserError(`"${name}" is not valid`, { place, help: name === "witness" ? meaning : issue.message });
}

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
