import { dirname, join } from "node:path";
import { snippetsOf } from "../../api/codegen/markers.js";
import type { PackageDiff } from "../../api/diff/package-diff.js";
import { declaredAround } from "../../api/program/declaration-text.js";
import { isOwnPath } from "../../api/program/program-files.js";
import type { Side } from "../../api/program/span.js";
import { isNewer } from "../../api/program/typescript-features.js";
import type { CutOff } from "../../compiler/prover.js";
import { compilerFolder } from "../../compiler/tsc-binary.js";
import type { Candidate } from "../../lint/candidate.js";
import { fitMessage } from "../../lint/fit-message.js";
import { writeFile } from "../../packages/folder-files.js";
import { isWithin, relativePath } from "../../packages/paths.js";
import { manifestOrEmpty } from "../../packages/read-manifest.js";
import { readText } from "../../read-text.js";
import { lazy, remember } from "../../remember.js";
import { assemble } from "../assemble.js";
import { withoutChecks } from "../emptiness.js";
import type { Witness, WitnessDiagnostic, WitnessProgram } from "../finding.js";
import { witnessExtension } from "../witness-extension.js";
import { askTsc, type ProjectError } from "./ask-tsc.js";
import { projectWitnessOf } from "./project-options.js";
import type { Unfinished } from "./run-process.js";
import { layOutForTsc } from "./tsc-project.js";
import type { Workplace } from "./workplace.js";

interface Job {
  candidate: Candidate;
  program: WitnessProgram;
  release: string | undefined;
}

/** An error in the witness, in the package, or in the syntax of a dependency. */
interface Found extends ProjectError {
  where: "witness" | "package" | "dependency";
  /** Relative to the package. */
  file: string;
}

/**
 * Compiles the witnesses of one cause as a user's whole project, where an error in the package's declarations counts
 * too. All go into one project first, which is enough to refute them. Otherwise it is halved down to one that fails.
 */
export async function proveInProject(
  diff: PackageDiff,
  group: readonly Candidate[],
  workplace: Workplace,
  cutOffs: Map<Candidate, CutOff>,
): Promise<Map<Candidate, Witness>> {
  const jobs = diff.guard(() => group.map((candidate) => jobOf(diff, candidate)));
  const [{ candidate, release }] = jobs as [Job];
  const witnesses = new Map<Candidate, Witness>();
  const undecided = (
    { program }: Job,
    reason: string,
    before: readonly Found[] = [],
    after: readonly Found[] = [],
  ): Witness => ({
    ...program,
    status: "inconclusive",
    reason,
    baselineDiagnostics: listed(before),
    diagnostics: listed(after),
  });
  const isOldest = candidate.recipe?.prover === "tsc-oldest";
  if (isOldest !== (release !== undefined)) {
    const reason = isOldest
      ? "no oldest compiler is named"
      : `TypeScript ${release} is fetched only where it is named, as by --typescript`;
    return new Map(
      jobs.map(({ candidate, program }) => [candidate, { ...program, status: "not-run", reason, diagnostics: [] }]),
    );
  }
  const compiler = release ? await workplace.compiler(release) : { directory: compilerFolder() };
  if ("missing" in compiler) return new Map([[candidate, undecided(jobs[0] as Job, compiler.missing)]]);
  if (release) for (const { program } of jobs) program.prover = `tsc@${manifestOrEmpty(compiler.directory).version}`;

  /** Whether one of them is proven. */
  const narrow = async (some: readonly Job[]): Promise<boolean> => {
    const [first] = some as [Job];
    const programs = new Map(some.map(({ program }) => [programKeyOf(program), program]));
    const compile = (side: Side): Promise<Found[] | Unfinished> =>
      remember(projectsOf(diff), JSON.stringify([side, compiler.directory, ...programs.keys()]), () =>
        errorsOf(diff, side, [...programs.values()], compiler.directory, workplace),
      );
    const giveUp = ({ unfinished, cutOff }: Unfinished): false => {
      witnesses.set(first.candidate, undecided(first, unfinished));
      if (cutOff) cutOffs.set(first.candidate, cutOff);
      return false;
    };
    const after = await compile("current");
    if ("unfinished" in after) return giveUp(after);
    const before = after.length === 0 ? [] : await compile("baseline");
    if ("unfinished" in before) return giveUp(before);
    const old = new Set(before.map(keyOf));
    const added = after.filter((error) => !old.has(keyOf(error)));
    if (added.length === 0) {
      for (const { candidate, program } of some)
        witnesses.set(candidate, { ...program, status: "refuted", diagnostics: [] });
      return false;
    }
    if (some.length > 1) {
      const middle = Math.ceil(some.length / 2);
      return (
        (await narrow([first])) || (middle > 1 && (await narrow(some.slice(1, middle)))) || narrow(some.slice(middle))
      );
    }
    // What does not parse fails under `skipLibCheck` too, which is what most users have.
    const isSyntax = added.some((error) => error.isSyntax);
    const counts = (error: Found): boolean => !isSyntax || error.isSyntax || error.where === "witness";
    const [had, has] = [before.filter((error) => counts(error) && error.where !== "dependency"), added.filter(counts)];
    if (isSyntax) first.program.compilerOptions = { ...first.program.compilerOptions, skipLibCheck: true };
    if (isOldest) pointAt(first.candidate, has[0] as Found);
    const witness: Witness =
      had.length > 0
        ? undecided(first, "the witness does not compile against the baseline", had, has)
        : { ...first.program, status: "proven", diagnostics: listed(has) };
    witnesses.set(first.candidate, witness);
    return witness.status === "proven";
  };
  await narrow(jobs);
  return witnesses;
}

/** The faults of many files often have one witness, which only imports the package. */
const projectsOf = lazy((_: PackageDiff) => new Map<string, Promise<Found[] | Unfinished>>());

function programKeyOf({ fileName, code, compilerOptions }: WitnessProgram): string {
  return JSON.stringify([fileName, code, compilerOptions]);
}

function jobOf(diff: PackageDiff, candidate: Candidate): Job {
  const { witness, condition, recipe } = candidate;
  const oldest = recipe?.prover === "tsc-oldest" ? diff.oldestCompiler?.version : undefined;
  const { code, options, release } = projectWitnessOf(
    witness && "code" in witness ? witness.code : "",
    diff.baseline.version.loaded.options,
    oldest,
  );
  const program: WitnessProgram = {
    prover: release ? `tsc@${release}` : "tsc",
    hint: witness?.hint ?? "",
    fileName: `witness.${release && isNewer("4.7", release) ? "ts" : witnessExtension(condition, options)}`,
    code: withoutChecks(assemble(snippetsOf(diff), code, new Map()).code),
    compilerOptions: options,
  };
  return { candidate, program, release };
}

async function errorsOf(
  diff: PackageDiff,
  side: Side,
  programs: readonly WitnessProgram[],
  compiler: string,
  workplace: Workplace,
): Promise<Found[] | Unfinished> {
  const folder = workplace.folder();
  const directory = layOutForTsc(diff, side, folder);
  const files = programs.map((program, index) => {
    writeFile(join(folder, `${index}.${program.fileName}`), program.code);
    return `${index}.${program.fileName}`;
  });
  writeFile(join(folder, "package.json"), "{}");
  writeFile(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions: { ...programs[0]?.compilerOptions, skipDefaultLibCheck: true }, files }),
  );
  const errors = await askTsc(compiler, folder, directory, workplace);
  if ("unfinished" in errors) return errors;
  const ofOptions = errors.find(({ path }) => path === "" || path === join(folder, "tsconfig.json"));
  if (ofOptions) return { unfinished: `the compiler refuses the witness's options: ${ofOptions.message}` };
  return errors.flatMap((error): Found[] => {
    const file = relativePath(directory, error.path);
    const message = error.message.replaceAll(directory.replaceAll("\\", "/"), diff.baseline.version.loaded.importName);
    if (dirname(error.path) === folder) return [{ ...error, message, file, where: "witness" }];
    if (isWithin(directory, error.path) && isOwnPath(file)) return [{ ...error, message, file, where: "package" }];
    // Users of an older compiler choose Node's types to suit it.
    return error.isSyntax && !/@types[\\/+]node\b/.test(error.path)
      ? [{ ...error, message, file, where: "dependency" }]
      : [];
  });
}

/** Without the place, which any edit moves, and the paths, which differ between the versions. */
function keyOf({ where, code, message }: Found): string {
  if (where === "witness") return `${code}`;
  return `${where} ${code} ${message.replace(/(["'])[^"']*\/[^"']*\1/g, "")}`;
}

const MAX_LISTED = 10;

function listed(errors: readonly Found[]): WitnessDiagnostic[] {
  return errors.slice(0, MAX_LISTED).map(({ code, message }) => ({ code, message }));
}

/** Only the compiler knows what it fails on, so the finding learns that from its first error. */
function pointAt(candidate: Candidate, { where, path, file, line, column, message }: Found): void {
  const lines = where === "package" ? readText(path).split("\n") : [];
  const name = declaredAround(lines.join("\n"), lines.slice(0, line - 1).join("\n").length + 1);
  const subject =
    where === "dependency"
      ? path.replaceAll("\\", "/").replace(/.*\/node_modules\//, "")
      : (name ?? (where === "package" ? file : undefined));
  Object.defineProperty(candidate, "message", {
    value: fitMessage(`${candidate.message}${subject ? `, at \`${subject}\`` : ""}: ${message}`),
  });
  if (where !== "package") return;
  const endColumn = column + (/^[\w$]+/.exec(lines[line - 1]?.slice(column - 1) ?? "")?.[0].length ?? 1);
  Object.defineProperty(candidate, "location", {
    value: { side: "current", file, line, column, endLine: line, endColumn },
  });
}
