import { edgesFrom } from "../query/plan/plan.js";
import { checkArguments, type PreparedQuery, printType, QueryError } from "../query/runtime.js";
import { UserError } from "../user-error.js";
import { argumentsFor } from "./arguments-for.js";
import { FINDING_OUTPUTS } from "./finding-outputs.js";
import { inYaml } from "./in-yaml.js";
import type { LintQuery } from "./lint.js";
import type { LintFile } from "./lint-file-schema.js";
import type { KeyPath, YamlFile } from "./parse-yaml.js";
import { planApiQuery } from "./plan-api-query.js";
import { queryTexts } from "./query-texts.js";

/** The edges of a version that depend on the other. */
const COMPARING_EDGES = ["compared", "counterpart"];

export interface PlannedQuery extends LintQuery {
  /** What its templates may read: its outputs, and the properties of its `@finding`. */
  offered: string[];
}

/** `wanted` are the names that the rest of the lint reads. */
export function planLintQueries(yaml: YamlFile, keys: LintFile, wanted: readonly string[]): PlannedQuery[] {
  const planned = queryTexts(keys).map(({ text, key }) => ({
    text,
    key,
    ...inYaml(yaml, key, () => planApiQuery(text, wanted)),
  }));
  const variables = planned.flatMap(({ plan }) => plan.variables);
  return planned.map(({ text, key, plan, finding }) => {
    const args = argumentsFor(plan, variables, keys.arguments ?? {});
    inYaml(yaml, key, () => checkArguments(plan, args));
    if (keys.about === "version") inYaml(yaml, key, () => checkSeesOneVersion(plan));
    checkFindingOutputs(yaml, key, plan);
    const properties = finding?.type.fields.flatMap(({ kind, name }) => (kind === "property" ? name : [])) ?? [];
    const offered = [...new Set([...plan.outputs.map(({ name }) => name), ...properties])];
    return { text, key, plan, arguments: args, offered };
  });
}

function checkSeesOneVersion(plan: PreparedQuery): void {
  const edge =
    plan.start.to.edges.find(({ name }) => name !== "current") ??
    edgesFrom(plan.start).find(({ name }) => COMPARING_EDGES.includes(name));
  if (!edge) return;
  const help = 'start from "current", and follow only edges within it; or remove "about: version"';
  throw new QueryError(`a lint about one version cannot follow "${edge.name}"`, edge.position, help);
}

function checkFindingOutputs(yaml: YamlFile, key: KeyPath, plan: PreparedQuery): void {
  for (const { name, type } of FINDING_OUTPUTS) {
    const output = plan.outputs.find((candidate) => candidate.name === name);
    if (!output) {
      throw new UserError(`the query has no @finding, and does not output "${name}"`, {
        place: yaml.placeOfKey(key),
        help: "put @finding on what the finding is about, as in `... on Function @finding { }`",
      });
    }
    if (printType(output.type).replaceAll("!", "") === type) continue;
    throw new UserError(`the output "${name}" must be one ${type}, but has type ${printType(output.type)}`, {
      place: yaml.placeOfValue(key, output.position),
      help: "output it outside any @fold, or give this output another name",
    });
  }
}
