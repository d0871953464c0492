import { commandLine } from "../../harness/pack/pack.js";
import { PLACEHOLDER } from "../../harness/pack/placeholders.js";
import { scaffold } from "../../harness/scaffold/scaffold.js";
import { enterPack, type PackOption, print } from "../authoring-terminal.js";

export function newLint(name: string, options: PackOption & { from?: string }): void {
  const pack = enterPack(options);
  const { created, kept } = scaffold(pack, name, options.from);
  print([
    ...created.map((file) => `created ${file}`),
    ...kept.map((file) => `kept    ${file}`),
    "",
    `Next, in ${pack.root}:`,
    `  1. Write the change and its near misses in test-crates/${name}/old and new.`,
    `  2. Write the query and the witness in lints/${name}.yaml, and replace each "${PLACEHOLDER}".`,
    `       ${commandLine(pack, "places", "--pair", name)}`,
    `       ${commandLine(pack, "query", "--schema")}`,
    `       ${commandLine(pack, "query", "--lint", name, "--pair", name, "--trace")}`,
    "  3. Run the lint on every pair, and review what it finds.",
    `       ${commandLine(pack, "test", name, "--review")}`,
    "  4. Run the other lints on the new pair, and look for filters that no pair needs.",
    `       ${commandLine(pack, "test", "--pair", name, "--review")}`,
    `       ${commandLine(pack, "test", name, "--mutate")}`,
  ]);
}
