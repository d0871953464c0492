import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { writeFile } from "../../packages/folder-files.js";
import type { Thrown } from "../finding.js";
import type { NodeProject } from "./node-project.js";
import { runProcess, type Unfinished, unfinished } from "./run-process.js";
import type { Workplace } from "./workplace.js";

/** Null where it loads. */
export type Answer = Thrown | null | Unfinished;

const LINKED = "linked";
const MARK = "semver-witness: ";

/** Imports each file of a list in turn, and prints what that throws. */
const DRIVER = `import { readFileSync, writeSync } from "node:fs";
const exit = process.exit.bind(process);
for (const [index, file] of JSON.parse(readFileSync(process.argv[2], "utf8")).entries()) {
  const thrown = await import(file).then(() => null, (error) => error === "${LINKED}" ? null :
    { code: String(error?.code ?? error?.name ?? "Error"), message: String(error?.message ?? error).split("\\n")[0].slice(0, 1000) });
  writeSync(1, "\\n${MARK}" + JSON.stringify([index, thrown]) + "\\n");
}
exit(0);
`;

let count = 0;

/**
 * Links programs of imports, all in one process. The first import of each throws, which ends its evaluation before any
 * other module's has begun, as `STOP_LINE` does by ending the process.
 */
export function link(
  project: NodeProject,
  programs: readonly string[],
  options: readonly string[],
  workplace: Workplace,
): Promise<Answer[]> {
  const files = programs.map((code, index) => ({
    extension: "mjs",
    code: `import "data:text/javascript,throw '${LINKED}';${index}";\n${code}\n`,
  }));
  return ask(project, files, options, workplace, 6 * workplace.supervision.allowance.seconds);
}

/** Runs one program, which may read the project and its dependencies, and may neither write nor start anything. */
export async function run(
  project: NodeProject,
  file: { extension: string; code: string },
  options: readonly string[],
  workplace: Workplace,
): Promise<Answer> {
  const permission = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  // A dependency finds its own anywhere in the outermost `node_modules` around it.
  const readable = [
    project.folder,
    ...project.linked.map((folder) => folder.replace(/([\\/]node_modules)[\\/].*/, "$1")),
  ];
  const outermost = [...new Set(readable)].filter(
    (folder) => !readable.some((other) => folder.startsWith(other + sep)),
  );
  const flags = [...options, permission, ...outermost.map((folder) => `--allow-fs-read=${folder}`)];
  const [answer] = await ask(project, [file], flags, workplace, workplace.supervision.allowance.seconds);
  return answer as Answer;
}

async function ask(
  { folder }: NodeProject,
  files: readonly { extension: string; code: string }[],
  options: readonly string[],
  workplace: Workplace,
  seconds: number,
): Promise<Answer[]> {
  const names = files.map(({ extension, code }) => {
    const name = `./witness-${count++}.${extension}`;
    writeFile(join(folder, name), code);
    return name;
  });
  const list = `list-${count++}.json`;
  writeFile(join(folder, list), JSON.stringify(names));
  writeFile(join(folder, "driver.mjs"), DRIVER);
  const ended = await runProcess(
    [process.execPath, "--no-warnings", ...options, "driver.mjs", list],
    folder,
    seconds,
    workplace.supervision,
  );
  const answers = new Map<number, Thrown | null>();
  for (const [, json = ""] of ended.output.matchAll(
    new RegExp(
      `^${MARK}(\\[\\d+,(?:null|\\{"code":"(?:\\\\.|[^"\\\\])*","message":"(?:\\\\.|[^"\\\\])*"\\})\\])$`,
      "gm",
    ),
  )) {
    const [index, thrown] = JSON.parse(json) as [number, Thrown | null];
    answers.set(index, thrown && { code: thrown.code, message: withoutPaths(thrown.message, folder) });
  }
  return files.map((_, index) =>
    answers.has(index) ? (answers.get(index) as Thrown | null) : unfinished("Node", ended),
  );
}

function withoutPaths(message: string, folder: string): string {
  return message
    .replaceAll(`${pathToFileURL(folder).href}/`, "")
    .replaceAll(folder + sep, "")
    .replace(/witness-\d+\./g, "witness.");
}
