import { existsSync } from "node:fs";
import { join } from "node:path";
import { check } from "../../check/check.js";
import type { CheckOptions } from "../../check/check-options.js";
import type { Timings } from "../../check/timings.js";
import { ancestors, relativePath } from "../../packages/paths.js";
import { formatReport } from "../../report/format-report.js";
import type { Format } from "../../report/formats.js";
import { sharedErrors } from "../../report/shared-errors.js";
import { timingsTable } from "../../report/timings-table.js";
import { UserError } from "../../user-error.js";
import { cacheDirectory } from "../cache-directory.js";
import { wantsColor } from "../colors.js";
import { EXIT } from "../exit-codes.js";
import { interruptible } from "../interruptible.js";
import { printError } from "../print-error.js";
import { progressLine } from "../progress-line.js";
import { parseReportFile, writeReportFile } from "../report-files.js";

type SameAsOptions =
  | "baseline"
  | "current"
  | "releaseType"
  | "config"
  | "build"
  | "preset"
  | "deny"
  | "warn"
  | "allow"
  | "findings"
  | "typescript"
  | "runWitnesses"
  | "denyUnresolved"
  | "requireBaseline";

export interface CheckFlags extends Pick<CheckOptions, SameAsOptions> {
  format: Format;
  output?: string[];
  package?: string[];
  pack?: string[];
  install: boolean;
  witnessDir?: string;
  cacheDir?: string;
  timeLimit?: number;
  memoryLimit?: number;
  timings?: boolean;
  verbose?: boolean;
}

export async function checkCommand(flags: CheckFlags): Promise<void> {
  const files = (flags.output ?? []).map(parseReportFile);
  const progress = progressLine(process.stderr);
  const onTimings = (timings: Timings): void => {
    progress.clear();
    if (flags.timings) process.stderr.write(timingsTable(timings));
  };
  const report = await interruptible((signal) =>
    check({ ...optionsOf(flags), signal, onProgress: progress.show, onTimings }).finally(progress.clear),
  );

  const style = { verbose: flags.verbose, pathPrefix: pathInRepository(process.cwd()) };
  process.stdout.write(formatReport(report, flags.format, { ...style, color: wantsColor(process.stdout) }));
  for (const { format, file } of files) writeReportFile(file, formatReport(report, format, style));
  // Whoever sends a report to a file still has to learn why the exit code is 2.
  if (flags.format === "json" || flags.format === "sarif" || flags.format === "markdown") {
    for (const error of sharedErrors(report.errors))
      printError(new UserError(`${error.package}: ${error.message}`, { help: error.help ?? undefined }));
  }
  process.exitCode = report.errors.length > 0 ? EXIT.error : report.passed ? EXIT.passed : EXIT.failed;
}

function optionsOf(flags: CheckFlags): CheckOptions {
  const {
    format,
    output,
    package: packages,
    pack,
    install,
    witnessDir,
    cacheDir,
    timeLimit,
    memoryLimit,
    timings,
    verbose,
    ...same
  } = flags;
  return {
    ...same,
    packages,
    packs: pack,
    installDependencies: install ? undefined : false,
    witnessDirectory: witnessDir,
    cacheDirectory: cacheDir || cacheDirectory(),
    timeLimitSeconds: timeLimit,
    memoryLimitMegabytes: memoryLimit,
    includeRefuted: verbose,
  };
}

function pathInRepository(cwd: string): string {
  return relativePath(ancestors(cwd).find((folder) => existsSync(join(folder, ".git"))) ?? cwd, cwd);
}
