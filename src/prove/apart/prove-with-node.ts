import type { PackageDiff } from "../../api/diff/package-diff.js";
import type { Side } from "../../api/program/span.js";
import type { CutOff } from "../../compiler/prover.js";
import type { Candidate } from "../../lint/candidate.js";
import { remember } from "../../remember.js";
import type { Witness, WitnessProgram } from "../finding.js";
import { type Answer, link, run } from "./ask-node.js";
import { importsOnly, STOP_LINE } from "./link-only.js";
import { layOutForNode, type NodeProject } from "./node-project.js";
import type { Workplace } from "./workplace.js";

const SIDES = ["baseline", "current"] as const;
/** The baseline failed for a reason of the place where it ran, which says nothing against the witness. */
const NOT_ALLOWED = ["ERR_ACCESS_DENIED", "ERR_DLOPEN_DISABLED"];

interface Job {
  candidate: Candidate;
  program: WitnessProgram;
  /** Nothing where it takes running the code. */
  imports: string | undefined;
}

/** The witnesses of groups of candidates. In each, the first that is proven spares those that would have to run. */
export async function proveWithNode(
  diff: PackageDiff,
  groups: readonly Candidate[][],
  workplace: Workplace,
  cutOffs: Map<Candidate, CutOff>,
): Promise<Map<Candidate, Witness>> {
  const projects = new Map<string, NodeProject>();
  const projectOf = (side: Side, purpose: "link" | "run"): NodeProject =>
    remember(projects, `${side} ${purpose}`, () => layOutForNode(diff, side, workplace.folder(), purpose));
  const jobs = groups.map((group) =>
    group.map((candidate) => jobOf(candidate, diff.baseline.version.loaded.importName)),
  );
  const witnesses = new Map<Candidate, Witness>();
  const settle = (candidate: Candidate, witness: Witness, answers: readonly Answer[]): void => {
    witnesses.set(candidate, witness);
    for (const answer of witness.status === "refuted" ? [] : answers) {
      if (answer && "unfinished" in answer && answer.cutOff) cutOffs.set(candidate, answer.cutOff);
    }
  };

  const batches = new Map<string, Job[]>();
  for (const job of jobs.flat())
    if (job.imports) remember(batches, JSON.stringify(job.program.nodeOptions), () => []).push(job);
  for (const batch of batches.values()) {
    const [programs, options] = [batch.map(({ imports }) => imports as string), batch[0]?.program.nodeOptions ?? []];
    const [before = [], after = []] = await Promise.all(
      SIDES.map((side) => link(projectOf(side, "link"), programs, options, workplace)),
    );
    for (const [index, { candidate, program }] of batch.entries()) {
      const answers = [before[index], after[index]] as [Answer, Answer];
      settle(candidate, verdictOf(program, ...answers), answers);
    }
  }

  for (const group of jobs) {
    for (const { candidate, program } of group.filter(({ imports }) => !imports)) {
      if (group.some((job) => witnesses.get(job.candidate)?.status === "proven")) break;
      const notRun = (reason: string): Witness => ({ ...program, diagnostics: [], status: "not-run", reason });
      if (!workplace.runsWitnesses) {
        witnesses.set(candidate, notRun("only running the package's code can show it, which --run-witnesses does"));
        continue;
      }
      const file = { extension: program.fileName.slice(-3), code: program.code };
      const [before = null, after = null] = await Promise.all(
        SIDES.map((side) => run(projectOf(side, "run"), file, program.nodeOptions ?? [], workplace)),
      );
      const obstacle = SIDES.map((side, index) =>
        obstacleIn([before, after][index] ?? null, projectOf(side, "run")),
      ).find(Boolean);
      settle(candidate, obstacle ? notRun(obstacle) : verdictOf(program, before, after), [before, after]);
    }
  }
  return witnesses;
}

function jobOf(candidate: Candidate, name: string): Job {
  const { witness, condition, recipe, nodeOptions = [] } = candidate;
  const code = witness && "code" in witness ? witness.code : "";
  const imports = importsOnly(code, name);
  const program: WitnessProgram = {
    prover: "node",
    hint: witness?.hint ?? "",
    fileName: !imports && condition === "require" ? "witness.cjs" : "witness.mjs",
    code: imports ? `${STOP_LINE}\n${code}` : code,
    compilerOptions: {},
    nodeOptions: [...new Set([...nodeOptions, ...(recipe?.nodeOptions ?? [])])],
  };
  return { candidate, program, imports };
}

function obstacleIn(answer: Answer, { lacking }: NodeProject): string | undefined {
  if (!answer || "unfinished" in answer) return answer?.unfinished;
  if (NOT_ALLOWED.includes(answer.code)) return `the package needs more than a witness is allowed (${answer.code})`;
  const wanted =
    /MODULE_NOT_FOUND$/.test(answer.code) &&
    lacking.find((name) => answer.message.includes(`'${name}'`) || answer.message.includes(`'${name}/`));
  return wanted ? `running it needs \`${wanted}\`, which is not installed` : undefined;
}

function verdictOf(program: WitnessProgram, before: Answer, after: Answer): Witness {
  const known = { ...program, diagnostics: [], ...(after && "code" in after && { thrown: after }) };
  const inconclusive = (reason: string): Witness => ({
    ...known,
    status: "inconclusive",
    reason,
    baselineDiagnostics: [],
  });
  if (after === null) return { ...known, status: "refuted" };
  if ("unfinished" in after) return inconclusive(after.unfinished);
  if (before === null) return { ...known, status: "proven" };
  return inconclusive(
    "unfinished" in before
      ? before.unfinished
      : `the witness fails against the baseline too (${before.code}: ${before.message})`,
  );
}
