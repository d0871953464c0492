import { type Command, InvalidArgumentError, Option } from "commander";
import { FORMATS } from "../report/formats.js";

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
/** A path in `lint:path` may hold a comma. */
const collectNames = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...(value.includes(":") ? [value] : value.split(",").map((name) => name.trim())),
];

function amountOf(unit: string): (value: string) => number {
  return (value) => {
    if (Number(value) > 0 && Number.isFinite(Number(value))) return Number(value);
    throw new InvalidArgumentError(`Give a number of ${unit} above 0.`);
  };
}

function withLintOptions(command: Command): Command {
  return command
    .option("--config <file>", "use this config in place of the project's")
    .option("--pack <pack>", "add the lints of a folder or an installed package (repeatable)", collect);
}

export function declareCheckingCommands(program: Command): void {
  withLintOptions(
    program
      .command("check")
      .description("compare a package, or a workspace's packages, with the last release")
      .option(
        "--baseline <source>",
        "a folder, a tarball, name@version, npm:TAG or git:REF (default: the last release)",
      )
      .option("--current <source>", "the same kinds of source (default: this folder)")
      .addOption(
        new Option("--release-type <type>", "judge as this update, whatever the version").choices([
          "major",
          "minor",
          "patch",
        ]),
      )
      .option("-p, --package <name>", "check only this member of the workspace (repeatable)", collect)
      .addOption(new Option("--format <format>", "what to print").choices(FORMATS).default("text"))
      .option("--output <format=file>", "also write the report to a file (repeatable)", collect)
      .option("--witness-dir <folder>", "write the witnesses where plain tsc or node reproduces them")
      .addOption(
        new Option("--preset <name>", "strict also denies the major findings that are warnings by default").choices([
          "default",
          "strict",
        ]),
      )
      .option("--deny <lints>", "fail on these lints or groups (repeatable)", collectNames)
      .option("--warn <lints>", "only warn of these", collectNames)
      .option("--allow <lints>", "do not run these; LINT:PATH accepts one finding", collectNames),
  )
    .addOption(
      new Option("--findings <which>", "what lints about one version report (default: all)").choices(["all", "new"]),
    )
    .option("--build <command>", "build with this shell command, in a copy of the project")
    .option(
      "--typescript <version>",
      "the oldest compiler to support, such as 5.0 (default: what the manifest promises)",
    )
    .option("--run-witnesses", "also run the witnesses that load the package's code")
    .option("--no-install", "download no dependency's types")
    .option("--deny-unresolved", "exit 2 if an import does not resolve")
    .option("--require-baseline", "exit 2 if a package has no baseline")
    .option("--no-require-baseline", "let a package pass without one, even if it seems to have been released")
    .option(
      "--time-limit <seconds>",
      "how long the whole check may take, without downloads and --build (default: 600)",
      amountOf("seconds"),
    )
    .option(
      "--memory-limit <megabytes>",
      "how much memory it may take, the compiler's included (default: 4096)",
      amountOf("megabytes"),
    )
    .option("--timings", "print to stderr where the check spent its time")
    .option("--cache-dir <folder>", "where downloaded releases are kept")
    .option("-v, --verbose", "show every finding, whole witnesses, and refuted candidates")
    .addHelpText(
      "after",
      "\nExit codes: 0 the bump is enough, 1 it is not or a finding is forbidden, 2 the check could not be made.",
    )
    .action(async (flags) => (await import("./commands/check.js")).checkCommand(flags));

  withLintOptions(program.command("list").description("list the lints, at the levels that the config gives them"))
    .addOption(new Option("--format <format>", "what to print").choices(["text", "json"]).default("text"))
    .action(async (flags) => (await import("./commands/list.js")).listCommand(flags));

  withLintOptions(
    program.command("explain").argument("<id>", "a lint's id").description("say what a lint finds, and why it matters"),
  )
    .option("-v, --verbose", "also show its query and its witness template")
    .action(async (id, flags) => (await import("./commands/explain.js")).explainCommand(id, flags));
}
