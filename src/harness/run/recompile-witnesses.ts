import { availableParallelism } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { tscExecutable } from "../../compiler/tsc-binary.js";
import { needsOwnProgram } from "../../prove/isolation.js";
import { UserError } from "../../user-error.js";
import { type Files, writeFiles } from "../pack/files.js";
import type { Problem } from "../pack/problem.js";
import { SIDES, type Side } from "../pairs/pair.js";
import { compilerOptionsOf } from "../snapshots/outcome.js";

export interface WitnessFile {
  lint: string;
  name: string;
  text: string;
}

export interface WitnessedPair {
  /** As built. */
  sides: Record<Side, Files>;
  witnesses: readonly WitnessFile[];
}

interface TscError {
  line: number;
  text: string;
}

/** One `tsconfig.json` in the scratch folder. */
interface Project {
  folder: string;
  side: Side;
  witnesses: readonly WitnessFile[];
}

const TIME_LIMIT_MS = 600_000;
/** Below this, one more process costs more than it saves. */
const PROJECTS_A_PROCESS = 40;

/**
 * A second opinion on proven witnesses, from the `tsc` that users run: each must compile against the old side and
 * fail against the new. Every side is installed in a project of its own, and `tsc --build` takes many at once.
 */
export async function recompileWitnesses(
  pairs: readonly WitnessedPair[],
  scratch: string,
): Promise<Map<WitnessFile, Problem>> {
  const projects = pairs.flatMap((pair, index) => writeProjects(pair, scratch, String(index)));
  const processes = Math.min(availableParallelism(), Math.ceil(projects.length / PROJECTS_A_PROCESS));
  const errors = new Map<string, TscError[]>();
  await Promise.all(
    Array.from({ length: processes }, (_, turn) => {
      const share = projects.filter((_project, index) => index % processes === turn);
      return runTsc(share, scratch, `tsconfig.${turn}.json`, errors);
    }),
  );

  const problems = new Map<WitnessFile, Problem>();
  for (const { folder, side, witnesses } of projects) {
    for (const [index, witness] of witnesses.entries()) {
      const problem = disagreement(witness, side, errors.get(`${folder}/${fileName(witness, index)}`) ?? []);
      if (problem && !problems.has(witness)) problems.set(witness, problem);
    }
  }
  return problems;
}

const fileName = (witness: WitnessFile, index: number): string => `${index}${witness.name.slice(-".mts".length)}`;

function writeProjects({ sides, witnesses }: WitnessedPair, scratch: string, pairFolder: string): Project[] {
  const groups = new Map<string, WitnessFile[]>();
  for (const [index, witness] of witnesses.entries()) {
    // A file that one witness imports can declare globals for all, so only witnesses with the same imports share.
    const imports = [...witness.text.matchAll(/(?:from|import|require|types=)[\s(]*["']([^"']+)["']/g)].map(
      ([, name]) => name,
    );
    const key = needsOwnProgram(witness.text)
      ? String(index)
      : JSON.stringify([compilerOptionsOf(witness.text), fileName(witness, 0), [...new Set(imports)].sort()]);
    groups.set(key, [...(groups.get(key) ?? []), witness]);
  }
  if (groups.size === 0) return [];

  const { name } = JSON.parse(sides.old["package.json"] ?? "") as { name: string };
  return SIDES.flatMap((side) => {
    writeFiles(join(scratch, pairFolder, side), installed(name, sides[side]));
    return [...groups.values()].map((group, index) => {
      const folder = `${pairFolder}/${side}/${index}`;
      const files = Object.fromEntries(group.map((witness, place) => [fileName(witness, place), witness.text]));
      const config = { compilerOptions: compilerOptionsOf(group[0]?.text ?? ""), files: Object.keys(files) };
      writeFiles(join(scratch, folder), { ...files, "tsconfig.json": JSON.stringify(config) });
      return { folder, side, witnesses: group };
    });
  });
}

/** As npm lays a package out: its dependencies beside it, where a witness finds them too. */
export function installed(name: string, files: Files): Files {
  const folder = `node_modules/${name}/`;
  const isDependency = (file: string): boolean => file.startsWith("node_modules/") && !file.startsWith(folder);
  return Object.fromEntries(
    Object.entries(files).map(([file, text]) => [isDependency(file) ? file : folder + file, text]),
  );
}

async function runTsc(
  projects: readonly Project[],
  scratch: string,
  solution: string,
  errors: Map<string, TscError[]>,
): Promise<void> {
  const references = projects.map(({ folder }) => ({ path: folder }));
  writeFiles(scratch, { [solution]: JSON.stringify({ files: [], references }) });
  const run = await execa(tscExecutable(), ["--build", solution, "--pretty", "false", "--singleThreaded"], {
    cwd: scratch,
    reject: false,
    timeout: TIME_LIMIT_MS,
  });
  // Half of the projects must fail, so the exit code says little; a crash shows on stderr.
  if (run.exitCode === undefined || run.stderr !== "") {
    throw new UserError(`tsc did not finish recompiling the witnesses\n${run.stderr || run.shortMessage}`, {
      help: "run the tests again; if it recurs, narrow it down with --pair",
    });
  }
  for (const [, file = "", line, text = ""] of run.stdout.matchAll(/^(\S.*?)\((\d+),\d+\): error (.*)$/gm)) {
    errors.set(file, [...(errors.get(file) ?? []), { line: Number(line), text }]);
  }
}

function disagreement(witness: WitnessFile, side: Side, errors: readonly TscError[]): Problem | undefined {
  const useLine = witness.text.split("\n").findIndex((line) => line.trim() === "// use") + 1;
  if (side === "old" ? errors.length === 0 : errors.some(({ line }) => line > useLine)) return undefined;
  const cause = side === "old" ? "does not compile against old" : "does not fail against new";
  return {
    message: `witnesses/${witness.lint}/${witness.name}: with plain tsc, the witness ${cause}`,
    detail: [witness.text, ...errors.map(({ line, text }) => `line ${line}: ${text}`)].join("\n"),
    help: "a witness must stand alone: import all that it uses, and rely on no other witness",
  };
}
