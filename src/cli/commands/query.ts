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
import { checkKeys } from "../../lint/check-keys.js";
import { readLintSource } from "../../lint/lint-sources.js";
import { parseYaml } from "../../lint/parse-yaml.js";
import { checkArguments, executePrepared, type Position, prepareQuery, QueryError } from "../../query/index.js";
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
  arguments: Readonly<Record<string, unknown>>;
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
  const source = await readQuery(pack, file, flags.lint);
  try {
    const prepared = prepareQuery(apiSchema(), source.text);
    const textual = prepared.variables.filter(({ type }) => type.kind === "named" && type.name === "String");
    const args = { ...source.arguments, ...parseArguments(flags.arg ?? [], new Set(textual.map(({ name }) => name))) };
    checkArguments(prepared, args);

    const { rows, steps } = await withScratch(async (scratch) => {
      const bench = openWorkbench(scratch.folder());
      try {
        const versions = await querySubject(flags, { pack, bench, scratch });
        const diff = loadPackageDiff(bench.compiler(), versions.old, versions.new, { skipUnchanged: false });
        if (flags.trace) return traceQuery(diff, prepared, args);
        return { rows: [...executePrepared(apiSchema(), createAdapter(diff), prepared, args)], steps: undefined };
      } finally {
        bench.close();
      }
    });
    const names = prepared.outputs.map(({ name }) => name);
    print([
      flags.format === "json" ? JSON.stringify(rows, null, 2) : describeRows(names, rows, terminalStyle().columns),
    ]);
    // Beside JSON, the trace must not spoil what a program reads.
    const stream = flags.format === "json" ? process.stderr : process.stdout;
    if (steps) stream.write(`\n${describeTrace(steps, ({ position }) => source.placeOf(position).line ?? 0)}\n`);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const help = error.help?.replace(/^add "(\w+)"(.*), to the arguments$/, "add --arg $1=VALUE$2");
    throw new UserError(error.reason, { place: source.placeOf(error), help });
  }
}

async function readQuery(pack: Pack, file: string | undefined, lint: string | undefined): Promise<QueryText> {
  if (lint !== undefined) {
    if (file !== undefined) throw new UserError("there are two queries", { help: "give a file or --lint, not both" });
    const builtIn = packAt(toolRoot());
    const owner = [pack, builtIn].find((candidate) => listLints(candidate).some(({ id }) => id === lint)) ?? pack;
    // Only the query must be valid, since the rest of the lint may not be written yet.
    const { text, shownAs } = readLintSource(findLint(owner, lint));
    const yaml = parseYaml(text, shownAs);
    const keys = checkKeys(yaml);
    return { text: keys.query, arguments: keys.arguments ?? {}, placeOf: (at) => yaml.placeOfValue(["query"], at) };
  }
  if (file === undefined && process.stdin.isTTY) {
    throw new UserError("there is no query", { help: "name its file, pipe it in, or add --lint ID" });
  }
  const isPiped = file === undefined || file === "-";
  return {
    text: isPiped ? decodeText(await buffer(process.stdin)) : readText(file),
    arguments: {},
    placeOf: ({ line, column }) => ({ file: isPiped ? "<stdin>" : file, line, column }),
  };
}

/** A variable that takes text gets its value as typed, so that `--arg version=1` needs no second pair of quotes. */
function parseArguments(pairs: readonly string[], textual: ReadonlySet<string>): Record<string, unknown> {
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
