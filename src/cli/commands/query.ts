import { buffer } from "node:stream/consumers";
import JSON5 from "json5";
import { loadPackageDiff } from "../../api/diff/package-diff.js";
import { createAdapter } from "../../api/schema/adapter.js";
import { apiSchema } from "../../api/schema/schema.js";
import { describeRows } from "../../harness/explore/describe-rows.js";
import { describeTrace, traceQuery } from "../../harness/explore/trace.js";
import { type Pack, packAt } from "../../harness/pack/pack.js";
import { findLint, listLints } from "../../harness/pack/pack-lints.js";
import { withScratch } from "../../harness/pack/scratch.js";
import { openWorkbench } from "../../harness/pairs/workbench.js";
import { describeSchema } from "../../harness/reference/describe-schema.js";
import { argumentsFor } from "../../lint/arguments-for.js";
import { checkKeys } from "../../lint/check-keys.js";
import { readLintSource } from "../../lint/lint-sources.js";
import { parseYaml } from "../../lint/parse-yaml.js";
import { planApiQuery } from "../../lint/plan-api-query.js";
import { queryTexts } from "../../lint/query-texts.js";
import { type Arguments, checkArguments, executePrepared, type Position, QueryError } from "../../query/runtime.js";
import { decodeText, readText } from "../../read-text.js";
import { toolRoot } from "../../tool-root.js";
import { type ErrorPlace, UserError } from "../../user-error.js";
import { enterPack, type PackOption, print, terminalStyle } from "../authoring-terminal.js";
import { querySubject, type SubjectFlags } from "../query-subject.js";

interface Flags extends PackOption, SubjectFlags {
  lint?: string;
  arg?: string[];
  format: "table" | "json";
  trace?: boolean;
  schema?: string | true;
}

interface QueryText {
  text: string;
  arguments: Arguments;
  placeOf(position: Position): ErrorPlace;
}

export async function query(file: string | undefined, flags: Flags): Promise<void> {
  if (flags.schema) return print([describeSchema(apiSchema(), flags.schema === true ? undefined : flags.schema)]);
  const pack = enterPack(flags);
  if (!flags.pair && !flags.package && !flags.baseline) {
    throw new UserError("the query has nothing to run on", {
      help: "add --pair NAME, --package SOURCE, or --baseline SOURCE; --schema prints the schema",
    });
  }
  const planned = (await readQueries(pack, file, flags.lint)).map((source) => ({
    source,
    plan: atPlace(source, () => planApiQuery(source.text).plan),
  }));
  const variables = planned.flatMap(({ plan }) => plan.variables);
  const textual = variables.filter(({ type }) => type.kind === "named" && type.name === "String");
  const given = parseArguments(flags.arg ?? [], new Set(textual.map(({ name }) => name)));
  const queries = planned.map(({ source, plan }) => {
    const args = argumentsFor(plan, variables, { ...source.arguments, ...given });
    atPlace(source, () => checkArguments(plan, args));
    return { source, plan, args };
  });

  const results = await withScratch(async (scratch) => {
    const bench = openWorkbench(scratch.folder());
    try {
      const versions = await querySubject(flags, { pack, bench, scratch });
      const diff = loadPackageDiff(bench.compiler(), versions.old, versions.new, { skipUnchanged: false });
      return queries.map(({ source, plan, args }) => {
        if (flags.trace) return { source, plan, ...traceQuery(diff, plan, args) };
        return { source, plan, rows: [...executePrepared(apiSchema(), createAdapter(diff), plan, args)], steps: null };
      });
    } finally {
      bench.close();
    }
  });
  const isJson = flags.format === "json";
  const allRows = results.flatMap(({ rows }) => rows);
  if (isJson) print([JSON.stringify(allRows, null, 2)]);
  for (const [index, { source, plan, rows, steps }] of results.entries()) {
    const heading = results.length > 1 ? [`${index > 0 ? "\n" : ""}query ${index + 1}:`] : [];
    const names = plan.outputs.map(({ name }) => name);
    if (!isJson) print([...heading, describeRows(names, rows, terminalStyle().columns)]);
    // Beside JSON, the trace must not spoil what a program reads.
    const stream = isJson ? process.stderr : process.stdout;
    if (steps) stream.write(`\n${describeTrace(steps, ({ position }) => source.placeOf(position).line ?? 0)}\n`);
  }
}

function atPlace<T>(source: QueryText, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const help = error.help?.replace(/^add "(\w+)"(.*), to the arguments$/, "add --arg $1=VALUE$2");
    throw new UserError(error.reason, { place: source.placeOf(error), help });
  }
}

async function readQueries(pack: Pack, file: string | undefined, lint: string | undefined): Promise<QueryText[]> {
  if (lint !== undefined) {
    if (file !== undefined) throw new UserError("there are two queries", { help: "give a file or --lint, not both" });
    const builtIn = packAt(toolRoot());
    const owner = [pack, builtIn].find((candidate) => listLints(candidate).some(({ id }) => id === lint)) ?? pack;
    // Only the query must be valid, since the rest of the lint may not be written yet.
    const { text, shownAs } = readLintSource(findLint(owner, lint));
    const yaml = parseYaml(text, shownAs);
    const keys = checkKeys(yaml);
    return queryTexts(keys).map(({ text, key }) => ({
      text,
      arguments: keys.arguments ?? {},
      placeOf: (at) => yaml.placeOfValue(key, at),
    }));
  }
  if (file === undefined && process.stdin.isTTY) {
    throw new UserError("there is no query", { help: "name its file, pipe it in, or add --lint ID" });
  }
  const isPiped = file === undefined || file === "-";
  const text = isPiped ? decodeText(await buffer(process.stdin)) : readText(file);
  return [{ text, arguments: {}, placeOf: ({ line, column }) => ({ file: isPiped ? "<stdin>" : file, line, column }) }];
}

/** A variable that takes text gets its value as typed, so that `--arg version=1` needs no second pair of quotes. */
function parseArguments(pairs: readonly string[], textual: ReadonlySet<string>): Arguments {
  const entries = pairs.map((pair) => {
    const [, name, value = ""] = /^\$?(\w+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw new UserError(`"${pair}" is not an argument`, { help: "write --arg NAME=VALUE" });
    try {
      const parsed = JSON5.parse(value);
      return [name, textual.has(name) && typeof parsed !== "string" ? value : parsed];
    } catch {
      return [name, value];
    }
  });
  return Object.fromEntries(entries);
}
