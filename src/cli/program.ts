import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { toolRoot } from "../tool-root.js";
import { declareAuthoringCommands } from "./authoring-commands.js";
import { declareCheckingCommands } from "./checking-commands.js";
import { EXIT } from "./exit-codes.js";
import { guardProcess } from "./guard-process.js";
import { printError } from "./print-error.js";

const { version, description } = JSON.parse(readFileSync(join(toolRoot(), "package.json"), "utf8"));

// Commands are declared before any is loaded: an action imports its file from ./commands/ and sets `process.exitCode`.
const program = new Command("semver-witness")
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError("  help: add --help to see the options");
declareCheckingCommands(program);
declareAuthoringCommands(program);

guardProcess();
try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) printError(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.error;
}
