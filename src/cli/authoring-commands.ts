import { type Command, Option } from "commander";

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Declares the commands for writing lints. Each loads its code only when it runs. */
export function declareAuthoringCommands(program: Command): void {
  const add = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option("--pack <folder>", "the folder that holds lints/ (default: the nearest project)");

  add("new-lint", "create a lint, its pair and its snapshot")
    .argument("<name>", "the lint's id, in snake_case")
    .option("--from <lint>", "start from a copy of this lint and its pair")
    .action(async (name, options) => (await import("./commands/new-lint.js")).newLint(name, options));

  add("test", "run every lint on every pair, and compare with the snapshots")
    .argument("[lints...]", "only these lints: ids, or parts of ids")
    .option("--pair <name>", "only this pair (repeatable)", collect)
    .addOption(new Option("-u, --update", "accept every change that is no regression").conflicts("review"))
    .option("--review", "review the changes after the run")
    .addOption(new Option("--watch", "run again whatever a saved file affects").conflicts(["review", "update"]))
    .addOption(
      new Option("--mutate", "report each @filter that no pair needs").conflicts([
        "review",
        "update",
        "watch",
        "shard",
      ]),
    )
    .option("--shard <index/count>", "only this share of the pairs, such as 1/2")
    .option("--no-cache", "build and run everything afresh")
    .action(async (filters, options) => (await import("./commands/test.js")).test(filters, options));

  add("review", "accept or reject the changes that the last tests left pending")
    .argument("[lints...]", "only these lints: ids, or parts of ids")
    .option("--pair <name>", "only this pair (repeatable)", collect)
    .addOption(new Option("--accept", "accept without asking; a regression only with its lint and --pair named"))
    .addOption(new Option("--reject", "reject without asking").conflicts("accept"))
    .addOption(new Option("--skip", "show the changes, and leave them pending").conflicts(["accept", "reject"]))
    .action(async (filters, options) => (await import("./commands/review.js")).review(filters, options));

  add("rename-lint", "rename a lint with its pair, snapshot and witnesses")
    .argument("<old>")
    .argument("<new>")
    .action(async (from, to, options) => (await import("./commands/rename-lint.js")).rename(from, to, options));

  const addOnSubject = (name: string, description: string): Command =>
    add(name, description)
      .addOption(new Option("--pair <name>", "a pair in test-crates/").conflicts(["package", "baseline", "current"]))
      .addOption(new Option("--package <source>", "one package, as both versions").conflicts(["baseline", "current"]))
      .option("--baseline <source>", "the old version")
      .option("--current <source>", "the new version (default: the package here)");

  addOnSubject("query", "run a query on a package or a pair, or print the schema")
    .argument("[file]", "the file that holds the query (default: standard input)")
    .option("--lint <id>", "run this lint's query, with its arguments")
    .option("--arg <name=value>", "the value of a $variable, as JSON5 or plain text (repeatable)", collect)
    .addOption(new Option("--format <format>", "how to print the rows").choices(["table", "json"]).default("table"))
    .option("--trace", "also show how many rows reach each step")
    .option("--schema [type]", "print the schema, or one type of it")
    .action(async (file, options) => (await import("./commands/query.js")).query(file, options));

  addOnSubject("places", "print the places under a path, with the fields that a query would see")
    .argument("[path]", "such as connect(options) or scripts.build (default: list the entry points and exports)")
    .option("--entry <specifier>", "only this entry point, such as pkg/utils or ./utils")
    .option("--depth <levels>", "how many edges to follow (default: 12 under a path)")
    .option("--all", "also print the fields that are false, null or empty, and those that hold code")
    .addOption(new Option("--format <format>", "how to print the tree").choices(["text", "json"]).default("text"))
    .action(async (path, options) => (await import("./commands/places.js")).places(path, options));
}
