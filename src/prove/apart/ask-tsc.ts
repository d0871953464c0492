import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { tscExecutable } from "../../compiler/tsc-binary.js";
import { writeFile } from "../../packages/folder-files.js";
import { runProcess, type Unfinished, unfinished } from "./run-process.js";
import type { Workplace } from "./workplace.js";

export interface ProjectError {
  /** Absolute. Empty for an error in the options. */
  path: string;
  line: number;
  column: number;
  code: number;
  message: string;
  /** Whether it is known to show under `skipLibCheck` too. */
  isSyntax: boolean;
}

/**
 * For a compiler that is written in JavaScript. Its command stops at the first file that does not parse, which may be
 * a dependency's, and would check all of them. This checks the project's files and those in one more folder.
 */
const DRIVER = `const [library, own] = process.argv.slice(2), ts = require(library), { resolve, sep } = require("node:path");
const config = ts.parseJsonConfigFileContent(require(resolve("tsconfig.json")), ts.sys, process.cwd());
const program = ts.createProgram(config.fileNames, config.options);
const isIn = (folder, { fileName }) => resolve(fileName).startsWith(folder + sep) && !resolve(fileName).startsWith(resolve(folder, "node_modules") + sep);
const print = (kind) => ({ file, start, code, messageText }) => {
  const at = file && file.getLineAndCharacterOfPosition(start);
  const place = file ? file.fileName + "(" + (at.line + 1) + "," + (at.character + 1) + "): " : "";
  console.log(place + kind + " TS" + code + ": " + ts.flattenDiagnosticMessageText(messageText, "\\n").split("\\n")[0]);
};
[...config.errors, ...program.getOptionsDiagnostics()].forEach(print("error"));
program.getSyntacticDiagnostics().forEach(print("syntax"));
for (const file of program.getSourceFiles()) {
  if (!isIn(own, file) && !isIn(process.cwd(), file)) continue;
  program.getSemanticDiagnostics(file).forEach(print("error"));
  if (config.options.declaration) program.getDeclarationDiagnostics(file).forEach(print("error"));
}
`;

const ERROR_LINE = /^(?:(\S.*?)\((\d+),(\d+)\): )?(error|syntax) TS(\d+): (.*)$/gm;

/** The errors of the project in `folder`, by the release of `typescript` in `compiler`. */
export async function askTsc(
  compiler: string,
  folder: string,
  own: string,
  { supervision }: Workplace,
): Promise<ProjectError[] | Unfinished> {
  const library = join(compiler, "lib", "typescript.js");
  const isScript = existsSync(library) && existsSync(join(compiler, "lib", "lib.es5.d.ts"));
  if (isScript) writeFile(join(folder, "driver.cjs"), DRIVER);
  const command: [string, ...string[]] = isScript
    ? [process.execPath, "driver.cjs", library, own]
    : [tscExecutable(compiler), "--project", ".", "--pretty", "false"];
  const ended = await runProcess(command, folder, 30 * supervision.allowance.seconds, supervision);
  const { exitCode, output } = ended;
  const errors = Array.from(
    output.matchAll(ERROR_LINE),
    ([, file, line = 1, column = 1, kind, code, message = ""]) => ({
      path: file ? resolve(folder, file) : "",
      line: Number(line),
      column: Number(column),
      code: Number(code),
      message,
      isSyntax: kind === "syntax",
    }),
  );
  if (exitCode === null) return unfinished("the compiler", ended);
  return exitCode === 0 || (!isScript && errors.length > 0)
    ? errors
    : { unfinished: `the compiler failed: ${/^.*Error.*$/m.exec(output)?.[0] ?? `exit code ${exitCode}`}` };
}
